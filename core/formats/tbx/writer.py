"""The glossary as TBX-Basic v3 (ISO 30042:2019), in the DCA style."""

from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.tbx.concepts import Dialect, write_concepts, write_file_description
from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.xml_output import xml_file
from duiyi.core.model import GlossaryEntry

_NAMESPACE = "urn:iso:std:iso:30042:ed-2"
_DIALECT = Dialect("conceptEntry", "langSec", "termSec", proper_noun="noun")


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    with (
        xml_file(path) as xml,
        xml.element("tbx", xmlns=_NAMESPACE, type="TBX-Basic", style="dca", lang="en"),
    ):
        with xml.element("tbxHeader"):
            write_file_description(xml, heading)
        write_concepts(xml, entries, _DIALECT)
