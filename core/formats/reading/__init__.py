"""What every reader shares: the file that it is given, decoding, limits, and what it gives back.

`archives`, `language_tags` and `xml_input` need lxml, so they load on demand.
"""

from duiyi.core.formats.reading.cells import (
    distinct,
    has_spelt_word,
    has_words,
    is_chinese,
    is_chinese_column,
    sample_of,
)
from duiyi.core.formats.reading.commentary import commentary_notes, opening_label
from duiyi.core.formats.reading.content import (
    NOTE_MARK,
    Block,
    InputFile,
    Outline,
    Part,
    Prose,
    Table,
    table_block,
)
from duiyi.core.formats.reading.decoding import (
    declared_encoding,
    decode_declared,
    read_text,
    suits,
)
from duiyi.core.formats.reading.file_names import readable_name, visible_files
from duiyi.core.formats.reading.lines import (
    LINE_END_HYPHEN,
    WIDE,
    is_chinese_line,
    is_finished,
    join_lines,
    joint,
    width_of,
)
from duiyi.core.formats.reading.marks import MARK, Marks, Placed, marks_in, unmarked
from duiyi.core.formats.reading.options import (
    DELIMITERS,
    GUESS,
    LAYOUTS,
    NONE,
    Aside,
    Findings,
    ImportOptions,
    SetAside,
    with_fallback,
)
from duiyi.core.formats.reading.plausibility import has_kana, unlikely_share

__all__ = [
    "DELIMITERS",
    "GUESS",
    "LAYOUTS",
    "LINE_END_HYPHEN",
    "MARK",
    "NONE",
    "NOTE_MARK",
    "WIDE",
    "Aside",
    "Block",
    "Findings",
    "ImportOptions",
    "InputFile",
    "Marks",
    "Outline",
    "Part",
    "Placed",
    "Prose",
    "SetAside",
    "Table",
    "archives",
    "asides",
    "commentary",
    "commentary_notes",
    "declared_encoding",
    "decode_declared",
    "distinct",
    "has_kana",
    "has_spelt_word",
    "has_words",
    "is_chinese",
    "is_chinese_column",
    "is_chinese_line",
    "is_finished",
    "join_lines",
    "joint",
    "language_tags",
    "limits",
    "marks_in",
    "opening_label",
    "read_text",
    "readable_name",
    "runs",
    "sample_of",
    "suits",
    "table_block",
    "unlikely_share",
    "unmarked",
    "visible_files",
    "width_of",
    "with_fallback",
    "xml_input",
]
