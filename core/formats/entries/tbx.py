"""Entries in TBX 2008 and v3, where each concept is one sense."""

import re
from collections.abc import Iterator
from dataclasses import replace

from duiyi.core.formats import tbx
from duiyi.core.formats.entries.markup import first_words, marked, wording
from duiyi.core.formats.entries.record import Record, kind_of, known_kind, status_of
from duiyi.core.formats.entries.references import cited_at
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.reading.language_tags import left_out, tag_of
from duiyi.core.formats.reading.xml_input import (
    Element,
    children,
    descendants,
    line_of,
    name_of,
    parse_file,
    words,
)
from duiyi.core.formats.writing import OTHER_NAMES, SEE_ALSO
from duiyi.core.languages import language_of_tag
from duiyi.core.model import Passage, Status

_GROUPS = ("termSec", "tig", "ntig")
_LABELLED = re.compile(
    "(Pinyin|Pinyin in this sense|Note on the term|Part of speech|Status|Other names|See also)"
    ": (.*)",
    re.DOTALL,
)
_SUPPLIED_DEFINITION = re.compile(r"The sense of .* that is recorded with “.*[”)]\.")


def read(file: InputFile) -> list[Record]:
    root = parse_file(file)
    concepts = tbx.concepts(root, file)
    ours = any(words(one) == tbx.EXPORTED for one in descendants(root, "p"))
    records: list[Record] = []
    for number, concept in enumerate(concepts, 1):
        file.progress(0.5 + 0.5 * number / len(concepts))
        records += _records(concept, str(number), ours, file)
    tags = dict.fromkeys(map(tag_of, descendants(root, "langSec", "langSet")))
    if not ours and (unknown := [tag for tag in tags if not language_of_tag(tag)]):
        file.note(left_out(", ".join(unknown)))
    return records


def _records(concept: Element, label: str, ours: bool, file: InputFile) -> Iterator[Record]:
    sections = list(descendants(concept, "langSec", "langSet"))
    tags = [tbx.section_terms(section, file)[0] for section in sections]
    # Our own headwords come first, under whatever tag the user chose.
    at = 0 if ours and tags else tbx.head_section(tags)
    if at is None:
        file.warn("left out a concept that has no Chinese.", line_of(concept))
        return
    head = sections.pop(at)
    subject, place = _category(concept, "subjectField"), f"line {line_of(concept)}"
    # Older exports, whose ids have no sense number, do not label the term's note.
    apart = ours and "." in concept.get("id", "")
    for headword in descendants(head, *_GROUPS):
        if tbx.is_withdrawn(headword):
            continue
        labelled, notes = _notes(concept, head, headword)
        said = Record(
            place,
            first_words(headword, "term"),
            reading=labelled.get("Pinyin", ""),
            kind=kind_of(subject, file, place) if ours else known_kind(subject),
            term_note=labelled.get("Note on the term", "" if apart else None),
            names=_linked(concept, OTHER_NAMES),
            see_also=_linked(concept, SEE_ALSO),
            sense=label,
            sense_reading=labelled.get("Pinyin in this sense", ""),
            part_of_speech=_part_of_speech(headword, labelled.get("Part of speech", "")),
            definition="\n".join(dict.fromkeys(_definitions(concept))),
            note="\n".join(notes),
        )
        pairs = [
            _pair(said, section, group, headword, file)
            for section in sections
            if language_of_tag(tag_of(section))
            for group in descendants(section, *_GROUPS)
        ]
        yield from pairs or [said]


def _pair(
    said: Record, section: Element, group: Element, headword: Element, file: InputFile
) -> Record:
    place, (labelled, notes) = f"line {line_of(group)}", _notes(group)
    standing = _category(group, *tbx.STATUSES).lower()
    if tbx.is_withdrawn(group):
        status: Status | None = Status.REJECTED
    elif standing.startswith(("preferred", "admitted", "standardized", "legal", "regulated")):
        status = Status.ACCEPTED
    else:
        status = status_of(standing or labelled.get("Status", ""), file, place)
    return replace(
        said,
        place=place,
        equivalent=first_words(group, "term"),
        language=language_of_tag(tag_of(section)),
        status=status,
        vouched=status is None,
        preferred=standing.startswith("preferred"),
        note="\n".join(filter(None, (said.note, *notes))),
        citations=tuple(_citations(group, headword)),
    )


def _categories(within: Element, *names: str) -> Iterator[Element]:
    # The DCA style names a category in `type`, and the DCT style in the tag.
    found = descendants(within, "descrip", "termNote", "admin", *names)
    return (one for one in found if one.get("type", name_of(one)) in names)


def _category(within: Element, *names: str) -> str:
    return next(map(words, _categories(within, *names)), "")


def _source_of(described: Element) -> str:
    group = described.getparent()
    return (
        _category(group, "source") if group is not None and name_of(group) == "descripGrp" else ""
    )


def _notes(*holders: Element) -> tuple[dict[str, str], list[str]]:
    """Those under our labels, for which TBX-Basic has no category, and the others."""
    notes = [wording(note) for holder in holders for note in children(holder, "note")]
    labelled = {found[1]: found[2] for found in map(_LABELLED.fullmatch, notes) if found}
    return labelled, [note for note in notes if note and not _LABELLED.fullmatch(note)]


def _linked(concept: Element, label: str) -> tuple[str, ...]:
    texts = (words(one).partition(": ") for one in children(concept, "ref", "note"))
    return tuple(term for its_label, _, term in texts if its_label == label)


def _definitions(concept: Element) -> Iterator[str]:
    for one in _categories(concept, "definition"):
        if _source_of(one) != tbx.SUPPLIED or not _SUPPLIED_DEFINITION.fullmatch(words(one)):
            yield wording(one)


def _part_of_speech(headword: Element, noted: str) -> str:
    """The user's own wording, unless the listed value beside it has been changed."""
    listed = _category(headword, "partOfSpeech")
    if noted and (not listed or listed in tbx.listed_parts_of_speech(noted)):
        return noted
    return "proper noun" if listed == "properNoun" else listed


def _citations(group: Element, headword: Element) -> Iterator[Passage]:
    """A context that cannot be matched with one of the headword's has no source."""
    originals = list(_categories(headword, "context"))
    for context in _categories(group, "context"):
        reference = _source_of(context)
        fitting = [one for one in originals if one.get("id", "") == context.get("target")] or [
            one for one in originals if reference.startswith(_source_of(one))
        ]
        source, source_marks = marked(fitting[0]) if len(fitting) == 1 else ("", ())
        target, target_marks = marked(context)
        cited = replace(cited_at(reference), source=source, source_marks=source_marks)
        yield replace(cited, target=target, target_marks=target_marks)
