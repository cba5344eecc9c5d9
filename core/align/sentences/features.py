"""What the lexical method measures about a link's shape, length and punctuation."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from duiyi.core.align.arrays import Floats, Ints, running_total
from duiyi.core.align.sentences.bitext import Bitext, Links

Feature = tuple[str, NDArray[Any] | float]
"""A measure of some links, under the name of its fitted weight."""

# A length ratio's logarithm varies by a part for the translator's whim and a part for brevity.
_STEADY_VARIANCE, _VARIANCE_OF_ONE_CHARACTER = 0.03, 0.7
_DEGREES_OF_FREEDOM = 6
_BREAKS_ASSUMED, _SELDOM_SWALLOWED = 20, 0.05

_QUOTES = "」』”’\"'"
_STOPS = {"question": "?？", "exclamation": "!！", "pause": ":：;；,，"}
_SPEECH = re.compile(r"""[「『“‘"'](?:(?<!["'])|(?<![\w.,!?…—].)(?=\w))""")
_PAUSE = re.compile(r"[，；：,;:—]\W*\w")
_LEANING = re.compile(r"\W*(?:He|She|It|They|His|Her|Their|Its|This|That|And|But|Then|So|Yet|Or)\b")


def shape_features(sources: int | Ints, targets: int | Ints) -> Iterator[Feature]:
    yield "link", 1.0
    yield "more sources", sources - 1
    yield "more targets", targets - 1
    yield "several sources", sources > 1
    yield "several targets", targets > 1
    yield "several of both", (sources > 1) & (targets > 1)


def length_features(bitext: Bitext, links: Links, ratio: float) -> Iterator[Feature]:
    """`ratio` is the target's letters for each of the source's."""
    letters = bitext.lengths(links)
    source, target = letters[0].astype(np.float32) + 1, letters[1].astype(np.float32) / ratio + 1
    size = (source + target) / 2
    variance = _STEADY_VARIANCE + _VARIANCE_OF_ONE_CHARACTER / size
    # Student's t rather than a normal curve: translators do add and drop whole clauses.
    yield "length mismatch", np.log1p(np.log(target / source) ** 2 / variance / _DEGREES_OF_FREEDOM)
    yield "length", (size - 1) / 20
    yield "log length", np.log(size)


class Marks:
    """The punctuation of one side's sentences."""

    def __init__(self, sentences: list[str]) -> None:
        tails = [each.rstrip()[-6:] for each in sentences]
        stops = np.array([tail.rstrip(_QUOTES + ")） ")[-1:] for tail in tails])
        self.punctuated = sum(map(str.isalnum, stops.tolist())) < len(stops) / 2
        self.ends = {name: np.isin(stops, list(marks)) for name, marks in _STOPS.items()}
        self.ends["quote"] = np.array([tail[-1:] in _QUOTES for tail in tails])
        self.starts_with_speech = np.array([bool(_SPEECH.match(each)) for each in sentences])
        self.leans_back = np.array([bool(_LEANING.match(each)) for each in sentences])
        self.speeches = running_total(np.array([bool(_SPEECH.search(each)) for each in sentences]))
        self.clauses = running_total(
            np.array([len(_PAUSE.findall(each)) + 1 for each in sentences])
        )


def mark_features(source: Marks, target: Marks, links: Links) -> Iterator[Feature]:
    if not source.punctuated:
        return
    top, bottom, left, right = links
    for name in source.ends:
        here, there = source.ends[name][bottom - 1], target.ends[name][right - 1]
        yield f"both end in {name}", here & there
        yield f"only source ends in {name}", here & ~there
        yield f"only target ends in {name}", there & ~here
    speaks = source.speeches[bottom] > source.speeches[top]
    yield "speech on one side", speaks != (target.speeches[right] > target.speeches[left])
    yield "target starts with speech", target.starts_with_speech[left]
    yield "target leans back", target.leans_back[left]
    clauses = source.clauses[bottom] - source.clauses[top]
    yield "clause mismatch", abs(np.log(clauses / (target.clauses[right] - target.clauses[left])))
    yield "more sentences than clauses", np.maximum(right - left - clauses, 0)


def paragraph_evidence(bitext: Bitext, sure: Links, links: Links) -> Floats:
    """What the paragraph breaks say for each link, as far as the `sure` links bear them out.

    It needs no fitted weight: breaks that do not match in this text soon count for nothing.
    """
    total, ends = np.zeros(len(links.source_end)), []
    for sentences, side in ((bitext.source, slice(0, 2)), (bitext.target, slice(2, 4))):
        breaks = np.array(["\n" in each[len(each.rstrip()) :] for each in sentences])
        breaks[-1:] = True  # A text ends its last paragraph, with or without a line end.
        before = running_total(breaks)
        (start, end), (sure_start, sure_end) = links[side], sure[side]
        swallowed = (before[sure_end - 1] - before[sure_start]).sum()
        by_chance = (sure_end - 1 - sure_start).sum() * breaks.mean()
        # Until the text shows otherwise, the rarer its breaks, the less likely a link spans one.
        expected = _BREAKS_ASSUMED * max(breaks.mean(), _SELDOM_SWALLOWED)
        odds = (swallowed + expected) / (by_chance + _BREAKS_ASSUMED)
        total += (before[end - 1] - before[start]) * np.log(odds)
        ends.append((breaks[end - 1], breaks[sure_end - 1]))
    (source, sure_source), (target, sure_target) = ends
    together = (sure_source & sure_target).sum()
    by_chance = sure_source.sum() * sure_target.sum() / max(len(sure_source), 1)
    return np.asarray(total + (source & target) * np.log((together + 1) / (by_chance + 1)))
