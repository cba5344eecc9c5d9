"""The profile of each language, and the language of a tag."""

from functools import cache
from typing import NamedTuple

from duiyi.core.languages.chinese import Chinese
from duiyi.core.languages.defaults import Profile
from duiyi.core.languages.english import English
from duiyi.core.languages.french import French
from duiyi.core.languages.german import German
from duiyi.core.languages.japanese import Japanese
from duiyi.core.languages.korean import Korean
from duiyi.core.languages.plain import Plain
from duiyi.core.model import Language
from duiyi.resources import resource_rows

SOURCE_LANGUAGE = Language.CHINESE
ASSUMED_LANGUAGE = Language.ENGLISH
"""What Latin letters are taken for until they show otherwise. Earlier releases knew no other."""
UNNAMED_LANGUAGE = Language.OTHER

_OWN: dict[Language, Profile] = {each.language: each for each in (English(), Japanese(), Chinese())}
_FROM_TABLES: dict[Language, type[Plain]] = {
    Language.FRENCH: French,
    Language.GERMAN: German,
    Language("ko"): Korean,
}
_CASED_SCRIPTS = ("LATIN", "CYRILLIC", "GREEK", "ARMENIAN")


class Listed(NamedTuple):
    """A row of `languages.tsv`, which explains the columns."""

    name: str
    tags: list[str]
    script: str
    stemmer: str
    letters: str


@cache
def listed_languages() -> dict[Language, Listed]:
    rows = (row + [""] * 2 for row in resource_rows("languages", "languages.tsv"))
    found = (Listed(name, tags.split(), *rest[:3]) for name, tags, *rest in rows)
    return {Language(each.tags[0]): each for each in found}


def profile(language: Language) -> Profile:
    """One object for each language, whichever thread asks first."""
    if language not in _OWN:
        name, _, script, stemmer, _ = listed_languages().get(
            language, Listed(language.value, [], "LATIN", "", "")
        )
        kind = _FROM_TABLES.get(language, Plain)
        _OWN.setdefault(language, kind(language, name, stemmer or None, script in _CASED_SCRIPTS))
    return _OWN[language]


def language_of_tag(tag: str) -> Language | None:
    """The language of a tag such as en-GB or zh_Hant, or of a name such as French.

    None for what is no language's tag, and for Thai and the others that have no spaces.
    """
    code = tag.strip().lower().replace("_", "-").partition("-")[0]
    for language, listed in listed_languages().items():
        if code in listed.tags or code == listed.name.lower():
            return language
    return Language(code) if code in _other_codes() else None


@cache
def _other_codes() -> list[str]:
    return resource_rows("languages", "other-codes.txt", separator=None)[0]
