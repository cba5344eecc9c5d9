"""From a choice of span for each use to the features of each rendering as a whole."""

import numpy as np

from duiyi.core.arrays import Array, factorize, group_max, group_ranks, group_sum
from duiyi.core.extract.ranked.spans import Spans
from duiyi.core.extract.ranked.study import Uses

MOST_FITTED_USES = 150

_NESTED_WEIGHT = 0.3
_RIVAL = 0.02
_AVERAGED = (
    "forward", "backward", "spelt", "glossed", "glosses_whole", "explained", "unexplained",
    "in_dictionary", "pattern", "capitals", "words", "exclusive", "phrase_dice", "dice", "distance",
    "nested", "one_character", "chinese", "echo", "habit", "taken", "repeats", "commas",
    "spelt_missed", "outchosen", "first_function", "last_function", "spells_other",
    "overrun", "other_name", "most_taken", "explained_missed", "opening_missed", "closing_missed",
    "backward_missed", "cut_short", "title_dropped", "rival_in_dictionary",
)  # fmt: skip
FEATURES = (
    "mass", "log_mass", "best", "best_odds", "mean", "any", "share", "against_leader", "wins",
    "won", "leads", "rank", "uses", "hapax", "leader_share", "leader_best", "inside",
    "around", "beside", "overlap", "family", *_AVERAGED,
)  # fmt: skip


def choose(spans: Spans, scores: Array, uses: int) -> Array:
    """The probability of each span, against the others of its use and against no rendering."""
    odds = np.exp(scores.clip(-30, 30))
    return np.asarray(odds / (1 + group_sum(spans.use, odds, uses))[spans.use])


class Renderings:
    """`features` has a row for each of `FEATURES` and a column for each rendering."""

    def __init__(self, spans: Spans, uses: Uses, probability: Array) -> None:
        self.term = term = spans.term[spans.example]
        self.features = np.empty((len(FEATURES), len(term)), np.float32)
        which, kinds, terms = spans.rendering, len(term), len(uses.terms)
        use_weight = np.where(uses.nested, _NESTED_WEIGHT, 1).astype(np.float32)
        weight, count = use_weight[spans.use], group_sum(uses.term, use_weight, terms)[term]
        mass = group_sum(which, probability * weight, kinds) + 1e-6
        best = group_max(which, probability, kinds)
        wins = probability == group_max(spans.use, probability, len(uses))[spans.use]
        won = group_sum(which, wins * weight, kinds)
        rank = group_ranks(term, mass)
        leader = group_max(term, mass, terms)[term]
        self["mass"], self["log_mass"] = np.log1p(mass), np.log(mass + 0.003)
        self["best"], self["best_odds"] = best, np.log((best + 0.003) / (1.003 - best))
        self["mean"] = mass / group_sum(which, weight, kinds)
        self["any"] = 1 - np.exp(group_sum(which, np.log1p(-0.99 * probability * weight), kinds))
        self["share"], self["against_leader"] = mass / count, np.sqrt(mass / leader)
        self["wins"], self["won"] = np.log1p(won), won > 0
        self["leads"], self["rank"] = rank == 0, np.log1p(np.minimum(rank, 30))
        self["uses"], self["hapax"] = (
            np.log(np.minimum(uses.counts[term], MOST_FITTED_USES)),
            count <= 1,
        )
        family, _ = factorize(spans.family[spans.example])
        self["family"] = np.sqrt((group_sum(family, mass, kinds)[family] - mass).clip(0) / count)
        self["leader_share"] = leader / count
        self["leader_best"] = group_sum(term, best * (rank == 0), terms)[term]
        emphasis = probability + 1e-6
        emphasis /= group_sum(which, emphasis, kinds)[which]
        for name in _AVERAGED:
            self[name] = group_sum(which, spans[name] * emphasis, kinds)
        self._add_rivalry(spans, probability, emphasis, mass)

    def _add_rivalry(self, spans: Spans, probability: Array, emphasis: Array, mass: Array) -> None:
        """How each rendering lies to the term's stronger ones where both are candidates."""
        which, kinds = spans.rendering, len(mass)
        merit = mass[which] * (probability > _RIVAL)
        rival = np.zeros(spans.use.max(initial=0) + 1, np.int64)
        leads = np.flatnonzero(merit == group_max(spans.use, merit, len(rival))[spans.use])[::-1]
        rival[spans.use[leads]] = leads
        rival = rival[spans.use]
        weight = (
            emphasis
            * (which[rival] != which)
            * mass[which[rival]]
            / (mass[which[rival]] + mass[which])
        )
        first, last = spans.first[rival], spans.last[rival]
        inside = (first <= spans.first) & (spans.last <= last)
        around = (spans.first <= first) & (last <= spans.last)
        beside = (spans.last < first) | (last < spans.first)
        self["inside"], self["around"] = (
            group_sum(which, weight * inside, kinds),
            group_sum(which, weight * around, kinds),
        )
        self["beside"] = group_sum(which, weight * beside, kinds)
        self["overlap"] = group_sum(which, weight * ~(inside | around | beside), kinds)

    def __getitem__(self, feature: str) -> Array:
        return np.asarray(self.features[FEATURES.index(feature)])

    def __setitem__(self, feature: str, values: Array) -> None:
        self.features[FEATURES.index(feature)] = values
