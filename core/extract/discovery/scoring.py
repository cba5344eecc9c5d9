"""From a candidate's features to its score and kind: two regressions, and then three rules."""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, Floats, Ints
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.features import Feature, source_features, translation_features
from duiyi.core.extract.discovery.grams import LONGEST, Grams
from duiyi.core.extract.discovery.translations import retained
from duiyi.core.model import Kind
from duiyi.core.progress import Progress
from duiyi.resources import resource_path

KINDS = tuple(Kind)
WEIGHTS_FILE = resource_path("tables", "discovery-weights.json")

Weights = Mapping[str, list[float]]
"""For each feature, and for "bias", a weight for each kind."""

# The rules' numbers are not fitted. These two multiply the score of a fragment and a phrase.
_FRAGMENT, _PHRASE = 0.02, 0.2
# A linking word is part of a term if the rest has it beside it at least this often.
_FIXED = 0.6
# For speed, retention is checked only above this score, and the rules see only some occurrences.
_WORTH_CHECKING = 0.01
_RETENTION_SAMPLE, _RIVALRY_SAMPLE = 5, 50


class Model(NamedTuple):
    """Multinomial logistic regressions: for the source alone, and with a cased translation."""

    source: Weights
    translated: Weights


@cache
def shipped_model() -> Model:
    return Model(**json.loads(WEIGHTS_FILE.read_text(encoding="utf-8")))


def judge(candidates: Candidates, model: Model, progress: Progress) -> tuple[Floats, Ints]:
    """Each candidate's score from 0 to 1, and its kind as an index into `KINDS`."""
    source = list(source_features(candidates))
    progress(0.4)
    translated = [*source, *translation_features(candidates)]
    progress(0.6)
    odds = (1 - candidates.trust) * _log_odds(source, model.source)
    odds += candidates.trust * _log_odds(translated, model.translated)
    progress(0.8)
    scores = probabilities(odds).sum(axis=0) * _grammar(candidates)
    scores *= _retention(candidates, scores)
    return scores * _rivalry(candidates.grams, scores), odds.argmax(axis=0)


def probabilities(log_odds: Array) -> Floats:
    """A row for each kind. What a column leaves of 1 is the probability of being no term."""
    odds = np.exp(log_odds.clip(max=30))
    return np.asarray(odds / (1 + odds.sum(axis=0)))


def _log_odds(features: Iterable[Feature], weights: Weights) -> Array:
    terms = (np.outer(weights[feature.name], feature.values) for feature in features)
    return sum(terms, np.array(weights["bias"])[:, None])


def _grammar(candidates: Candidates) -> Floats:
    """Low for a gram with a loose particle (羽乃), and fairly low for one that is a clause.

    These are too varied for the few labelled terms to teach the weights.
    """
    starts_with, ends_with = candidates.starts_with, candidates.ends_with
    length, dictionary = candidates.grams.length, candidates.dictionary
    loose = starts_with("linking word") & (candidates.share_of_suffix < _FIXED)
    loose |= ends_with("linking word") & (candidates.share_of_prefix < _FIXED)
    loose |= candidates.holds("linking word") | starts_with("numeral") & ends_with("numeral")
    vouched = candidates.spelt | dictionary["a name"] | dictionary["classical"]
    fragment = loose & ~vouched | ends_with("verb of speech") | candidates.is_one("linking word")
    fragment |= ends_with("unit of time", before="numeral")
    verbal = candidates.holds("verb") | starts_with("verb") | starts_with("function word")
    verbal |= (ends_with("verb") | ends_with("function word")) & ~ends_with("office suffix")
    suffixed = ends_with("title") | ends_with("office suffix") | ends_with("place suffix")
    phrase = (length > 2) & verbal | (length > 3) & ~suffixed
    phrase &= ~(candidates.spelt | dictionary["listed"])
    return np.select((fragment, phrase), (_FRAGMENT, _PHRASE), 1.0)


def _retention(candidates: Candidates, scores: Floats) -> Floats:
    """Low for a word that no dictionary lists and that translations in characters do not keep."""
    checked = (scores > _WORTH_CHECKING) & (candidates.grams.length > 1)
    checked &= ~candidates.dictionary["listed"]
    sample = candidates.grams.keep(checked).sample(_RETENTION_SAMPLE)
    seen, kept = map(sample.total, retained(sample, candidates.index, candidates.han_translations))
    # A word loses nothing if it is kept half of the time, or is never translated.
    shares = np.ones(len(scores))
    shares[checked] = (2 * (kept + 0.2) / (seen + 0.4)).clip(max=1)
    return shares


def _rivalry(grams: Grams, scores: Floats) -> Floats:
    """How far each gram holds its own against those that hold it, cross it or make it up."""
    table = grams.laid_out(scores.astype(np.float32), int(grams.end.max(initial=0)) + LONGEST)
    # By length and position: the best gram that begins there and is at least so long.
    reaching = np.maximum.accumulate(table[::-1])[::-1]
    reaching = np.concatenate((reaching, np.zeros_like(reaching[:1])))
    sample = grams.sample(_RIVALRY_SAMPLE)
    length = sample.end - sample.start
    rival = reaching[length + 1, sample.start]
    for step in range(1, LONGEST):
        over_start = reaching[step + 1, sample.start - step]
        over_end = reaching[step + 1, sample.end - step] * (step < length)
        rival = np.maximum(rival, np.maximum(over_start, over_end))
    halves = [
        np.minimum(table[cut, grams.first], table[rest * (rest > 1), grams.first + cut])
        for cut in range(2, LONGEST - 1)
        for rest in [grams.length - cut]
    ]
    # Two terms side by side, such as an office and its holder, are not a third.
    apart = np.where(2 * np.max(halves, axis=0) > scores, _PHRASE, 1)
    own = scores[sample.owner]
    return np.asarray(sample.mean(own / np.maximum(own, rival).clip(1e-12)) * apart, np.float64)
