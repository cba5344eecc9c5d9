"""Rankings as entries: each side in its own spelling, with reasons and snippets."""

from bisect import bisect_right
from collections import Counter

import numpy as np

from duiyi.core.arrays import Floats, Ints
from duiyi.core.languages import HAN_RUN
from duiyi.core.mine.regional.corpora import BREAK, Corpora
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, Phrases
from duiyi.core.model import Equivalent, Reason, Snippet, Span

# Not fitted. The fit benchmark prints how many of the proposals are right.
_PROPOSED = 0.4
# Uses of each phrase among which the most alike are sought; the work grows with its square.
_COMPARED = 60
# What fits the evidence pane: pairs of uses, and characters on each side.
_SNIPPET_PAIRS = 2
_SNIPPET_REACH = 30


class Describer:
    def __init__(self, corpora: Corpora, phrases: Phrases) -> None:
        self._corpora, self._phrases = corpora, phrases

    def spelling(self, phrase: int, side: int) -> str:
        """As that corpus most often writes it."""
        places = self._phrases.occurrences(np.array([phrase]), side, _COMPARED)
        spans = (self._span(phrase, first) for first in places.first)
        return Counter(self._corpora.text[start:end] for start, end in spans).most_common(1)[0][0]

    def equivalents(self, source: int, targets: Ints, scores: Floats) -> tuple[Equivalent, ...]:
        """`targets` are best first."""
        texts = self._phrases.texts
        characters = set("".join(HAN_RUN.findall(texts[source])))
        found = []
        for target, score in zip(targets.tolist(), scores.tolist(), strict=True):
            snippets, alike = self._snippets(source, target)
            shared = not characters.isdisjoint(texts[target])
            reasons = {
                Reason.SIMILAR_CONTEXTS: alike or not shared,
                Reason.SHARED_CHARACTERS: shared,
            }
            found.append(
                Equivalent(
                    self.spelling(target, TARGET),
                    score=score,
                    count=int(self._phrases.counts[TARGET, target]),
                    proposed=is_proposed(score, float(scores[0])),
                    reasons=tuple(reason for reason, holds in reasons.items() if holds),
                    snippets=snippets,
                )
            )
        return tuple(found)

    def _snippets(self, source: int, target: int) -> tuple[tuple[Snippet, ...], bool]:
        """The most alike uses, source and target in turn, and whether they share a neighbour."""
        ours, our_words = self._neighbours(source, SOURCE)
        theirs, their_words = self._neighbours(target, TARGET)
        worth = self._corpora.rarity[our_words] * (our_words != BREAK)
        likeness = ((our_words[:, None] == their_words) * worth[:, None]).sum(axis=2)
        alike = bool(likeness.any())
        snippets = []
        for _ in range(min(_SNIPPET_PAIRS, *likeness.shape)):
            row, column = divmod(int(likeness.argmax()), likeness.shape[1])
            likeness[row, :] = likeness[:, column] = -1
            snippets += [self._snippet(source, ours[row]), self._snippet(target, theirs[column])]
        return tuple(dict.fromkeys(snippets)), alike

    def _neighbours(self, phrase: int, side: int) -> tuple[Ints, Ints]:
        _, first, last = self._phrases.occurrences(np.array([phrase]), side, _COMPARED)
        words = self._corpora.tokens[np.stack([first - 2, first - 1, last + 1, last + 2], axis=1)]
        words[words[:, 1] == BREAK, 0] = words[words[:, 2] == BREAK, 3] = BREAK
        return first, words

    def _span(self, phrase: int, first: int) -> Span:
        text = self._phrases.texts[phrase]
        start = self._corpora.folded.index(text, self._corpora.starts[first])
        return start, start + len(text)

    def _snippet(self, phrase: int, first: int) -> Snippet:
        corpora, (start, end) = self._corpora, self._span(phrase, first)
        before = corpora.text[max(start - _SNIPPET_REACH - 1, 0) : start].rpartition("\n")[2]
        after = corpora.text[end : end + _SNIPPET_REACH + 1].partition("\n")[0]
        before = "…" + before[1:] if len(before) > _SNIPPET_REACH else before.lstrip()
        after = after[:-1] + "…" if len(after) > _SNIPPET_REACH else after.rstrip()
        origin = corpora.origins[bisect_right(corpora.origin_starts, start) - 1]
        mark = (len(before), len(before) + end - start)
        return Snippet(origin, before + corpora.text[start:end] + after, (mark,))


def is_proposed(score: float, best: float) -> bool:
    """A likely first candidate is proposed, and with it any that is half as likely."""
    return best >= _PROPOSED and score >= best / 2
