"""The runs of words that may render each use of a term, and their features as phrases."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Array, expand_ranges, factorize, group_max, group_sum, running_total
from duiyi.core.extract.ranked.phrases import among, tagged
from duiyi.core.extract.ranked.scout import Runs
from duiyi.core.extract.ranked.study import Study, Uses
from duiyi.core.extract.ranked.windows import SIGNS, Windows

_EDGES = {
    "first": (
        "support",
        "taken",
        "function",
        "capital",
        "joined",
        "verb",
        "bound",
        "in_word",
        "infinitive",
    ),
    "last": ("support", "taken", "function", "capital", "final", "verb", "inflected", "infinitive"),
    "before": ("support", "taken", "function", "capital", "mark", "title"),
    "after": (
        "support",
        "taken",
        "function",
        "capital",
        "mark",
        "of",
        "joined",
        "bound",
        "in_word",
    ),
}
_SETTING = ("term_length", "one_character", "nested", "chinese")
_WHOLE = (
    *SIGNS, *_SETTING, "forward_missed", "backward_missed", "support_missed", "spelt", "glossed",
    "linked", "explained", "spelt_missed", "explained_missed", "unexplained", "repeats", "weakest",
    "words", "content", "single", "commas", "ands", "ofs", "capitals", "plain", "titles", "pattern",
    "stretch", "overrun", "other_name", "most_taken", "opening_missed", "closing_missed",
    "cut_short", "title_dropped", "rival_in_dictionary",
    "in_dictionary", "promise", "behind", "uses", "hapax", "recurs", "chosen", "outchosen",
    "exclusive", "phrase_dice", "phrase_count", "bound_left", "bound_right", "cohesion",
)  # fmt: skip
FEATURES = (*(f"{edge}_{sign}" for edge, signs in _EDGES.items() for sign in signs), *_WHOLE)
_ROWS = {feature: row for row, feature in enumerate(FEATURES)}


class Spans:
    """Candidates in the order of their `use`, from the `first` to the `last` target token.

    Spans of one term with one `key` are the same `rendering`; `example` has a span of each.
    Those that differ only in how their first and last words are inflected share a `family`.
    `features` has a row for each of `FEATURES`. `listed` are each term's known phrases.
    """

    def __init__(
        self,
        study: Study,
        uses: Uses,
        windows: Windows,
        runs: Runs,
        listed: Sequence[Sequence[str]],
    ) -> None:
        self.use = windows.use[runs.first]
        self.term = uses.term[self.use]
        self.first, self.last = windows.token[runs.first], windows.token[runs.last]
        self.key = study.phrases.keys(self.first, self.last)
        self.rendering, self.example = factorize(tagged(self.key, self.term))
        ends = study.bitext.target.word[np.stack((self.first, self.last))].astype(np.int64)
        self.family = tagged(
            ((ends[0] << 24 | ends[1]) << 4 | self.last - self.first).view(np.uint64), self.term
        )
        self.features = np.empty((len(FEATURES), len(self.use)), np.float32)
        places = runs.first, runs.last, runs.first - 1, runs.last + 1
        for (edge, signs), cells in zip(_EDGES.items(), places, strict=True):
            for sign in signs:
                windows[sign].take(cells, out=self[f"{edge}_{sign}"], mode="wrap")
        for name in _SETTING:
            self[name] = windows[name][runs.first]
        self._add_inside(study, uses, windows, runs)
        self._add_recurrence(study, uses, runs.score)
        self["in_dictionary"] = known = self.among(listed)[self.rendering]
        self["rival_in_dictionary"] = group_max(self.use, known, len(uses))[self.use] & ~known

    def __len__(self) -> int:
        return len(self.use)

    def __getitem__(self, feature: str) -> Array:
        return np.asarray(self.features[_ROWS[feature]])

    def __setitem__(self, feature: str, values: Array) -> None:
        self.features[_ROWS[feature]] = values

    def among(self, wanted: Sequence[Sequence[str]]) -> Array:
        """Whether each rendering is one of the phrases that are `wanted` for its term."""
        return among(self.key[self.example], self.term[self.example], wanted)

    def _add_inside(self, study: Study, uses: Uses, windows: Windows, runs: Runs) -> None:
        words, length = runs.last - runs.first + 1, uses.length[self.use].astype(np.float32)
        cell, _ = expand_ranges(runs.first, words)
        starts, opens = running_total(words), windows.edges[:-1]
        # Multiplying by this matrix adds up each span's cells.
        adder = csr_array(
            (np.ones(len(cell), np.float32), cell, starts), (len(self), len(windows.token))
        )
        content = study.traits.content[windows.token].astype(np.float32)

        def covered(mask: Array, cells: Array | slice = cell, at: Array = starts[:-1]) -> Array:
            return np.asarray(np.bitwise_count(np.bitwise_or.reduceat(mask[cells], at)))

        self["content"] = adder @ content
        count = np.maximum(self["content"], 1)
        for sign in SIGNS:
            self[sign] = adder @ (windows[sign] * content) / count
        for sign, divisor in (("forward", count), ("backward", length)):
            found = adder @ windows[sign]
            self[f"{sign}_missed"] = (
                np.add.reduceat(windows[sign], opens)[self.use] - found
            ) / length
            self[sign] = found / divisor
        self["distance"] = (windows["distance"][runs.first] + windows["distance"][runs.last]) / 2
        self["support_missed"] = windows["best_support"][runs.first] - self["support"]
        explained = windows.spelt_mask | windows.glossed_mask
        self["glossed"] = covered(windows.glossed_mask) / length
        self["linked"] = covered(windows.linked_mask) / length
        for name, mask in (("spelt", windows.spelt_mask), ("explained", explained)):
            self[name] = covered(mask) / length
            self[f"{name}_missed"] = (
                covered(mask, slice(None), opens)[self.use] / length - self[name]
            )
        word = study.bitext.target.word[windows.token]
        again = (word[cell] == np.repeat(word[runs.last], words)) & (content[cell] > 0)
        again[starts[1:] - 1] = False
        twice = adder @ np.bitwise_count(windows.spelt_mask) / length - self["spelt"]
        self["repeats"] = twice + np.logical_or.reduceat(again, starts[:-1])
        support = windows["support"]
        self["unexplained"] = adder @ (content * (explained == 0) * (1 - support).clip(0))
        self["weakest"] = np.minimum.reduceat((support + 1 - content)[cell], starts[:-1]).clip(0, 1)
        self["words"], self["single"] = np.log(words), words == 1
        for name, trait in (("commas", "mark"), ("ands", "and"), ("ofs", "of")):
            self[name] = adder @ windows[trait]
        self["capitals"] = adder @ windows["capital"] / count
        self["plain"] = adder @ (content * (1 - windows["capital"]) * (1 - windows["title"])) > 0.5
        self["titles"] = adder @ (windows["title"] * (windows.glossed_mask > 0)) > 0
        self["pattern"] = self["titles"] * (self["spelt"] > 0) * (self["explained"] == 1)
        # One stray word spoils a span however long it is, so these are sums and not means.
        self["overrun"] = adder @ (windows["spells_more"] * (windows["spells"] == 0)).clip(0, 1)
        self["other_name"] = (
            adder @ (windows["spells_other"] * (explained == 0) * windows["capital"])
        ).clip(0, 1)
        self["most_taken"] = np.maximum.reduceat(
            (windows["taken"] * content)[cell], starts[:-1]
        ).clip(0, 1)
        accounted = explained | windows.linked_mask
        missed = np.bitwise_or.reduceat(accounted * (content > 0), opens)[self.use]
        missed &= ~np.bitwise_or.reduceat(accounted[cell], starts[:-1])
        self["opening_missed"] = missed & 1
        self["closing_missed"] = missed >> uses.length[self.use].clip(1, 16) - 1 & 1
        lacking = ~np.bitwise_or.reduceat(explained[cell], starts[:-1])
        beside = np.stack((runs.first - 2, runs.first - 1, runs.last + 1, runs.last + 2))
        beside = beside.clip(windows.edges[self.use], windows.edges[self.use + 1] - 1)
        supplies = explained[beside] & lacking > 0
        self["cut_short"] = supplies.any(axis=0)
        self["title_dropped"] = (supplies * windows["title"][beside]).max(axis=0)
        self["stretch"] = np.abs(np.log(count / length))

    def _add_recurrence(self, study: Study, uses: Uses, promise: Array) -> None:
        """What the term's other uses, and the rest of the translation, say of each phrase."""
        kinds, word = len(self.example), study.bitext.target.word
        self["promise"] = promise.clip(-10, 20) / 4
        behind = group_max(self.use, promise, len(uses), -np.inf)[self.use] - promise
        self["behind"] = np.minimum(behind, 8) / 2
        share = np.exp(-behind)
        share /= group_sum(self.use, share, len(uses))[self.use]
        count = uses.counts[self.term].astype(np.float32)
        anywhere = study.phrases.counts(self.key[self.example])[self.rendering]
        together = np.bincount(self.rendering)[self.rendering].astype(np.float32)
        together = np.minimum(together, np.minimum(count, anywhere))
        self["uses"], self["hapax"] = np.log(np.minimum(count, 50)), count == 1
        self["recurs"] = (together - 1) / count
        elsewhere = group_sum(self.rendering, share, kinds)[self.rendering] - share
        self["chosen"] = chosen = np.sqrt(elsewhere.clip(0) / count)
        self["outchosen"] = group_max(self.use, chosen, len(uses))[self.use] - chosen
        self["exclusive"] = together / (anywhere + 0.5)
        self["phrase_dice"] = 2 * together / (count + anywhere + 1)
        self["phrase_count"] = np.log(np.minimum(anywhere, 50))
        for name, beside in (("bound_left", self.first - 1), ("bound_right", self.last + 1)):
            # Among this term's uses: how often the same word stands beside the phrase.
            which, _ = factorize(self.rendering * len(study.traits.frequency) + word[beside])
            again = np.minimum((np.bincount(which)[which] - 1) / together, 1)
            self[name] = again * study.traits.content[beside]
        rarest = np.minimum(*(study.traits.frequency[word[end]] for end in (self.first, self.last)))
        self["cohesion"] = np.minimum((anywhere - 1) / rarest, 1) * (self.first < self.last)
