"""A term's reading as it is shown and exported: from all the evidence, with a name's capitals."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from duiyi.core.dictionaries import SenseKind, cedict
from duiyi.core.languages import APOSTROPHES, HYPHENS, LATIN, fold, is_han
from duiyi.core.model import NAMES, USUAL_SYSTEMS, Entry, Kind, Romanisation
from duiyi.core.romanisation import pinyin
from duiyi.core.romanisation.choosing import Basis, Choice, usual_readings
from duiyi.core.romanisation.matcher import spellings
from duiyi.core.romanisation.orthography import USUAL, Orthography
from duiyi.core.romanisation.readings import Readings, parse_reading
from duiyi.core.romanisation.systems import CYRILLIC, syllable_of, toneless
from duiyi.core.romanisation.traditional import Role, in_role, traditional_words

UNKNOWN = "?"
"""Stands for a character that no table can read."""

_WORD = re.compile(f"[{LATIN}{CYRILLIC}][{LATIN}{CYRILLIC}{APOSTROPHES}{re.escape(HYPHENS)}]*")
_POSSESSIVE = re.compile(f"[{APOSTROPHES}]s$")
# After a surname these are no given name; nor is the rest of a fief, as in 平原君. Folded.
_TITLE = re.compile("[子公王伯氏帝后祖宗生姬人军]|.?[侯君]|[太皇王]后|太子|夫人|先生|将军|丞相")
# These stand where a surname would: 帝舜, 太子丹.
_LEADING_TITLE = re.compile("(?:帝|[太公]子|大夫)(?=.)")
# One translator alone is more often careless than the commentaries are wrong.
_TO_OVERRULE_TRADITION = 2


class Rendered(NamedTuple):
    """One translation renders the term so, this many times."""

    text: str
    translation: str
    times: int
    system: Romanisation | None = None


class Reading(NamedTuple):
    """`text` has a syllable a character. `others` are rival readings of single characters."""

    text: str
    doubtful: bool = False
    others: tuple[tuple[str, str], ...] = ()


def read_term(
    term: str, kind: Kind, readings: Readings, renderings: Iterable[Rendered] = (), own: str = ""
) -> Reading:
    """`own` is the reading that the user gave this term, which settles it."""
    if own:
        return Reading(_capitalised(term, kind, parse_reading(term, own)))
    spelt, choices = _spelt(term, readings, renderings), readings.choices(term, kind)
    weighed = [
        (character, _weighed(choice, spelt[at], character, readings))
        for at, (character, choice) in enumerate(zip(term, choices, strict=True))
        if is_han(character)
    ]
    others = tuple((character, other) for character, one in weighed for other in one.syllables[1:])
    doubtful = any(one.disputed or len(one.syllables) != 1 for _, one in weighed)
    syllables = [one.likeliest or UNKNOWN for _, one in weighed]
    return Reading(_capitalised(term, kind, syllables), doubtful, others)


def read_entry(entry: Entry, readings: Readings) -> Reading:
    found = (
        Rendered(one.text, one.translation, one.count, one.romanisation)
        for one in entry.equivalents
    )
    return read_term(entry.term.text, entry.term.kind, readings, found)


def spelt_syllables(
    text: str, term: str, readings: Readings, system: Romanisation | None = None
) -> dict[int, frozenset[str]]:
    """The toneless syllables that a rendering allows, for each character that it spells."""
    if system is Romanisation.OWN:
        return {}
    orthography = USUAL if not system or system in USUAL_SYSTEMS else Orthography((system,))
    known = list(map(readings.sounds_of, term))
    found: dict[int, frozenset[str]] = {}
    for word in _WORD.findall(text):
        ways = _spellings(_POSSESSIVE.sub("", word), orthography)
        fits = [
            (way.exact, start, way.syllables)
            for way in ways
            # Without a capital it may be an ordinary word, unless it spells a whole compound.
            if word[0].isupper() or len(way.syllables) == len(term) > 1
            for start in range(len(term) - len(way.syllables) + 1)
            if all(map(set.intersection, known[start:], way.syllables))
        ]
        # Ch'ung is chóng and Chung is zhòng, so a careless spelling is the last resort.
        fits = [fit for fit in fits if fit[0]] or fits
        if len({start for _, start, _ in fits}) == 1:
            for _, start, syllables in fits:
                for at, allowed in enumerate(syllables, start):
                    found[at] = found.get(at, frozenset()).union(
                        map(syllable_of, allowed & known[at])
                    )
    return found


_spellings = lru_cache(maxsize=1 << 12)(spellings)


def _spelt(
    term: str, readings: Readings, renderings: Iterable[Rendered]
) -> defaultdict[int, Counter[str]]:
    """For each character, how many translations spell it with each syllable more often than not."""
    totals, times = Counter[str](), Counter[tuple[str, int, str]]()
    for one in renderings:
        totals[one.translation] += one.times
        for at, allowed in spelt_syllables(one.text, term, readings, one.system).items():
            times.update({(one.translation, at, syllable): one.times for syllable in allowed})
    votes: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for (translation, at, syllable), count in times.items():
        if 2 * count > totals[translation]:
            votes[at][syllable] += 1
    return votes


def _weighed(choice: Choice, votes: Counter[str], character: str, readings: Readings) -> Choice:
    """Translators give no tones, so those come from the likeliest reading that they allow."""
    if not votes or choice.basis is Basis.USER:
        return choice
    most = max(votes.values())
    if agreed := tuple(one for one in choice.syllables if votes[toneless(one)] == most):
        return choice._replace(syllables=agreed)
    every = _every_reading(character, readings)
    theirs = [one for one in every if votes[toneless(one)] == most][:1]
    if choice.basis is Basis.TRADITION and most < _TO_OVERRULE_TRADITION:
        return choice._replace(syllables=(*choice.syllables, *theirs))
    return choice._replace(syllables=(*theirs, *choice.syllables))


def _every_reading(character: str, readings: Readings) -> list[str]:
    in_names = (one for role in Role if role is not Role.WORD for one in in_role(character, role))
    usual, rare = usual_readings(character), pinyin.of_character(character)
    return [*in_names, *usual, *readings.listed_for(character), *rare]


def _capitalised(term: str, kind: Kind, syllables: Sequence[str]) -> str:
    """A name begins with a capital, and so does what follows a surname: Sī mǎ Qiān."""
    listed = traditional_words().find(term)
    if listed and listed.syllables[0].istitle():
        capitals = {at for at, one in enumerate(listed.syllables) if one.istitle()}
    elif kind is Kind.PERSON and not listed:
        capitals = {0, _given_name_start(term)}
    else:
        capitals = {0} if kind in NAMES else set()
    return " ".join(one.capitalize() if at in capitals else one for at, one in enumerate(syllables))


def _given_name_start(term: str) -> int:
    """0 if no surname or title comes first, or only a title after it."""
    length = next((each for each in (2, 1) if _is_surname(term[:each])), 0)
    if leading := _LEADING_TITLE.match(fold(term)):
        length = leading.end()
    return 0 if _TITLE.fullmatch(fold(term[length:])) else length


def _is_surname(text: str) -> bool:
    listed, senses = traditional_words().find(text), cedict().senses(text)
    return bool(listed and listed.surname) or any(one.kind is SenseKind.SURNAME for one in senses)
