"""Every input of the two regressions, each with its name and meaning.

The names key the weights file. Values are scaled to run up to about 2 or 4, since one penalty
holds all the weights down: the scales and caps are not fitted.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, Flags, Floats, Ints
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.dictionary import TRAITS
from duiyi.core.extract.discovery.grams import branching, character_classes
from duiyi.core.extract.discovery.translations import CasedTranslation
from duiyi.core.languages import WordClass

# The classes of discovery-classes.tsv that make a feature, by where the character stands.
_FIRST = (
    *("function word", "linking word", "verb"),
    *("direction", "modifier", "state", "surname", "title"),
)
_LAST = (
    *("function word", "particle", "linking word", "verb", "unit", "people"),
    *("direction", "heavenly stem", "person suffix", "place suffix", "office suffix"),
)
_BEFORE = "person verb", "place verb", "verb of appointment", "noun opener", "title"
_AFTER = "verb of speech", "noun closer", "verb closer", "verb", "preverb"


class Feature(NamedTuple):
    name: str
    meaning: str
    values: Array
    """One for each candidate."""


def source_features(candidates: Candidates) -> Iterator[Feature]:
    """Those that need no translation."""
    for family in _counts, _neighbours, _classes, _patterns, _dictionary:
        yield from family(candidates)


def translation_features(candidates: Candidates) -> Iterator[Feature]:
    """Those that need a translation with capitals."""
    yield from _spellings(candidates)
    yield from _renderings(candidates)


def _counts(candidates: Candidates) -> Iterator[Feature]:
    count, length = candidates.grams.count, candidates.grams.length
    log_count = np.log(count).clip(max=4)
    yield Feature("log count", "The logarithm of its count", log_count)
    yield Feature("occurs once", "Its count is 1", count == 1)
    yield Feature("occurs twice", "Its count is 2", count == 2)
    yield Feature(
        "character's log count", "A single character's log count", log_count * (length == 1)
    )
    yield Feature(
        "character's frequency",
        "The logarithm of a single character's share of the text",
        np.log1p(500 * count / max(candidates.characters, 1)) * (length == 1),
    )
    for size in 1, 3, 4, 5:
        yield Feature(f"length {size}", f"Its length in characters is {size}", length == size)
    yield Feature(
        "mutual information",
        "The pointwise mutual information of its two parts, at the weakest cut",
        candidates.mutual_information.clip(0, 8) / 2,
    )
    yield Feature(
        "share of its prefix",
        "Its count over that of all but its last character",
        candidates.share_of_prefix,
    )
    yield Feature(
        "share of its suffix",
        "Its count over that of all but its first character",
        candidates.share_of_suffix,
    )


def _neighbours(candidates: Candidates) -> Iterator[Feature]:
    """A whole word has many different neighbours, and a fragment few."""
    sample, alphabet = candidates.sample, candidates.alphabet
    neighbours = {"left": alphabet.at[sample.start - 1], "right": alphabet.at[sample.end]}
    entropy, commonest = {}, {}
    for side, neighbour in neighbours.items():
        nats, commonest[side] = branching(sample, neighbour, alphabet)
        entropy[side] = nats / np.log(sample.count + 1)
        yield Feature(f"{side} entropy", f"The variety of characters on its {side}", entropy[side])
        yield Feature(
            f"punctuation on the {side}",
            f"How often a punctuation mark is on its {side}",
            candidates.share(~alphabet.han[neighbour]),
        )
    yield Feature("lesser entropy", "The lower of its two entropies", np.minimum(*entropy.values()))
    yield Feature(
        "fixed left neighbour",
        "How often it has the commonest character on its left, after the first time",
        (commonest["left"] - 1 / sample.count).clip(0),
    )


def _classes(candidates: Candidates) -> Iterator[Feature]:
    """Families of features, with a member for each of some classes of character."""
    sample, among = candidates.sample, candidates.alphabet.among

    def beside(positions: Ints) -> Callable[[str], Array]:
        return lambda name: 2 * candidates.share(among(name, positions))

    families = (
        ("starts with", "Its first character is", candidates.starts_with, _FIRST),
        ("ends with", "Its last character is", candidates.ends_with, _LAST),
        ("holds", "An inner character is", candidates.holds, ("linking word",)),
        ("is", "Its only character is", candidates.is_one, ("function word", "state")),
        ("follows", "How often the character before it is", beside(sample.start - 1), _BEFORE),
        ("precedes", "How often the character after it is", beside(sample.end), _AFTER),
    )
    for relation, meaning, measure, classes in families:
        for name in classes:
            member = character_classes()[name].meaning
            yield Feature(f"{relation} {name}", f"{meaning} {member}", measure(name))


def _patterns(candidates: Candidates) -> Iterator[Feature]:
    grams, starts_with, ends_with = candidates.grams, candidates.starts_with, candidates.ends_with
    yield Feature(
        "posthumous name",
        "It ends with an epithet and a title, as 桓公 does",
        ends_with("title", before="posthumous epithet"),
    )
    yield Feature(
        "state and title",
        "It starts with a state and ends with a title, as 秦王 does",
        starts_with("state") & ends_with("title"),
    )
    yield Feature(
        "fief and title",
        "It ends with a place's name and a title, as 平原君 does",
        (grams.length > 2)
        & (ends_with("title", before="place suffix") | ends_with("title", before="direction")),
    )
    no_noun = (
        ends_with("numeral") | ends_with("unit") | ends_with("function word") | ends_with("verb")
    )
    yield Feature(
        "numbered set",
        "It is a numeral and a noun, as 五行 is",
        (grams.length == 2) & starts_with("numeral") & ~no_noun,
    )


def _dictionary(candidates: Candidates) -> Iterator[Feature]:
    """Nearly every character is listed, so single ones count apart from words."""
    single = candidates.grams.length == 1
    for name, trait in TRAITS.items():
        for size in trait.sizes:
            values = candidates.dictionary[name] & (single == (size == "character"))
            yield Feature(f"{size} is {name}", f"It is a {size}, and {trait.meaning}", values)


def _spellings(candidates: Candidates) -> Iterator[Feature]:
    names, start, end = candidates.names, candidates.sample.start, candidates.sample.end

    def share(name: str, meaning: str, flags: Flags) -> Feature:
        return Feature(name, f"How often {meaning}", 2 * candidates.share_of_translated(flags))

    single, is_name = end - start == 1, names.is_name(start, end)
    spelt, whole_words = names.spelt_characters(start, end), names.whole_words(start, end)
    yield share("spelt as a name", "it is a word that one whole name spells", is_name & ~single)
    yield share(
        "character spelt as a name", "it is a character that a name spells", is_name & single
    )
    yield share(
        "spelt as several names",
        "it takes several names to spell it",
        (spelt == end - start) & ~names.within_name(start, end),
    )
    yield share(
        "spelt but for a last title",
        "a name spells all but its last character, which is like 王 or 山",
        names.is_name_and_title(start, end),
    )
    yield share(
        "spelt but for a first title",
        "its last character is spelt, and its first is like 王 or 山 and is not",
        names.titles[start] & ~names.spelt[start] & names.spelt[end - 1],
    )
    yield share("partly spelt", "only pieces of it are spelt", (spelt > 0) & ~whole_words)
    yield share("cuts a spelt name", "it starts or ends inside a name", names.cuts_name(start, end))
    yield share(
        "spelt beside a title",
        "its spelling stands beside a word like Duke",
        whole_words & names.by_title[start],
    )
    yield share(
        "spelt beside a place word",
        "its spelling stands beside a word like Mount",
        whole_words & names.by_place_word[start],
    )


def _renderings(candidates: Candidates) -> Iterator[Feature]:
    """A gram's word is its steadiest rendering. Values are their Dice score times a share."""

    def score(test: Callable[[CasedTranslation], Flags]) -> Floats:
        scores = [each.share(test(each.translation)) for each in candidates.renderings]
        return np.asarray(2 * np.max([np.zeros(len(candidates.grams)), *scores], axis=0))

    single = candidates.grams.length == 1
    steady, final = score(lambda each: each.content), score(_ends_phrase)
    yield Feature("rendered steadily", "One content word keeps rendering it", steady)
    yield Feature(
        "character rendered steadily",
        "One word keeps rendering a single character",
        steady * single,
    )
    yield Feature("rendered by a last word", "Its word ends phrases, as nouns do", final)
    yield Feature(
        "character rendered by a last word",
        "A single character's word ends phrases",
        final * single,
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
