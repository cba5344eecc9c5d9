"""Calling the reader of entries that a file needs."""

from duiyi.core.formats.detection import format_of, is_json
from duiyi.core.formats.entries.record import Record
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.registry import load


def read_records(file: InputFile) -> list[Record] | None:
    """None if the file is not JSON, TBX or a TEI dictionary."""
    if is_json(file):
        reader = "entries.json:read"
    elif not (reader := format_of(file).entry_reader):
        return None
    records: list[Record] | None = load(reader)(file)
    return records
