"""What Project Gutenberg puts around and into a book."""

import re

from duiyi.core.formats.reading import Block

_START = re.compile(
    r"^\s?(?:\*{3} ?START OF TH(?:E|IS) PROJECT GUTENBERG[^*]{0,400}\*{3}"
    r"|\*END\*? ?THE SMALL PRINT.*)",
    re.MULTILINE | re.IGNORECASE,
)
_END = re.compile(
    r"^(?:\*{3} ?)?END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG", re.MULTILINE | re.IGNORECASE
)
_CREDIT = re.compile(
    r"\A\s*(?:Produced|E-?text prepared|Transcribed) (?:by|from) .+\n(?:(?:.+\n){0,5}\n)?",
    re.IGNORECASE,
)
_ASIDE = re.compile(r"\[(?:Illustration|Sidenote|Pg |Transcriber)[^\[\]]{0,2000}\]")
_UNDERSCORES = re.compile(r"(?<!\w)_([^_]{1,400})_(?![^\W_])")


def book_within(text: str) -> str | None:
    """The book itself, or None if the text is not one of theirs."""
    if not any(name in text for name in ("Gutenberg", "GUTENBERG")):
        return None
    start = _START.search(text, 0, 40_000)
    end = _END.search(text, start.end() if start else 0)
    if not start and not end:
        return None
    body = text[start.end() if start else 0 : end.start() if end else len(text)]
    return _UNDERSCORES.sub(r"\1", _ASIDE.sub("", _CREDIT.sub("", body)))


def blocks_within(blocks: list[Block]) -> list[Block]:
    """Blocks wholly outside the marks go; the marks stay for the cleaning of the text."""
    start = next((at for at, each in enumerate(blocks) if _START.search(each.text)), 0)
    ends = (at + 1 for at, each in enumerate(blocks) if _END.search(each.text))
    return blocks[start : next((end for end in ends if end > start), len(blocks))]
