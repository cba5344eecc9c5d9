"""The glossary for OmegaT: a term, an equivalent and a comment on each line, between tabs."""

from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.writing import Heading, links, one_line, status_label, usage_text
from duiyi.core.model import GlossaryEntry, Rendering, Sense


def write(entries: Iterable[GlossaryEntry], path: Path, _heading: Heading) -> None:
    # OmegaT guesses the encoding of a .txt glossary, and the byte-order mark settles it.
    with path.open("w", encoding="utf-8-sig", newline="\n") as file:
        for entry in entries:
            for sense in entry.senses:
                for rendering in sense.renderings:
                    fields = (entry.term, rendering.text, _comment(entry, sense, rendering))
                    file.write("\t".join(map(one_line, fields)) + "\n")


def _comment(entry: GlossaryEntry, sense: Sense, rendering: Rendering) -> str:
    parts = (
        status_label(rendering),
        "preferred" if rendering.preferred else "",
        sense.reading or entry.reading,
        sense.part_of_speech,
        sense.definition,
        sense.note,
        entry.note,
        *(f"{label}: {'; '.join(terms)}" for label, terms in links(entry)),
        usage_text(rendering),
    )
    return " · ".join(filter(None, parts))
