"""For each use of a term, what speaks for and against each word of its unit."""

import numpy as np

from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import (
    Array,
    expand_ranges,
    group_max,
    group_sum,
    running_total,
    stable_argsort,
)
from duiyi.core.extract.ranked.study import Study, Uses
from duiyi.core.model import Language

SIGNS = (
    "forward", "backward", "taken", "spells", "spells_more", "spells_other", "glosses",
    "glosses_whole", "glosses_other", "echo", "dice", "steady", "habit", "support", "distance",
)  # fmt: skip
_SETTING = (
    "best_support", "best_spelling", "term_length", "one_character", "nested", "scarcity",
    "chinese",
)  # fmt: skip
FEATURES = (*SIGNS, "standing", *_SETTING, *WordTraits.TRAITS)

_MASK_BITS = 16
_FREQUENT, _MARGIN = 8, 6


class Windows:
    """A cell for each target token near each use, and one more at both ends.

    `features` has a row for each of `FEATURES`. The masks say which of the term's characters a
    cell spells, glosses or is linked to.
    """

    def __init__(self, study: Study, uses: Uses) -> None:
        bitext = study.bitext
        unit = bitext.unit[uses.start]
        self._low, self._high = _extent(study, uses, unit)
        self.sizes = self._high - self._low + 2
        self.token, self.use = expand_ranges(self._low - 1, self.sizes)
        self.edges = running_total(self.sizes)
        # The cells at both ends are only neighbours; at the unit's ends they are full stops.
        self.token[self.edges[:-1][self._low == bitext.columns[unit, 0]]] = 0
        self.token[self.edges[1:][self._high == bitext.columns[unit, 1]] - 1] = 0
        self.may_bound = study.traits.may_bound[self.token]
        self.barrier = study.traits.barrier[self.token]
        for ends in (self.edges[:-1], self.edges[1:] - 1):
            self.may_bound[ends], self.barrier[ends] = False, True
        self.features = np.empty((len(FEATURES), len(self.token)), np.float32)
        self.features[: len(SIGNS)] = 0
        study.traits.fill(self.features[-len(WordTraits.TRAITS) :], self.token)
        masks = np.zeros((3, len(self.token)), np.uint16)
        self.spelt_mask, self.glossed_mask, self.linked_mask = masks
        source, use = expand_ranges(uses.start, uses.length)
        inside = bitext.unit[source] == unit[use]
        source, use = source[inside], use[inside]
        bit = (1 << np.minimum(source - uses.start[use], _MASK_BITS - 1)).astype(np.uint16)
        self._add_links(study, source, use, bit)
        self._add_hints(study, uses, source, use, bit)
        self._add_company(study, uses)
        self._add_setting(study, uses, unit)

    def __getitem__(self, feature: str) -> Array:
        return np.asarray(self.features[FEATURES.index(feature)])

    def best(self, feature: str) -> Array:
        """The greatest value in each use's window."""
        return np.asarray(np.maximum.reduceat(self[feature], self.edges[:-1]))

    def _reached(
        self, first: Array, target: Array, source: Array, use: Array
    ) -> tuple[Array, Array, Array]:
        """The links from `source` tokens into their windows, the index of each token, each cell."""
        link, owner = expand_ranges(first[source], first[source + 1] - first[source])
        token, use = target[link], use[owner]
        inside = np.flatnonzero((self._low[use] <= token) & (token < self._high[use]))
        cell = token + (self.edges[:-1] + 1 - self._low)[use]
        return link[inside], owner[inside], cell[inside]

    def _add_links(self, study: Study, source: Array, use: Array, bit: Array) -> None:
        links = study.links
        link, owner, cell = self._reached(links.first, links.target, source, use)
        np.add.at(self["forward"], cell, links.forward[link])
        np.add.at(self["backward"], cell, links.backward[link])
        self["taken"][:] = study.linked[self.token]
        np.subtract.at(self["taken"], cell, study.agreed[link])
        sure = links.forward[link] + links.backward[link] > 0.5
        np.bitwise_or.at(self.linked_mask, cell[sure], bit[owner[sure]])
        echoes = study.echoes
        echo, _, cell = self._reached(echoes.first, echoes.target, source, use)
        np.maximum.at(self["echo"], cell, echoes.strength[echo])

    def _add_hints(self, study: Study, uses: Uses, source: Array, use: Array, bit: Array) -> None:
        hints = study.hints
        hint, owner, cell = self._reached(hints.first, hints.target, source, use)
        use, bit, strength = use[owner], bit[owner], hints.strength[hint]
        spells, length = hints.spells[hint], hints.length[hint]
        offset = hints.start[hint] - uses.start[use]
        within = (offset >= 0) & (offset + length <= uses.length[use])
        for sign, mine in (
            ("spells", spells & within),
            ("spells_more", spells & ~within),
            ("glosses", ~spells & within),
            ("glosses_whole", ~spells & within & (length == uses.length[use])),
        ):
            np.maximum.at(self[sign], cell[mine], strength[mine])
        for sign, everywhere, mask, mine in (
            ("spells_other", study.spelt, self.spelt_mask, spells),
            ("glosses_other", study.glossed, self.glossed_mask, ~spells),
        ):
            self[sign][:] = everywhere[self.token]
            np.subtract.at(self[sign], cell[mine], (strength / length)[mine].astype(np.float32))
            np.minimum(self[sign], 1, out=self[sign])
            np.bitwise_or.at(mask, cell[mine & within], bit[mine & within])

    def _add_company(self, study: Study, uses: Uses) -> None:
        """What the term's other uses say of each word."""
        target, term = study.bitext.target, uses.term[self.use]
        word = target.word[self.token]
        key = term * len(target.words) + word
        order = stable_argsort(key)
        new_pair = np.diff(key[order], prepend=-1) != 0
        new_use = new_pair | (np.diff(self.use[order], prepend=-1) != 0)
        # A word counts once in a use, however often the window has it.
        pair, meeting = np.empty((2, len(word)), np.int64)
        pair[order], meeting[order] = np.cumsum(new_pair) - 1, np.cumsum(new_use) - 1
        examples, met = order[new_pair], pair[order[new_use]]
        together = np.bincount(met).astype(np.float32)
        count = uses.counts[term[examples]].astype(np.float32)
        frequency = study.traits.frequency[word[examples]].astype(np.float32)
        chance = np.minimum(frequency / np.float32(len(study.bitext.rows)), 1)
        together = np.minimum(together, frequency)
        self["dice"][:] = (2 * (together - chance * count).clip(0) / (count + frequency + 1))[pair]
        self["steady"][:] = ((together - 1) / count - chance).clip(0)[pair]
        own = 0.5 * (self["forward"] + np.minimum(self["backward"], 1))
        here = group_max(meeting, own, len(met))
        self["habit"][:] = ((group_sum(met, here, len(count))[met] - here) / count[met])[meeting]
        hinted = np.maximum(self["spells"], 0.6 * np.sqrt(self["glosses"] + self["glosses_whole"]))
        support = 0.6 * own + (0.4 * hinted + 0.4 * self["dice"]) * (
            1 - 0.6 * self["taken"].clip(0, 1)
        )
        self["support"][:] = (support + 0.2 * self["habit"]) * ~study.traits.mark[self.token]

    def _add_setting(self, study: Study, uses: Uses, unit: Array) -> None:
        """How each cell stands to the rest of its window, and what kind of use this is."""
        bitext, best = study.bitext, self.best("support")
        drift = (uses.start + uses.length / 2 - bitext.rows[unit, 0]) / bitext.heights[unit]
        width = bitext.widths[unit]
        expected = self.edges[:-1] + 0.5 + bitext.columns[unit, 0] - self._low + drift * width
        away = np.abs(np.arange(len(self.token)) - np.repeat(expected, self.sizes))
        self["distance"][:] = away / np.repeat(width + 6, self.sizes)
        self["standing"][:] = self["support"] / np.repeat(best + np.float32(0.05), self.sizes)
        setting = (
            best,
            self.best("spells"),
            np.log(uses.length),
            uses.length == 1,
            uses.nested,
            1 / uses.counts[uses.term],
            np.full(len(uses), bitext.language is not Language.ENGLISH),
        )
        for name, values in zip(_SETTING, setting, strict=True):
            self[name][:] = np.repeat(values.astype(np.float32), self.sizes)


def _extent(study: Study, uses: Uses, unit: Array) -> tuple[Array, Array]:
    """Each use's target tokens: its unit, or less if a frequent term is surely linked there."""
    links, (low, high) = study.links, study.bitext.columns[unit].T
    first = links.first[uses.start]
    link, use = expand_ranges(first, links.first[uses.start + uses.length] - first)
    likely = study.agreed[link] > 0.1
    token, use, agreed = links.target[link[likely]], use[likely], study.agreed[link[likely]]
    narrow = (group_max(use, agreed, len(uses)) > 0.5) & (uses.counts[uses.term] >= _FREQUENT)
    left = -group_max(use, -token, len(uses), -len(study.bitext.target)) - _MARGIN
    right = group_max(use, token, len(uses)) + 1 + _MARGIN
    narrow &= (left < high) & (low < right)
    return np.where(narrow, left.clip(low), low), np.where(narrow, np.minimum(right, high), high)
