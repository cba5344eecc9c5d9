"""Plain tables, the glossary as one, and cells that spreadsheets leave as text."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from duiyi.core.formats.writing.heading import target_tag
from duiyi.core.formats.writing.wording import (
    OTHER_NAMES,
    SEE_ALSO,
    citation_text,
    credit_lines,
    printable,
    total_count,
    usage_text,
    with_citations,
)
from duiyi.core.model import GlossaryEntry

Cell = str | int

COLUMN_WIDTHS = {
    "Term": 12,
    "Equivalent": 28,
    "Reading": 16,
    "Kind": 10,
    "Sense": 9,
    "Part of speech": 17,
    "Definition": 36,
    "Preferred": 12,
    "Status": 11,
    "Translators": 34,
    "Count": 9,
    "Note": 30,
    "Citations": 90,
    "Term language": 17,
    "Equivalent language": 22,
    "Term note": 30,
    "Sense reading": 17,
    OTHER_NAMES: 18,
    SEE_ALSO: 18,
    "Editions": 60,
}
HEADER = tuple(COLUMN_WIDTHS)

# Excel in a Chinese or Japanese locale also takes the full-width signs for a formula.
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


class PlainTable(NamedTuple):
    """`name` is a workbook's sheet's. `columns` has each heading, and its width in characters.

    The first `frozen` columns stay in view. `rows` may be good for one reading only.
    """

    name: str
    columns: Sequence[tuple[str, int]]
    rows: Iterable[Sequence[Cell]]
    frozen: int = 0

    def lines(self) -> Iterator[list[Cell]]:
        """The header and then the rows, without the characters that files cannot hold."""
        for row in chain([[heading for heading, _ in self.columns]], self.rows):
            yield [printable(cell) if isinstance(cell, str) else cell for cell in row]


def glossary_table(entries: Iterable[GlossaryEntry]) -> PlainTable:
    """A row for each pair."""
    return PlainTable("Glossary", list(COLUMN_WIDTHS.items()), glossary_rows(entries), frozen=2)


def glossary_rows(entries: Iterable[GlossaryEntry]) -> Iterator[list[Cell]]:
    for entry in entries:
        for number, sense in enumerate(entry.senses, 1):
            for rendering, citations in with_citations(sense):
                yield [
                    entry.term,
                    rendering.text,
                    entry.reading,
                    entry.kind.value,
                    number,
                    sense.part_of_speech,
                    sense.definition,
                    "yes" if rendering.preferred else "",
                    rendering.status.value,
                    usage_text(rendering),
                    total_count(rendering),
                    "\n".join(filter(None, (entry.note, sense.note))),
                    "\n".join(map(citation_text, citations)),
                    entry.language,
                    target_tag(rendering.language, entry.language),
                    entry.note,
                    sense.reading,
                    "; ".join(entry.names),
                    "; ".join(entry.see_also),
                    " | ".join(credit_lines(citations)),
                ]


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(_FORMULA_STARTS)


def as_text(cell: Cell) -> Cell:
    """A delimited file has no cell types, so only an apostrophe can stop a formula."""
    return f"'{cell}" if isinstance(cell, str) and looks_like_formula(cell) else cell


def unguarded(cell: str) -> str:
    """A cell that was read, without the apostrophe that `as_text` or a spreadsheet gave it."""
    return cell[1:] if cell[:1] == "'" and looks_like_formula(cell[1:]) else cell
