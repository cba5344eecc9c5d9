"""Precision, recall and F of extracted entries against a reference list."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from duiyi.core.languages import equivalent_key
from duiyi.core.model import Entry, Pair


class Scores(NamedTuple):
    precision: float
    recall: float
    f: float


class Evaluation(NamedTuple):
    """`first` judges each term's first candidate, and `proposed` every proposed pair."""

    first: Scores
    proposed: Scores


def scores(right: int, given: int, wanted: int) -> Scores:
    precision, recall = right / max(given, 1), right / max(wanted, 1)
    return Scores(precision, recall, f_measure(precision, recall))


def f_measure(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def evaluate(
    entries: Sequence[Entry], reference: Iterable[Pair], translation: str | None = None
) -> Evaluation:
    """In one translation, or in all, where a term is right if it is right in any.

    Terms that are not in the text are left out, since no method could find them.
    """
    listed: dict[str, set[str]] = {}
    for term, equivalent in reference:
        listed.setdefault(term, set()).add(equivalent_key(equivalent))
    judged = [entry for entry in entries if entry.term.text in listed and not entry.term.absent]
    right = answered = right_pairs = proposed_pairs = listed_pairs = 0
    for entry in judged:
        wanted = listed[entry.term.text]
        found = [one for one in entry.equivalents if translation in (None, one.translation)]
        firsts = {one.translation: equivalent_key(one.text) for one in reversed(found)}
        proposed = {equivalent_key(one.text) for one in found if one.proposed}
        answered += bool(found)
        right += not wanted.isdisjoint(firsts.values())
        right_pairs += len(proposed & wanted)
        proposed_pairs += len(proposed)
        listed_pairs += len(wanted)
    return Evaluation(
        scores(right, answered, len(judged)), scores(right_pairs, proposed_pairs, listed_pairs)
    )
