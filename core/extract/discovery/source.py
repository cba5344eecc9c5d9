"""What the source alone says of a gram: how it holds together, its shape and its contexts."""

import numpy as np

from duiyi.core.arrays import Array, running_total
from duiyi.core.extract.discovery.grams import LONGEST, Alphabet, Features, Grams, branching

_AT_THE_HEAD = (
    "function",
    "particle",
    "verb",
    "numeral",
    "direction",
    "surname",
    "joiner",
    "stem",
    "state",
    "modifier",
)
_AT_THE_END = (
    *("function", "particle", "verb", "numeral", "measure", "direction", "stem"),
    *("joiner", "speech"),
    *("person-end", "place-end", "office-end", "title"),
)
_OTHERS = ("posthumous", "calendar", "people")
_BEFORE = ("before-name", "before-place", "before-office", "before-noun", "before-verb", "title")
_AFTER = ("speech", "after-noun", "after-verb", "verb", "before-verb")


def cohesion(grams: Grams, counts: Array, characters: int) -> Features:
    """`counts` holds, by length and position, how often the gram there occurs."""
    first, length, count = grams.first, grams.length, grams.count
    long = length > 1
    likeliest_cut = np.ones(len(grams))
    for cut in range(1, LONGEST):
        parts = counts[cut, first] * counts[(length - cut).clip(0), first + cut].astype(np.float64)
        likeliest_cut = np.maximum(likeliest_cut, parts)
    repeats = count - 0.7
    return {
        "count": np.log(count).clip(max=4),
        "once": count == 1,
        "twice": count == 2,
        "count if single": np.log(count).clip(max=4) * ~long,
        "commonplace": np.log1p(500 * count / characters) * ~long,
        **{f"length {size}": length == size for size in (1, 3, 4, 5)},
        "information": long * np.log(repeats * characters / likeliest_cut).clip(0, 8) / 2,
        "share of its head": long * repeats / counts[length - 1, first].clip(1),
        "share of its tail": long * repeats / counts[length - 1, first + 1].clip(1),
    }


def freedom(grams: Grams, alphabet: Alphabet) -> Features:
    """A whole word has many different neighbours, and a fragment few."""
    found: Features = {}
    most = np.log(grams.count + 1)
    for side, place in (("left", grams.start - 1), ("right", grams.end)):
        entropy, commonest = branching(grams, alphabet.at[place], alphabet)
        found[f"{side} entropy"] = entropy / most
        found[f"{side} bound"] = (commonest - 1 / grams.count).clip(0)
        found[f"{side} pause"] = grams.total(~alphabet.han[alphabet.at[place]]) / (grams.count + 1)
    found["least entropy"] = np.minimum(found["left entropy"], found["right entropy"])
    return found


def shape(grams: Grams, alphabet: Alphabet) -> Features:
    first, last, long = grams.first, grams.first + grams.length - 1, grams.length > 1
    among = {name: alphabet.among(name) for name in {*_AT_THE_HEAD, *_AT_THE_END, *_OTHERS}}
    found: Features = {f"begins {name}": among[name][first] & long for name in _AT_THE_HEAD}
    found |= {f"ends {name}": among[name][last] & long for name in _AT_THE_END}
    for name in ("function", "joiner", "verb", "numeral", "state"):
        found[f"is {name}"] = among[name][first] & ~long
    for name in ("joiner", "verb"):
        running = running_total(among[name])
        found[f"holds {name}"] = running[last] > running[first + 1]
    found["title first"] = among["title"][first] & long
    found["posthumous name"] = among["title"][last] & among["posthumous"][last - 1] & long
    found["state and title"] = found["begins state"] & found["ends title"]
    found["numbered set"] = (
        (grams.length == 2)
        & found["begins numeral"]
        & ~(
            found["ends numeral"]
            | found["ends measure"]
            | found["ends function"]
            | found["ends verb"]
        )
    )
    found["two states"] = (grams.length == 2) & found["begins state"] & among["state"][last]
    found["date"] = among["numeral"][last - 1] & among["calendar"][last] & long
    found["fief and title"] = (
        (grams.length > 2)
        & found["ends title"]
        & (among["place-end"][last - 1] | among["direction"][last - 1])
    )
    found["ends people"] = among["people"][last] & long
    found["doubled"] = long & (alphabet.at[first] == alphabet.at[first + 1])
    return found


def contexts(grams: Grams, alphabet: Alphabet) -> Features:
    """The share of occurrences beside each class of character, pulled towards none when few."""
    sides = ("after", grams.start - 1, _BEFORE), ("before", grams.end, _AFTER)
    return {
        f"{side} {name}": 2 * grams.total(alphabet.among(name)[place]) / (grams.count + 1)
        for side, place, names in sides
        for name in names
    }
