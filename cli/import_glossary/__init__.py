"""`duiyi import-glossary`: bring entries in from an export or the user's own table."""

from duiyi.cli.import_glossary.importing import command

__all__ = ["command"]
