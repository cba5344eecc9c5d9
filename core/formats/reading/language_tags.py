"""What the language tags in XML files mean."""

from duiyi.core.formats.reading.content import InputFile
from duiyi.core.formats.reading.xml_input import XML_LANG, Element
from duiyi.core.languages import SOURCE_LANGUAGE, language_of_tag


def normal_tag(tag: str) -> str:
    return tag.strip().lower().replace("_", "-")


def tag_of(element: Element) -> str:
    """Empty if it has none. Older versions of TMX and TBX write `lang` for `xml:lang`."""
    return normal_tag(element.get(XML_LANG) or element.get("lang") or "")


def is_classical_tag(tag: str) -> bool:
    return not {"lzh", "ltc", "och", "classical"}.isdisjoint(normal_tag(tag).split("-"))


def unknown_languages(tags: list[str], file: InputFile) -> str:
    """Those of a file's languages that have no profile, as a list. One must be the source's."""
    if SOURCE_LANGUAGE not in map(language_of_tag, tags):
        raise file.error(f"there is no Chinese in it; its languages are {', '.join(tags)}.")
    return ", ".join(tag for tag in tags if not language_of_tag(tag))


def left_out(tags: str) -> str:
    return f"left out {tags}: only Chinese, Japanese and languages with spaces are analysed."
