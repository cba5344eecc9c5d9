"""Texts as arrays of numbered tokens."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from duiyi.core.arrays import Array, run_starts
from duiyi.core.dictionaries.glosses import gloss_key
from duiyi.core.extract.occurrences import code_points
from duiyi.core.languages.english import WORD
from duiyi.core.languages.script import fold
from duiyi.core.progress import Progress
from duiyi.core.tokens.spaced import find_tokens

PAUSE, STOP = ",", "."
MARKS = dict.fromkeys(",;:，、；：", PAUSE) | dict.fromkeys(".?!。？！", STOP)

_ENGLISH_TOKEN = re.compile(f"{WORD.pattern}|[,;:?!]|\\.(?<!Mrs\\.)(?<![DM][rt]\\.)")


@dataclass(frozen=True, slots=True, eq=False)
class Tokens:
    """The words and sentence marks of several texts, joined into `text` at `offsets`.

    A token has a `form`, as written, and a `word`, which its inflections share; these index
    `forms` and `words`. The first and last tokens are full stops that belong to no text.
    """

    text: str
    offsets: Array
    start: Array
    end: Array
    form: Array
    word: Array
    forms: list[str]
    words: dict[str, int]

    def __len__(self) -> int:
        return len(self.start)

    def at(self, document: Array, offset: Array) -> Array:
        """The first token that starts at or after each place."""
        return self.start.searchsorted((self.offsets[document] + offset).astype(np.int32))

    def folded(self) -> str:
        """Character tokens as a text with a character for each."""
        codes = code_points("".join(self.words))[self.word]
        return codes.tobytes().decode("utf-32-le", "surrogatepass")

    def are(self, *words: str) -> Array:
        wanted = np.zeros(len(self.words), np.bool_)
        wanted[[self.words[word] for word in words if word in self.words]] = True
        return wanted[self.word]


def character_tokens(texts: Sequence[str]) -> Tokens:
    """A token for each character."""
    text, offsets = _join(texts)
    codes = code_points(text)
    used = np.flatnonzero(np.bincount(codes)).tolist()
    forms = [form for form in map(chr, used) if form.isalnum() or form in MARKS]
    numbers = np.full(used[-1] + 1, -1, np.int32)
    numbers[list(map(ord, forms))] = np.arange(len(forms))
    start = np.flatnonzero(numbers[codes] >= 0)
    words = [MARKS.get(form) or fold(form) for form in forms]
    return _assemble(text, offsets, start, start + 1, numbers[codes[start]], forms, words)


def english_tokens(texts: Sequence[str], progress: Progress) -> Tokens:
    text, offsets = _join(texts)
    forms, form, start = find_tokens(text, _ENGLISH_TOKEN, progress)
    end = start + np.fromiter(map(len, forms), np.int32)[form]
    words = [MARKS.get(each) or english_word(each) for each in forms]
    return _assemble(text, offsets, start, end, form, forms, words)


def english_word(form: str) -> str:
    """What a word's inflections share, as the dictionary's glosses have it."""
    return gloss_key(form) or form.lower()


def _join(texts: Sequence[str]) -> tuple[str, Array]:
    offsets = 2 + run_starts(np.array([len(text) + 1 for text in texts], np.int64))
    return "\n".join((STOP, *texts, STOP)), offsets


def _assemble(
    text: str,
    offsets: Array,
    start: Array,
    end: Array,
    form: Array,
    forms: list[str],
    word_of_form: list[str],
) -> Tokens:
    words = {word: number for number, word in enumerate(dict.fromkeys(word_of_form))}
    word = np.array([words[word] for word in word_of_form], np.int32)[form]
    start, end = start.astype(np.int32), end.astype(np.int32)
    return Tokens(text, offsets, start, end, form, word, forms, words)
