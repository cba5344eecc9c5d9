"""The Mine workspace."""
