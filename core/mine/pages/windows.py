"""The text around a term's places, joined into one string, and the candidates in it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.arrays import (
    Array,
    Flags,
    Floats,
    Ints,
    code_points,
    factorize,
    group_max,
    group_sum,
    stable_argsort,
)
from duiyi.core.languages import fold
from duiyi.core.mine.collecting.page import CJK, Page
from duiyi.core.mine.pages.annotations import Annotation, Form, annotations
from duiyi.core.mine.pages.places import ALPHANUMERIC, Place, has_cjk
from duiyi.core.mine.pages.suffix_array import substrings
from duiyi.core.model import Language
from duiyi.core.progress import Progress, each_of

NO_FORM = len(Form)
"""Ranks after every form."""

# The paper's window is 100 bytes, at two a Chinese character, here counted from an annotation.
_REACH = 25
# A candidate that filled a whole window would have no edge in view.
_LONGEST = _REACH - 1
# Room for a window, and for the marks and words of an annotation before it.
_CONTEXT = 70
# It bounds the time for a common term. The paper had 200 pages a term.
_MOST_PLACES = 600
# Equivalents may hold a little Latin and a few joining marks: 深度 Q 网络, K-均值, ハード・リンク.
_LETTER = f"[{ALPHANUMERIC}]"
_NAME = f"(?<!{_LETTER})(?<!{_LETTER} )[A-Z0-9]{_LETTER}{{0,11}}(?!{_LETTER})"
_SEGMENT = re.compile(f"(?:{_NAME}[ -]?)?[{CJK}]+(?:(?:[-・·＝]| ?{_NAME}[ -]?)[{CJK}]+)*")
_INSIDE_NAME = re.compile(f"(?<={_LETTER}){_LETTER}|[ ・·＝-]")
_JOINERS = re.compile("[ ・·＝-]")


@dataclass(frozen=True, slots=True)
class Segment:
    """Text between two boundaries. `offset` is in the page, and `distance` is from the term."""

    text: str
    place: Place
    offset: int
    before: bool
    distance: int
    annotation: Annotation | None


def segments_around(
    pages: Sequence[Page], places: Sequence[Place], language: Language, progress: Progress
) -> list[Segment]:
    """`language` is the term's. Of a common term's places, the most clearly annotated are kept."""
    seen = []
    for place in each_of(places, progress):
        low = max(place.start - _CONTEXT, 0)
        text = pages[place.page].text[low : place.end + _CONTEXT]
        if has_cjk(text):
            found = annotations(text, place.start - low, place.end - low, language)
            seen.append(
                (min((one.form for one in found), default=NO_FORM), place, low, text, found)
            )
    seen.sort(key=lambda one: one[0])
    return [segment for one in seen[:_MOST_PLACES] for segment in _segments(*one[1:])]


def _segments(place: Place, low: int, text: str, found: list[Annotation]) -> list[Segment]:
    start, end = place.start - low, place.end - low
    notes = {one.before: one for one in found}
    segments = []
    note = notes.get(True)
    near = note.at if note else start
    far = max(near - _REACH, text.rfind("\n", 0, near) + 1)
    for run in _SEGMENT.finditer(text, far, near):
        touching = note if run.end() == near else None
        segments.append(Segment(run[0], place, low + run.start(), True, near - run.end(), touching))
    note = notes.get(False)
    near = note.at if note else end
    far = near + len(text[near : near + _REACH].partition("\n")[0])
    for run in _SEGMENT.finditer(text, near, far):
        touching = note if run.start() == near else None
        segments.append(
            Segment(run[0], place, low + run.start(), False, run.start() - near, touching)
        )
    return segments


class Windows:
    """Segments joined by "#", with arrays that say what is known at each character or segment."""

    def __init__(self, segments: list[Segment]) -> None:
        self.segments = segments
        self.text = "#" + "".join(segment.text + "#" for segment in segments)
        self.folded = fold(self.text)
        self.codes = code_points(self.folded).astype(np.intp)
        marks = np.flatnonzero(self.codes == ord("#"))
        self.first, self.last = marks[:-1] + 1, marks[1:]
        self.segment = np.maximum(np.cumsum(self.codes == ord("#")) - 1, 0)
        notes = [segment.annotation for segment in segments]
        self.page = np.array([segment.place.page for segment in segments])
        self.before = np.array([segment.before for segment in segments])
        self.distance = np.array([segment.distance for segment in segments])
        self.inflected = np.array([segment.place.inflected for segment in segments])
        self.form = np.array([note.form if note else NO_FORM for note in notes])
        self.words_before = np.array([bool(note and note.words_before) for note in notes])
        self.words_after = np.array([bool(note and note.words_after) for note in notes])

    def flags(self, pattern: re.Pattern[str], at_end: bool = False) -> Flags:
        """The offsets at which a match starts, or ends."""
        flags = np.zeros(len(self.text) + 1, bool)
        flags[
            [found.end() if at_end else found.start() for found in pattern.finditer(self.folded)]
        ] = True
        return flags

    def all_sightings(self) -> "Sightings":
        """Every substring that cuts no Latin word and is not all Latin."""
        room = np.append(self.last, 0)[self.segment] - np.arange(len(self.text))
        room[(self.codes == ord("#")) | self.flags(_INSIDE_NAME)[:-1]] = 0
        wide = self.codes > ord("々") - 1
        may_end = wide & ~self.flags(_JOINERS)[:-1]
        owners, starts, ends, total = [], [], [], 0
        for length, offsets, numbers in substrings(self.codes, room, _LONGEST):
            whole = may_end[offsets + length - 1]
            owners.append(numbers[whole] + total)
            starts.append(offsets[whole])
            ends.append(offsets[whole] + length)
            total += int(numbers[-1]) + 1
        return Sightings(self, *map(np.concatenate, (owners, starts, ends)))


class Sightings:
    """Each place of each candidate in the windows. `owner` numbers the candidates, and rises."""

    def __init__(self, windows: Windows, owner: Ints, start: Ints, end: Ints) -> None:
        self.windows, self.start, self.end = windows, start, end
        self.owner, firsts = factorize(owner)
        self.bounds = np.append(firsts, len(owner))
        self.counts = np.diff(self.bounds)
        self.lengths = (end - start)[self.bounds[:-1]]
        self.segment = segment = windows.segment[start]
        self.left_room = start - windows.first[segment]
        self.right_room = windows.last[segment] - end
        self.before = windows.before[segment]
        gap = np.where(self.before, self.right_room, self.left_room)
        self.distance = windows.distance[segment] + gap
        self.isolated = (self.left_room == 0) & (self.right_room == 0)
        self.subset = (windows.words_before | windows.words_after)[segment]
        # Only a candidate that touches the annotation's marks is in that form.
        self.form = np.where(gap == 0, windows.form[segment], NO_FORM)

    def total(self, values: Array) -> Array:
        """For each candidate, the sum over its places."""
        return group_sum(self.owner, values, len(self.counts))

    def best(self, values: Array) -> Array:
        return group_max(self.owner, values, len(self.counts))

    def by_page(self, values: Array) -> tuple[Ints, Floats]:
        """For each page of each candidate: the candidate, and the sum over that page."""
        owners, cell = self._page_cells
        return owners, np.bincount(cell, values).astype(float)

    def entropy(self) -> Floats:
        """Of each candidate's spread over pages, in bits: the paper's formula 3."""
        owners, counts = self.by_page(np.ones(len(self.owner)))
        bits: Floats = (
            np.log2(self.counts) - np.bincount(owners, counts * np.log2(counts)) / self.counts
        )
        return bits.round(9)

    def of(self, candidates: Ints) -> "Sightings":
        """Those of some candidates, in their order, with spellings that differ in marks merged."""
        numbers: dict[str, int] = {}
        owner = np.full(len(self.counts), -1)
        for candidate in candidates.tolist():
            owner[candidate] = numbers.setdefault(self._key(candidate), len(numbers))
        owner = owner[self.owner]
        kept = np.flatnonzero(owner >= 0)
        kept = kept[stable_argsort(owner[kept])]
        return Sightings(self.windows, owner[kept], self.start[kept], self.end[kept])

    def places(self, candidate: int) -> range:
        return range(self.bounds[candidate], self.bounds[candidate + 1])

    def spellings(self, candidate: int) -> list[str]:
        """The commonest first."""
        text = self.windows.text
        counts = Counter(text[self.start[at] : self.end[at]] for at in self.places(candidate))
        return [spelling for spelling, _ in counts.most_common()]

    @cached_property
    def keys(self) -> list[str]:
        """Each candidate, folded and without joining marks."""
        return list(map(self._key, range(len(self.counts))))

    def _key(self, candidate: int) -> str:
        at = self.bounds[candidate]
        return _JOINERS.sub("", self.windows.folded[self.start[at] : self.end[at]])

    @cached_property
    def _page_cells(self) -> tuple[Ints, Ints]:
        width = self.windows.page.max() + 1
        pairs = self.owner * width + self.windows.page[self.segment]
        cell, firsts = factorize(pairs)
        return self.owner[firsts], cell
