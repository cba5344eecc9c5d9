"""The glossary as a TEI Lex-0 dictionary."""

from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.writing import Heading, status_label, target_tag, with_citations
from duiyi.core.formats.writing.xml_output import XmlWriter, xml_file
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense

_NAMESPACE = "http://www.tei-c.org/ns/1.0"


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    with xml_file(path) as xml, xml.element("TEI", xmlns=_NAMESPACE, type="lex-0"):
        with xml.element("teiHeader"):
            _write_file_description(xml, heading)
            _write_languages(xml, heading)
        with xml.element("text"), xml.element("body"):
            for number, entry in enumerate(entries, 1):
                _write_entry(xml, entry, f"e{number}", heading)


def _write_file_description(xml: XmlWriter, heading: Heading) -> None:
    with xml.element("fileDesc"):
        with xml.element("titleStmt"):
            xml.text("title", heading.title)
        with xml.element("publicationStmt"):
            # The schema demands both, but only the glossary's author can fill them in.
            xml.empty("publisher")
            with xml.element("availability", status="unknown"):
                xml.text("p", "Exported from Duiyi. No licence is stated.")
        if heading.editions:
            with xml.element("sourceDesc"), xml.element("listBibl", type="corpora"):
                for name, credit in heading.editions:
                    with xml.element("bibl"):
                        xml.text("title", name, type="short")
                        xml.text("note", credit, type="credit")


def _write_languages(xml: XmlWriter, heading: Heading) -> None:
    with xml.element("profileDesc"), xml.element("langUsage"):
        for side, role in enumerate(("sourceLanguage", "targetLanguage")):
            for tag in sorted({pair[side] for pair in heading.tags}):
                xml.empty("language", role=role, ident=tag)


def _write_entry(xml: XmlWriter, entry: GlossaryEntry, identifier: str, heading: Heading) -> None:
    with xml.element("entry", xml_id=identifier, lang=entry.language, type="mainEntry"):
        with xml.element("form", type="lemma"):
            xml.text("orth", entry.term)
            xml.text("pron", entry.reading, notation="pinyin")
        xml.text("usg", entry.kind.value, type="domain", lang="en")
        for number, sense in enumerate(entry.senses, 1):
            with xml.element("sense", xml_id=f"{identifier}.{number}", n=str(number)):
                _write_sense(xml, sense, entry.language)
        for relation, terms in (("synonymy", entry.names), ("related", entry.see_also)):
            for term in terms:
                target = {"target": f"#e{heading.numbers[term]}"} if term in heading.numbers else {}
                with xml.element("xr", type=relation):
                    xml.text("ref", term, type="entry", **target)
        xml.text("note", entry.note, lang="en")


def _write_sense(xml: XmlWriter, sense: Sense, term_language: str) -> None:
    if sense.reading:
        with xml.element("form"):
            xml.text("pron", sense.reading, notation="pinyin")
    if sense.part_of_speech:
        with xml.element("gramGrp"):
            xml.text("gram", sense.part_of_speech, type="pos", lang="en")
    xml.text("def", sense.definition, lang="en")
    cited = [
        (rendering, target_tag(rendering.language, term_language), citations)
        for rendering, citations in with_citations(sense)
    ]
    for rendering, tag, _ in cited:
        _write_equivalent(xml, rendering, tag)
    for _, tag, citations in cited:
        for passage in citations:
            _write_example(xml, passage, tag)
    xml.text("note", sense.note, lang="en")


def _write_equivalent(xml: XmlWriter, rendering: Rendering, tag: str) -> None:
    with xml.element("cit", type="translationEquivalent", lang=tag):
        with xml.element("form"):
            xml.text("orth", rendering.text)
        xml.text("usg", "preferred" if rendering.preferred else "", type="normativity", lang="en")
        xml.text("note", status_label(rendering), type="status", lang="en")
        for translator, count in rendering.usage:
            with xml.element("bibl"):
                xml.text("title", translator)
                xml.text("note", str(count), type="count")


def _write_example(xml: XmlWriter, passage: Passage, tag: str) -> None:
    with xml.element("cit", type="example"):
        xml.marked("quote", passage.source, passage.source_marks, "seg")
        with xml.element("bibl"):
            xml.text("title", passage.book, level="m")
            xml.text("title", passage.document)
            xml.text("citedRange", passage.source_place)
        with xml.element("cit", type="translation", lang=tag):
            xml.marked("quote", passage.target, passage.target_marks, "seg")
            with xml.element("bibl"):
                xml.text("title", passage.translation)
                xml.text("citedRange", passage.target_place)
