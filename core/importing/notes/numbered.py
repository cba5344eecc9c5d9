"""Notes that open with the number or sign of a reference above them."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from duiyi.core.formats.reading import (
    Aside,
    InputFile,
    commentary_notes,
    is_chinese_line,
    opening_label,
)
from duiyi.core.importing.draft import Draft, Edit
from duiyi.core.importing.notes.paragraphs import Paragraphs
from duiyi.core.importing.notes.references import (
    CHAPTER_OF_NOTE,
    DOUBTFUL,
    PLAIN,
    Reference,
    label_of,
    opens_count,
    references,
    replacing,
    value_of,
)
from duiyi.core.model import Note

# As Project Gutenberg sets a note in each language. A bare "[Note: …]" has no reference.
_DECLARED = r"\[(?:Footnote|Fu(?:ß|ss)note|Voetnoot|(?:Not[ae]|Anmerkung)(?= \w{1,4}\s?:))"
_OPENING = re.compile(
    rf"(?:{_DECLARED} ?(?P<declared>\w{{0,4}})\s?:"
    rf"|[注註]?(?P<plain>{PLAIN}|\[[*†‡]\]|[*†‡](?!\*)):?"
    rf"|{CHAPTER_OF_NOTE}(?P<doubtful>{DOUBTFUL}|\d{{1,4}}(?:[.)、．](?!\d)|(?=\s))))"
    r"\s*(?:↑\s*)?(?=\S)"
)
_NEXT_NOTE = re.compile(rf"[。！？」”）\s]({PLAIN}|{DOUBTFUL})(?=\s*\S)")
_TITLE = (
    r"(?:(?:foot|end|translator['’]s )?notes?(?: (?:to|on|for) (?:chapter|book|part) [^\n]{1,50})?"
    r"|anmerkungen|fu(?:ß|ss)noten|notas|примечания|комментари[ий]"
    r"|[注註][释釋解]?|[脚腳尾][注註]|校勘[記记])"
)
_HEADING = re.compile(rf"[\W_]{{0,9}}{_TITLE}[\W_]{{0,9}}", re.IGNORECASE)
_SIGN_OF_NOTES = re.compile(
    rf"\n[ \t\u3000]{{0,40}}(?:[注註]?(?:{PLAIN})|{_DECLARED}|\[?[*†‡]|1[. ]"
    rf"|{CHAPTER_OF_NOTE}\(\d|(?i:[^\w\n]{{0,9}}{_TITLE}[^\w\n]{{0,9}}$))",
    re.MULTILINE,
)
# Where passages are labelled, the heading tells `alternating` what follows it.
_PASSAGE_LABEL = re.compile(r"\n\W{0,3}[译譯]文\W")
# How many chapters in a row may have references and no notes.
_LOOK_AHEAD = 5


@dataclass
class _Body:
    """Its paragraphs are `first` to `last`. Those after it up to `through` are headings."""

    opening: re.Match[str]
    first: int
    last: int
    through: int
    reference: Reference | None = None

    @property
    def label(self) -> str:
        return _label(self.opening)


def may_have_notes(text: str) -> bool:
    return _SIGN_OF_NOTES.search(text) is not None


def take_numbered_notes(draft: Draft, file: InputFile, joints: Iterable[Edit] = ()) -> bool:
    """Whether any were left in the text at the user's wish. `joints` are as for `Paragraphs`."""
    paragraphs = Paragraphs(draft.text, joints)
    paragraphs.split(_run_together)
    reader = _Reader(paragraphs, file)
    reader.read()
    if draft.edit(reader.edits):
        file.note("kept the footnotes apart from the text.")
    return reader.kept


def notes_of(words: str, label: str) -> tuple[Aside, list[Note]]:
    if opening_label(words):
        return Aside.COMMENTARY, commentary_notes(words, label)
    return Aside.FOOTNOTES, [Note(words, label=label)]


def _run_together(paragraph: str) -> Iterator[int]:
    """Where each later note starts, since Chinese editions print many in one paragraph."""
    opening = _OPENING.match(paragraph)
    if opening and is_chinese_line(paragraph):
        value = value_of(_label(opening))
        for found in _NEXT_NOTE.finditer(paragraph, opening.end()):
            if value_of(label_of(found[1])) == value + 1:
                value += 1
                yield found.start(1)


def _label(opening: re.Match[str]) -> str:
    return label_of(opening[opening.lastgroup or 0])


class _Reader:
    """Goes down the text, and gives each block of notes to the references that are waiting."""

    def __init__(self, paragraphs: Paragraphs, file: InputFile) -> None:
        self.edits: list[Edit] = []
        self.kept = False
        self._paragraphs, self._file = paragraphs, file
        self._openings = [_OPENING.match(each) for each in paragraphs]
        self._references = references(paragraphs.text)
        self._waiting: defaultdict[tuple[str, bool], list[Reference]] = defaultdict(list)
        self._recent: list[Reference] = []
        self._numbered: dict[str | None, int] = {}
        """The last number of each form that opened a paragraph of the text itself."""
        self._labelled = _PASSAGE_LABEL.search(paragraphs.text) is not None

    def read(self) -> None:
        at = 0
        while at < len(self._paragraphs):
            headed = _HEADING.fullmatch(self._paragraphs[at]) is not None
            if groups := self._block(at, headed) if headed or self._opens_note(at) else []:
                at = self._take(groups, at) + 1
                self._recent = []
                self._numbered.pop("plain", None)
            else:
                self._pass(at)
                at += 1

    def _within(self, at: int) -> list[Reference]:
        start, end = self._paragraphs.spans[at]
        found = self._references
        return found[bisect_left(found, (start,)) : bisect_left(found, (end,))]

    def _is_text(self, at: int) -> bool:
        return any(each.sure for each in self._within(at))

    def _pass(self, at: int) -> None:
        """A paragraph of the text. The number that opens it is a reference only if it counts on."""
        opening, start = self._openings[at], self._paragraphs.spans[at][0]
        if opening:
            self._numbered[opening.lastgroup] = value_of(_label(opening))
        for each in self._within(at):
            value, count = value_of(each.label), self._numbered.get("plain")
            if each.start == start:
                if not self._recent or value != value_of(self._recent[-1].label) + 1:
                    continue
                self._numbered.pop("plain", None)
            elif count and value == count + 1 and self._paragraphs.text[each.start - 1] == " ":
                self._numbered["plain"] = value
                continue
            self._waiting[each.label, each.sure].append(each)
            self._recent.append(each)

    def _opens_note(self, at: int) -> bool:
        if (opening := self._openings[at]) is None:
            return False
        form, label = opening.lastgroup, _label(opening)
        if form == "declared":
            return True
        waiting = self._waiting[label, True]
        printed = (self._paragraphs.text[each.start : each.end] for each in waiting)
        if form == "doubtful" and not (opening[form].startswith("(") and opening[form] in printed):
            return label == "1" and form not in self._numbered and self._ends_with_notes(at)
        counts_on = value_of(label) == self._numbered.get(form, -2) + 1
        return not counts_on and bool(waiting)

    def _ends_with_notes(self, at: int) -> bool:
        """Whether the rest of the text is a list with just the numbers of the references."""
        labels = [each.label for each in self._recent if each.sure]
        return len(labels) == len(self._openings) - at and labels == [
            each and _label(each) for each in self._openings[at:]
        ]

    def _block(self, start: int, headed: bool) -> list[list[_Body]]:
        """The notes from here on, in a group for each time that their count starts again."""
        groups = self._groups(start + headed, headed)
        if len(groups) > 1:
            del groups[max(self._match_runs(groups), 1) :]
        if len(groups) == 1:
            self._match_latest(groups[0], headed)
        if groups:
            last = groups[-1][-1]
            last.last = last.through = self._end_of(last, headed and len(groups[-1]) > 1)
        return groups

    def _groups(self, start: int, headed: bool) -> list[list[_Body]]:
        paragraphs = self._paragraphs
        groups: list[list[_Body]] = []
        reach = range(start, start + 3)
        for at in range(start, len(paragraphs)):
            opening, above = self._openings[at], groups[-1][-1] if groups else None
            if at not in reach and not (above and at == above.first + 1):
                break
            if headed and paragraphs[at] == paragraphs[start - 1]:
                break
            step = None
            if opening and above and opening.lastgroup == above.opening.lastgroup:
                step = self._step(above, _label(opening), at, headed)
            if opening and (step is not None or not above):
                if above:
                    above.last = above.through = at - 1
                    while above.last > above.first and self._is_subheading(above.last, step):
                        above.last -= 1
                if not step:
                    groups.append([])
                groups[-1].append(_Body(opening, at, at, at))
                reach = paragraphs.following(at)
            elif self._is_text(at) or not (above or paragraphs.is_heading(at)):
                break
        return groups

    def _step(self, above: _Body, label: str, at: int, headed: bool) -> int | None:
        """1 if this label goes on from the note above, 0 if the count starts again, else None."""
        value, before = value_of(label), value_of(above.label)
        waits = bool(self._waiting[label, True] or (headed and self._waiting[label, False]))
        adjacent = at == above.first + 1
        if (0 < value - before <= 3 and waits) or (value == before + 1 and adjacent):
            return 1
        if not value and waits and adjacent:
            return 1
        return 0 if opens_count(value, before) and waits else None

    def _is_subheading(self, at: int, step: int | None) -> bool:
        line = self._paragraphs[at]
        named = not step or line.isupper() or re.match(r"(?i)chap|book|notes|卷|第", line)
        return bool(named) and self._paragraphs.is_heading(at)

    def _match_runs(self, groups: list[list[_Body]]) -> int:
        """Pairs groups with runs of references, in order. Gives the number of the last paired."""
        runs: list[dict[str, Reference]] = []
        last = 0
        for each in [each for each in self._recent if each.sure] or self._recent:
            value = value_of(each.label)
            again = runs and value <= min(last, 2) and each.label in runs[-1]
            if not runs or again or opens_count(value, last):
                runs.append({})
            runs[-1].setdefault(each.label, each)
            last = value
        if len(runs) < 2:
            return 0
        at = paired = 0
        for number, group in enumerate(groups, 1):
            labels = {body.label for body in group}
            spare = max(len(runs) - at - (len(groups) - number), 1)
            ahead = runs[at : at + min(spare, _LOOK_AHEAD)]
            shares = [len(labels & run.keys()) / len(labels | run.keys()) for run in ahead]
            if shares and max(shares) >= 0.5:
                at, paired = at + shares.index(max(shares)) + 1, number
                for body in group:
                    body.reference = runs[at - 1].get(body.label)
        return paired

    def _match_latest(self, group: list[_Body], headed: bool) -> None:
        for body in group:
            value = value_of(body.label)
            keys = [(body.label, True)]
            if headed or body.opening.lastgroup == "declared":
                keys += [(chr(ord("①") + value - 1), True), (str(value), True), (body.label, False)]
            found = next(filter(None, map(self._waiting.get, keys)), None)
            body.reference = found[-1] if found else None

    def _end_of(self, body: _Body, may_end_text: bool) -> int:
        """The last note of a block has no next one to show where it ends."""
        paragraphs, free = self._paragraphs, []
        for at in paragraphs.following(body.first):
            if self._is_text(at) or self._openings[at]:
                break
            free.append(at)
        if body.opening.lastgroup == "declared":
            return paragraphs.closing(body.first, free, ["[]"])
        ends_text = free and free[-1] == len(paragraphs) - 1 and len(free) <= 3
        if may_end_text and ends_text and not self._labelled:
            return next((at - 1 for at in free if paragraphs.is_heading(at)), free[-1])
        last = paragraphs.closing(body.first, free)
        while last + 1 in free and opening_label(paragraphs[body.first], body.opening.end()):
            label = opening_label(paragraphs[last + 1])
            if not label or label.lastgroup == "person":
                break
            last = paragraphs.closing(last + 1, free[free.index(last + 1) + 1 :])
        return last

    def _take(self, groups: list[list[_Body]], start: int) -> int:
        """A note whose reference is lost goes beside the one before, or stays where it stood."""
        paragraphs, file = self._paragraphs, self._file
        for group in groups:
            placed: dict[Reference, str] = {}
            reference = None
            for body in group:
                words = paragraphs.words(body.first, body.last)
                opening = _OPENING.match(words)
                words = words[opening.end() if opening else 0 :]
                if body.opening.lastgroup == "declared":
                    words = words.removesuffix("]")
                kind, notes = notes_of(words, body.label)
                if reference := body.reference or reference:
                    self._waiting.pop((reference.label, reference.sure), None)
                if not file.takes_out(kind):
                    self.kept = True
                    continue
                marks = "".join(map(file.marks.add, notes))
                if reference:
                    placed[reference] = placed.get(reference, "") + marks
                self.edits += paragraphs.cut(body.first, body.last, "" if reference else marks)
                self._drop_headings(body.last + 1, body.through)
            self.edits += [
                replacing(paragraphs.text, each.start, each.end, marks)
                for each, marks in placed.items()
            ]
        if not self.kept and not self._labelled:
            self._drop_headings(start, groups[0][0].first - 1)
        return groups[-1][-1].last

    def _drop_headings(self, first: int, last: int) -> None:
        self._file.set_aside(Aside.FOOTNOTES, self._paragraphs.words(first, last))
        self.edits += self._paragraphs.cut(first, last)
