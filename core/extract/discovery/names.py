"""Where a translation's capitalised words spell out the source, in pinyin or Wade-Giles."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Array, batches, expand_ranges, running_total
from duiyi.core.extract.discovery.grams import LONGEST, Alphabet, Features, Grams
from duiyi.core.extract.discovery.translations import English
from duiyi.core.extract.occurrences import Flags, Ints
from duiyi.core.model import Knowledge
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import Readings, syllable_splits

_MOST_SPLITS = 4
_BATCH = 500_000
_NEIGHBOURS = ("person-words", "place-words", "place-prepositions")


class Names:
    """The spelt-out names of the sources. A name is a run of words that spell a run of characters.

    Each array has a flag for each position in the sources.
    """

    def __init__(
        self, alphabet: Alphabet, texts: Sequence[English], knowledge: Knowledge, progress: Progress
    ) -> None:
        size = len(alphabet.at)
        self.translated, self.spelt = np.zeros(size, np.bool_), np.zeros(size, np.bool_)
        # Whether the character is in one word, or one name, with the character before it.
        self.in_word, self.in_name = np.zeros(size, np.bool_), np.zeros(size, np.bool_)
        self.beside = {name: np.zeros(size, np.bool_) for name in _NEIGHBOURS}
        self._titles = alphabet.among("title") | alphabet.among("place-end")
        if not texts:
            return
        syllables, reads = _syllables(alphabet, knowledge, portion(progress, 0, 0))
        for done, english in enumerate(texts):
            self.translated[: len(english.row_at)] |= english.row_at >= 0
            step = portion(progress, done / len(texts), (done + 1) / len(texts))
            self._mark(english, *_spellings(english, alphabet, syllables, reads, step))

    def named(self, start: Ints, end: Ints) -> Flags:
        """Whether each span is whole spelt-out words, perhaps with a title or a word like 山."""
        inner = end - (self._titles[end - 1] & ~self.spelt[end - 1])
        unspelt = running_total(~self.spelt)
        covered = (inner > start) & (unspelt[inner] == unspelt[start])
        return np.asarray(covered & ~self.in_word[start] & ~self.in_word[end])

    def features(self, grams: Grams) -> Features:
        start, end = grams.start, grams.end
        seen = grams.total(self.translated[start])
        unspelt, breaks = running_total(~self.spelt), running_total(~self.in_name)
        spelt = unspelt[end] == unspelt[start]
        unbroken = spelt & (breaks[end] == breaks[start + 1])
        alone = ~self.in_name[start] & ~self.in_name[end]
        named, single = self.named(start, end), end - start == 1
        flags = {
            "is a name": unbroken & alone & ~single,
            "is a one-character name": unbroken & alone & single,
            "is words of a name": unbroken & named & ~alone,
            "is several names": spelt & ~unbroken,
            "is a name and title": named & ~spelt & alone,
            "is a title and name": self._titles[start] & ~self.spelt[start] & self.spelt[end - 1],
            "is partly a name": ~named & (unspelt[end] - unspelt[start] < end - start),
            "cuts a word": self.in_word[start] | self.in_word[end],
            "cuts a name": self.in_name[start] | self.in_name[end],
            **{f"by {name}": named & at[start] for name, at in self.beside.items()},
        }
        return {name: 2 * grams.total(flag) / (seen + 0.5) for name, flag in flags.items()}

    def _mark(self, english: English, token: Ints, start: Ints, length: Ints) -> None:
        places, owner = expand_ranges(start, length)
        # Shan and Wu may each spell a character of a longer word by chance.
        longest = np.zeros(len(self.spelt), np.int64)
        np.maximum.at(longest, places, length[owner])
        kept = longest[start] == length
        token, start, length = token[kept], start[kept], length[kept]
        self.spelt[places] = True
        inside = expand_ranges(start + 1, length - 1)[0]
        self.in_word[inside] = self.in_name[inside] = True
        size = len(self.spelt)
        follows = np.isin(token * size + start, (token + 1) * size + start + length)
        self.in_name[start[follows]] = True
        for name, at in self.beside.items():
            among = english.among(name)
            near = np.roll(among, 1)
            if name != "place-prepositions":
                near |= np.roll(among & english.capital, -1)
            at[start[near[token]]] = True


def _syllables(
    alphabet: Alphabet, knowledge: Knowledge, progress: Progress
) -> tuple[dict[str, int], Array]:
    """A number for each syllable, and a table of which character can be read as which."""
    readings = Readings(knowledge.readings)
    numbers: dict[str, int] = {}
    cells = []
    for at in np.flatnonzero(alphabet.han).tolist():
        progress(at / len(alphabet.han))
        keys = sorted(readings.keys_of_character(alphabet.characters[at]))
        cells += [(at, numbers.setdefault(key, len(numbers))) for key in keys]
    reads = np.zeros((len(alphabet.characters), len(numbers) + 1), np.bool_)
    reads[tuple(np.array(cells, np.int64).reshape(-1, 2).T)] = True
    # The last column pads a word of few syllables.
    reads[:, -1] = True
    return numbers, reads


def _spellings(
    english: English,
    alphabet: Alphabet,
    syllables: dict[str, int],
    reads: Array,
    progress: Progress,
) -> Array:
    """Three rows: the token, and where the characters that it spells begin, and how many."""
    progress(0)
    splits = [
        syllable_splits(word, syllables)[:_MOST_SPLITS] if word[0].isupper() else []
        for word in english.spellings
    ]
    padded = (
        [*map(syllables.__getitem__, split), *[-1] * (LONGEST - len(split))]
        for ways in splits
        for split in ways
    )
    sounds: Array = np.fromiter(padded, np.dtype((np.int64, LONGEST)))
    ways = np.array(list(map(len, splits)))
    # The capital of "He" or "To" at the head of a clause says nothing.
    tokens = np.flatnonzero(english.capital & ~(english.stop & english.opens))
    word = english.token[tokens]
    split, owner = expand_ranges(running_total(ways)[word], ways[word])
    tokens = tokens[owner]
    first, last = english.source[english.row[tokens]].T
    found = [np.zeros((3, 0), np.int64)]
    for part in batches(last - first, _BATCH):
        progress(part.start / len(tokens))
        start, at = expand_ranges(first[part], (last - first)[part])
        at += part.start
        for step in range(LONGEST):
            fits = reads[alphabet.at[start + step], sounds[split[at], step]]
            start, at = start[fits], at[fits]
        found.append(np.stack((tokens[at], start, (sounds[split[at]] >= 0).sum(axis=1))))
    return np.concatenate(found, axis=1)
