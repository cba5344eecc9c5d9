"""Fit the ranked method's weights, and measure it on each corpus when that one is left out.

    DUIYI_DATA=... python benchmarks/fit_ranker.py [--write] [--errors]

Each folder of `$DUIYI_DATA/terms` holds a corpus.tsv and a gold.tsv.
"""

import argparse
import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from ranker_training import choice_slope, logistic_slope, train

from duiyi.core.align.aligner import align_documents
from duiyi.core.extract import ranked_renderings, ranked_spans
from duiyi.core.extract.occurrences import locate_terms
from duiyi.core.extract.ragged import Array, greatest, ranks, total
from duiyi.core.extract.ranked import RankedMethod
from duiyi.core.extract.ranked_equivalents import shortlist
from duiyi.core.extract.ranked_judging import candidates
from duiyi.core.extract.ranked_network import WEIGHTS_FILE, Network, Weights
from duiyi.core.extract.ranked_renderings import Renderings, choose
from duiyi.core.extract.ranked_spans import Spans
from duiyi.core.extract.ranked_study import Uses, find_uses
from duiyi.core.formats.importer import read_documents
from duiyi.core.model import NO_KNOWLEDGE
from duiyi.core.progress import no_progress
from duiyi.core.text.english import equivalent_key


@dataclass
class Cases:
    """The labelled terms of one translation. `texts` and `right` are for each rendering."""

    corpus: str
    gold: list[set[str]]
    uses: Uses
    spans: Spans
    texts: list[str]
    right: Array


def key(text: str) -> str:
    return equivalent_key(text).replace("'", "")


def read_cases(folder: Path) -> Iterator[Cases]:
    lines = (folder / "gold.tsv").read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines)
    documents = align_documents(read_documents([folder / "corpus.tsv"]).documents)
    located = locate_terms([document.source for document in documents], [row[0] for row in rows])
    method = RankedMethod(documents, NO_KNOWLEDGE, no_progress)
    for study in method.studies:
        column = header.index(study.name)
        labelled = [
            (term, row[column]) for term, row in zip(located, rows) if any(row[column:][:1])
        ]
        gold = [set(map(key, cell.split("|"))) for _, cell in labelled]
        uses = find_uses(study, [term for term, _ in labelled])
        spans, target = candidates(study, uses, method.lexicon), study.bitext.target
        texts = [
            target.text[target.start[spans.first[at]] : target.end[spans.last[at]]]
            for at in spans.example
        ]
        right = [key(text) in gold[term] for text, term in zip(texts, spans.term[spans.example])]
        yield Cases(folder.name, gold, uses, spans, texts, np.array(right))


def right_spans(cases: Cases) -> Array:
    """Where "filial piety" is right, the "filial" inside it is not, though it may be elsewhere."""
    spans = cases.spans
    right = cases.right[spans.rendering]
    found = np.flatnonzero(right)
    for shift in range(1, 6):
        for inner, outer in ((found[shift:], found[:-shift]), (found[:-shift], found[shift:])):
            inside = (spans.first[outer] <= spans.first[inner]) & (
                spans.last[inner] <= spans.last[outer]
            )
            right[inner[inside & (spans.use[inner] == spans.use[outer])]] = False
    return right


SPAN = dict(units=8, members=4, steps=400, batch=64, decay=0.004, dropout=0.1)
REND = dict(units=4, members=3, steps=300, batch=64, decay=0.01, dropout=0.05)


def fit_spans(training: Sequence[Cases]) -> Network:
    sizes, chances = [], []
    for cases in training:
        size = np.bincount(cases.spans.use, minlength=len(cases.uses))
        # A frequent term counts for more than a rare one, but not in proportion.
        chance = cases.uses.counts[cases.uses.term] ** -0.7 * np.where(cases.uses.nested, 0.3, 1)
        sizes.append(size[size > 0])
        chances.append(chance[size > 0])
    right, chance = (
        np.concatenate([right_spans(cases) for cases in training]),
        np.concatenate(chances),
    )
    return train(
        np.concatenate([cases.spans.features.T for cases in training]),
        np.concatenate(sizes),
        choice_slope(right, np.ones(len(right))),
        chance=chance / chance.sum(),
        **SPAN,
    )


def renderings(cases: Cases, network: Network) -> Renderings:
    probability = choose(cases.spans, network(cases.spans.features), len(cases.uses))
    return Renderings(cases.spans, cases.uses, probability)


def fit(training: Sequence[Cases]) -> Weights:
    spans = fit_spans(training)
    features, right, sizes = [], [], []
    for cases in training:
        found = renderings(cases, spans)
        rows = np.flatnonzero(ranks(found.term, found["mass"]) < 30)
        rows = rows[np.argsort(found.term[rows], kind="stable")]
        features.append(found.features.T[rows])
        right.append(cases.right[rows])
        sizes.append(np.unique(found.term[rows], return_counts=True)[1])
    labels = np.concatenate(right)
    slope = logistic_slope(labels, np.ones(len(labels)))
    return Weights(spans, train(np.concatenate(features), np.concatenate(sizes), slope, **REND))


def measure(tests: Sequence[Cases], weights: Weights, errors: bool) -> dict[str, float]:
    count = answered = first = sure = sure_right = wanted = top5 = reachable = 0
    for cases in tests:
        found = renderings(cases, weights.spans)
        score = 1 / (1 + np.exp(-weights.renderings(found.features)))
        shown, proposed = shortlist(found.term, score)
        place = ranks(found.term, score)
        for term, gold in enumerate(cases.gold):
            mine = sorted(np.flatnonzero((found.term == term) & shown), key=place.__getitem__)
            keys = [key(cases.texts[at]) for at in mine]
            offered = {key(cases.texts[at]) for at in mine if proposed[at]}
            hit = bool(keys) and keys[0] in gold
            count, answered, first = count + 1, answered + bool(keys), first + hit
            sure, sure_right = sure + len(offered), sure_right + len(offered & gold)
            wanted, top5 = wanted + len(gold), top5 + len(gold & set(keys[:5]))
            reachable += int(cases.right[found.term == term].sum())
            if errors and (offered != gold):
                best = [f"{cases.texts[at]} {score[at]:.2f}" for at in mine[:4]]
                print(
                    "  ",
                    "multi" if hit else "wrong",
                    cases.uses.terms[term],
                    cases.uses.counts[term],
                    "|".join(gold),
                    best,
                )
    return {
        "F": 2 * first / (count + answered),
        "multi_F": 2 * sure_right / (sure + wanted),
        "in_top5": top5 / wanted,
        "reachable": reachable / wanted,
    }


def stored(network: Network, features: Sequence[str]) -> dict[str, object]:
    def short(values: Array) -> list[float]:
        return [float(f"{value:.4g}") for value in values.tolist()]

    table = np.vstack((network.direct, network.hidden)).T
    return {
        "bias": round(network.bias, 4),
        "thresholds": short(network.thresholds),
        "outgoing": short(network.outgoing),
        "features": {name: short(row) for name, row in zip(features, table, strict=True)},
    }


def write(weights: Weights) -> None:
    content = {
        "spans": stored(weights.spans, ranked_spans.FEATURES),
        "renderings": stored(weights.renderings, ranked_renderings.FEATURES),
    }
    text = json.dumps(content, separators=(",", ":")).replace('],"', '],\n"')
    WEIGHTS_FILE.write_text(text + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    parser.add_argument("--errors", action="store_true", help="list each miss")
    options = parser.parse_args()
    folders = sorted(Path(os.environ["DUIYI_DATA"], "terms").glob("*/"))
    everything = [cases for folder in folders for cases in read_cases(folder)]
    for folder in folders:
        weights = fit([cases for cases in everything if cases.corpus != folder.name])
        tests = [cases for cases in everything if cases.corpus == folder.name]
        figures = measure(tests, weights, options.errors)
        print(folder.name, *(f"{name}={value:.3f}" for name, value in figures.items()))
    if options.write:
        write(fit(everything))


if __name__ == "__main__":
    main()
