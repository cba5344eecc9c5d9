"""Sharing out a term's occurrences in one link among the renderings that lay claim to them."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from duiyi.core.languages import profile
from duiyi.core.model import UNLIKELY, Decision, Language, Span, Status
from duiyi.core.project.review.places import Place, Setting

GAP = "…"
"""Stands for what comes between words that are apart: cut … to pieces."""
_GAP_AS_TYPED = re.compile(r"\s*(?:…+|\.{3,})\s*")
# An object of a few words, within one sentence. Set by trial.
_BETWEEN = r"[^.!?;。！？；]{1,60}?"


class Claim(NamedTuple):
    """Words that may render a place. `rank` is as for evidence, and 0 for what was searched for."""

    rank: int
    key: str
    words: tuple[Span, ...]

    @property
    def span(self) -> Span:
        return self.words[0][0], self.words[-1][1]

    def overlaps(self, other: "Claim") -> bool:
        return any(a < d and c < b for a, b in self.words for c, d in other.words)

    def extends(self, other: "Claim") -> bool:
        (start, end), (first, last) = self.span, other.span
        return start <= first and last <= end and self.span != other.span and self.overlaps(other)


class Sharing:
    """The decisions on one term, applied link by link.

    A place goes to the first in the method's line that is not rejected. An accepted or flagged
    rendering is also searched for. It takes a place whose words it extends, and any in its link
    that is empty or was handed down. If the method did not propose it, and so has not weighed it
    fairly, it also takes those of undecided renderings.
    """

    def __init__(self, decided: Mapping[str, Decision], proposed: Collection[str]) -> None:
        self.rejected = {key for key, one in decided.items() if one.status is Status.REJECTED}
        self.wanted = {key: one for key, one in decided.items() if key not in self.rejected}
        self._proposed = proposed

    def share(
        self,
        link: Setting,
        lines: Mapping[Place, Sequence[Claim]],
        found: Sequence[Claim],
        ruled: Sequence[Claim],
    ) -> dict[Place, Claim]:
        """`lines` has each open place's claims, best first.

        `found` is what the search gave, and `ruled` words are spoken for.
        """
        held: dict[Place, Claim] = {}

        def is_free(claim: Claim, place: Place) -> bool:
            others = (one for at, one in held.items() if at != place)
            return not any(map(claim.overlaps, (*ruled, *others)))

        # A method may give one word to two occurrences, as with 君君. Nothing else does.
        for place, line in lines.items():
            first = line[0] if line else None
            stands = first and first.rank <= 0 and first.key not in self.rejected
            if first and stands and not any(map(first.overlaps, ruled)):
                held[place] = first
        found = sorted(found, key=_longest_first)
        for claim, (place, line) in product(found, lines.items()):
            if self._mends(claim, held.get(place), line) and is_free(claim, place):
                held[place] = claim
        for place, line in lines.items():
            # What no rendering won at first is not handed down.
            if place not in held and line and line[0].rank <= 0:
                for claim in line:
                    stands = claim.rank < UNLIKELY and claim.key not in self.rejected
                    if stands and is_free(claim, place):
                        held[place] = claim
                        break
        whole = [claim for claim in found if not any(one.extends(claim) for one in found)]
        for place, claim in sorted(product(lines, whole), key=lambda pair: _distance(link, *pair)):
            holder = held.get(place)
            kept = holder and (
                holder.key in self.wanted or (holder.rank <= 0 and claim.key in self._proposed)
            )
            if not kept and is_free(claim, place):
                held[place] = claim
        return held

    def _mends(self, claim: Claim, holder: Claim | None, line: Sequence[Claim]) -> bool:
        if holder:
            return claim.key != holder.key and claim.extends(holder)
        return any(one.rank <= 0 and claim.overlaps(one) for one in line)


def search(decision: Decision, folded: str, offset: int) -> list[tuple[Span, ...]]:
    """Where an equivalent stands in some text that starts at `offset`, in any case and number."""
    return [
        tuple((offset + start, offset + end) for start, end in match.regs[1:])
        for match in _pattern(decision.equivalent, decision.language).finditer(folded)
    ]


def written(text: str, words: Sequence[Span]) -> str:
    if len(words) == 1:
        return " ".join(text[words[0][0] : words[0][1]].split())
    return f" {GAP} ".join(" ".join(text[start:end].split()) for start, end in words)


@lru_cache(maxsize=1024)
def _pattern(equivalent: str, language: Language) -> re.Pattern[str]:
    """Each run of words is a group."""
    runs = [run for run in _GAP_AS_TYPED.split(equivalent) if run] or [equivalent]
    groups = (f"({profile(language).phrase_pattern(run).pattern})" for run in runs)
    return re.compile(_BETWEEN.join(groups), re.IGNORECASE)


def _longest_first(claim: Claim) -> int:
    return claim.span[0] - claim.span[1]


def _distance(link: Setting, place: Place, claim: Claim) -> float:
    """How differently the term and the words are placed within their sides of the link."""

    def share(span: Span, side: Span) -> float:
        return (sum(span) / 2 - side[0]) / (side[1] - side[0])

    return abs(share(place.source, link.source) - share(claim.span, link.target))
