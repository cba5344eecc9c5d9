"""Termbases in TBX 2008 and TBX v3: a row for each Chinese term and each of its equivalents."""

from duiyi.core.formats.reading.content import InputFile, Part, Table
from duiyi.core.formats.reading.language_tags import is_classical_tag, no_chinese, normal_tag
from duiyi.core.formats.reading.xml_input import (
    XML_LANG,
    Element,
    descendants,
    line_of,
    name_of,
    parse_file,
    text_of,
)
from duiyi.core.languages import language_of_tag
from duiyi.core.model import Language

_STATUSES = ("administrativeStatus", "usageStatus", "normativeAuthorization")
_WITHDRAWN = ("deprecated", "superseded", "notrecommended", "obsolete")


def read(file: InputFile) -> list[Part]:
    root = parse_file(file)
    if name_of(root) not in ("tbx", "martif"):
        raise file.error(f"this is not TBX: it starts with <{name_of(root)}>.")
    entries = list(descendants(root, "conceptEntry", "termEntry"))
    rows = []
    tags: dict[str, None] = {}
    for at, entry in enumerate(entries):
        file.progress(0.5 + at / len(entries) / 2)
        sections = [_terms(each, file) for each in descendants(entry, "langSec", "langSet")]
        tags.update(dict.fromkeys(tag for tag, _ in sections))
        rows += _rows(sections)
    if not tags:
        raise file.error("there are no terms in it.")
    if Language.CHINESE not in map(language_of_tag, tags):
        raise file.error(no_chinese(list(tags)))
    if others := ", ".join(tag for tag in tags if not language_of_tag(tag)):
        file.note(f"left out {others}: only English, Chinese and Japanese are analysed.")
    return [Table(rows, ("term", "equivalent"), 0, is_glossary=True)]


def _terms(section: Element, file: InputFile) -> tuple[str, list[str]]:
    tag = normal_tag(section.get(XML_LANG) or section.get("lang") or "")
    if not tag:
        raise _invalid(section, "has no language", file)
    terms = []
    for group in descendants(section, "termSec", "tig", "ntig"):
        found = list(descendants(group, "term"))
        if len(found) != 1:
            raise _invalid(group, f"has {len(found)} terms instead of one", file)
        if not _is_withdrawn(group):
            terms.append(" ".join(text_of(found[0]).split()))
    return tag, terms


def _invalid(element: Element, fault: str, file: InputFile) -> Exception:
    return file.error(f"this is not valid TBX: a <{name_of(element)}> {fault}.", line_of(element))


def _is_withdrawn(group: Element) -> bool:
    # The DCA style names a category in `type`, and the DCT style in the tag.
    statuses = (
        text_of(each).strip().lower()
        for each in descendants(group, "termNote", *_STATUSES)
        if each.get("type", name_of(each)) in _STATUSES
    )
    return any(status.startswith(_WITHDRAWN) for status in statuses)


def _rows(sections: list[tuple[str, list[str]]]) -> list[list[str]]:
    chinese = [each for each in sections if language_of_tag(each[0]) is Language.CHINESE]
    if not chinese:
        return []
    head = next((each for each in chinese if is_classical_tag(each[0])), chinese[0])
    others = [terms for tag, terms in sections if terms is not head[1] and language_of_tag(tag)]
    equivalents = [term for terms in others for term in terms] or [""]
    return [[term, equivalent] for term in head[1] for equivalent in equivalents]
