"""Text in which each paragraph of the source is followed, or preceded, by its translations."""

import re
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import median

from duiyi.core.errors import AmbiguousInputError
from duiyi.core.formats.reading import (
    Aside,
    InputFile,
    Marks,
    Table,
    is_chinese,
    is_finished,
    joint,
    marks_in,
    unmarked,
)
from duiyi.core.importing.chapters import both_titles
from duiyi.core.importing.classical import is_classical, modernity
from duiyi.core.importing.labels import Role, passage_label
from duiyi.core.importing.marked import Pages, cut, locators_in, worded_lines
from duiyi.core.languages import HAN_RUN, LETTERS, count_han, fold, is_han
from duiyi.core.model import Note, NoteKind

_Run = tuple[bool, list[str]]
_BOTH_ON_A_LINE = re.compile(
    rf"""([^{LETTERS}]+[。！？；」』”])\s*((?:["“‘'«»„—(\[]\s?)*[{LETTERS}].*)"""
)
_STOPS = re.compile("[。，、；]")


def alternating_table(text: str, file: InputFile) -> Table | None:
    """A row for each paragraph of the source, or None if the text is in one language."""
    forced = file.options.layout == "alternating"
    lines = worded_lines(text, file.marks)
    # Line by line, since one search of a whole book would stall the window.
    if not forced and not any(HAN_RUN.search(line) for line in lines):
        return None
    table = _labelled_table(lines, file) or _unlabelled_table(lines, file, forced)
    return table and replace(table, rows=_with_pages(table.rows, file.marks))


def with_one_title(text: str, file: InputFile) -> str:
    """A text in one language, without the other half of a title that is given in two."""
    lines = text.split("\n", 2)
    apart = _with_title_apart(lines, file.marks)
    if len(apart) == len(lines) or not file.takes_out(Aside.MATTER):
        return text
    own, other, *rest = apart
    return "\n".join([own + file.set_aside(Aside.MATTER, other), *rest])


def _unlabelled_table(lines: list[str], file: InputFile, forced: bool) -> Table | None:
    divided = _one_language_a_line(lines, file.marks)
    runs = _runs(_with_title_apart(divided, file.marks))
    chinese = sum(count_han(_head(line)) for is_han, run in runs if is_han for line in run)
    western = sum(
        len(unmarked(line)[:1600].split()) for is_han, run in runs if not is_han for line in run
    )
    # A translation has one to two words a character; a stray quotation or heading is far off that.
    if len(runs) > 1 and (forced or 0.3 * chinese <= western <= 8 * chinese):
        if len(runs) < 4 and len(divided) > 12 and not forced and _is_lopsided(runs):
            raise AmbiguousInputError(
                f"{file.path} has both Chinese and other text, but they do not alternate. "
                "Is it one text, or a source with its translation?",
                "layout",
                ("prose", "alternating"),
            )
        return _two_languages(runs, file)
    if chinese > western and len(lines) > 1 and (forced or _alternates_in_chinese(lines)):
        paired = lines[len(lines) % 2 :]
        if len(lines) % 2:
            file.note(f"left out the first line, “{_head(lines[0], 40)}”, which has no partner.")
            paired[0] = file.set_aside(Aside.MATTER, lines[0]) + paired[0]
        return Table([paired[at : at + 2] for at in range(0, len(paired), 2)], header=("", ""))
    if forced:
        raise file.error("its paragraphs do not alternate between Chinese and a translation.")
    return None


def _head(line: str, length: int = 400) -> str:
    return unmarked(line).strip()[:length]


def _one_language_a_line(lines: list[str], marks: Marks) -> list[str]:
    """Divide the lines if each has a Chinese sentence and then its translation."""
    halves = [
        cut(line, found.end(1), marks)
        if (found := _BOTH_ON_A_LINE.fullmatch(unmarked(line))) and not is_chinese(found[2][:400])
        else (line,)
        for line in lines
    ]
    divided = [half for each in halves for half in each]
    return divided if len(divided) >= 1.6 * len(lines) else lines


def _with_title_apart(lines: list[str], marks: Marks) -> list[str]:
    """A title in both languages becomes two lines, in the order in which the text has them."""
    halves = both_titles(_head(lines[0])) if len(lines) > 1 else None
    if not halves:
        return lines
    words = unmarked(lines[0])
    first, second = sorted(halves, key=words.index)
    left, right = cut(lines[0], words.index(first) + len(first), marks)
    between, right = cut(right, unmarked(right).index(second), marks)
    pair = [left + marks_in(between), right]
    in_order = (first is halves[0]) is is_chinese(_head(lines[1]))
    return [*(pair if in_order else pair[::-1]), *lines[1:]]


def _runs(lines: list[str]) -> list[_Run]:
    kinds: list[bool] = []
    for line in lines:
        has_words = any(map(str.isalpha, line))
        kinds.append(is_chinese(_head(line)) if has_words or not kinds else kinds[-1])
    grouped = groupby(zip(kinds, lines, strict=True), lambda pair: pair[0])
    return [(kind, [line for _, line in run]) for kind, run in grouped]


def _is_lopsided(runs: list[_Run]) -> bool:
    counts = [sum(len(run) for kind, run in runs if kind is side) for side in (True, False)]
    return max(counts) > 3 * min(counts)


def _two_languages(runs: list[_Run], file: InputFile) -> Table:
    if len(runs) % 2 and not runs[0][0]:
        (_, opening), (_, (first, *rest)), *others = runs
        runs = [(True, [""]), *runs]
        if file.takes_out(Aside.MATTER):
            file.note(f"left out the opening, “{_head(opening[0], 40)}”, which has no source.")
            pages = locators_in(file.set_aside(Aside.MATTER, "\n".join(opening)), file.marks)
            runs = [(True, [pages + first, *rest]), *others]
    elif len(runs) % 2:
        runs = [*runs, (False, [])]
    if not runs[0][0]:
        runs = [runs[at ^ 1] for at in range(len(runs))]
    sources, targets = [run for _, run in runs[::2]], [run for _, run in runs[1::2]]
    if _turns_with_the_pages(sources, targets):
        file.note("its languages change with the page, so their paragraphs were not paired.")
        turns = [
            ["\n".join(one), "\n".join(other)] for one, other in zip(sources, targets, strict=True)
        ]
        sides = zip(*_with_pages(turns, file.marks), strict=True)
        return Table([list(map(_run_on, sides))], header=("", ""))
    chinese, western = _columns(sources, targets, True), _columns(targets, sources, False)
    rows = [list(row) for row in zip(*chinese, *western, strict=True)]
    return Table(rows, header=("",) * len(rows[0]))


def _turns_with_the_pages(sources: list[list[str]], targets: list[list[str]]) -> bool:
    """Whether both sides break off in mid-sentence, as where each page has some of each."""
    chinese = sum(_breaks_off(run[-1], han=True) for run in sources[:-1])
    western = sum(_breaks_off(run[-1], han=False) for run in targets[:-1] if run)
    return min(chinese, western) >= max(1, len(sources) / 10)


def _breaks_off(line: str, han: bool) -> bool:
    words = unmarked(line).rstrip()
    if han:
        return is_han(words[-1:]) and _STOPS.search(words) is not None
    return words[-1:].islower() and words.count(" ") > 3


def _run_on(pieces: tuple[str, ...]) -> str:
    """One side's pieces as one text, with the sentences whole that the other side broke into."""
    worded = list(filter(None, pieces))
    text = worded[:1]
    for above, below in pairwise(worded):
        last = unmarked(above).rstrip().rpartition("\n")[2]
        goes_on = unmarked(below)[:1].islower() or not (is_finished(last) or last.isupper())
        is_heading = is_han(last) and above is worded[0]
        gap = joint(last, unmarked(below)).strip("\n") if goes_on and not is_heading else "\n"
        text += [gap, below]
    return "".join(text)


def _with_pages(rows: list[list[str]], marks: Marks) -> list[list[str]]:
    """A page of such a file is a page of both sides, wherever its mark stood."""
    if not marks or not rows:
        return rows
    pages, sides = Pages(marks), [Pages(marks) for _ in rows[0]]
    paged = []
    for row in rows:
        cells = []
        for cell, side in zip(row, sides, strict=True):
            opening = pages.before(cell) if cell else ""
            cells.append(cell if opening == side.before(cell) else opening + cell)
            pages.turn(cell)
            side.turn(cells[-1])
        paged.append(cells)
    return paged


def _columns(runs: list[list[str]], facing: list[list[str]], chinese: bool) -> list[list[str]]:
    """One column, or several if every run has a paragraph from each of several versions."""
    width = len(runs[0])
    regular = width > 1 and len(runs) > 1 and all(len(run) == width for run in runs)
    if regular and chinese and width == 2:
        several = _alternates_in_chinese([line for run in runs for line in run])
    else:
        several = regular and not chinese and _each_is_a_whole_version(runs, facing)
    if several:
        return [[run[at] for run in runs] for at in range(width)]
    return [["\n".join(run) for run in runs]]


def _each_is_a_whole_version(runs: list[list[str]], facing: list[list[str]]) -> bool:
    characters = sum(count_han(run[0]) for run in facing)
    words = sum(len(unmarked(line).split()) for run in runs for line in run)
    return (
        len({len(run) for run in facing}) == 1
        and len(facing[0]) != len(runs[0])
        and (words > characters * len(runs[0]))
    )


def _alternates_in_chinese(lines: list[str]) -> bool:
    opening = list(map(unmarked, lines[len(lines) % 2 :][:400]))
    verdicts = {is_classical("".join(opening[start::2])) for start in (0, 1)}
    if verdicts != {True, False}:
        return False
    # A paraphrase keeps many of its original's characters; a mere neighbour has few of them.
    pairs = [(set(fold(one)), set(fold(other))) for one, other in pairwise(opening)][::2]
    if median(len(one & other) / min(len(one), len(other)) for one, other in pairs) < 0.4:
        return False
    rises = [before < after for before, after in pairwise(map(modernity, opening))][::2]
    return max(sum(rises), len(rises) - sum(rises)) >= 0.8 * len(rises)


def _labelled_table(lines: list[str], file: InputFile) -> Table | None:
    """None unless passages are labelled 【原文】 and 【译文】, as in Chinese editions."""
    labels = [passage_label(unmarked(line)) for line in lines]
    if not {Role.SOURCE, Role.TRANSLATION} <= {label.role for label in labels if label}:
        return None
    rows: list[tuple[list[str], list[str]]] = [([], [])]
    role, waiting = Role.SOURCE, ""
    for label, line in zip(labels, lines, strict=True):
        if label:
            role = label.role
            printed, line = cut(line, label.end, file.marks)
            waiting += marks_in(printed)
            if role is Role.SOURCE and any(rows[-1]):
                rows.append(([], []))
        source, translation = rows[-1]
        words, waiting = (waiting + line, "") if unmarked(line).strip() else ("", waiting + line)
        if words and role is Role.OTHER and source and file.takes_out(Aside.COMMENTARY):
            source[-1] += file.marks.add(Note(words, kind=NoteKind.COMMENTARY)) + marks_in(words)
        elif words:
            (translation if role is Role.TRANSLATION else source).append(words)
    cells = [["\n".join(side) for side in row] for row in rows]
    titles = (label.title for label in labels if label and label.opens_chapter)
    return Table(cells, header=("", ""), source=0, title=next(titles, ""))
