"""How one translation spells its names, and telling that from the look of them.

The systems contradict each other: Chang is 張 in Wade-Giles and 商 in EFEO, where King is 荊. So a
translation is read only in those that it shows itself to use.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from duiyi.core.languages import APOSTROPHES, HYPHENS, Profile, WordClass
from duiyi.core.model import USUAL_SYSTEMS, Romanisation
from duiyi.core.romanisation.systems import (
    CYRILLIC,
    TABLED_SYSTEMS,
    as_printed,
    loose,
    printed,
    sound_keys,
    sound_of,
    syllable_keys,
    syllable_of,
    syllable_table,
)

SYLLABLE_SHAPE = re.compile(
    r"([lmnrwy]?|[bcdfghjkpqstvxz][cdghjkstz']{0,4})"
    r"((?:[jwy]?[aeiouäëïöü]{1,4}[wy]?|y)(?:ngh?|r[hl]?|[hjln])?)"
)
"""The onset and the rime of what could be one syllable, in Latin letters and anyone's spelling."""

_RUSSIAN_ADJECTIVE = "ск(?:ии|ая|ое|ие|ого|ои|их|ому|им|ую|ом|ими)|ец|ц(?:а|у|ем|е|ы|ев|ам|ами|ах)"
# In loose keys, where й is и: how a name ends, and what may stand in the place of that.
_ENDINGS = {
    Romanisation.LESSING_WILHELM: {"": "s"},
    Romanisation.PALLADIUS: {
        "": f"(?<=[нр])(?:а|у|ом|е|ы|ов|ам|ами|ах)|{_RUSSIAN_ADJECTIVE}",
        "ь": "я|ю|ем|е|и|еи|ям|ями|ях",
        "и": "(?<=[аоуэюя])(?:я|ю|ем|е|ев|ям|ями|ях)",
    },
}
_ADJECTIVE = re.compile(f"(?:{_RUSSIAN_ADJECTIVE})$")
_IN_SENTENCE = re.compile(rf"(?:[^\W\d]|,)[\s{APOSTROPHES}]$")
_NAME_GOES_ON = re.compile(f"[{HYPHENS}]| [A-Z]")
_RUSSIAN_WORD = re.compile(f"[{CYRILLIC}]+")
# A long text is judged by so many stretches of so many characters.
_STRETCHES, _STRETCH = 40, 3000
# The syllables that only it can read, before a system is believed: so many, and such a share.
_LEAST_GAIN, _LEAST_SHARE = 2, 0.08
_ORDINARY = (WordClass.FUNCTION, WordClass.PERSON, WordClass.PLACE, WordClass.OFFICE)


@dataclass(frozen=True)
class Orthography:
    """`systems` has the chief one first. `learnt` pairs a syllable with a spelling that they lack.

    It is `irregular` if the systems leave much unread, or are such as few have followed strictly.
    """

    systems: tuple[Romanisation, ...] = USUAL_SYSTEMS
    learnt: frozenset[tuple[str, str]] = frozenset()
    irregular: bool = False

    def keys(self, syllable: str, character: str) -> frozenset[str]:
        """The loose keys of a toneless reading of the character."""
        plain = self.systems == USUAL_SYSTEMS
        tabled = sound_keys(syllable if plain else sound_of(syllable, character), self.systems)
        own = self._own.get(syllable)
        return tabled.union(map(loose, own)) if own else tabled

    def printed(self, sound: str) -> set[str]:
        """The ways to write it. Of pinyin and Wade-Giles, that is just the standard one."""
        found = set(self._own.get(syllable_of(sound), ()))
        for system in self.systems:
            found.update(printed(sound, system)[: 1 if system in USUAL_SYSTEMS else None])
        return found

    def each_system(self) -> list["Orthography"]:
        return [Orthography((system,), self.learnt) for system in self.systems]

    def stems(self, letters: str) -> list[str]:
        """The letters, and the names that they may be a case of: Хань, from Ханем."""
        found = [letters]
        for last, inflection in self._inflections:
            if (ending := inflection.search(letters)) and ending.start():
                found.append(letters[: ending.start()] + last)
        return found

    def may_be_name(self, words: str) -> bool:
        """Whether words that it can read are a name. Many old spellings are words too: ou, tien."""
        if self.systems == USUAL_SYSTEMS or not words.islower():
            return True
        return _ADJECTIVE.search(loose(words)) is not None

    def inflected(self, spelling: str) -> list[tuple[str, str]]:
        """For searching: beginnings of a spelling, and the pattern of what may follow each."""
        return [
            (spelling.removesuffix(last), endings)
            for system in self.systems
            for last, endings in _ENDINGS.get(system, {}).items()
            if spelling.endswith(last)
        ]

    @cached_property
    def _inflections(self) -> list[tuple[str, re.Pattern[str]]]:
        endings = (each for system in self.systems for each in _ENDINGS.get(system, {}).items())
        return [(last, re.compile(f"(?:{pattern})$")) for last, pattern in endings]

    @cached_property
    def _own(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for syllable, text in self.learnt:
            found[syllable].append(text)
        return dict(found)


USUAL = Orthography()


def combined(*orthographies: Orthography) -> Orthography:
    systems = dict.fromkeys(system for one in orthographies for system in one.systems)
    return Orthography(tuple(systems), frozenset().union(*(one.learnt for one in orthographies)))


def guess_orthography(texts: Sequence[str], language: Profile) -> Orthography:
    """The fewest systems that can read the syllables of the names in one translator's texts."""
    if language.han:
        return USUAL
    sample = _sample(texts)
    if len(_RUSSIAN_WORD.findall(sample)) > len(sample.split()) / 2:
        return Orthography((Romanisation.PALLADIUS,))
    unread = set().union(*name_syllables([sample], language))
    enough = max(_LEAST_GAIN, _LEAST_SHARE * len(unread))
    usual = {one for one in unread if loose(one) in syllable_keys()}
    systems: tuple[Romanisation, ...] = ()
    while True:
        gains = {one: unread & _readable(one) for one in TABLED_SYSTEMS if one not in USUAL_SYSTEMS}
        best = max(gains, key=lambda one: len(gains[one]))
        # What the first system leaves includes every ordinary word, so a second must do more.
        if len(gains[best]) - len(unread & usual) >= enough * (2 if systems else 1):
            systems, unread = (*systems, best), unread - gains[best]
        elif not systems or len(unread & usual) >= enough:
            systems, unread = (*systems, *USUAL_SYSTEMS), unread - usual
        else:
            return Orthography(systems, irregular=systems != USUAL_SYSTEMS or len(unread) >= enough)


def name_syllables(texts: Sequence[str], language: Profile) -> list[set[str]]:
    """For each text, what may be the syllables of its names, as they are printed."""
    ordinary, named = set(language.words(*_ORDINARY)), set[str]()
    found: list[set[str]] = []
    for text in texts:
        found.append(set())
        name_end = -2
        for word in language.word.finditer(text):
            start, end = word.span()
            hyphenated = start == name_end + 1 and text[name_end] in HYPHENS
            if word[0][0].islower() and not hyphenated:
                ordinary.add(word[0])
            elif hyphenated or language.looks_like_name(word[0]):
                name_end = end
                found[-1].add(word[0])
                # A capital that only opens a sentence says nothing.
                inside = _IN_SENTENCE.search(text, max(start - 2, 0), start)
                if hyphenated or inside or _NAME_GOES_ON.match(text, end):
                    named.add(word[0])
    syllables = {part: one for part in named if (one := _syllable(part, ordinary))}
    return [{syllables[part] for part in parts if part in syllables} for parts in found]


def _syllable(part: str, ordinary: set[str]) -> str:
    letters = "" if part.lower() in ordinary else as_printed(part)
    return letters if SYLLABLE_SHAPE.fullmatch(letters) else ""


def _sample(texts: Sequence[str]) -> str:
    text = "\n".join(texts)
    if len(text) <= _STRETCHES * _STRETCH:
        return text
    starts = range(0, len(text), len(text) // _STRETCHES)
    return "\n".join(" ".join(text[at : at + _STRETCH].split(" ")[1:-1]) for at in starts)


@cache
def _readable(system: Romanisation) -> frozenset[str]:
    """Its spellings, also as they are without their apostrophes and diaereses."""
    return frozenset(_all_printed(system)) | syllable_keys(system)


def _all_printed(system: Romanisation) -> Iterator[str]:
    for spellings in syllable_table(system).values():
        yield from spellings
