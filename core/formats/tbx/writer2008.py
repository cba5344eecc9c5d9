"""The glossary as TBX-Basic of 2008, which most translation tools still expect."""

from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.tbx.concepts import Dialect, write_concepts, write_file_description
from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.xml_output import xml_file
from duiyi.core.model import GlossaryEntry

_DIALECT = Dialect("termEntry", "langSet", "tig", proper_noun="properNoun")


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    with (
        xml_file(path, 'martif SYSTEM "TBXBasiccoreStructV02.dtd"') as xml,
        xml.element("martif", type="TBX-Basic", lang="en"),
    ):
        with xml.element("martifHeader"):
            write_file_description(xml, heading)
            with xml.element("encodingDesc"):
                xml.text("p", "TBXBasicXCSV02.xcs", type="XCSURI")
        write_concepts(xml, entries, _DIALECT)
