"""Which lines head chapters, by their markup or else by their form and their place."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise, takewhile
from statistics import median
from typing import NamedTuple

from duiyi.core.formats.reading import is_finished
from duiyi.core.importing.chapters.forms import (
    PAGE,
    Form,
    Line,
    Style,
    has_genre,
    names_chapter,
    unbracketed,
)
from duiyi.core.importing.chapters.matter import Matter, has_imprint, is_title_page, matter_of
from duiyi.core.languages import HAN_RUN
from duiyi.core.languages.numerals import CHINESE

_PAGE_NUMBER = re.compile(r"^\d+ | \d+$")
_NOT_A_NAME = re.compile(
    rf"[閏闰]?{CHINESE}|(?!.{{1,2}}公).*(?:{CHINESE}|[元正])[年月日]|.*[曰云矣也焉哉]"
)
_HALVES = ("上", "中", "下")
# A title's second line, or the same title in another language, is this close, blanks included.
_REACH = 4
# In columns: twice the longest chapter of the Shi Ji.
_VOLUME = 60_000


class Heading(NamedTuple):
    """`start` is the index of the chapter's first line."""

    start: int
    title: str


class _Found(NamedTuple):
    at: int
    form: Form


def find_headings(lines: list[Line]) -> list[Heading]:
    page = _Page(lines)
    found = page.marked_up()
    if found is None:
        found = page.unmarked() or page.lone()
    return _without_book_title(list(page.headings(found)))


class _Page:
    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        widths = (0 if line.form or line.level else line.width for line in lines)
        self._widths = list(accumulate(widths, initial=0))
        self._sentences = list(accumulate((line.is_sentence for line in lines), initial=0))

    def marked_up(self) -> list[_Found] | None:
        """The headings of the level at which the chapters are. None if markup does not tell."""
        levels: dict[int, list[_Found]] = {}
        for at, line in enumerate(self.lines):
            if line.level and line.words and not matter_of(line):
                form = line.form or Form(Style.TITLE, "", (), line.words)
                levels.setdefault(line.level, []).append(_Found(at, form))
        chosen: list[_Found] = []
        above: list[_Found] = []
        for level in sorted(levels):
            own = levels[level]
            if len(own) > 1 and self._are_chapters(own, chosen, above):
                chosen = sorted(own + above)
            above += own
        if chosen and self._is_book_title(chosen[0], levels):
            del chosen[0]
        # A part's title has no text of its own, and nor has a line of the contents.
        chosen = [each for each, size in zip(chosen, self._sizes(chosen), strict=True) if size]
        return chosen if len(chosen) > 1 else None

    def _is_book_title(self, first: _Found, levels: dict[int, list[_Found]]) -> bool:
        """The only heading of its level, straight above a preface or the like."""
        below = next((line for line in self.lines[first.at + 1 :] if line.words), None)
        return len(levels[self.lines[first.at].level]) == 1 and bool(below and matter_of(below))

    def _are_chapters(self, own: list[_Found], chosen: list[_Found], above: list[_Found]) -> bool:
        """Whether these headings, rather than those `chosen` at a higher level, are chapters'."""
        long = self._median(own) >= PAGE
        forms = [each.form for each in own]
        counted = _restarts(own) == 0 and _mostly(
            form.style in (Style.COUNTED, Style.ROMAN) for form in forms
        )
        named = _mostly(
            form.style is Style.NAMED or has_genre(form.title, sure=not long) for form in forms
        )
        if chosen:
            return len(own) >= len(chosen) and (
                named or counted or (long and self._median(chosen) > _VOLUME)
            )
        if named or counted:
            return True
        if len(above) == 1 and names_chapter(self.lines[above[0].at].words):
            return False
        opens_file = self.lines[own[0].at].level == 1 and not self._widths[own[0].at]
        return (
            long
            or _mostly(bool(form.number) for form in forms)
            or (opens_file and all(HAN_RUN.search(form.title) for form in forms))
        )

    def unmarked(self) -> list[_Found]:
        families: dict[tuple[Style, str], list[_Found]] = {}
        for at, line in enumerate(self.lines):
            if line.form and not matter_of(line) and self._stands_apart(at, line.form):
                families.setdefault(line.form.family, []).append(_Found(at, line.form))
        series = [found for each in families.values() if len(found := self._series(each)) > 1]
        if not series:
            return []
        best, *others = sorted(series, key=_rank, reverse=True)
        # A file may have the whole source, and then the whole translation.
        for other in others:
            apart = other[0].at > best[-1].at or other[-1].at < best[0].at
            if apart and len(other) == len(best) and self._is_han(other) != self._is_han(best):
                return sorted(best + other)
        return best

    def lone(self) -> list[_Found]:
        """The heading of a file's only chapter, if it shows where the front matter ends."""
        has_front = False
        for at, line in enumerate(self.lines):
            if kind := matter_of(line):
                has_front |= kind is Matter.FRONT and self._widths[at] < PAGE
            elif line.form and names_chapter(line.words) and self._stands_apart(at, line.form):
                above = self.lines[:at]
                if has_front or (is_title_page(above) and has_imprint(above)):
                    return [_Found(at, line.form)] if self._heads_text(at) else []
                break
        return []

    def _heads_text(self, at: int) -> bool:
        below = takewhile(lambda line: not matter_of(line), self.lines[at + 1 :])
        return any(line.is_sentence for line in below)

    def _is_han(self, found: list[_Found]) -> bool:
        return HAN_RUN.search(self.lines[found[0].at].words) is not None

    def _stands_apart(self, at: int, form: Form) -> bool:
        """As opposed to a line of a wrapped paragraph that happens to look like a heading."""
        above = self.lines[at - 1] if at else None
        below = self.lines[at + 1].words if at + 1 < len(self.lines) else ""
        if below[:1].islower() or below.startswith(tuple("。，、；」")):
            return False
        if not above or not above.words or above.form or is_finished(above.words):
            return True
        # Unpunctuated text has no stops to go by.
        return form.style in (Style.COUNTED, Style.NAMED, Style.LABELLED) or has_genre(
            form.title, sure=True
        )

    def _series(self, found: list[_Found]) -> list[_Found]:
        """Those of one family that head chapters, if any do."""
        style = found[0].form.style
        found = self._without_contents(found)
        if style is Style.LABELLED:
            return _first_of_each(found)
        if style is Style.TITLE:
            return self._titles(found)
        found = _in_sequence(_first_of_each(found), restarts=style is Style.NAMED)
        if len(found) < 2:
            return []
        long = self._median(found) >= PAGE
        if style is Style.NAMED:
            return found
        if style is Style.COUNTED:
            return found if long or not _restarts(found) else []
        titles = [each.form.title for each in found]
        if _restarts(found) or (any(titles) and 2 * len(set(titles)) <= len(titles)):
            return []
        # Numbers that start late in a text count the items of a list, or a poem's stanzas.
        if 2 * self._widths[found[0].at] > self._widths[-1] and not long:
            return []
        sure = style is Style.ROMAN or _mostly(has_genre(each, sure=True) for each in titles)
        return found if long or sure else []

    def _without_contents(self, found: list[_Found]) -> list[_Found]:
        """A line of the contents has little or no text under it, and is met again with more."""
        ends = [*(each.at for each in found[1:]), len(self.lines)]
        bare = [
            self._sentences[end] == self._sentences[at]
            for (at, _), end in zip(found, ends, strict=True)
        ]
        sizes = self._sizes(found)
        keys = [_key(each.form) for each in found]
        last = {key: at for at, key in enumerate(keys)}
        largest: dict[object, int] = {}
        for key, size in zip(keys, sizes, strict=True):
            largest[key] = max(size, largest.get(key, 0))
        listed = [
            (bare[at] and size < PAGE / 10) or (last[key] > at + 1 and 10 * size < largest[key])
            for at, (key, size) in enumerate(zip(keys, sizes, strict=True))
        ]
        seen: set[object] = set()
        kept = []
        for at, each in enumerate(found):
            # The last line of the contents has front matter under it. Then the list starts again.
            closes = 0 < at < len(found) - 1 and listed[at - 1] and keys[at + 1] in seen
            if listed[at]:
                seen.add(keys[at])
            elif not (closes and last[keys[at]] > at and keys[at] not in seen):
                kept.append(each)
        return kept

    def _titles(self, found: list[_Found]) -> list[_Found]:
        found = _without_running_heads(
            [each for each in found if not _NOT_A_NAME.fullmatch(each.form.title)]
        )
        if len(found) < 2:
            return []
        if not self._is_han(found):
            capitals = [each for each in found if each.form.title.isupper()]
            found = capitals if len(capitals) > 1 else found
            return found if self._median(found) >= 2 * PAGE else []
        books = Counter(each.form.title.rpartition(" ")[0] for each in found)
        ((book, count),) = books.most_common(1)
        if book and count > 1 and 2 * count > len(found):
            return [each for each in found if each.form.title.startswith(book)]
        genres = [each for each in found if has_genre(each.form.title)]
        sure = [each for each in genres if has_genre(each.form.title, sure=True)]
        punctuated = any("。" in line.words for line in self.lines)
        if len(sure) > 1 and (2 * len(sure) > len(genres) or not punctuated):
            return genres if 2 * len(genres) > len(found) or len(sure) > 3 else sure
        bracketed = [each for each in found if each.form.title[0] in "《〈"]
        if len(bracketed) > max(1, len(found) / 2):
            return bracketed
        # Under the one title that is plainly a chapter's, the others head its parts.
        if genres == sure == found[:1]:
            return []
        return found if punctuated and self._median(found) >= PAGE / 2 else []

    def _sizes(self, found: list[_Found]) -> list[int]:
        starts = [*(each.at for each in found), len(self.lines)]
        return [self._widths[end] - self._widths[start] for start, end in pairwise(starts)]

    def _median(self, found: list[_Found]) -> float:
        return median(self._sizes(found))

    def headings(self, found: list[_Found]) -> Iterator[Heading]:
        """Each with the lines next to it that are part of it."""
        taken = {each.at for each in found}
        for number, (at, form) in enumerate(found):
            line = self.lines[at]
            above = [
                each
                for each in self._beside(at, -1, taken)
                if self._is_over(self.lines[each], line, first=not number)
            ]
            below = self._beside(at, 1, taken)
            yield Heading(min(above, default=at), self._title(at, form, above[:1], below[:1]))

    def _beside(self, at: int, step: int, taken: set[int]) -> list[int]:
        found: list[int] = []
        reached = at
        while len(found) < 3 and 0 <= (at := at + step) < len(self.lines):
            line = self.lines[at]
            if at in taken or abs(at - reached) > _REACH or matter_of(line):
                break
            if line.form or (line.level and line.words):
                found.append(reached := at)
            elif line.words:
                break
        return found

    @staticmethod
    def _is_over(other: Line, line: Line, first: bool) -> bool:
        """Whether a line above a heading belongs to it, and not to what went before."""
        if other.form and other.form.number:
            return not line.form or other.form.family != line.form.family
        return not first and (bool(other.level) or len(other.words) <= 4)

    def _title(self, at: int, form: Form, above: list[int], below: list[int]) -> str:
        words = self.lines[at].words
        if form.style is Style.LABELLED:
            return form.title
        chinese = bool(HAN_RUN.search(words))
        for other in (self.lines[each] for each in below + above):
            same = bool(HAN_RUN.search(other.words)) is chinese
            if not same and not chinese and other.form and other.form.number:
                return other.words
        for other in (self.lines[each] for each in below):
            style = other.form.style if other.form else Style.TITLE
            wanted = form.number and not form.title.strip("上中下")
            if wanted and style in (Style.TITLE, Style.NAMED):
                return f"{words} {other.words}"[:120]
        for other in (self.lines[each] for each in above):
            # 卷六十一 over 伯夷列傳第一 is the number by which the chapter is cited.
            counts = other.form and other.form.style is Style.COUNTED and not other.form.title
            if counts and form.style in (Style.TITLE, Style.NAMED):
                return f"{other.words} {words}"[:120]
        return unbracketed(words)[:120]


def _mostly(answers: Iterator[bool]) -> bool:
    counts = Counter(answers)
    return counts[True] > counts[False]


def _rank(found: list[_Found]) -> tuple[bool, bool, bool, int, bool]:
    """Numbers outrank titles, one count through the book outranks many, and then the finer wins."""
    style, word = found[0].form.family
    numbered = style in (Style.COUNTED, Style.NAMED, Style.ROMAN, Style.LABELLED)
    genre = _mostly(has_genre(each.form.title, sure=True) for each in found)
    counted = style is not Style.TITLE
    return numbered or genre, counted, not _restarts(found), len(found), not word.isascii()


def _restarts(found: list[_Found]) -> int:
    numbers = [each.form.number for each in found if each.form.number]
    return sum(after < before for before, after in pairwise(numbers))


def _key(form: Form) -> object:
    """What is the same in a heading, its line in the contents and its running head."""
    if form.style in (Style.COUNTED, Style.ROMAN):
        return form.number, form.title[:1] if form.title.startswith(_HALVES) else ""
    return form.number, _PAGE_NUMBER.sub("", form.title).casefold()


def _first_of_each(found: list[_Found]) -> list[_Found]:
    """Without the repeats of a heading at the top of its pages, or at the end of its scroll."""
    keys = [_key(each.form) for each in found]
    return [each for at, each in enumerate(found) if not at or keys[at] != keys[at - 1]]


def _in_sequence(found: list[_Found], restarts: bool) -> list[_Found]:
    """Without the odd line whose number breaks a count that goes on around it."""
    kept: list[_Found] = []
    for each, following in zip(found, [*found[1:], None], strict=False):
        if kept and _key(each.form) == _key(kept[-1].form):
            continue
        if kept and following and not restarts:
            before, after = kept[-1].form.number, following.form.number
            if (
                before <= after
                and after[-1] - before[-1] <= 2
                and not before <= each.form.number <= after
            ):
                continue
        kept.append(each)
    return kept


def _without_running_heads(found: list[_Found]) -> list[_Found]:
    """A chapter's running head counts where it first stands, and the book's does not count."""
    places: dict[object, list[_Found]] = {}
    for each in found:
        places.setdefault(_key(each.form), []).append(each)
    # Twice may be the edition's mistake, or two chapters of one name.
    repeated = [own for own in places.values() if len(own) > 2]
    firsts = sorted(own[0].at for own in places.values())
    kept = [each for own in places.values() if len(own) <= 2 for each in own]
    for own in sorted(repeated, key=lambda own: own[0].at - own[-1].at):
        at = bisect_left(firsts, own[0].at)
        if at + 1 < len(firsts) and firsts[at + 1] < own[-1].at:
            del firsts[at]
        else:
            kept.append(own[0])
    return sorted(kept)


def _without_book_title(headings: list[Heading]) -> list[Heading]:
    """史記 五帝本紀 is 五帝本紀, if all the titles start so."""
    halves = [each.title.partition(" ") for each in headings]
    books, titles = {half[0] for half in halves}, [half[2] for half in halves]
    if len(books) == 1 < len(titles) and all(HAN_RUN.match(x.lstrip("《")) for x in titles):
        return [Heading(each.start, x) for each, x in zip(headings, titles, strict=True)]
    return headings
