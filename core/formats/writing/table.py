"""The glossary as a table, a row for each pair, and cells that spreadsheets leave as text."""

from collections.abc import Iterable, Iterator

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


def glossary_rows(entries: Iterable[GlossaryEntry]) -> Iterator[list[Cell]]:
    for entry in entries:
        for number, sense in enumerate(entry.senses, 1):
            for rendering, citations in with_citations(sense):
                row: list[Cell] = [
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
                yield [printable(cell) if isinstance(cell, str) else cell for cell in row]


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(_FORMULA_STARTS)


def as_text(cell: Cell) -> Cell:
    """A delimited file has no cell types, so only an apostrophe can stop a formula."""
    return f"'{cell}" if isinstance(cell, str) and looks_like_formula(cell) else cell


def unguarded(cell: str) -> str:
    """A cell that was read, without the apostrophe that `as_text` or a spreadsheet gave it."""
    return cell[1:] if cell[:1] == "'" and looks_like_formula(cell[1:]) else cell
