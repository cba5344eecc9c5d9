"""What the labelled names cannot teach: fragments, compounds, everyday words and some kinds.

The numbers were set by trial, and by reading what is found in the whole Shi Ji.
"""

import numpy as np

from duiyi.core.arrays import Flags, Floats, Ints, group_max
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.first_reading import (
    OFFICE,
    PERSON,
    PLACE,
    SALIENT,
    FirstReading,
    termhood,
)

CONCEPT = 3
"""The kind that follows those of names."""

# A particle is part of a term if the rest has it beside it at least this often.
_BOUND = 0.5
# What is less likely a name is taken for a concept.
_POSSIBLE = 0.05


def fragments(candidates: Candidates) -> Flags:
    """What is no term, whatever else speaks for it: 之, 三, 羽曰, 曹咎等, 信為齊王, 元鼎四年."""
    grams, shapes = candidates.grams, candidates.sources.shapes
    _, of_prefix, of_suffix = candidates.cohesion
    loose = candidates.ends_with("loose ending") & (of_prefix < _BOUND)
    loose |= candidates.starts_with("loose opening") & (of_suffix < _BOUND)
    loose |= candidates.holds("coverb") & (grams.length > 3)
    loose |= candidates.holds("verb of war") | shapes.figure.ends[grams.last + 1]
    # In 朱虛侯劉章, 侯 ends the title and 劉 starts the name.
    across = candidates.starts_with("marquis") & candidates.ends_with("surname")
    loose |= across & (grams.count > 20)
    known = shapes.office | shapes.double_surname | shapes.double_surname_and_name
    loose &= ~(candidates.matches(known) | candidates.dictionary["a name"])
    loose |= candidates.is_one("grammar", "numeral") | candidates.ends_with("verb of speech")
    return np.asarray(loose | _ends_in_surname(candidates))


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


def fiefs(reading: FirstReading) -> Floats:
    """The probability of a place that a title gives away: 汝陰 in 汝陰侯."""
    candidates, (gram, start, end) = reading.candidates, reading.spans
    stem = reading.gram_at(start, end - 1)
    at = candidates.sources.alphabet.among("fief", end - 1) & (stem >= 0)
    titled = termhood(reading.probabilities)[gram[at]]
    shaped = (candidates.grams.length == 2) & candidates.ends_with("place suffix", "direction")
    return np.asarray(group_max(stem[at], titled, len(shaped)) * shaped / 2)


def spelt(candidates: Candidates) -> Flags:
    """The words that translations mostly spell out as one whole name."""
    names, sample = candidates.sources.names, candidates.sample
    # One character may be spelt by chance, so its untranslated occurrences count against it.
    among = names.translated[sample.start] | candidates.single[sample.owner]
    whole = candidates.share(names.is_name(sample.start, sample.end), among)
    return np.asarray(whole > np.where(candidates.single, 0.6, 0.5))


def vocabulary(candidates: Candidates) -> Flags:
    """The words that the text uses often, or that a translation in characters steadily replaces."""
    count, size, replacement = (
        candidates.free_count,
        candidates.sources.size,
        candidates.replacement,
    )
    character = candidates.single & ((count >= max(5, size / 10_000)) | (replacement > 0.3))
    # 太 and 陛 are only parts of words, and no glossary wants the commonest adverbs and units.
    character &= (count > (candidates.grams.count / 10).clip(max=25)) | candidates.is_one("generic")
    character &= ~(candidates.is_one("function word", "unit") & (count > max(20, size / 1500)))
    information = candidates.cohesion[0]
    listed = candidates.dictionary["listed"] & (information > 1.5)
    pair = (candidates.grams.length == 2) & (count >= max(3, size / 60_000))
    pair &= listed | (replacement > 0.5) & (information > 3.5) & ~candidates.has("function word")
    pair &= ~candidates.starts_with("state", "grammar", "numeral", "preverb")
    pair &= ~candidates.ends_with("state", "loose ending", "numeral")
    return np.asarray(character | pair)


def kinds(candidates: Candidates, probabilities: Floats, common: Flags) -> Ints:
    """Indices into `Kind`. `common` flags the vocabulary."""
    name, shapes = probabilities[:SALIENT].sum(axis=0), candidates.sources.shapes
    everyday = common | (probabilities[SALIENT] > name)
    named = (name > _least_for_a_name(candidates, everyday)) & ~_only_like_a_name(candidates)
    title = candidates.is_one("rank") | candidates.matches(shapes.office) & (name > _POSSIBLE)
    state = candidates.is_one("state") & (name > _POSSIBLE)
    likeliest = probabilities[:SALIENT].argmax(axis=0)
    return np.select((title, state, named | spelt(candidates)), (OFFICE, PLACE, likeliest), CONCEPT)


def _least_for_a_name(candidates: Candidates, everyday: Flags) -> Floats:
    """The more often an everyday word occurs, the surer a name it must be to count as one."""
    traits, count, single = candidates.dictionary, candidates.free_count, candidates.single
    ordinary = traits["listed"] & ~traits["a name"] & ~single
    # A character such as 堯 or 渭 is in few words, and frequent only as a name.
    productive = ordinary | single & (candidates.sources.headwords[candidates.edges[0]] > 25)
    rising = 1 - (0.85 - 0.55 * count / (count + 20)) * np.where(ordinary, 0.7, 1)
    return np.select((everyday & productive, everyday | ordinary), (rising, 0.15), _POSSIBLE)


def _only_like_a_name(candidates: Candidates) -> Flags:
    """A common adverb (遂), a state's troops (秦軍), and the name of a reign (元狩)."""
    frequent, pair = candidates.free_count >= 10, candidates.grams.length == 2
    troops = pair & candidates.starts_with("state") & candidates.ends_with("army")
    dating = candidates.share(candidates.sources.shapes.date.starts[candidates.sample.end]) > 0.5
    # A ruler's name stands before a year too.
    ruler = candidates.ends_with("person suffix") | candidates.starts_with("filial")
    ruler |= candidates.starts_with("surname") & ~frequent | candidates.dictionary["a name"]
    adverb = candidates.is_one("function word") & frequent
    return np.asarray(adverb | troops | pair & dating & ~ruler)


def _ends_in_surname(candidates: Candidates) -> Flags:
    """What seems its title opens the next name in the translations: 秦將王, before "Wang Jian"."""
    names, sample = candidates.sources.names, candidates.sample
    last = sample.end - 1
    opens = names.titles[last] & names.in_name[sample.end] & ~names.in_name[last]
    return np.asarray(~candidates.single & (candidates.share(opens, names.translated[last]) > 0.5))
