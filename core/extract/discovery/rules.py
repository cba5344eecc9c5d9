"""What the labelled names cannot teach: fragments, compounds, everyday words and some kinds.

The numbers were set by trial, and by reading what is found in the whole Shi Ji.
"""

import numpy as np

from duiyi.core.arrays import Flags, Floats, Ints
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.first_reading import OFFICE, PERSON, PLACE, SALIENT, FirstReading

CONCEPT = 3
"""The kind that follows those of names."""

# A particle is part of a term if the rest has it beside it at least this often.
_BOUND = 0.5


def fragments(candidates: Candidates) -> Flags:
    """What is no term, whatever else speaks for it: 之, 三, 羽曰, 曹咎等, 信為齊王."""
    shapes, (_, of_prefix, of_suffix) = candidates.sources.shapes, candidates.cohesion
    loose = candidates.ends_with("loose ending") & (of_prefix < _BOUND)
    loose |= candidates.starts_with("loose opening") & (of_suffix < _BOUND)
    loose |= candidates.holds("coverb") & (candidates.grams.length > 3)
    known = shapes.office | shapes.double_surname | shapes.double_surname_and_name
    loose &= ~(candidates.matches(known) | candidates.dictionary["a name"])
    loose |= candidates.is_one("grammar", "numeral") | candidates.ends_with("verb of speech")
    return np.asarray(loose)


def compounds(reading: FirstReading) -> Flags:
    """A title and its holder side by side are two terms, not a third: 吳王夫差, 子胡亥."""
    candidates, found = reading.candidates, np.zeros(len(reading.candidates.grams), np.bool_)
    grams, alphabet, shapes = (
        candidates.grams,
        candidates.sources.alphabet,
        candidates.sources.shapes,
    )
    for cut, at, head, tail in reading.parts:
        before = alphabet.at[grams.first[at] + cut - 1]
        if cut == 1:
            found[at] |= alphabet.members("junior")[before] & (tail[PERSON] > 0.5)
        else:
            titled = alphabet.members("office suffix", "title")[before] & (
                grams.length[at] > cut + 1
            )
            titled &= ~candidates.ends_with("rank")[at]
            found[at] |= titled & ((head[PERSON] + head[OFFICE]) * tail[PERSON] > 0.3)
    return found & ~candidates.matches(shapes.double_surname_and_name | shapes.office)


def spelt(candidates: Candidates) -> Flags:
    """The words that translations mostly spell out as one whole name."""
    names, sample = candidates.sources.names, candidates.sample
    whole = candidates.share(
        names.is_name(sample.start, sample.end), names.translated[sample.start]
    )
    return np.asarray(~candidates.single & (whole > 0.5))


def vocabulary(candidates: Candidates) -> Flags:
    """The words that the text uses often, or that a translation in characters steadily replaces."""
    count, size, replacement = (
        candidates.free.count,
        candidates.sources.size,
        candidates.replacement,
    )
    character = candidates.single & ((count >= max(5, size / 10_000)) | (replacement > 0.3))
    information = candidates.cohesion[0]
    listed = candidates.dictionary["listed"] & (information > 1.5)
    pair = (candidates.grams.length == 2) & (count >= max(3, size / 60_000))
    pair &= listed | (replacement > 0.5) & (information > 3.5)
    pair &= ~candidates.starts_with("state", "grammar", "numeral")
    pair &= ~candidates.ends_with("state", "loose ending", "numeral")
    return np.asarray(character | pair)


def kinds(candidates: Candidates, probabilities: Floats, everyday: Flags) -> Ints:
    """Indices into `Kind`. The more often an everyday word occurs, the surer a name it must be."""
    shapes, count = candidates.sources.shapes, candidates.free.count
    name = probabilities[:SALIENT].sum(axis=0)
    named = name > np.where(everyday, 0.25 + 0.55 * count / (count + 20), 0.05)
    found = np.where(named, probabilities[:SALIENT].argmax(axis=0), CONCEPT)
    found[candidates.is_one("state") & named] = PLACE
    found[candidates.is_one("rank") | candidates.matches(shapes.office_word) & (name > 0.05)] = (
        OFFICE
    )
    # The name of a reign stands before a year, as a ruler's does, but has no title.
    dating = candidates.share(shapes.date.starts[candidates.sample.end]) > 0.5
    ruler = candidates.ends_with("person suffix") | candidates.starts_with("filial", "surname")
    found[dating & (candidates.grams.length == 2) & ~ruler & ~candidates.dictionary["a name"]] = (
        CONCEPT
    )
    return found
