"""Plain text, which may turn out to be a table, or a book with several chapters."""

import re
from itertools import pairwise

from duiyi.core.formats.delimited import reader
from duiyi.core.formats.reading.content import InputFile, Part, Prose
from duiyi.core.formats.reading.names import numbers_in
from duiyi.core.formats.reading.outline import Block, parts_of

_NUMERAL = "[〇零一二三四五六七八九十百0-9]{1,6}"
_WORDS = "[^\n，。：！？「\t]{0,30}"
_HEADING = re.compile(
    r"^[ \u3000]{0,40}((?i:chapter|book|shih? ?(?:ji|chi)) (?:\d{1,3}|[IVXLC]{1,8})\b"
    r"(?:\.|[.:]? +[^\n\t,;\"“.]{1,70})?"
    rf"|(?:卷[第之]?{_NUMERAL}|第{_NUMERAL}[卷章回篇]){_WORDS}"
    rf"|[^\n，。：！？「\t]{{2,14}}第{_NUMERAL}) *$",
    re.MULTILINE,
)


def read(file: InputFile) -> list[Part]:
    text, options = file.text(), file.options
    if options.layout == "table" or (
        options.layout is None and (options.delimiter or reader.looks_like_table(text))
    ):
        return [reader.parse(text, file)]
    pieces = _HEADING.split(text)
    numbers = [numbers_in(heading)[:1] for heading in pieces[1::2]]
    # A list of contents makes the count start again once; numbered verses do so often.
    if len(set(numbers)) < 2 or sum(after < before for before, after in pairwise(numbers)) > 1:
        return [Prose(text, may_be_wrapped=True)]
    return parts_of([Block(piece, level=at % 2) for at, piece in enumerate(pieces)], file)
