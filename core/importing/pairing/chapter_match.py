"""Which of a project's chapters a translation belongs to, when it comes without its source."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby, pairwise, product
from typing import NamedTuple

from duiyi.core.importing.names import match_title, numbers_in, title_for
from duiyi.core.importing.pairing.file_text import LooseTranslation
from duiyi.core.languages import HAN_RUN, HYPHENS, Profile, fold, profile
from duiyi.core.model import Document, Language
from duiyi.core.progress import Progress, each_of, no_progress, portion, steps
from duiyi.core.romanisation import (
    USUAL,
    Orthography,
    Readings,
    guess_orthography,
    syllable_keys,
    syllable_splits,
)
from duiyi.core.romanisation import loose as loose_key

_Vector = dict[str, float]
# These four are not fitted. A chapter is described by its commonest pairs of characters.
_PAIRS_A_CHAPTER = 400
# A clear match shares so many clues, has this cosine, and leads the next by this factor.
_LEAST_SHARED = 4
_LEAST_LIKENESS = 0.04
_LEAD = 1.5
_LONGEST_RATIO = 12
"""English takes some six to eight letters for a character."""


class Guess(NamedTuple):
    """`chapter` is an index, or None if nothing points to one."""

    chapter: int | None
    by_content: bool = False


def guess_chapters(
    loose: Sequence[LooseTranslation],
    chapters: Sequence[Document],
    progress: Progress = no_progress,
) -> list[Guess]:
    """Clear content outranks a name, since the 2 in "draft 2" is no chapter's number."""
    titles = [chapter.title for chapter in chapters]
    if len(chapters) < 2 or not loose:
        return [Guess(0 if titles and _may_be(each, titles[0], loose) else None) for each in loose]
    sources = [chapter.source for chapter in chapters]
    evident = by_content(
        [(x.translation.text, x.translation.language) for x in loose], sources, progress
    )
    named = [title_for(each.label, each.translation.text, titles) for each in loose]
    guesses = [
        Guess(by_name) if found is None else Guess(found, by_content=True)
        for found, by_name in zip(evident, named, strict=True)
    ]
    for path in {each.path for each in loose}:
        own = [at for at, each in enumerate(loose) if each.path == path]
        pointed = {found for at in own if (found := evident[at]) is not None}
        # Sections whose headings name the right chapters are chapters. Others may be parts of one.
        if len(pointed) > 1 or any(named[at] in pointed for at in own):
            continue
        whole = next(iter(pointed), match_title(path.stem, titles))
        length = sum(len(loose[at].translation.text) for at in own)
        if whole is not None and length <= _LONGEST_RATIO * len(chapters[whole].source):
            for at in own:
                guesses[at] = Guess(whole, by_content=bool(pointed))
    return guesses


def _may_be(each: LooseTranslation, title: str, loose: Sequence[LooseTranslation]) -> bool:
    """Whether it can translate a project's only chapter, or its number says otherwise."""
    series = [other for other in loose if other.translation.name == each.translation.name]
    numbered = numbers_in(title) or len({other.path for other in series}) > 1
    return not (numbered and numbers_in(each.label)) or match_title(each.label, [title]) == 0


def by_content(
    translations: Sequence[tuple[str, Language]], sources: Sequence[str], progress: Progress
) -> list[int | None]:
    """A translation is known by its characters or, if it has none, by its romanised names."""
    pairs = [
        Counter(dict(_character_pairs(source).most_common(_PAIRS_A_CHAPTER)))
        for source in each_of(sources, portion(progress, 0, 0.5))
    ]
    spelling = [_spelling(text, profile(language)) for text, language in translations]
    indexes: dict[Orthography | None, _Index] = {None: _Index(pairs)} if None in spelling else {}
    for each, step in steps(list(set(filter(None, spelling))), portion(progress, 0.5, 0.8)):
        texts = [text for (text, _), own in zip(translations, spelling, strict=True) if own == each]
        indexes[each] = _Index(_spelt(pairs, each, texts, step))
    found = []
    for at, (text, language) in enumerate(each_of(translations, portion(progress, 0.8, 1))):
        own = spelling[at]
        clues = _names(text, profile(language), own) if own else _character_pairs(text)
        found.append(indexes[own].clear_match(clues))
    return found


class _Index:
    """Chapters as tf-idf vectors."""

    def __init__(self, chapters: list[Counter[str]]) -> None:
        spread = Counter(key for chapter in chapters for key in chapter)
        self._rarity = {key: math.log((len(chapters) + 1) / n) for key, n in spread.items()}
        self._rarest = math.log(len(chapters) + 1)
        self._chapters = [self._vector(chapter) for chapter in chapters]

    def clear_match(self, counts: Counter[str]) -> int | None:
        wanted = self._vector(counts)
        scores = [
            sum(weight * wanted.get(key, 0) for key, weight in chapter.items())
            for chapter in self._chapters
        ]
        best, second = sorted(range(len(scores)), key=lambda at: -scores[at])[:2]
        shared = len(wanted.keys() & self._chapters[best].keys())
        clear = scores[best] >= max(_LEAST_LIKENESS, _LEAD * scores[second])
        return best if clear and shared >= _LEAST_SHARED else None

    def _vector(self, counts: Counter[str]) -> _Vector:
        # What no chapter has still counts in the length, or a stranger would match by chance.
        weights = {
            key: (1 + math.log(count)) * self._rarity.get(key, self._rarest)
            for key, count in counts.most_common(4 * _PAIRS_A_CHAPTER)
        }
        length = math.hypot(*weights.values()) or 1
        return {key: weight / length for key, weight in weights.items()}


def _character_pairs(text: str) -> Counter[str]:
    runs = HAN_RUN.findall(fold(text[:100_000]))
    return Counter(run[at : at + 2] for run in runs for at in range(len(run) - 1))


def _spelling(text: str, language: Profile) -> Orthography | None:
    return None if language.han else Orthography(guess_orthography([text], language).systems)


def _spelt(
    chapters: list[Counter[str]], orthography: Orthography, texts: list[str], progress: Progress
) -> list[Counter[str]]:
    """Each pair of characters as the `texts` would write it in a name."""
    readings, usual = Readings(), orthography == USUAL
    words = (word for text in ([] if usual else texts) for word in re.split("[ -]", text[:100_000]))
    uses = Counter(map(loose_key, words))

    @cache
    def keys(character: str) -> frozenset[str]:
        likeliest = readings.of_character(character)[:1]
        every = sorted(key for one in likeliest for key in orthography.keys(one, character))
        # An old system has many variants, which would dilute the one that is used.
        return frozenset(every if usual else sorted(every, key=uses.__getitem__)[-1:])

    found = []
    for pairs in each_of(chapters, progress):
        spellings: Counter[str] = Counter()
        for pair, count in pairs.items():
            for spelling in map("".join, product(*map(keys, pair))):
                spellings[spelling] += count
        found.append(spellings)
    return found


def _names(text: str, language: Profile, orthography: Orthography) -> Counter[str]:
    @cache
    def undeclined(token: str) -> str:
        splits = syllable_splits(
            token, syllable_keys(orthography.systems[0]), orthography=orthography
        )
        return "".join(splits[0]) if splits else loose_key(token)

    def is_name(token: str) -> bool:
        return language.looks_like_name(token) and token.lower() not in language.function_words

    word = language.word.pattern
    tokens = re.findall(f"{word}(?:[{HYPHENS}]{word})*|{language.mark.pattern}|\n", text[:500_000])
    runs = (list(map(undeclined, run)) for named, run in groupby(tokens, is_name) if named)
    return Counter(name for run in runs for name in _joined(run))


def _joined(words: list[str]) -> Iterator[str]:
    """Two syllables may be one word (Zhongni, Tzu-lu) or two (Xiang Yu)."""
    yield from (word for word in words if len(word) > 3)
    yield from (first + second for first, second in pairwise(words))
