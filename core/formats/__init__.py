"""Users' files: a module or folder for each format, with its reader beside its writer.

`registry` declares each format once. `reading` and `writing` hold what all readers and all
writers share. A reader reports what a file holds; making chapters of that is `importing`'s work.
"""

from duiyi.core.formats.delimited import table_text
from duiyi.core.formats.detection import read_file
from duiyi.core.formats.export import (
    check_language_tag,
    format_for,
    heading_for,
    write_glossary,
    write_safely,
    write_table,
    write_texts,
)
from duiyi.core.formats.registry import EXPORTS, READABLE, SUFFIXES, Content, ExportFormat

__all__ = [
    "EXPORTS",
    "READABLE",
    "SUFFIXES",
    "Content",
    "ExportFormat",
    "check_language_tag",
    "docx",
    "entries",
    "format_for",
    "heading_for",
    "html",
    "intertext",
    "markdown",
    "read_file",
    "reading",
    "table_text",
    "word_lists",
    "write_glossary",
    "write_safely",
    "write_table",
    "write_texts",
    "writing",
]
