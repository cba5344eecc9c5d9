"""Fit term discovery's weights, and measure it on each corpus when that one is left out.

    DUIYI_DATA=... python -m benchmarks.fit.discovery [--write] [--without NAME...] [--show N]

Against people's labels, recall is over the names that occur twice or more, and precision is the
share of the persons, places and offices found that have any label. Against a short list of terms,
recall is the share of those that occur twice or more which come among the first five times that
many. Corpora that share part of their source are left out together.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from benchmarks.corpora.names import named_corpora, whole_book
from benchmarks.corpora.terms import Corpus, corpora
from duiyi.core.arrays import Array
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.discovery import Discovery
from duiyi.core.extract.discovery.features import Feature, gram_features
from duiyi.core.extract.discovery.first_reading import SALIENT
from duiyi.core.extract.discovery.scoring import (
    WEIGHTS_FILE,
    Model,
    Network,
    judge,
    probabilities,
    read_once,
    second_features,
)
from duiyi.core.extract.discovery.sources import Sources
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import HAN_RUN, profile
from duiyi.core.model import NO_KNOWLEDGE, Document, Kind
from duiyi.core.progress import no_progress

KINDS, PROPER = list(Kind), [Kind.PERSON, Kind.PLACE]
# Its list has everyday words only, so it says nothing of what is a name.
ONLY_VOCABULARY = "modern"
# The whole Shi Ji that users get has a modern Chinese translation, and hardly any English.
IN_BOOK = "names/shiji, characters only"
# Each corpus is of one period, and few have a translation. So these weights are pulled towards
# what is known beforehand, and not towards 0.
EXPECTED = (
    (1, [Kind.PERSON], "starts with surname, ends with person suffix, ends with heavenly stem"),
    (1, [Kind.PERSON], "posthumous name, fief and title, title and name, surname and name"),
    (1, [Kind.PERSON], "double surname and name, long transcription, word is dated"),
    (1, [Kind.PERSON], "spelt beside a title, follows an office, given name used alone"),
    (1, [Kind.PERSON], "character near its full name, character mostly near its full name"),
    (1, [Kind.PERSON], "word near its full name"),
    (1, [Kind.PLACE], "ends with place suffix, ends with direction, prefecture, is state"),
    (1, [Kind.PLACE], "follows locative, follows verb of capture, is listed with place"),
    (1, [Kind.PLACE], "word is a place, spelt beside a place word"),
    (1, [Kind.OFFICE], "ends with office suffix, office, unknown office, long lesser office"),
    (1, [Kind.OFFICE], "follows verb of appointment, is rank, place and office"),
    (1, [Kind.OFFICE], "word is an office, rendered by an office"),
    (1, [Kind.CONCEPT], "numbered set"),
    (1.5, PROPER, "character spelt as a name"),
    (1, PROPER, "spelt as a name, spelt but for a last title, spelt but for a first title"),
    (1, PROPER, "character ever spelt, character is only a name, character is dated"),
    (1, PROPER, "particle kept, bound particle"),
    (-0.7, PROPER, "replaced, character replaced, not spelt, partly spelt, cuts a spelt name"),
    (-1.5, PROPER, "word is ordinary"),
)
# Adam's settings and the penalties, set by trial on the held-out figures.
STEPS, BATCH, RATE, DROPOUT = 3000, 256, 0.01, 0.1
LINEAR_DECAY, HIDDEN_DECAY = 5e-4, 3e-4
# Units in each member, and members averaged. The first pass sees far more grams, so it is small.
FIRST_SIZE, SECOND_SIZE = (12, 1), (12, 5)
# Nearly all candidates are no term. They are drawn this much less often, and then weigh more.
NEGATIVE_SHARE = 0.15
SALIENCE_WEIGHT = 2
# A short list has about half of the names that occur this often.
HALF_LISTED = 5
# Two corpora overlap if they share a tenth of their clauses that are too long to recur by chance.
_SHARED_CLAUSE = 8
_SHARED_SHARE = 0.1


class Examples(NamedTuple):
    """A row a candidate. `listed` flags its kind, if it has a label.

    `chance` is that of its having a label if it is a name. It is 1 in a corpus that people
    labelled, and less in one with a short list. Only the latter teach what is salient.
    """

    features: Array
    listed: Array
    chance: Array
    weight: Array


class Labelled:
    """A corpus's candidates. `other` is None unless people labelled all its names.

    The `rest` of the book has no labels, but is read with it.
    """

    def __init__(
        self, corpus: Corpus, other: Mapping[str, str] | None = None, rest: Sequence[Document] = ()
    ) -> None:
        self.corpus, self.other, documents = corpus, other, [*corpus.documents, *rest]
        self.index = SourceIndex([document.source for document in documents])
        sources = Sources(documents, self.index, NO_KNOWLEDGE, no_progress)
        self.candidates = Candidates.find(sources, no_progress)
        self.size = self.index.offsets[len(corpus.documents)]
        runs = HAN_RUN.findall(self.index.folded[: self.size])
        self._clauses = {run for run in runs if len(run) >= _SHARED_CLAUSE}

    def overlaps(self, other: "Labelled") -> bool:
        fewer = min(len(self._clauses), len(other._clauses))
        return len(self._clauses & other._clauses) >= _SHARED_SHARE * fewer

    def examples(
        self, candidates: Candidates, features: Iterable[Feature], weight: float
    ) -> Examples:
        # To Duiyi a state is a place and a clan a person.
        bodies = (term for term, label in (self.other or {}).items() if label == "ORG")
        kinds = {term: Kind.PERSON if term.endswith("氏") else Kind.PLACE for term in bodies}
        kinds |= self.corpus.kinds
        labels = np.array([kinds.get(text, "") for text in candidates.grams.texts(self.index.text)])
        listed = labels[:, None] == np.array(KINDS)
        count = candidates.grams.count
        chance = count / (count + HALF_LISTED * (self.other is None))
        used = candidates.grams.first < self.size
        values = np.array([feature.values[used] for feature in features], np.float32).T
        return Examples(values, listed[used], chance[used], np.full(used.sum(), weight))


def train(
    parts: Sequence[Examples], names: Sequence[str], size: tuple[int, int], without: Collection[str]
) -> Network:
    examples, (units, members) = Examples(*map(np.concatenate, zip(*parts, strict=True))), size
    used = np.array([name not in without for name in names], np.float32)
    # Centred inputs descend faster. The first is the bias, which takes the means back.
    mean = examples.features.mean(axis=0) * (np.arange(len(names)) > 0)
    examples = examples._replace(features=np.ascontiguousarray((examples.features - mean) * used))
    prior = np.zeros((len(names), len(KINDS)), np.float32)
    for weight, kinds, features in EXPECTED:
        prior += weight * np.outer(np.isin(names, features.split(", ")), np.isin(KINDS, kinds))
    fitted = [_descend(examples, prior, units, seed) for seed in range(members)]
    linear, hidden, outgoing = zip(*fitted, strict=True)
    incoming = np.hstack((np.mean(linear, axis=0), *hidden)).astype(float) * used[:, None]
    incoming = incoming.round(3)
    incoming[0] = (incoming[0] - mean @ incoming).round(3)
    averaged = np.vstack(outgoing).T.astype(float) / members
    return Network(dict(zip(names, incoming.tolist(), strict=True)), averaged.round(3).tolist())


def _descend(examples: Examples, prior: Array, units: int, seed: int) -> list[Array]:
    """Adam on the likelihood of the labels. What has none may be a name that was passed over."""
    random, labelled = np.random.default_rng(seed), examples.listed.any(axis=1)
    drawn = examples.weight * np.where(labelled, 1, NEGATIVE_SHARE)
    weight = (examples.weight / drawn * drawn.sum() / examples.weight.sum() / BATCH).astype(
        np.float32
    )
    shapes = (len(prior), units), (units, len(KINDS))
    hidden, outgoing = (random.normal(0, 0.1, shape).astype(np.float32) for shape in shapes)
    linear, penalised = prior.copy(), np.arange(len(prior))[:, None] > 0
    linear[0] = -4
    weights = [linear, hidden, outgoing]
    means, squares = ([np.zeros_like(each) for each in weights] for _ in range(2))
    for step, rows in enumerate(
        random.choice(len(drawn), (STEPS, BATCH), p=drawn / drawn.sum()), 1
    ):
        kept = random.random((BATCH, len(prior)), np.float32) > DROPOUT
        inputs = examples.features[rows] * kept / np.float32(1 - DROPOUT)
        inputs[:, 0] = 1
        active = (inputs @ hidden).clip(0)
        scores = inputs @ linear + active @ outgoing
        chance, listed = examples.chance[rows], examples.listed[rows]
        unlisted = probabilities((scores + np.log1p(1e-9 - chance.astype(float))[:, None]).T).T
        wanted = np.where(labelled[rows, None], listed, unlisted)
        wanted[:, SALIENT] = labelled[rows]
        error = (probabilities(scores.T).T - wanted).astype(np.float32) * weight[rows, None]
        error[:, SALIENT] *= (chance < 1) * SALIENCE_WEIGHT
        gradients = (
            inputs.T @ error + LINEAR_DECAY * (linear - prior) * penalised,
            inputs.T @ (error @ outgoing.T * (active > 0)) + HIDDEN_DECAY * hidden * penalised,
            active.T @ error + HIDDEN_DECAY * outgoing,
        )
        rate = RATE * min(step / 20, 1 - step / STEPS)
        for values, gradient, mean, square in zip(weights, gradients, means, squares, strict=True):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            values -= rate * mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-8)
    return weights


def fit(sets: Sequence[Labelled], without: Collection[str] = ()) -> Model:
    sets = [one for one in sets if not one.corpus.name.startswith(ONLY_VOCABULARY)]
    # A passage that is in several corpora of one sort counts once in all.
    weights = [
        1 / sum(one.overlaps(each) for each in sets if (each.other is None) == (one.other is None))
        for one in sets
    ]
    pairs = list(zip(sets, weights, strict=True))
    parts = [one.examples(one.candidates, gram_features(one.candidates), w) for one, w in pairs]
    first = train(
        parts, [each.name for each in gram_features(sets[0].candidates)], FIRST_SIZE, without
    )
    parts = []
    for one, weight in pairs:
        reading = read_once(one.candidates, first)
        parts.append(one.examples(reading.candidates, second_features(reading), weight))
    names = [each.name for each in second_features(reading)]
    return Model(first, train(parts, names, SECOND_SIZE, without))


def versions(corpus: Corpus) -> Iterator[Corpus]:
    """As it is; with only its translations in characters; and with none. Each is given once."""
    everything = {one.name: one.language for each in corpus.documents for one in each.translations}
    han = frozenset(name for name, language in everything.items() if profile(language).han)
    labels = {han: ", characters only", frozenset[str](): ", source alone"}
    for kept, label in ({frozenset(everything): ""} | labels | {frozenset(everything): ""}).items():
        documents = [
            replace(each, translations=tuple(t for t in each.translations if t.name in kept))
            for each in corpus.documents
        ]
        yield replace(corpus, name=corpus.name + label, documents=documents)


def in_its_book(part: Labelled) -> Labelled:
    """Counts are far higher in a whole book, and nearly every character is somebody's name."""
    kept = {translation.name for translation in part.corpus.documents[0].translations}
    own = {line for document in part.corpus.documents for line in document.source.splitlines()}
    book = whole_book(without=own, translations=kept)
    return Labelled(replace(part.corpus, name=f"{part.corpus.name}, whole book"), part.other, book)


def folds(sets: Sequence[Labelled]) -> Iterator[tuple[list[Labelled], list[Labelled]]]:
    """The corpora to fit on, and those to measure, which overlap none of them."""
    groups = defaultdict(list)
    for one in sets:
        groups[tuple(each for each in sets if not each.overlaps(one))].append(one)
    return ((list(fitted), left_out) for fitted, left_out in groups.items())


def report(labelled: Labelled, model: Model, shown: int) -> None:
    discovery = Discovery(*judge(labelled.candidates, model, no_progress))
    corpus, wanted = labelled.corpus, labelled.corpus.repeated_terms()
    terms = discovery.best(5 * len(wanted) if labelled.other is None else None)
    free = (labelled.index.positions(term)[~discovery.standing(term)[0]] for term in terms)
    terms = [term for term, places in zip(terms, free, strict=True) if places[0] < labelled.size]
    found = {term: discovery.describe(term)[0] for term in terms}
    figures = {"recall": len(wanted & found.keys()) / len(wanted)}
    if labelled.other is not None:
        names = {term for term, kind in found.items() if kind is not Kind.CONCEPT}
        figures["as_names"] = len(wanted & names) / len(wanted)
        figures["precision"] = len(names & {*corpus.kinds, *labelled.other}) / len(names)
    right = [found[term] is kind for term, kind in corpus.kinds.items() if term in found]
    figures["kind"] = sum(right) / len(right)
    print(corpus.name, *(f"{name}={value:.3f}" for name, value in figures.items()), *terms[:shown])


def write(model: Model) -> None:
    content = {name: network._asdict() for name, network in model._asdict().items()}
    text = json.dumps(content, separators=(",", ":")).replace('],"', '],\n"')
    WEIGHTS_FILE.write_text(text + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="fit on all corpora and save")
    parser.add_argument("--without", nargs="*", default=(), help="features that get no weight")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="list the first N terms")
    options = parser.parse_args()
    sets = [Labelled(each, other) for corpus, other in named_corpora() for each in versions(corpus)]
    sets += [in_its_book(one) for one in sets if one.corpus.name == IN_BOOK]
    sets += [Labelled(each) for corpus in corpora() for each in versions(corpus)]
    for fitted, left_out in folds(sets):
        model = fit(fitted, options.without)
        for each in left_out:
            report(each, model, options.show)
    if options.write:
        write(fit(sets, options.without))


if __name__ == "__main__":
    main()
