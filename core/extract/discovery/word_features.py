"""The further inputs of the second pass: what the first made of a gram and of those round it."""

from collections.abc import Callable, Iterator

import numpy as np

from duiyi.core.arrays import Array, Flags, Floats, Ints, expand_ranges, factorize, group_max
from duiyi.core.extract.discovery.features import Feature
from duiyi.core.extract.discovery.first_reading import (
    NAMES,
    OFFICE,
    PERSON,
    PLACE,
    FirstReading,
    termhood,
)
from duiyi.core.extract.discovery.translations import CasedTranslation
from duiyi.core.extract.occurrences import CODE_BITS
from duiyi.core.languages import WordClass

# In characters: a man is called by his given name in the paragraphs round his full one.
_NEARBY = 150


def word_features(reading: FirstReading) -> Iterator[Feature]:
    for family in _standing, _neighbours, _company, _parts, _short_forms, _characters, _renderings:
        yield from family(reading)


def _by_size(reading: FirstReading, name: str, meaning: str, values: Array) -> Iterator[Feature]:
    """A character may be a name in a few places and a common word in the rest."""
    single = reading.candidates.single
    for size, flags in ("word", ~single), ("character", single):
        yield Feature(f"{size} {name}", f"Of a {size}: {meaning}", values * flags)


def _standing(reading: FirstReading) -> Iterator[Feature]:
    candidates, words = reading.candidates, reading.words
    grams, several = candidates.grams, ~candidates.single
    for what, own in zip((*NAMES, "salient"), reading.probabilities[:, :-1], strict=True):
        yield Feature(f"first taken for {what}", "The first pass's probability", 2 * own * several)
    free = grams.total(words.free(grams))
    measures = (
        ("stands free", "how often no word holds or crosses it", 2 * free / grams.count),
        ("never free", "a word always does", free == 0),
        ("free count", "the logarithm of its free occurrences", np.log1p(free).clip(max=4)),
    )
    for measure in measures:
        yield from _by_size(reading, *measure)
    taken = grams.total(words.gram[grams.start] == grams.owner) / grams.count
    yield Feature("taken as a word", "How often the first pass made it one", 2 * taken * several)
    likelihood, edges = (
        termhood(reading.probabilities),
        (candidates.sample.start, candidates.sample.end),
    )
    rival = np.maximum(*(likelihood[words.gram[at]] * words.inside[at] for at in edges))
    yield Feature("rival", "How likely are the words that it is in", 2 * candidates.share(rival))


def _neighbours(reading: FirstReading) -> Iterator[Feature]:
    candidates, words = reading.candidates, reading.words
    sample, among = candidates.sample, candidates.sources.alphabet.among
    start, end = sample.start, sample.end
    before = reading.probabilities[:, np.where(words.inside[start], -1, words.gram[start - 1])]
    after = reading.probabilities[:, np.where(words.inside[end], -1, words.gram[end])]
    listed = np.maximum(
        reading.probabilities[
            :, np.where(among("list mark", start - 1), words.gram[start - 2], -1)
        ],
        reading.probabilities[:, np.where(among("list mark", end), words.gram[end + 1], -1)],
    )
    for relation, rows in ("follows", before), ("precedes", after), ("is listed with", listed):
        for kind, row in zip(NAMES, rows, strict=False):
            yield Feature(
                f"{relation} {kind}", f"How often it {relation} one", 2 * candidates.share(row)
            )
    cues = {
        f"follows {name}": among(name, start - 1) & ~words.inside[start - 1]
        for name in ("place verb", "person verb", "kin")
    } | {
        "follows an office": before[OFFICE],
        "precedes verb of speech": among("verb of speech", end),
        "is listed with a place": listed[PLACE],
    }
    free = words.free(sample)
    for cue, values in cues.items():
        times = np.log1p(sample.total(values * free)).clip(max=2) * candidates.single
        yield Feature(f"character ever {cue}", "The logarithm of how often it does", times)


def _company(reading: FirstReading) -> Iterator[Feature]:
    """What the other names are that have the same neighbours."""
    candidates, at = reading.candidates, reading.candidates.sources.alphabet.at
    sample = candidates.sample
    is_word = reading.words.gram[sample.start] == sample.owner
    for side, neighbour in ("before", at[sample.start - 1]), ("after", at[sample.end]):
        # Each gram has one vote beside a character, and none on itself.
        pair, first = factorize(sample.owner.astype(np.int64) << CODE_BITS | neighbour)
        voting, character = np.bincount(pair, is_word) > 0, neighbour[first]
        votes = reading.probabilities[: len(NAMES), sample.owner[first]] * voting
        others = np.array([np.bincount(character, row)[character] - row for row in votes])
        for kind, row in zip(NAMES, others / (others.sum(axis=0) + 2), strict=True):
            name, values = f"character {side} suggests {kind}", 3 * candidates.share(row[pair])
            yield Feature(name, "The share of the other names beside it that are", values)


def _parts(reading: FirstReading) -> Iterator[Feature]:
    candidates, grams = reading.candidates, reading.candidates.grams
    pairs = np.zeros((len(NAMES), len(NAMES), len(grams)), np.float32)
    heads, tails = np.zeros((2, len(NAMES), len(grams)), np.float32)
    for cut, at, head, tail in reading.parts:
        head, tail = head[: len(NAMES)], tail[: len(NAMES)]
        pairs[:, :, at] = np.maximum(pairs[:, :, at], head[:, None] * tail)
        heads[:, at] = np.maximum(heads[:, at], head * (cut > 1))
        tails[:, at] = np.maximum(tails[:, at], tail * (grams.length[at] - cut > 1))
    for one, other in (OFFICE, PERSON), (PERSON, PERSON), (PLACE, OFFICE), (OFFICE, OFFICE):
        yield Feature(f"{NAMES[one]} and {NAMES[other]}", "It is these two", 2 * pairs[one, other])
    for kind, head, tail in zip(NAMES, heads, tails, strict=True):
        yield Feature(f"starts with a {kind}", f"A shorter {kind} is its start", 2 * head)
        yield Feature(f"ends with a {kind}", f"A shorter {kind} is its end", 2 * tail)
    fief = reading.probabilities[PLACE, reading.gram_at(grams.first, grams.last)]
    titled = candidates.ends_with("title", "rank")
    yield Feature("place and rank", "It is a place and a character like 侯", 2 * fief * titled)
    name = reading.probabilities[PERSON, reading.gram_at(grams.first + 1, grams.last + 1)]
    titled = candidates.starts_with("emperor")
    yield Feature("emperor and person", "It is 帝 and a person", 2 * name * titled)


def _short_forms(reading: FirstReading) -> Iterator[Feature]:
    """項籍 is later just 籍, and 并州 just 并."""
    grams, alphabet = reading.candidates.grams, reading.candidates.sources.alphabet
    full, start, end = reading.given_names()
    given = reading.gram_at(start, end)
    full, start, given = full[given >= 0], start[given >= 0], given[given >= 0]
    person, size = reading.probabilities[PERSON, full], len(alphabet.at)
    # A key is a gram and a position, so that a gram's occurrences lie together and in order.
    keys, own = given * size + start, grams.owner.astype(np.int64) * size + grams.start
    order, free = np.argsort(keys), reading.words.free(grams)
    rising, likely = np.append(keys[order], -size), np.append(person[order], 0)
    after = rising[:-1].searchsorted(own)
    near = np.maximum(
        *(likely[at] * (abs(rising[at] - own) < _NEARBY) for at in (after - 1, after))
    )
    times = grams.total(near * free)
    measures = (
        ("is a given name", "it ends a full name", 2 * group_max(given, person, len(grams))),
        ("near its full name", "the logarithm of how often it is", np.log1p(times).clip(max=2)),
        ("mostly near its full name", "how often it is", 3 * times / (grams.total(free) + 0.5)),
    )
    for measure in measures:
        yield from _by_size(reading, *measure)
    yield _given_name_alone(reading, own[free & ~alphabet.among("surname", grams.start - 1)])
    gram, start, end = reading.spans
    stem = reading.gram_at(start, end - 1)
    for name, kind in ("place suffix", PLACE), ("title", PERSON):
        at = alphabet.among(name, end - 1) & (stem >= 0)
        values = group_max(stem[at], reading.probabilities[kind, gram[at]], len(grams))
        yield Feature(f"stem of {name}", f"It and such a character are a {NAMES[kind]}", 2 * values)


def _given_name_alone(reading: FirstReading, alone: Ints) -> Feature:
    """`alone` has the keys of the free occurrences that follow no surname."""
    candidates, size = reading.candidates, len(reading.words.gram)
    surnamed = candidates.starts_with("surname") & (candidates.grams.length < 4)
    sample, values = candidates.sample.keep(surnamed), np.zeros(len(surnamed))
    rest = reading.gram_at(sample.start + 1, sample.end)
    keys = rest * size + sample.start
    count = (alone.searchsorted(keys + _NEARBY) - alone.searchsorted(keys - _NEARBY)) * (rest >= 0)
    chance = candidates.grams.count[rest] * 2 * _NEARBY / size
    surprise = np.log1p((count - chance).clip(0) / (chance + 0.3)).clip(max=3)
    values[surnamed] = sample.total(surprise) / (sample.count + 0.5)
    return Feature("given name used alone", "What follows its surname stands alone nearby", values)


def _characters(reading: FirstReading) -> Iterator[Feature]:
    """How much this text uses a gram's characters in other names."""
    candidates, sources = reading.candidates, reading.candidates.sources
    grams, single = candidates.grams, candidates.single
    gram, start, end = reading.spans
    places, word = expand_ranges(start, end - start)
    for kind in PERSON, PLACE:
        named = np.bincount(places, reading.probabilities[kind, gram][word], len(sources.bond))
        uses = np.bincount(sources.alphabet.at, named)
        first, last = candidates.edges
        cases = (
            ("first", first, grams.total(named[grams.start]), grams.count, ~single),
            ("last", last, grams.total(named[grams.end - 1]), grams.count, ~single),
            ("only", first, 0, 0, single),
        )
        for which, character, own, count, flags in cases:
            share = (uses[character] - own).clip(0) / (sources.frequency[character] - count + 1)
            name = f"{which} character in {NAMES[kind]}s"
            yield Feature(name, "The share of its occurrences that are", 3 * share * flags)


def _renderings(reading: FirstReading) -> Iterator[Feature]:
    """A gram's word is its steadiest rendering. Values are their Dice score times a share."""
    candidates = reading.candidates

    def score(test: Callable[[CasedTranslation], Flags]) -> Floats:
        scores = [each.share(test(each.translation)) for each in candidates.renderings]
        return np.asarray(2 * np.max([np.zeros(len(candidates.grams)), *scores], axis=0))

    steady, final = score(lambda each: each.content), score(_ends_phrase)
    yield from _by_size(reading, "rendered steadily", "one content word keeps rendering it", steady)
    yield from _by_size(reading, "rendered by a last word", "its word ends phrases", final)
    yield Feature(
        "replaced steadily",
        "A translation in characters keeps putting one word for it",
        2 * candidates.replacement,
    )
    yield Feature("rendered by a noun", "Its word follows determiners", score(_follows_determiner))
    yield Feature(
        "rendered by a capital",
        "Its word has a capital inside a clause",
        score(lambda each: each.capital & ~each.opens_clause),
    )
    yield Feature(
        "rendered by an office",
        "Its word names a rank or office",
        score(lambda each: each.tokens.of_class(WordClass.OFFICE)),
    )


def _ends_phrase(translation: CasedTranslation) -> Flags:
    return np.roll(~translation.content | translation.opens_clause, -1) & ~translation.capital


def _follows_determiner(translation: CasedTranslation) -> Flags:
    """At once, or with a word such as an adjective between."""
    next_to = translation.after(
        translation.tokens.of_class(WordClass.DETERMINER, WordClass.GENITIVE)
    )
    return next_to | translation.after(next_to & translation.content)
