"""Fit the ranked method's weights, and measure it on each corpus while that one is left out.

Each folder of $DUIYI_DATA/terms holds a corpus.tsv and a gold.tsv. The sample is a further corpus,
with the model-labelled gold in ranker_sample_gold.tsv.
"""

import argparse
import json
from collections.abc import Sequence

import numpy as np
from ranker_cases import Answer, Cases, answers, calibration, corpora, key, measure, read_cases
from ranker_training import Examples, Plan, choice_slope, logistic_slope, run_slope, train

from duiyi.core.extract.ragged import Array
from duiyi.core.extract.ranked_judging import candidates
from duiyi.core.extract.ranked_network import INPUTS, WEIGHTS_FILE, Network, Weights
from duiyi.core.extract.ranked_renderings import Renderings, choose
from duiyi.core.extract.ranked_scout import ROLES, Runs
from duiyi.core.extract.ranked_spans import Spans

WORDS = Plan(units=16, members=1, steps=500, batch=48, decay=0.004, dropout=0.05)
SPANS = Plan(units=8, members=4, steps=400, batch=96, decay=0.006, dropout=0.1)
RENDERINGS = Plan(units=4, members=4, steps=300, batch=64, decay=0.01, dropout=0.05)


def chances(cases: Cases) -> Array:
    """How much each use counts: a frequent term for more than a rare one, but not in proportion."""
    uses = cases.uses
    return np.asarray(uses.counts[uses.term] ** -0.7 * np.where(uses.nested, 0.3, 1))


def joined(parts: Sequence[Examples]) -> Examples:
    features, sizes, chance = map(np.concatenate, zip(*parts, strict=True))
    return Examples(features, sizes[sizes > 0], chance[sizes > 0])


def fit_words(training: Sequence[Cases]) -> Network:
    examples = [Examples(c.windows.features.T, c.windows.sizes, chances(c)) for c in training]
    labels = ((c.right, c.windows.may_bound, c.windows.barrier) for c in training)
    slope = run_slope(*map(np.hstack, zip(*labels, strict=True)))
    return train(joined(examples), slope, WORDS, len(ROLES))


def fit_spans(training: Sequence[Cases], found: Sequence[tuple[Runs, Spans]]) -> Network:
    examples, right = [], []
    for cases, (runs, spans) in zip(training, found, strict=True):
        sizes = np.bincount(spans.use, minlength=len(cases.uses))
        examples.append(Examples(spans.features.T, sizes, chances(cases)))
        right.append(cases.right[runs.last - runs.first, runs.first])
    return train(joined(examples), choice_slope(np.concatenate(right)), SPANS)


def fit_renderings(
    training: Sequence[Cases], found: Sequence[tuple[Runs, Spans]], network: Network
) -> Network:
    examples, right = [], []
    for cases, (_, spans) in zip(training, found, strict=True):
        probability = choose(spans, network(spans.features)[0], len(cases.uses))
        renderings = Renderings(spans, cases.uses, probability)
        order, sizes = np.argsort(renderings.term), np.bincount(renderings.term)
        examples.append(Examples(renderings.features.T[order], sizes, np.ones(len(sizes))))
        right.append(spans.among(cases.gold)[order])
    return train(joined(examples), logistic_slope(np.concatenate(right)), RENDERINGS)


def fit(training: Sequence[Cases]) -> Weights:
    words = fit_words(training)
    found = [candidates(c.study, c.uses, c.windows, c.lexicon, words) for c in training]
    spans = fit_spans(training, found)
    return Weights(words, spans, fit_renderings(training, found, spans))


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
    everything = [cases for corpus in corpora() for cases in read_cases(*corpus)]
    leave_each_out(everything, options.errors)
    if options.write:
        write(fit(everything))


if __name__ == "__main__":
    main()
