"""The glossary as JSON. Scripts rely on the keys, so they are spelt out here."""

import json
from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.writing import (
    Heading,
    citation_text,
    quoted,
    reference,
    target_tag,
    total_count,
)
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense


def write(entries: Iterable[GlossaryEntry], path: Path, _heading: Heading) -> None:
    with path.open("w", encoding="utf-8", errors="backslashreplace", newline="\n") as file:
        json.dump([_entry(entry) for entry in entries], file, ensure_ascii=False, indent=2)
        file.write("\n")


def _entry(entry: GlossaryEntry) -> dict[str, object]:
    return {
        "term": entry.term,
        "language": entry.language,
        "reading": entry.reading,
        "kind": entry.kind.value,
        "note": entry.note,
        "other_names": entry.names,
        "see_also": entry.see_also,
        "senses": [_sense(sense, entry.language) for sense in entry.senses],
    }


def _sense(sense: Sense, term_language: str) -> dict[str, object]:
    return {
        "reading": sense.reading,
        "part_of_speech": sense.part_of_speech,
        "definition": sense.definition,
        "note": sense.note,
        "equivalents": [_equivalent(each, term_language) for each in sense.renderings],
        "citations": [_citation(passage) for passage in sense.citations],
    }


def _equivalent(rendering: Rendering, term_language: str) -> dict[str, object]:
    return {
        "text": rendering.text,
        "language": target_tag(rendering.language, term_language),
        "status": rendering.status.value,
        "preferred": rendering.preferred,
        "count": total_count(rendering),
        "translations": dict(rendering.usage),
    }


def _citation(passage: Passage) -> dict[str, object]:
    return {
        "document": passage.document,
        "translation": passage.translation,
        "source": passage.source,
        "target": passage.target,
        "source_marks": passage.source_marks,
        "target_marks": passage.target_marks,
        "locator": reference(passage),
        "book": passage.book,
        "offset": passage.offset,
        "source_credit": passage.source_credit,
        "target_credit": passage.target_credit,
        "text": citation_text(quoted(passage)),
    }
