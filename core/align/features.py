"""What the lexical method measures about a candidate link. Each measure has a fitted weight."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, running_total
from duiyi.core.align.bitext import Bitext, Links

Feature = tuple[str, Floats | Ints | float]

_CLOSERS = r"""[」』”’"')）\]\s]*$"""
_ENDINGS = {
    "question": re.compile(f"[?？][!！]*{_CLOSERS}"),
    "exclamation": re.compile(f"[!！]{_CLOSERS}"),
    "quote": re.compile(r"""[」』”’"']\W*$"""),
    "colon": re.compile(r"[:：]\s*$"),
    "semicolon": re.compile(r"[;；]\s*$"),
    "ellipsis": re.compile(rf"(?:…|\. ?\. ?\.|—){_CLOSERS}"),
}
_OPENING_QUOTE = re.compile(r"""[「『“‘]|(?<![\w.,!?…—])["'](?=\w)""")
_CLOSING_QUOTE = re.compile(r"""[」』”]|(?<![\w\s])[’"'](?![a-z])|(?<=\w)"|(?<=[^\x00-\u2fff])’""")
_PAUSE = re.compile(r"[，；：,;:—]+")
_LEANING = re.compile(r"\W*(?:He|She|It|They|His|Her|Their|Its|This|That|And|But|Then|So|Yet|Or)\b")


def shape_features(sources: int | Ints, targets: int | Ints) -> Iterator[Feature]:
    yield "link", 1.0
    yield "more sources", sources - 1
    yield "more targets", targets - 1
    yield "several sources", np.minimum(sources - 1, 1)
    yield "several targets", np.minimum(targets - 1, 1)
    yield "several of both", np.minimum(np.minimum(sources, targets) - 1, 1)


def length_features(bitext: Bitext, links: Links, ratio: float) -> Iterator[Feature]:
    """`ratio` is the target's letters for each of the source's."""
    source = bitext.source_offsets[links.source_end] - bitext.source_offsets[links.source_start]
    target = bitext.target_offsets[links.target_end] - bitext.target_offsets[links.target_start]
    target /= ratio
    size = (source + target) / 2
    deviation = np.log((target + 1) / (source + 1)) ** 2 / (0.03 + 0.7 / (size + 1))
    yield "length mismatch", np.log1p(deviation / 6)
    yield "length", size / 20
    yield "log length", np.log(size + 1)


class Marks:
    """The punctuation of one side's sentences."""

    def __init__(self, sentences: list[str]) -> None:
        tails = [sentence[-12:] for sentence in sentences]
        self.ends = {name: _having(pattern, tails) for name, pattern in _ENDINGS.items()}
        self.speaks = _having(_OPENING_QUOTE, sentences)
        self.pauses = running_total(np.array([len(_PAUSE.findall(each)) + 1 for each in sentences]))
        self.leans = np.array([_LEANING.match(each) is not None for each in sentences], float)
        self.starts_quote = np.array(
            [_OPENING_QUOTE.match(each) is not None for each in sentences], float
        )
        inside, state = [], 0
        for each in sentences:
            opened = [m.start() for m in _OPENING_QUOTE.finditer(each)]
            closed = [m.start() for m in _CLOSING_QUOTE.finditer(each)]
            if opened or closed:
                state = max(opened, default=-1) > max(closed, default=-1)
            inside.append(state)
        self.inside = np.array(inside, float)


def _having(pattern: re.Pattern[str], texts: list[str]) -> Floats:
    return np.array([pattern.search(text) is not None for text in texts], float)


def mark_features(source: Marks, target: Marks, links: Links) -> Iterator[Feature]:
    row, column = links.source_end - 1, links.target_end - 1

    def total(a, b):
        a, b = running_total(a), running_total(b)
        return a[links.source_end] - a[links.source_start], b[links.target_end] - b[
            links.target_start
        ]

    for name in ("question", "exclamation", "quote"):
        yield f"both end in {name}", source.ends[name][row] * target.ends[name][column]
    yield "both end in colon", source.ends["colon"][row] * target.ends["colon"][column]
    yield "both end in ellipsis", source.ends["ellipsis"][row] * target.ends["ellipsis"][column]
    yield "source ends in semicolon", source.ends["semicolon"][row] + source.ends["colon"][row]
    yield "source ends in quote", source.ends["quote"][row]
    yield "target ends in quote", target.ends["quote"][column]
    yield "target ends in colon", target.ends["colon"][column]
    yield "one ends in speech", abs(source.inside[row] - target.inside[column])
    a, b = total(source.speaks, target.speaks)
    yield "one starts speech", (a > 0) != (b > 0)
    yield "target leans back", target.leans[links.target_start]
    yield "target starts quote", target.starts_quote[links.target_start]
    a = source.pauses[links.source_end] - source.pauses[links.source_start]
    b = target.pauses[links.target_end] - target.pauses[links.target_start]
    yield "clause mismatch", abs(np.log(a / b))
    yield "more sentences than clauses", np.maximum(links.target_end - links.target_start - a, 0)
