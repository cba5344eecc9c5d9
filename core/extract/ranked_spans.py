"""The runs of words that may render each use of a term, and their features."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from duiyi.core.extract.ragged import Array, greatest, number, ranks, run_starts, spread, total
from duiyi.core.extract.ranked_study import Study, Uses
from duiyi.core.extract.ranked_windows import Windows
from duiyi.core.extract.ranked_words import LONGEST, WordTraits

_SEED_SHARE = 0.35
_REACH = 4
_CONTENT_COST, _FUNCTION_COST, _COMMA_COST = 0.2, 0.08, 0.2
_MOST_SPANS, _FEWEST_SPANS, _SPAN_BUDGET = 30, 5, 600

_EDGE_SIGNS = ("forward", "backward", "taken", "spells", "glosses", "dice", "steady", "habit")
_EDGE = (*_EDGE_SIGNS, "spells_other", *WordTraits.TRAITS)
_EDGES = ("first", "last", "before", "after")
_WHOLE = (
    *Windows.SIGNS, "forward_missed", "backward_missed", "support_missed", "dice_missed",
    "spelt", "glossed", "linked", "explained", "spelt_missed", "explained_missed", "unexplained",
    "weakest", "words", "content", "single", "commas", "ands", "ofs", "capitals", "plain", "titles",
    "pattern", "term_length", "one_character", "stretch", "distance", "nested", "in_dictionary",
    "promise", "behind", "uses", "hapax", "recurs", "chosen", "exclusive", "phrase_dice",
    "phrase_count", "bound_left", "bound_right", "cohesion",
)  # fmt: skip
FEATURES = (*(f"{edge}_{sign}" for edge, sign in product(_EDGES, _EDGE)), *_WHOLE)


class Spans:
    """Candidates in the order of their `use`, from the `first` to the `last` target token.

    Spans of one term with one `key` are the same `rendering`; `example` has a span of each.
    `features` has a row for each of `FEATURES`. `listed` are each term's known phrases, as keys.
    """

    def __init__(self, study: Study, uses: Uses, listed: Sequence[Sequence[int]]) -> None:
        windows = Windows(study, uses)
        first, last, promise = _propose(study.traits, uses, windows)
        self.use = windows.use[first]
        self.term = uses.term[self.use]
        self.first, self.last = windows.token[first], windows.token[last]
        self.key = study.phrases.keys(self.first, self.last)
        self.rendering, self.example = number(_tagged(self.key, self.term))
        self.features = np.empty((len(FEATURES), len(first)), np.float32)
        self._add_edges(study, windows, first, last)
        self._add_inside(study, uses, windows, first, last)
        self._add_recurrence(study, uses, promise)
        self["in_dictionary"] = self.among(listed)

    def __len__(self) -> int:
        return len(self.use)

    def __getitem__(self, feature: str) -> Array:
        return np.asarray(self.features[_ROWS[feature]])

    def __setitem__(self, feature: str, values: Array) -> None:
        self.features[_ROWS[feature]] = values

    def among(self, keys: Sequence[Sequence[int]]) -> Array:
        """Whether each span's key is one of those given for its term."""
        wanted = np.array([key for some in keys for key in some], np.uint64)
        term = np.repeat(np.arange(len(keys)), [len(some) for some in keys])
        found = _tagged(self.key[self.example], self.term[self.example])
        return np.isin(found, _tagged(wanted, term))[self.rendering]

    def _add_edges(self, study: Study, windows: Windows, first: Array, last: Array) -> None:
        signs = [windows[sign] for sign in (*_EDGE_SIGNS, "spells_other")]
        for at, cells in enumerate((first, last, first - 1, last + 1)):
            rows = self.features[at * len(_EDGE) : (at + 1) * len(_EDGE)]
            for row, sign in zip(rows, signs, strict=False):
                sign.take(cells, out=row, mode="clip")
            rows[len(signs) :] = study.traits.table.take(windows.token[cells], axis=0).T

    def _add_inside(
        self, study: Study, uses: Uses, windows: Windows, first: Array, last: Array
    ) -> None:
        words, length = last - first + 1, uses.length[self.use].astype(np.float32)
        cell, _ = spread(first, words)
        starts, token, opens = run_starts(words)[:-1], windows.token[cell], windows.edges[:-1]
        traits = dict(zip(WordTraits.TRAITS, study.traits.table.take(token, axis=0).T, strict=True))
        content = study.traits.content[token].astype(np.float32)
        through = np.zeros(len(cell) + 1)

        def added(values: Array) -> Array:
            np.cumsum(values, out=through[1:])
            return through[starts + words] - through[starts]

        def covered(mask: Array, cells: Array | slice = cell, runs: Array = starts) -> Array:
            return np.asarray(np.bitwise_count(np.bitwise_or.reduceat(mask[cells], runs)))

        self["content"] = count = added(content)
        for sign in Windows.SIGNS:
            values = windows[sign][cell]
            self[sign] = added(values if sign in ("forward", "backward") else values * content)
        for sign in ("forward", "backward"):
            self[f"{sign}_missed"] = np.add.reduceat(windows[sign], opens)[self.use] - self[sign]
        for sign in Windows.SIGNS:
            self[sign] /= length if sign == "backward" else np.maximum(count, 1)
        self["backward_missed"] /= length
        for sign in ("support", "dice"):
            self[f"{sign}_missed"] = (
                np.maximum.reduceat(windows[sign], opens)[self.use] - self[sign]
            )
        explained = windows.spelt_mask | windows.glossed_mask
        self["glossed"] = covered(windows.glossed_mask) / length
        self["linked"] = covered(windows.linked_mask) / length
        for name, mask in (("spelt", windows.spelt_mask), ("explained", explained)):
            self[name] = covered(mask) / length
            self[f"{name}_missed"] = (
                covered(mask, slice(None), opens)[self.use] / length - self[name]
            )
        support = windows["support"][cell]
        self["unexplained"] = added(content * (explained[cell] == 0) * (1 - support).clip(0))
        self["weakest"] = np.minimum.reduceat(np.minimum(support + 1 - content, 1), starts)
        self["words"], self["single"] = np.log(words), words == 1
        self["commas"], self["ands"] = added(traits["mark"]), added(traits["and"])
        self["ofs"] = added(traits["of"])
        self["capitals"] = added(traits["capital"]) / np.maximum(count, 1)
        self["plain"] = added(content * (1 - traits["capital"]) * (1 - traits["title"])) > 0.5
        self["titles"] = added(traits["title"] * (windows.glossed_mask[cell] > 0)) > 0
        self["pattern"] = self["titles"] * (self["spelt"] > 0) * (self["explained"] == 1)
        self["term_length"], self["one_character"] = np.log(length), length == 1
        self["stretch"] = np.abs(np.log(np.maximum(count, 1) / length))
        middle = (first + last - 1) / 2 - opens[self.use]
        place = middle / (np.diff(windows.edges) - 2)[self.use]
        self["distance"] = np.abs(place - windows.drift[self.use])
        self["nested"] = uses.nested[self.use]

    def _add_recurrence(self, study: Study, uses: Uses, promise: Array) -> None:
        """What the term's other uses, and the rest of the translation, say of each phrase."""
        phrases, kinds = study.phrases, len(self.example)
        self["promise"] = promise
        self["behind"] = greatest(self.use, promise, len(uses), -9)[self.use] - promise
        share = np.exp(-5 * self["behind"])
        share /= total(self.use, share, len(uses))[self.use]
        count = uses.counts[self.term].astype(np.float32)
        anywhere = phrases.counts(self.key[self.example])[self.rendering]
        together = np.minimum(
            np.bincount(self.rendering)[self.rendering], np.minimum(count, anywhere)
        )
        self["uses"], self["hapax"] = np.log(np.minimum(count, 50)), count == 1
        self["recurs"] = (together - 1) / count
        self["chosen"] = np.sqrt(
            (total(self.rendering, share, kinds)[self.rendering] - share).clip(0) / count
        )
        self["exclusive"] = together / (anywhere + 0.5)
        self["phrase_dice"] = 2 * together / (count + anywhere + 1)
        self["phrase_count"] = np.log(np.minimum(anywhere, 50))
        for name, first, last in (
            ("bound_left", self.first - 1, self.last),
            ("bound_right", self.first, self.last + 1),
        ):
            # Among this term's uses: how often the same word stands beside the phrase.
            beside = first if name == "bound_left" else last
            which, _ = number(
                self.rendering * len(study.traits.frequency) + study.bitext.target.word[beside]
            )
            self[name] = (np.bincount(which)[which] - 1) / together * study.traits.content[beside]
            np.minimum(self[name], 1, out=self[name])
        word = study.bitext.target.word
        rarest = np.minimum(*(study.traits.frequency[word[end]] for end in (self.first, self.last)))
        self["cohesion"] = np.minimum((anywhere - 1) / rarest, 1) * (self.first < self.last)


_ROWS = {feature: row for row, feature in enumerate(FEATURES)}


def _tagged(keys: Array, term: Array) -> Array:
    return np.asarray(keys + term.astype(np.uint64) * np.uint64(0xD6E8FEB86659FD93))


def _propose(traits: WordTraits, uses: Uses, windows: Windows) -> tuple[Array, Array, Array]:
    """Each use's most promising spans around its best supported words: first cell, last, promise."""
    token, support = windows.token, windows["support"]
    content, mark = traits.content[token], traits.mark[token]
    possible = ~mark & ~traits.binding[token]
    best = np.maximum.reduceat(support * possible, windows.edges[:-1])[windows.use]
    seed = possible & (support >= _SEED_SHARE * best) & (support > 0)
    cost = np.where(content, _CONTENT_COST, np.where(mark, _COMMA_COST, _FUNCTION_COST))
    gain = run_starts(np.where(possible, support, 0.3 * support) - cost)
    seeds = run_starts(seed)
    stretch = np.cumsum(traits.barrier[token] | (token == 0))
    near = np.convolve(seed, np.ones(_REACH + 1, np.bool_))
    start = np.flatnonzero(possible & near[_REACH:])
    may_end = np.append(near[: len(seed)] & (content | seed), False)
    stretch = np.append(stretch, -1)
    firsts, lasts = [], []
    for length in range(LONGEST):
        start = start[stretch[start + length] == stretch[start]]
        first = start[may_end[start + length] & (seeds[start + length + 1] > seeds[start])]
        firsts.append(first)
        lasts.append(first + length)
    first, last = np.concatenate(firsts), np.concatenate(lasts)
    promise = (gain[last + 1] - gain[first] - 0.2 * ~content[first]).astype(np.float32)
    use = windows.use[first]
    room = np.clip(_SPAN_BUDGET // uses.counts.clip(1), _FEWEST_SPANS, _MOST_SPANS)[uses.term]
    place = ranks(use, promise)
    kept = np.flatnonzero(place < room[use])
    kept = kept[np.argsort(use[kept] * _MOST_SPANS + place[kept])]
    return first[kept], last[kept], promise[kept]
