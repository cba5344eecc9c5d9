"""Labelled terms, prepared for the ranker, and the measures of its answers."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.corpora.tables import read_rows
from benchmarks.corpora.terms import Corpus, corpora, read_corpus
from duiyi.core.align.sentences import align_documents
from duiyi.core.arrays import Array
from duiyi.core.extract.evaluation import scores
from duiyi.core.extract.extractor import Extractor
from duiyi.core.extract.ranked import RankedMethod
from duiyi.core.extract.ranked.equivalents import list_equivalents
from duiyi.core.extract.ranked.scoring import Verdicts, Weights, score_renderings
from duiyi.core.extract.ranked.spans import IMPOSSIBLE, ROLES, matching_spans, score_spans
from duiyi.core.extract.ranked.token_features import TokenFeatures
from duiyi.core.extract.ranked.windows import Windows
from duiyi.core.languages import equivalent_key
from duiyi.core.model import NO_KNOWLEDGE, Equivalent, Kind, Knowledge
from duiyi.core.project.sample import sample_documents

NO_VERDICTS = Verdicts.of(NO_KNOWLEDGE)
_OURS = Path(__file__).with_name("labelled")


class Cases(NamedTuple):
    """The labelled terms of one translation. `right` is a grid of the spans that are gold.

    The features of the `tokens` do not depend on any weights, so every fit shares them.
    """

    corpus: str
    gold: list[list[str]]
    tokens: TokenFeatures
    right: Array


class Answer(NamedTuple):
    term: str
    gold: list[str]
    equivalents: list[Equivalent]


def labelled_corpora() -> list[Corpus]:
    """The evaluation data's, and then our own."""
    return [*corpora(), _labelled_sample(), *map(read_corpus, sorted(_OURS.glob("*/")))]


def _labelled_sample() -> Corpus:
    (_, *names), *rows = read_rows(_OURS / "sample_gold.tsv")
    terms, *columns = zip(*rows, strict=True)
    renderings = {
        name: {term: cell.split("|") for term, cell in zip(terms, column, strict=True) if cell}
        for name, column in zip(names, columns, strict=True)
    }
    documents = align_documents(sample_documents())
    return Corpus("sample", documents, dict.fromkeys(terms, Kind.CONCEPT), renderings)


def read_cases(corpus: Corpus, knowledge: Knowledge = NO_KNOWLEDGE) -> Iterator[Cases]:
    extractor = Extractor(corpus.documents, knowledge=knowledge)
    assert isinstance(extractor.method, RankedMethod)
    located = extractor.occurrences(list(corpus.kinds))
    for translation in extractor.method.translations:
        labels = corpus.renderings[translation.name]
        occurrences = translation.occurrences([term for term in located if term.text in labels])
        gold = [labels[term] for term in occurrences.terms]
        windows = Windows(translation, occurrences)
        right = _outermost(matching_spans(windows, gold) & _possible(windows))
        yield Cases(corpus.name, gold, TokenFeatures(windows), right)


def _possible(windows: Windows) -> Array:
    roles = np.zeros((len(ROLES), len(windows)), np.float32)
    return score_spans(roles, windows.may_bound, windows.barrier) > IMPOSSIBLE / 2


def _outermost(grid: Array) -> Array:
    """Where "filial piety" is right, the "filial" inside it is not, though it may be elsewhere."""
    held = np.zeros_like(grid)
    for extra in reversed(range(len(grid) - 1)):
        longer = grid[extra + 1] | held[extra + 1]
        held[extra] = longer | np.roll(longer, 1)
    return np.asarray(grid & ~held)


def answers(cases: Cases, weights: Weights) -> Iterator[Answer]:
    found = list_equivalents(score_renderings(cases.tokens, NO_VERDICTS, weights))
    terms = cases.tokens.windows.occurrences.terms
    for term, gold, equivalents in zip(terms, cases.gold, found, strict=True):
        yield Answer(term, gold, sorted(equivalents, key=lambda each: -each.score))


def key(text: str) -> str:
    return equivalent_key(text).replace("'", "")


def measure(found: Sequence[Answer]) -> dict[str, float]:
    """F of the first equivalent, F of the proposed ones, and the gold's share in the first five."""
    answered = first = proposed = proposed_right = wanted = top5 = 0
    for answer in found:
        gold, keys = set(map(key, answer.gold)), [key(each.text) for each in answer.equivalents]
        offered = {key(each.text) for each in answer.equivalents if each.proposed}
        answered, first = answered + bool(keys), first + bool(gold.intersection(keys[:1]))
        proposed, proposed_right = proposed + len(offered), proposed_right + len(offered & gold)
        wanted, top5 = wanted + len(gold), top5 + len(gold.intersection(keys[:5]))
    return {
        "F": scores(first, answered, len(found)).f,
        "multi_F": scores(proposed_right, proposed, wanted).f,
        "in_top5": top5 / wanted,
    }


def calibration(found: Sequence[Answer]) -> Iterator[tuple[int, float, float]]:
    """For each fifth of the scale: the number of equivalents, their mean score, the share right."""
    score, right = np.array(
        [
            (each.score, key(each.text) in map(key, answer.gold))
            for answer in found
            for each in answer.equivalents
        ]
    ).T
    band = np.minimum(score * 5, 4).astype(int)
    for mine in (band == number for number in range(5)):
        yield int(mine.sum()), float(score[mine].mean()), float(right[mine].mean())
