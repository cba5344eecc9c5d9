"""What the language tags in TMX and TBX files mean."""

from duiyi.core.model import Language

_LANGUAGES = {
    **dict.fromkeys(("zh", "zho", "chi", "cmn", "lzh", "ltc", "och"), Language.CHINESE),
    **dict.fromkeys(("en", "eng"), Language.ENGLISH),
    **dict.fromkeys(("ja", "jp", "jpn"), Language.JAPANESE),
}


def normal_tag(tag: str) -> str:
    return tag.strip().lower().replace("_", "-")


def language_of(tag: str) -> Language | None:
    return _LANGUAGES.get(normal_tag(tag).partition("-")[0])


def is_classical_tag(tag: str) -> bool:
    return not {"lzh", "ltc", "och", "classical"}.isdisjoint(normal_tag(tag).split("-"))


def no_chinese(tags: list[str]) -> str:
    return f"there is no Chinese in it; its languages are {', '.join(tags)}."
