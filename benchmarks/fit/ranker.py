"""Fit the ranked method's weights, and measure it on each corpus while that one is left out.

Each folder of $DUIYI_DATA/terms holds a corpus.tsv and a gold.tsv. The sample is a further corpus,
with the model-labelled gold in ranker_sample_gold.tsv.
"""

import argparse
import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.corpora.terms import corpora
from benchmarks.fit.ranker_cases import (
    Answer,
    Cases,
    answers,
    calibration,
    key,
    labelled_sample,
    measure,
    read_cases,
)
from benchmarks.fit.ranker_training import (
    Examples,
    Plan,
    choice_slope,
    logistic_slope,
    run_slope,
    train,
)
from duiyi.core.arrays import Array
from duiyi.core.extract.ranked.judging import candidates
from duiyi.core.extract.ranked.network import INPUTS, WEIGHTS_FILE, Network, Weights
from duiyi.core.extract.ranked.renderings import Renderings, choose
from duiyi.core.extract.ranked.scout import ROLES, Runs
from duiyi.core.extract.ranked.spans import Spans

WORDS = Plan(units=16, members=1, steps=800, batch=48, decay=0.006, dropout=0.05)
SPANS = Plan(units=6, members=6, steps=400, batch=96, decay=0.006, dropout=0.1)
RENDERINGS = Plan(units=4, members=6, steps=500, batch=64, decay=0.01, dropout=0.05)


class Half(NamedTuple):
    """The candidates of a translation's terms, of which the `wanted` are the ones to learn from."""

    cases: Cases
    wanted: Array
    runs: Runs
    spans: Spans


def chances(cases: Cases, wanted: Array) -> Array:
    """How much each use counts: a frequent term for more than a rare one, but not in proportion."""
    uses = cases.uses
    weight = uses.counts[uses.term] ** -0.7 * np.where(uses.nested, 0.3, 1)
    return np.asarray(weight * wanted[uses.term])


def terms_of(cases: Cases, *halves: int) -> Array:
    return np.isin([ord(term[0]) % 2 for term in cases.uses.terms], halves)


def joined(parts: Sequence[Examples]) -> Examples:
    features, sizes, chance = map(np.concatenate, zip(*parts, strict=True))
    return Examples(features, sizes[sizes > 0], chance[sizes > 0])


def fit_words(training: Sequence[Cases], *halves: int) -> Network:
    examples = [
        Examples(c.windows.features.T, c.windows.sizes, chances(c, terms_of(c, *halves)))
        for c in training
    ]
    labels = ((c.right, c.windows.may_bound, c.windows.barrier) for c in training)
    slope = run_slope(*map(np.hstack, zip(*labels, strict=True)))
    return train(joined(examples), slope, WORDS, len(ROLES))


def fit_spans(training: Sequence[Half]) -> Network:
    examples, right = [], []
    for cases, wanted, runs, spans in training:
        sizes = np.bincount(spans.use, minlength=len(cases.uses))
        examples.append(Examples(spans.features.T, sizes, chances(cases, wanted)))
        right.append(cases.right[runs.last - runs.first, runs.first])
    return train(joined(examples), choice_slope(np.concatenate(right)), SPANS)


def fit_renderings(training: Iterable[tuple[Half, Network]]) -> Network:
    examples, right = [], []
    for (cases, wanted, _, spans), network in training:
        probability = choose(spans, network(spans.features)[0], len(cases.uses))
        found = Renderings(spans, cases.uses, probability)
        order, sizes = np.argsort(found.term), np.bincount(found.term, minlength=len(wanted))
        examples.append(Examples(found.features.T[order], sizes, wanted.astype(float)))
        right.append(spans.among(cases.gold)[order])
    return train(joined(examples), logistic_slope(np.concatenate(right)), RENDERINGS)


def fit(training: Sequence[Cases]) -> Weights:
    """Each network learns from what the one before it makes of terms that it has not seen."""
    halves = []
    for half in (0, 1):
        words = fit_words(training, 1 - half)
        found = ((c, candidates(c.study, c.uses, c.windows, c.lexicon, words)) for c in training)
        halves.append([Half(cases, terms_of(cases, half), *both) for cases, both in found])
    unseen = [fit_spans(halves[1]), fit_spans(halves[0])]
    renderings = fit_renderings((each, unseen[half]) for half in (0, 1) for each in halves[half])
    return Weights(fit_words(training, 0, 1), fit_spans(halves[0] + halves[1]), renderings)


def write(weights: Weights) -> None:
    def short(values: Array) -> list[float]:
        return [round(value, 4) for value in values.tolist()]

    content = {
        name: {
            "incoming": dict(zip(inputs, map(short, network.incoming.T), strict=True)),
            "offsets": short(network.offsets),
            "outgoing": list(map(short, network.outgoing)),
        }
        for (name, inputs), network in zip(INPUTS.items(), weights, strict=True)
    }
    text = json.dumps(content, separators=(",", ":")).replace('],"', '],\n"')
    WEIGHTS_FILE.write_text(text + "\n", encoding="utf-8")


def print_misses(found: Sequence[Answer]) -> None:
    for term, gold, equivalents in found:
        wanted = set(map(key, gold))
        if {key(each.text) for each in equivalents if each.proposed} != wanted:
            first_is_right = equivalents and key(equivalents[0].text) in wanted
            best = "; ".join(f"{each.text} {each.score:.2f}" for each in equivalents[:4])
            print("", "others" if first_is_right else "first", term, "|".join(gold), best, sep="\t")


def leave_each_out(everything: Sequence[Cases], errors: bool) -> None:
    pooled = []
    for corpus in dict.fromkeys(cases.corpus for cases in everything):
        weights = fit([cases for cases in everything if cases.corpus != corpus])
        by_language: dict[str, list[Answer]] = {}
        for cases in everything:
            if cases.corpus == corpus:
                language = cases.study.bitext.language
                by_language.setdefault(language, []).extend(answers(cases, weights))
        for name, found in by_language.items():
            print(corpus, name, *(f"{k}={value:.3f}" for k, value in measure(found).items()))
            if errors:
                print_misses(found)
            pooled += found
    for count, score, right in calibration(pooled):
        print(f"{count} equivalents with mean score {score:.2f}: {right:.2f} right")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    parser.add_argument("--errors", action="store_true", help="list each miss")
    options = parser.parse_args()
    everything = [
        cases for corpus in (*corpora(), labelled_sample()) for cases in read_cases(corpus)
    ]
    leave_each_out(everything, options.errors)
    if options.write:
        write(fit(everything))


if __name__ == "__main__":
    main()
