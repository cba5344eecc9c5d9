"""Rules that lower the scores of fragments and phrases, too varied for the fitted weights."""

import numpy as np

from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.grams import LONGEST, Floats, Grams
from duiyi.core.languages import fold

_FRAGMENT, _PHRASE = 0.02, 0.2
_FIXED = 0.6
_WORTH_CHECKING = 0.01
_SAMPLE = 5


def grammar(candidates: Candidates) -> Floats:
    """Low for a gram with a loose particle (羽乃), and fairly low for one that is a clause."""
    has, length, spelt = candidates.source, candidates.grams.length, candidates.spelt
    loose = has["begins joiner"] & (has["share of its tail"] < _FIXED)
    loose |= has["ends joiner"] & (has["share of its head"] < _FIXED)
    loose |= has["holds joiner"] | has["ends numeral"] & has["begins numeral"]
    vouched = spelt | has["dictionary word: name"] | has["dictionary word: classical"]
    fragment = loose & ~vouched | has["ends speech"] | has["is joiner"] | has["date"]
    verbal = has["holds verb"] | has["begins verb"] | has["begins function"]
    verbal |= (has["ends verb"] | has["ends function"]) & ~has["ends office-end"]
    shapeless = (length > 3) & ~(has["ends title"] | has["ends office-end"] | has["ends place-end"])
    phrase = (length > 2) & (verbal | shapeless) & ~(spelt | has["dictionary word: listed"])
    return np.select((fragment, phrase), (_FRAGMENT, _PHRASE), 1.0)


def retention(candidates: Candidates, scores: Floats) -> Floats:
    """Low for a gram that no dictionary lists and that modern Chinese translations do not keep."""
    checked = (scores > _WORTH_CHECKING) & (candidates.grams.length > 1)
    checked &= ~candidates.source["dictionary word: listed"]
    sample = candidates.grams.keep(checked).sample(_SAMPLE)
    seen, kept = np.zeros((2, len(sample.start)), np.bool_)
    texts = sample.texts(candidates.index.folded)
    for pairs in candidates.modern:
        folded = {number: fold(text) for number, text in pairs.texts.items()}
        rows = pairs.rows_by_position(candidates.index)[sample.start]
        at = np.flatnonzero(rows >= 0)
        columns = sample.owner[at], pairs.document[rows[at]], *pairs.target[rows[at]].T
        seen[at] = True
        kept[at] |= np.array(
            [
                folded[document].find(texts[gram], start, end) >= 0
                for gram, document, start, end in zip(*(c.tolist() for c in columns), strict=True)
            ],
            np.bool_,
        )
    shares = np.ones(len(scores))
    shares[checked] = (2 * (sample.total(kept) + 0.2) / (sample.total(seen) + 0.4)).clip(max=1)
    return shares


def standing(grams: Grams, scores: Floats) -> Floats:
    """How far each gram holds its own against those that hold it, cross it or make it up."""
    table = grams.laid_out(scores.astype(np.float32), int(grams.end.max(initial=0)) + LONGEST)
    # By length and position: the best gram that begins there and is at least so long.
    reaching = np.maximum.accumulate(table[::-1])[::-1]
    reaching = np.concatenate((reaching, np.zeros_like(reaching[:1])))
    sample = grams.sample(10 * _SAMPLE)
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
