"""Learning the spellings of a translator who follows no system, or follows one loosely.

A syllable of a name is taken to spell a sound if it looks like that sound in some system, and the
sound keeps turning up in the sentences that it translates. What is learnt of its onset and its
rime then carries over to rarer names: after Thsi and Thsou, Thsaï needs little evidence.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, lru_cache

from duiyi.core.languages import HAN_RUN, profile
from duiyi.core.model import Romanisation, Translation
from duiyi.core.progress import Progress, each_of, no_progress
from duiyi.core.romanisation.matcher import spellings
from duiyi.core.romanisation.orthography import (
    SYLLABLE_SHAPE,
    USUAL,
    Orthography,
    guess_orthography,
    name_syllables,
)
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import TABLED_SYSTEMS, loose, syllable_table

# None of these numbers is fitted.
_IN_SOURCE = 0.7
"""How often a name's sentence has its characters. A translator also puts names for pronouns."""
_FARTHEST = 1.5
"""The most that a spelling may differ from the nearest in the tables, as `_distance` counts."""
_COST_OF_DIFFERING = 2.5
"""In nats, for each unit of distance."""
_NO_NAME = 0.15
"""The weight of its being no name at all, where a spelling from the tables would have 1."""
_SURE = 0.7
"""The posterior from which a spelling is learnt."""
_ROUNDS = 3
_SLIPS = 2
# More sentences than these tell nothing new about one syllable.
_MOST_SENTENCES = 40
# Enough sentences to tell how many have a syllable by chance.
_SAMPLE = 2000
# Letters that European spellings put for one another.
_ALIKE = ("bp", "dt", "cgkq", "hkx", "cjsxz", "jry", "fvw", "ijy", "ouwü", "aeiouyäëïöü")
_OFTEN_SILENT = "'cehstwy"

_Parts = tuple[str, str]
"""An onset and a rime."""


def learn_orthography(
    translated: Iterable[tuple[str, Translation]],
    readings: Readings,
    progress: Progress = no_progress,
) -> Orthography:
    """From one translator's aligned texts, each with its source."""
    parts = list(translated)
    if not parts:
        return USUAL
    language = profile(parts[0][1].language)
    guess = guess_orthography([translation.text for _, translation in parts], language)
    if not guess.irregular:
        return guess
    links = [(source, one.text, link) for source, one in parts for link in one.links]
    names = name_syllables([text[slice(*link.target)] for _, text, link in links], language)
    sources = ["".join(HAN_RUN.findall(source[slice(*link.source)])) for source, _, link in links]
    return replace(guess, learnt=_Learner(guess, readings, sources, names).learn(progress))


class _Learner:
    """`sources[i]` are the characters beside the syllables `names[i]`."""

    def __init__(
        self,
        guess: Orthography,
        readings: Readings,
        sources: Sequence[str],
        names: Sequence[set[str]],
    ) -> None:
        self._guess = guess
        self._read = {one: readings.of_character(one) for one in set("".join(sources))}
        sample = [source for source in sources[:: len(sources) // _SAMPLE + 1] if source]
        self._usual_length = (sum(map(len, sample)) + 1) / (len(sample) + 1)
        having = Counter(one for source in sample for one in self._syllables(source))
        self._share = {one: (having[one] + 1) / (len(sample) + 2) for one in _tabled()}
        self._beside: defaultdict[str, list[str]] = defaultdict(list)
        for source, syllables in zip(sources, names, strict=True):
            for written in syllables if source else ():
                self._beside[written].append(source)

    def learn(self, progress: Progress) -> frozenset[tuple[str, str]]:
        known, unknown = set[tuple[str, str]](), {}
        for written, every in each_of(list(self._beside.items()), progress):
            sources = every[:: len(every) // _MOST_SENTENCES + 1]
            spelt = [self._spelt(written, source) for source in sources]
            unread = [source for source, found in zip(sources, spelt, strict=True) if not found]
            if 2 * len(unread) <= len(sources):
                known.add(
                    (Counter(one for each in spelt for one in each).most_common()[0][0], written)
                )
            # A spelling from the tables gets no second sound for a slip or two.
            tabled = bool(spellings(written, self._guess))
            if 2 * len(unread) >= len(sources) and len(unread) > _SLIPS * tabled and written[1:]:
                unknown[written] = self._evidence(unread)
        learnt = set[tuple[str, str]]()
        for _ in range(_ROUNDS):
            habits = _Habits(known | learnt)
            likeliest = ((habits.likeliest(*each), each[0]) for each in unknown.items())
            learnt = {pair for pair in likeliest if pair[0]}
        return frozenset(learnt)

    def _syllables(self, source: str) -> set[str]:
        """Rare readings would fit by chance, so only the commonest count."""
        return {one for each in source for one in self._read[each][:1]} & _tabled().keys()

    def _spelt(self, written: str, source: str) -> list[str]:
        """The readings in the source that the tables spell so."""
        key = loose(written)
        return [
            syllable
            for character in dict.fromkeys(source)
            for syllable in self._read[character]
            if key in self._guess.keys(syllable, character)
        ]

    def _evidence(self, sources: list[str]) -> dict[str, float]:
        """For each syllable, the log-likelihood ratio of being meant to being there by chance."""
        absent = math.log(1 - _IN_SOURCE)
        found = dict.fromkeys(_tabled(), absent * len(sources))
        for source in sources:
            for syllable in self._syllables(source):
                chance = 1 - (1 - self._share[syllable]) ** (len(source) / self._usual_length)
                found[syllable] += math.log(1 - _IN_SOURCE + _IN_SOURCE / chance) - absent
        return found


class _Habits:
    """Which onsets and rimes the translator has been seen to write for which of pinyin's."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._seen = Counter[tuple[int, str, str]]()
        self._totals = Counter[tuple[int, str]]()
        for syllable, written in pairs:
            if syllable in _tabled():
                for at, (ours, theirs) in enumerate(
                    zip(_pinyin_parts(syllable), _parts(written), strict=True)
                ):
                    self._seen[at, ours, theirs] += 1
                    self._totals[at, theirs] += 1

    def likeliest(self, written: str, evidence: dict[str, float]) -> str:
        """The syllable that it spells, or nothing if that is unsure."""
        theirs = _parts(written)
        scores = {"": math.log(_NO_NAME)}
        for syllable, distances in _within_reach(written).items():
            scores[syllable] = evidence[syllable] + sum(
                self._log_weight(at, *each)
                for at, each in enumerate(
                    zip(_pinyin_parts(syllable), theirs, distances, strict=True)
                )
            )
        best = max(scores, key=scores.__getitem__)
        total = sum(math.exp(score - scores[best]) for score in scores.values())
        return best if 1 / total >= _SURE else ""

    def _log_weight(self, at: int, ours: str, theirs: str, distance: float) -> float:
        prior = math.exp(-_COST_OF_DIFFERING * distance)
        seen, total = self._seen[at, ours, theirs], self._totals[at, theirs]
        return math.log((seen + prior) / math.sqrt((seen + 1) * (total + 1)))


@lru_cache(maxsize=4096)
def _within_reach(written: str) -> dict[str, tuple[float, float]]:
    """The syllables that it is like, with the distances of its onset and its rime from theirs."""
    onset, rime = _parts(written)
    distances = {
        syllable: (_nearest(onset, onsets), _nearest(rime, rimes))
        for syllable, (onsets, rimes) in _tabled().items()
    }
    return {syllable: both for syllable, both in distances.items() if sum(both) <= _FARTHEST}


@cache
def _tabled() -> dict[str, tuple[frozenset[str], frozenset[str]]]:
    """The onsets and the rimes that each syllable has in any system."""
    found = {}
    for syllable in syllable_table(Romanisation.PINYIN):
        spellings = (one for system in TABLED_SYSTEMS for one in syllable_table(system)[syllable])
        onsets, rimes = zip(*map(_parts, filter(SYLLABLE_SHAPE.fullmatch, spellings)), strict=True)
        found[syllable] = frozenset(onsets), frozenset(rimes)
    return found


def _parts(written: str) -> _Parts:
    shape = SYLLABLE_SHAPE.fullmatch(written)
    return (shape[1], shape[2]) if shape else ("", written)


@cache
def _pinyin_parts(syllable: str) -> _Parts:
    """Pinyin writes u for two vowels, and i for three."""
    onset, rime = _parts(syllable)
    if onset in ("j", "q", "x", "y") and rime[0] == "u":
        return onset, f"ü{rime[1:]}"
    if rime == "i" and onset[:1] in ("z", "c", "s", "r"):
        return onset, "z" if onset in ("z", "c", "s") else "r"
    return onset, rime


@lru_cache(maxsize=1 << 15)
def _nearest(letters: str, choices: frozenset[str]) -> float:
    return min(_distance(letters, choice) for choice in choices)


@lru_cache(maxsize=1 << 16)
def _distance(first: str, second: str) -> float:
    """An edit distance in which a likely change costs a half, and any other more than one."""
    if not (first and second):
        return sum(0.5 if letter in "hjwy" else 2 for letter in first + second)
    row = [0.0]
    for letter in second:
        row.append(row[-1] + _to_drop(letter))
    for ours in first:
        above, row = row, [row[0] + _to_drop(ours)]
        for at, theirs in enumerate(second):
            change = above[at] + _to_change(ours, theirs)
            row.append(min(change, above[at + 1] + _to_drop(ours), row[at] + _to_drop(theirs)))
    return row[-1]


def _to_drop(letter: str) -> float:
    return 0.5 if letter in _OFTEN_SILENT or letter in _ALIKE[-1] else 1.2


@cache
def _to_change(ours: str, theirs: str) -> float:
    if ours == theirs:
        return 0
    return 0.5 if any(ours in group and theirs in group for group in _ALIKE) else 2
