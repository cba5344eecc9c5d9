"""The body of a TBX-Basic file, which the two versions share under different element names."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from duiyi.core.formats.writing.heading import Heading, target_tag
from duiyi.core.formats.writing.wording import reference, status_label, usage_text, with_citations
from duiyi.core.formats.writing.xml_output import XmlWriter
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense, Span, Status


@dataclass(frozen=True, slots=True)
class Dialect:
    """What one version calls a concept and its sections, and its value for a proper noun."""

    concept: str
    language: str
    term: str
    proper_noun: str


def write_file_description(xml: XmlWriter, heading: Heading) -> None:
    with xml.element("fileDesc"):
        with xml.element("titleStmt"):
            xml.text("title", heading.title)
        with xml.element("sourceDesc"):
            xml.text("p", "Exported from Duiyi.")


def write_concepts(xml: XmlWriter, entries: Iterable[GlossaryEntry], dialect: Dialect) -> None:
    """TBX is arranged by concept, so each sense becomes an entry of its own."""
    senses = ((entry, sense) for entry in entries for sense in entry.senses)
    with xml.element("text"), xml.element("body"):
        for number, (entry, sense) in enumerate(senses, 1):
            with xml.element(dialect.concept, id=f"c{number}"):
                xml.text("descrip", entry.kind.value, type="subjectField")
                xml.text("descrip", sense.definition, type="definition")
                xml.text("note", entry.note)
                xml.text("note", sense.note)
                _write_headword(xml, entry, sense, dialect)
                _write_equivalents(xml, entry, sense, dialect)


def _write_headword(xml: XmlWriter, entry: GlossaryEntry, sense: Sense, dialect: Dialect) -> None:
    with xml.element(dialect.language, lang=entry.language), xml.element(dialect.term):
        xml.text("term", entry.term)
        listed = _listed_part_of_speech(sense.part_of_speech, dialect)
        xml.text("termNote", listed, type="partOfSpeech")
        if listed != sense.part_of_speech:
            xml.text("note", f"Part of speech: {sense.part_of_speech}")
        xml.text("note", entry.reading and f"Pinyin: {entry.reading}")
        for passage in {(each.document, each.source): each for each in sense.citations}.values():
            _write_context(xml, passage.source, passage.source_marks, passage.document)


def _write_equivalents(
    xml: XmlWriter, entry: GlossaryEntry, sense: Sense, dialect: Dialect
) -> None:
    cited = with_citations(sense)
    for language in dict.fromkeys(rendering.language for rendering in sense.renderings):
        with xml.element(dialect.language, lang=target_tag(language, entry.language)):
            for rendering, citations in cited:
                if rendering.language is language:
                    with xml.element(dialect.term):
                        _write_equivalent(xml, rendering, citations)


def _write_equivalent(xml: XmlWriter, rendering: Rendering, citations: list[Passage]) -> None:
    xml.text("term", rendering.text)
    xml.text("termNote", _administrative_status(rendering), type="administrativeStatus")
    xml.text("admin", usage_text(rendering), type="source")
    xml.text("note", status_label(rendering) and f"Status: {rendering.status}")
    for passage in citations:
        _write_context(xml, passage.target, passage.target_marks, reference(passage))


def _write_context(xml: XmlWriter, text: str, marks: Sequence[Span], source: str) -> None:
    if text.strip():
        with xml.element("descripGrp"):
            xml.marked("descrip", text, marks, "hi", type="context")
            xml.text("admin", source, type="source")


def _administrative_status(rendering: Rendering) -> str:
    if rendering.status is Status.ACCEPTED:
        return "preferredTerm-admn-sts" if rendering.preferred else "admittedTerm-admn-sts"
    return "deprecatedTerm-admn-sts" if rendering.status is Status.REJECTED else ""


def _listed_part_of_speech(label: str, dialect: Dialect) -> str:
    """TBX-Basic allows only a few values, while users write what they like."""
    word = label.strip().lower()
    if word in ("", "noun", "verb", "adjective", "adverb"):
        return word
    return dialect.proper_noun if word == "proper noun" else "other"
