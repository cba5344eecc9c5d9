"""Aligned texts as a TMX 1.4 translation memory."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from duiyi.core.formats.writing.heading import Heading, target_tag
from duiyi.core.formats.writing.segments import aligned_rows
from duiyi.core.formats.writing.xml_output import XmlWriter, xml_file
from duiyi.core.model import Document


def write(documents: Iterable[Document], path: Path, heading: Heading) -> None:
    with xml_file(path, 'tmx SYSTEM "tmx14.dtd"') as xml, xml.element("tmx", version="1.4"):
        with xml.element(
            "header",
            creationtool="Duiyi",
            creationtoolversion=version("duiyi"),
            segtype="sentence",
            o_tmf="Duiyi",
            adminlang="en",
            srclang=heading.language,
            datatype="plaintext",
        ):
            for credit in heading.credits:
                xml.text("note", credit)
        with xml.element("body"):
            for document in documents:
                _write_units(xml, document, heading.language)


def _write_units(xml: XmlWriter, document: Document, source_tag: str) -> None:
    for source, targets in aligned_rows(document):
        with xml.element("tu"):
            xml.text("prop", document.title, type="x-document")
            if source:
                with xml.element("tuv", lang=source_tag):
                    xml.text("seg", source)
            for translation, target in zip(document.translations, targets, strict=True):
                if target:
                    with xml.element("tuv", lang=target_tag(translation.language, source_tag)):
                        xml.text("prop", translation.name, type="x-translation")
                        xml.text("seg", target)
