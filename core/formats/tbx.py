"""Termbases in TBX 2008 and TBX v3, which differ mainly in the names of their elements."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from duiyi.core.formats.reading import InputFile, Part, Table
from duiyi.core.formats.reading.language_tags import (
    is_classical_tag,
    left_out,
    tag_of,
    unknown_languages,
)
from duiyi.core.formats.reading.xml_input import (
    Element,
    descendants,
    line_of,
    name_of,
    parse_file,
    text_of,
    words,
)
from duiyi.core.formats.writing import (
    Heading,
    links,
    one_line,
    reference,
    source_reference,
    status_label,
    target_tag,
    usage_text,
    with_citations,
)
from duiyi.core.formats.writing.xml_output import XmlWriter, xml_file
from duiyi.core.languages import SOURCE_LANGUAGE, language_of_tag
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense, Span, Status
from duiyi.core.progress import each_of, portion

STATUSES = ("administrativeStatus", "usageStatus", "normativeAuthorization")
_WITHDRAWN = ("deprecated", "superseded", "notrecommended", "obsolete")
_NAMESPACE = "urn:iso:std:iso:30042:ed-2"
EXPORTED = "Exported from Duiyi."
SUPPLIED = "Supplied by Duiyi from the equivalents"


@dataclass(frozen=True, slots=True)
class _Dialect:
    """What one version calls a concept and its sections, and its value for a proper noun."""

    concept: str
    language: str
    term: str
    proper_noun: str


_V3 = _Dialect("conceptEntry", "langSec", "termSec", proper_noun="noun")
_2008 = _Dialect("termEntry", "langSet", "tig", proper_noun="properNoun")


def read(file: InputFile) -> list[Part]:
    """A row for each Chinese term and each of its equivalents."""
    entries = concepts(parse_file(file), file)
    rows = []
    tags: dict[str, None] = {}
    for entry in each_of(entries, portion(file.progress, 0.5, 1)):
        sections = [
            section_terms(each, file) for each in descendants(entry, _V3.language, _2008.language)
        ]
        tags.update(dict.fromkeys(tag for tag, _ in sections))
        rows += _rows(sections)
    if not tags:
        raise file.error("there are no terms in it.")
    if others := unknown_languages(list(tags), file):
        file.note(left_out(others))
    return [Table(rows, ("term", "equivalent"), 0, is_glossary=True)]


def concepts(root: Element, file: InputFile) -> list[Element]:
    if name_of(root) not in ("tbx", "martif"):
        raise file.error(f"this is not TBX: it starts with <{name_of(root)}>.")
    return list(descendants(root, _V3.concept, _2008.concept))


def head_section(tags: Sequence[str]) -> int | None:
    """Which of a concept's languages has the headwords."""
    chinese = [at for at, tag in enumerate(tags) if language_of_tag(tag) is SOURCE_LANGUAGE]
    return min(chinese, key=lambda at: not is_classical_tag(tags[at]), default=None)


def section_terms(section: Element, file: InputFile) -> tuple[str, list[str]]:
    """Its language tag, and the terms that have not been withdrawn."""
    tag = tag_of(section)
    if not tag:
        raise _invalid(section, "has no language", file)
    terms = []
    for group in descendants(section, _V3.term, _2008.term, "ntig"):
        found = list(descendants(group, "term"))
        if len(found) != 1:
            raise _invalid(group, f"has {len(found)} terms instead of one", file)
        if not is_withdrawn(group):
            terms.append(words(found[0]))
    return tag, terms


def _invalid(element: Element, fault: str, file: InputFile) -> Exception:
    return file.error(f"this is not valid TBX: a <{name_of(element)}> {fault}.", line_of(element))


def is_withdrawn(group: Element) -> bool:
    # The DCA style names a category in `type`, and the DCT style in the tag.
    statuses = (
        text_of(each).strip().lower()
        for each in descendants(group, "termNote", *STATUSES)
        if each.get("type", name_of(each)) in STATUSES
    )
    return any(status.startswith(_WITHDRAWN) for status in statuses)


def _rows(sections: list[tuple[str, list[str]]]) -> list[list[str]]:
    if (at := head_section([tag for tag, _ in sections])) is None:
        return []
    head = sections[at]
    others = [terms for tag, terms in sections if terms is not head[1] and language_of_tag(tag)]
    equivalents = [term for terms in others for term in terms] or [""]
    return [[term, equivalent] for term in head[1] for equivalent in equivalents]


def write_v3(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    """TBX-Basic v3 (ISO 30042:2019), in the DCA style."""
    with (
        xml_file(path) as xml,
        xml.element("tbx", xmlns=_NAMESPACE, type="TBX-Basic", style="dca", lang="en"),
    ):
        with xml.element("tbxHeader"):
            _write_file_description(xml, heading)
        _write_concepts(xml, entries, heading, _V3)


def write_2008(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    """TBX-Basic of 2008, which most translation tools still expect."""
    with (
        xml_file(path, 'martif SYSTEM "TBXBasiccoreStructV02.dtd"') as xml,
        xml.element("martif", type="TBX-Basic", lang="en"),
    ):
        with xml.element("martifHeader"):
            _write_file_description(xml, heading)
            with xml.element("encodingDesc"):
                xml.text("p", "TBXBasicXCSV02.xcs", type="XCSURI")
        _write_concepts(xml, entries, heading, _2008)


def _write_file_description(xml: XmlWriter, heading: Heading) -> None:
    with xml.element("fileDesc"):
        with xml.element("titleStmt"):
            xml.text("title", heading.title)
        with xml.element("sourceDesc"):
            xml.text("p", EXPORTED)
            for name, credit in heading.editions:
                xml.text("p", f"{name}: {credit}")


def _write_concepts(
    xml: XmlWriter, entries: Iterable[GlossaryEntry], heading: Heading, dialect: _Dialect
) -> None:
    """TBX is arranged by concept, so each sense becomes an entry of its own."""
    senses = (
        (f"c{number}.{place}", entry, sense)
        for number, entry in enumerate(entries, 1)
        for place, sense in enumerate(entry.senses, 1)
    )
    with xml.element("text"), xml.element("body"):
        for identifier, entry, sense in senses:
            with xml.element(dialect.concept, id=identifier):
                xml.text("descrip", entry.kind.value, type="subjectField")
                _write_definition(xml, entry, sense)
                xml.text("note", sense.note)
                _write_links(xml, entry, heading)
                ids = _context_ids(sense, identifier)
                _write_headword(xml, entry, sense, ids, dialect)
                _write_equivalents(xml, entry, sense, ids, dialect)


def _context_ids(sense: Sense, concept: str) -> dict[Passage, str]:
    """The id of each citation's source, by which its translation points to it."""
    numbers: dict[tuple[str, str], int] = {}
    return {
        one: f"{concept}.q{numbers.setdefault((source_reference(one), one.source), len(numbers))}"
        for one in sense.citations
        if one.source.strip()
    }


def _write_links(xml: XmlWriter, entry: GlossaryEntry, heading: Heading) -> None:
    """A cross-reference needs a target in the file, so a term that has no entry gets a note."""
    for label, terms in links(entry):
        for term in terms:
            if number := heading.numbers.get(term):
                xml.text("ref", f"{label}: {term}", type="crossReference", target=f"c{number}.1")
            else:
                xml.text("note", f"{label}: {term}")


def _write_definition(xml: XmlWriter, entry: GlossaryEntry, sense: Sense) -> None:
    """TBX-Basic wants a part of speech, a definition or a context for every term.

    Where the user's data gives none, the sense is defined by its equivalents, and marked so.
    """
    if one_line(sense.definition):
        xml.text("descrip", sense.definition, type="definition")
    elif not _describes_every_term(sense):
        equivalents = ", ".join(
            f"“{each.text}”" + (f" ({label})" if (label := status_label(each)) else "")
            for each in sense.renderings
        )
        with xml.element("descripGrp"):
            text = f"The sense of {entry.term} that is recorded with {equivalents}."
            xml.text("descrip", text, type="definition")
            xml.text("admin", SUPPLIED, type="source")


def _describes_every_term(sense: Sense) -> bool:
    # The part of speech is the headword's, and says nothing of its equivalents.
    headword = sense.part_of_speech.strip() or any(each.source.strip() for each in sense.citations)
    return bool(headword) and all(
        any(each.target.strip() for each in citations) for _, citations in with_citations(sense)
    )


def _write_headword(
    xml: XmlWriter, entry: GlossaryEntry, sense: Sense, ids: dict[Passage, str], dialect: _Dialect
) -> None:
    with xml.element(dialect.language, lang=entry.language), xml.element(dialect.term):
        xml.text("term", entry.term)
        listed = _listed_part_of_speech(sense.part_of_speech, dialect)
        xml.text("termNote", listed, type="partOfSpeech")
        if listed != sense.part_of_speech:
            xml.text("note", f"Part of speech: {sense.part_of_speech}")
        xml.text("note", entry.reading and f"Pinyin: {entry.reading}")
        xml.text("note", sense.reading and f"Pinyin in this sense: {sense.reading}")
        xml.text("note", entry.note and f"Note on the term: {entry.note}")
        for name, one in {name: one for one, name in ids.items()}.items():
            _write_context(xml, one.source, one.source_marks, source_reference(one), id=name)


def _write_equivalents(
    xml: XmlWriter, entry: GlossaryEntry, sense: Sense, ids: dict[Passage, str], dialect: _Dialect
) -> None:
    cited = with_citations(sense)
    for language in dict.fromkeys(rendering.language for rendering in sense.renderings):
        with xml.element(dialect.language, lang=target_tag(language, entry.language)):
            for rendering, citations in cited:
                if rendering.language is language:
                    with xml.element(dialect.term):
                        _write_equivalent(xml, rendering, citations, ids)


def _write_equivalent(
    xml: XmlWriter, rendering: Rendering, citations: list[Passage], ids: dict[Passage, str]
) -> None:
    xml.text("term", rendering.text)
    xml.text("termNote", _administrative_status(rendering), type="administrativeStatus")
    xml.text("admin", usage_text(rendering), type="source")
    xml.text("note", status_label(rendering) and f"Status: {rendering.status}")
    for passage in citations:
        link = {"target": ids[passage]} if passage in ids else {}
        _write_context(xml, passage.target, passage.target_marks, reference(passage), **link)


def _write_context(
    xml: XmlWriter, text: str, marks: Sequence[Span], source: str, **link: str
) -> None:
    if text.strip():
        with xml.element("descripGrp"):
            xml.marked("descrip", text, marks, "hi", type="context", **link)
            xml.text("admin", source, type="source")


def _administrative_status(rendering: Rendering) -> str:
    if rendering.status is Status.ACCEPTED:
        return "preferredTerm-admn-sts" if rendering.preferred else "admittedTerm-admn-sts"
    return "deprecatedTerm-admn-sts" if rendering.status is Status.REJECTED else ""


def listed_parts_of_speech(label: str) -> set[str]:
    """What the two versions write for the user's own wording."""
    return {_listed_part_of_speech(label, dialect) for dialect in (_V3, _2008)}


def _listed_part_of_speech(label: str, dialect: _Dialect) -> str:
    """TBX-Basic allows only a few values, while users write what they like."""
    word = label.strip().lower()
    if word in ("", "noun", "verb", "adjective", "adverb"):
        return word
    return dialect.proper_noun if word == "proper noun" else "other"
