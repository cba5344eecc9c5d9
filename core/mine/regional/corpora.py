"""Two corpora cut into one stream of words, with a vocabulary learnt from each."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Flags, Floats, Ints, code_points
from duiyi.core.languages import HAN, LATIN, fold, is_han
from duiyi.core.progress import Progress, pieces
from duiyi.core.tokens import Segmenter

BREAK = 0
"""The number of the word that stands for a line's end."""
MARGIN = 16
"""Line ends before and after each text, so that no context reaches into another."""

# Characters folded and cut at once: a pattern holds the GIL, and the window waits for it.
_PIECE = 20_000
_BEFORE_LINE_END = re.compile("(?=\n)")
_NOT_HAN = re.compile(f"[^{HAN}]")
# Unlike in `tokenise`, every mark, line end and placeholder (%s) is a token: all are context.
_OTHER_TOKEN = re.compile(rf"[0-9{LATIN}０-９Ａ-Ｚａ-ｚ%$]+|\n|[^\s_{HAN}]")
# The regions punctuate differently, which says nothing of the words between the marks.
_MARKS = str.maketrans("“”‘’「」『』'。、︰‧", '""""""""".,:·')
# Most words that the dictionary lacks have up to four characters, which two rounds can join.
_LONGEST_LEARNT = 4
_JOINING_ROUNDS = 2
# The count and the normalised mutual information from which neighbours join. They are not fitted.
_MIN_JOINED = 4
_MIN_COHESION = 0.5


class Text(NamedTuple):
    """One file of a corpus. `origin` names it in snippets."""

    origin: str
    text: str


@dataclass(frozen=True)
class Corpora:
    """The source corpus and then the target corpus, which begins at token `divide`.

    Token `i` is `words[tokens[i]]`, found from `starts[i]` to `ends[i]` in `text` and `folded`.
    """

    text: str
    folded: str
    origins: tuple[str, ...]
    origin_starts: tuple[int, ...]
    words: list[str]
    tokens: Ints
    starts: Ints
    ends: Ints
    divide: int

    @cached_property
    def han(self) -> Flags:
        """Which of `words` are Chinese."""
        return np.array([is_han(word) for word in self.words])

    @cached_property
    def rarity(self) -> Floats:
        """Each word's surprisal."""
        counts = np.bincount(self.tokens, minlength=len(self.words))
        return np.asarray(np.log(len(self.tokens) / (counts + 1)), np.float32)

    @cached_property
    def joins_next(self) -> Flags:
        """Which tokens are Chinese and run straight on into another that is."""
        han = self.han[self.tokens]
        return np.append(han[:-1] & han[1:] & (self.ends[:-1] == self.starts[1:]), False)

    @cached_property
    def scale(self) -> float:
        """What a count in the source corpus would be in one of the target's size."""
        han = self.han[self.tokens]
        return (int(han[self.divide :].sum()) + 1) / (int(han[: self.divide].sum()) + 1)


def cut_corpora(source: Sequence[Text], target: Sequence[Text], progress: Progress) -> Corpora:
    """Cut by the dictionary's bare headwords, then join what either corpus uses as one word."""
    texts, margin = [*source, *target], "\n" * MARGIN
    text = "".join(f"{margin}{each.text}{margin}" for each in texts)
    origin_starts = (0, *accumulate(len(each.text) + 2 * MARGIN for each in texts))
    segmenter, folded = Segmenter(), {}
    for start, end in pieces(text, _PIECE, _BEFORE_LINE_END):
        progress(0.3 * start / len(text))
        folded[start] = fold(text[start:end])
        segmenter.learn(_chinese_only(folded[start]))
    numbers, tables = {"\n": BREAK}, []
    for start, piece in folded.items():
        progress(0.3 + 0.6 * start / len(text))
        tables.append(_cut(piece, start, segmenter, numbers))
    folded_text, (tokens, starts, ends) = "".join(folded.values()), np.hstack(tables)
    divide = int(np.searchsorted(starts, origin_starts[len(source)]))
    origins = tuple(each.origin for each in texts)
    corpora = Corpora(
        text, folded_text, origins, origin_starts, list(numbers), tokens, starts, ends, divide
    )
    for _ in range(_JOINING_ROUNDS):
        corpora = _join_cohesive(corpora, numbers)
        progress(1.0)
    return corpora


def _chinese_only(piece: str) -> str:
    """With the rest blanked out, so that no headword such as 3C takes in a Latin letter."""
    return _NOT_HAN.sub("\n", piece)


def _cut(piece: str, offset: int, segmenter: Segmenter, numbers: dict[str, int]) -> Ints:
    """Three rows: the tokens, their starts and their ends."""
    chinese = _chinese_only(piece)
    cuts, han = segmenter.cuts(chinese), code_points(chinese) != ord("\n")
    starts, ends = (each[han[cuts[:-1]]].tolist() for each in (cuts[:-1], cuts[1:]))
    words = [piece[start:end] for start, end in zip(starts, ends, strict=True)]
    for match in _OTHER_TOKEN.finditer(piece):
        words.append(_plain(match[0]))
        starts.append(match.start())
        ends.append(match.end())
    table = np.array(
        [[numbers.setdefault(word, len(numbers)) for word in words], starts, ends], int
    )
    table[1:] += offset
    return table[:, np.argsort(starts, kind="stable")]


@lru_cache(maxsize=4096)
def _plain(token: str) -> str:
    token = unicodedata.normalize("NFKC", token.translate(_MARKS)).lower()
    return "0" if token[0] in "%$0123456789" else token


def _join_cohesive(corpora: Corpora, numbers: dict[str, int]) -> Corpora:
    """Join neighbours that cling together in one corpus, in both, so that they are cut alike."""
    tokens, size = corpora.tokens, len(corpora.words)
    lengths = np.array([len(word) for word in corpora.words])[tokens]
    # A word that the dictionary lacks falls apart into pieces, some of one character.
    at = np.flatnonzero(corpora.joins_next)
    left, right = lengths[at], lengths[at + 1]
    at = at[(np.minimum(left, right) == 1) & (left + right <= _LONGEST_LEARNT)]
    pairs, pair_at = np.unique(tokens[at] * size + tokens[at + 1], return_inverse=True)
    cohesion = np.zeros(len(pairs))
    for start, end in ((0, corpora.divide), (corpora.divide, len(tokens))):
        singly = np.bincount(tokens[start:end], minlength=size) / max(end - start, 1)
        counts = np.bincount(pair_at[(at >= start) & (at < end)], minlength=len(pairs))
        common = np.flatnonzero(counts >= _MIN_JOINED)
        together = counts[common] / (end - start)
        chance = singly[pairs[common] // size] * singly[pairs[common] % size]
        normalised = np.log(together / chance) / -np.log(together)
        cohesion[common] = np.maximum(cohesion[common], normalised)

    strength = np.zeros(len(tokens))
    strength[at] = cohesion[pair_at]
    strongest = (strength > np.roll(strength, 1)) & (strength >= np.roll(strength, -1))
    joined = np.flatnonzero(strongest & (strength >= _MIN_COHESION))
    tokens, ends = tokens.copy(), corpora.ends.copy()
    ends[joined] = ends[joined + 1]
    tokens[joined] = [
        numbers.setdefault(corpora.folded[start:end], len(numbers))
        for start, end in zip(corpora.starts[joined].tolist(), ends[joined].tolist(), strict=True)
    ]
    return replace(
        corpora,
        words=list(numbers),
        tokens=np.delete(tokens, joined + 1),
        starts=np.delete(corpora.starts, joined + 1),
        ends=np.delete(ends, joined + 1),
        divide=corpora.divide - int((joined < corpora.divide).sum()),
    )
