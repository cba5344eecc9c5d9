"""The inputs that both passes have, each with its name and meaning.

The names key the weights file. Values are scaled to run up to about 2 or 4, since one penalty
holds all the weights down: the scales and caps are not fitted.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, Flags
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.dictionary import TRAITS
from duiyi.core.extract.discovery.grams import character_classes
from duiyi.core.matrices import tally

# The classes of discovery-classes.tsv that make a feature, by where the character stands.
_FIRST = (
    *("function word", "linking word", "verb", "noun", "numeral", "name character"),
    *("direction", "modifier", "state", "surname", "title", "place verb", "verb of appointment"),
)
_LAST = (
    *("function word", "particle", "linking word", "verb", "noun", "numeral"),
    *("unit", "people", "army", "name character", "surname", "state", "generic"),
    *("direction", "heavenly stem", "person suffix", "place suffix", "office suffix"),
)
_INNER = "linking word", "verb", "noun", "title", "place suffix"
_ONLY = "function word", "verb", "noun", "state", "surname", "rank", "name character"
_BEFORE = (
    *("person verb", "place verb", "verb of appointment", "verb of capture", "locative"),
    *("noun opener", "title", "surname", "kin", "preverb", "numeral", "list mark"),
)
_AFTER = (
    *("verb of speech", "noun closer", "verb closer", "name closer", "verb", "preverb", "title"),
    *("place suffix", "people", "list mark", "name character", "linking word", "direction"),
)


class Feature(NamedTuple):
    name: str
    meaning: str
    values: Array
    """One for each candidate."""


def gram_features(candidates: Candidates) -> Iterator[Feature]:
    yield Feature("bias", "Always 1", np.ones(len(candidates.grams)))
    for family in _counts, _neighbours, _classes, _shapes, _surroundings, _dictionary:
        yield from family(candidates)
    yield from _spellings(candidates)
    yield from _retention(candidates)


def _counts(candidates: Candidates) -> Iterator[Feature]:
    count, length, single = candidates.grams.count, candidates.grams.length, candidates.single
    yield Feature("log count", "The logarithm of its count", np.log(count).clip(max=4) * ~single)
    yield Feature("occurs once", "Its count is 1", count == 1)
    yield Feature("occurs twice", "Its count is 2", count == 2)
    for size in 1, 3, 4:
        yield Feature(f"length {size}", f"Its length in characters is {size}", length == size)
    yield Feature("long", "It has five characters or more", length > 4)
    information, of_prefix, of_suffix = candidates.cohesion
    yield Feature(
        "mutual information",
        "The pointwise mutual information of its two parts, at the weakest cut",
        information.clip(0, 8) / 2,
    )
    yield Feature("share of its prefix", "Its count over that of all but its last", 2 * of_prefix)
    yield Feature("share of its suffix", "Its count over that of all but its first", 2 * of_suffix)
    sources, (first, last) = candidates.sources, candidates.edges
    verbal = np.bincount(sources.alphabet.at, np.roll(sources.alphabet.among("preverb"), 1))
    measures = (
        ("frequency", "Its share of the text", np.log1p(2000 * sources.frequency / sources.size)),
        (
            "verbality",
            "How often it follows 不 or 乃",
            3 * np.sqrt(verbal / (sources.frequency + 3)),
        ),
        ("productivity", "How many headwords have it", np.log1p(sources.headwords / 10) / 2),
    )
    for name, meaning, values in measures:
        yield Feature(f"only character's {name}", meaning, values[first] * single)
        yield Feature(f"first character's {name}", meaning, values[first] * ~single)
        yield Feature(f"last character's {name}", meaning, values[last] * ~single)


def _neighbours(candidates: Candidates) -> Iterator[Feature]:
    """A whole word has many different neighbours, and a fragment few."""
    sample, alphabet = candidates.sample, candidates.sources.alphabet
    sides = (
        ("left", "follows", _BEFORE, sample.start - 1, sample.start - 1),
        ("right", "precedes", _AFTER, sample.end, sample.end - 1),
    )
    entropies, often = [], 2 / (sample.count + 0.5)
    for side, relation, classes, neighbour, edge in sides:
        table = tally(sample.owner, alphabet.at[neighbour], (len(sample), len(alphabet.han)))
        for name in classes:
            meaning = f"How often it {relation} {character_classes()[name].meaning}"
            yield Feature(f"{relation} {name}", meaning, often * (table @ alphabet.members(name)))
        marks = often * (table @ ~alphabet.han)
        yield Feature(f"punctuation on the {side}", "How often there is", marks)
        # A punctuation mark counts as a neighbour never seen before, since it surely ends a word.
        times, starts = np.where(alphabet.han[table.indices], table.data, 1), table.indptr[:-1]
        nats = np.log(sample.count) - np.add.reduceat(times * np.log(times), starts) / sample.count
        entropies.append(2 * nats / np.log(sample.count + 1))
        yield Feature(f"{side} entropy", f"The variety of characters on its {side}", entropies[-1])
        yield Feature(
            f"fixed {side} neighbour",
            "How often it has the commonest one, after the first time",
            2 * (np.maximum.reduceat(times, starts) - 1) / sample.count,
        )
        yield Feature(
            f"{side} bond",
            "How much more often than by chance the characters at that edge meet",
            candidates.share(candidates.sources.bond[edge]),
        )
    yield Feature("lesser entropy", "The lower of its two entropies", np.minimum(*entropies))


def _classes(candidates: Candidates) -> Iterator[Feature]:
    """Families of features, with a member for each of some classes of character."""
    families = (
        ("starts with", "Its first character is", candidates.starts_with, _FIRST),
        ("ends with", "Its last character is", candidates.ends_with, _LAST),
        ("holds", "An inner character is", candidates.holds, _INNER),
        ("is", "Its only character is", candidates.is_one, _ONLY),
    )
    for relation, meaning, measure, classes in families:
        for name in classes:
            member = character_classes()[name].meaning
            yield Feature(f"{relation} {name}", f"{meaning} {member}", measure(name))


def _shapes(candidates: Candidates) -> Iterator[Feature]:
    grams, starts_with, ends_with = candidates.grams, candidates.starts_with, candidates.ends_with
    shapes, matches, alphabet = (
        candidates.sources.shapes,
        candidates.matches,
        candidates.sources.alphabet,
    )
    two, three, long = grams.length == 2, grams.length == 3, grams.length > 2
    office, second = matches(shapes.office), alphabet.at[grams.first + 1]
    lesser, other = matches(shapes.lesser_office) & ~office, long & ~office
    surname, titled = starts_with("surname"), ends_with("title")
    given = ends_with("name character") & alphabet.members("name character")[second]
    no_noun = ends_with("numeral", "unit", "function word", "verb")
    examples = (
        ("posthumous name", "齊桓公", matches(shapes.ruler)),
        ("state and title", "秦王", starts_with("state") & titled),
        (
            "fief and title",
            "平原君",
            three & titled & alphabet.members("place suffix", "direction")[second],
        ),
        ("title and name", "帝太甲", starts_with("emperor") & (two | three)),
        ("surname and two", "藺相如", surname & three),
        ("surname and name", "李廣", surname & given & (two | three)),
        ("given name", "安國", starts_with("name character") & given & two),
        ("name with a particle", "酈食其", surname & three & candidates.has("linking word")),
        ("double surname and name", "公孫弘", matches(shapes.double_surname_and_name)),
        ("transcription", "脫脫", matches(shapes.transcription)),
        ("long transcription", "阿骨打", matches(shapes.transcription) & long),
        ("short place name", "泰山", ends_with("place suffix") & two),
        ("prefecture", "荊州", ends_with("prefecture") & (two | three)),
        ("office", "丞相", office),
        ("qualified office", "左丞相", office & ~matches(shapes.office_word)),
        ("lesser office", "右尹", lesser),
        ("long lesser office", "中書令", lesser & long),
        ("unknown office", "伏波將軍", other & shapes.office_word.ends[grams.last + 1]),
        ("office and more", "丞相斯", other & ~lesser & shapes.office_word.starts[grams.first]),
        ("numbered set", "五行", two & starts_with("numeral") & ~no_noun),
    )
    for name, example, values in examples:
        yield Feature(name, f"It has the shape of {example}", values)
    _, of_prefix, of_suffix = candidates.cohesion
    bound = ends_with("linking word") * of_prefix + starts_with("linking word") * of_suffix
    yield Feature("bound particle", "How often the rest has it", 2 * bound * (grams.count > 1))


def _surroundings(candidates: Candidates) -> Iterator[Feature]:
    shapes, start, end = candidates.sources.shapes, candidates.sample.start, candidates.sample.end
    office, word = shapes.office | shapes.lesser_office, shapes.office_word
    is_office = candidates.matches(office)[candidates.sample.owner]
    cases = (
        ("follows an office", "it does, and is none", word.ends[start] & ~is_office),
        ("precedes an office", "it does", word.starts[end]),
        ("precedes a date", "it does, as a reign's name does", shapes.date.starts[end]),
        ("office goes on", "it starts a longer office", office.longest(start) > end - start),
        (
            "office began",
            "it is one, after a qualifier",
            is_office & shapes.office_part.ends[start],
        ),
    )
    for name, meaning, values in cases:
        yield Feature(name, f"How often {meaning}", 2 * candidates.share(values))
    cut = (
        ("an office", word),
        ("a figure", shapes.figure),
        ("a transcription", shapes.transcription),
    )
    for name, pattern in cut:
        share = candidates.share(pattern.inside[start] | pattern.inside[end])
        yield Feature(f"cuts {name}", "How often it starts or ends inside one", 2 * share)


def _dictionary(candidates: Candidates) -> Iterator[Feature]:
    """Nearly every character is listed, so single ones count apart from words."""
    traits = candidates.dictionary
    for name, trait in TRAITS.items():
        for size in trait.sizes:
            values = traits[name] & (candidates.single == (size == "character"))
            yield Feature(f"{size} is {name}", f"It is a {size}, and {trait.meaning}", values)
    special = traits["a name"] | traits["an office"] | traits["a person"] | traits["of antiquity"]
    ordinary = traits["listed"] & ~special & ~candidates.single
    yield Feature("word is ordinary", "It is listed, but as no name, title or office", ordinary)


def _spellings(candidates: Candidates) -> Iterator[Feature]:
    """These are 0 where no translation in a language with capitals covers a gram."""
    names = candidates.sources.names
    covered = candidates.sample.total(names.translated[candidates.sample.start]) > 0
    sample = candidates.sample.keep(covered)
    # A few translated chapters say little of a word that is all over the book.
    elsewhere = 0.1 * sample.total(~names.translated[sample.start])
    sample = sample.where(names.translated[sample.start])
    start, end = sample.start, sample.end

    def feature(name: str, meaning: str, values: Array) -> Feature:
        everywhere = np.zeros(len(covered), np.float32)
        everywhere[covered] = values
        return Feature(name, meaning, everywhere)

    def share(name: str, meaning: str, flags: Flags) -> Feature:
        shares = sample.total(flags) / (sample.count + 0.5 + elsewhere)
        return feature(name, f"How often {meaning}", 2 * shares)

    single, is_name = end - start == 1, names.is_name(start, end)
    spelt, whole_words = names.spelt_characters(start, end), names.whole_words(start, end)
    unspelt = (spelt == 0) * names.legibility[start]
    yield share("not spelt", "it is a word of which nothing is spelt", unspelt * ~single)
    yield share("character not spelt", "it is a character that is not spelt", unspelt * single)
    yield share("spelt as a name", "it is a word that one whole name spells", is_name & ~single)
    yield share(
        "character spelt as a name", "it is a character that a name spells", is_name & single
    )
    yield feature(
        "character ever spelt",
        "The logarithm of how often a name spells just this character",
        np.log1p(sample.total(is_name & single)).clip(max=2),
    )
    yield share(
        "spelt as several names",
        "it takes several names to spell it",
        (spelt == end - start) & ~names.within_name(start, end),
    )
    yield share(
        "spelt but for a last title",
        "a name spells all but its last character, which is like 王 or 山",
        whole_words & ~names.spelt[end - 1] & ~names.cuts_name(start, end),
    )
    yield share(
        "spelt but for a first title",
        "all but its first character is a name, and that is like 帝 and is not spelt",
        names.titles[start] & ~names.spelt[start] & names.is_name(start + 1, end) & ~single,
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


def _retention(candidates: Candidates) -> Iterator[Feature]:
    """These are 0 where no translation in characters covers a gram."""
    retention, sample, single = candidates.sources.retention, candidates.sample, candidates.single
    start, end, alphabet = sample.start, sample.end, candidates.sources.alphabet
    whole, joined = (
        retention.keeps(start, end),
        retention.pair & alphabet.han[alphabet.at[: len(retention.pair)]],
    )
    seen, kept = sample.total(retention.translated[start]), sample.total(whole)
    on_left = sample.total(whole & joined[start - 1])
    on_right = sample.total(whole & joined[end - 1] & alphabet.han[alphabet.at[end]])
    cases = (
        ("kept", "keeps it, a word", kept * ~single),
        ("replaced", "does not keep it, a word", (seen - kept) * ~single),
        ("character kept", "keeps it, a character", kept * single),
        ("character replaced", "does not keep it, a character", (seen - kept) * single),
        (
            "particle kept",
            "keeps it, with its 其 or 之",
            kept * candidates.has("literary particle"),
        ),
        ("kept with the left", "keeps it with the character before", on_left),
        ("kept with the right", "keeps it with the character after", on_right),
    )
    for name, meaning, times in cases:
        yield Feature(name, f"How often such a translation {meaning}", 2 * times / (seen + 0.5))
    always = np.log1p(seen).clip(max=3) * (kept > 0.9 * seen)
    for size, flags in ("word", ~single), ("character", single):
        yield Feature(f"{size} always kept", "Its log count, if 9 in 10 are kept", always * flags)
