"""A project: one SQLite file."""
