"""Text in which each paragraph of the source is followed, or preceded, by its translations."""

import re
from itertools import groupby, pairwise
from statistics import median

from duiyi.core.errors import AmbiguousInputError
from duiyi.core.formats.reading import InputFile, Table, is_chinese
from duiyi.core.importing.classical import is_classical, modernity
from duiyi.core.languages import HAN_RUN, count_han, fold

_Run = tuple[bool, list[str]]
_BOTH_ON_A_LINE = re.compile(r"""([^A-Za-z]+[。！？；」』”])\s*((?:["“‘'(\[] ?)*[A-Za-z].*)""")
_SOURCE, _TRANSLATION, _NOTES = range(3)
_KINDS = {
    **dict.fromkeys(("原文", "古文", "文言", "文言文", "正文"), _SOURCE),
    **dict.fromkeys(("译文", "翻译", "白话", "白话文", "现代文", "今译", "语译"), _TRANSLATION),
    **dict.fromkeys(("注释", "注解", "解读", "评析", "赏析", "题解"), _NOTES),
}
_LABEL = re.compile(r"[【〔\[](\w{2,3})[】〕\]][：:]?|(\w{2,3})(?:[：:]|$)")


def alternating_table(text: str, file: InputFile) -> Table | None:
    """A row for each paragraph of the source, or None if the text is in one language."""
    forced = file.options.layout == "alternating"
    lines = [line for line in text.split("\n") if line.strip()]
    # Line by line, since one search of a whole book would stall the window.
    if not forced and not any(HAN_RUN.search(line) for line in lines):
        return None
    if table := _labelled_table(lines):
        return table
    lines = _one_language_a_line(lines)
    runs = _runs(lines)
    chinese = sum(count_han(line[:400]) for is_han, run in runs if is_han for line in run)
    western = sum(len(line[:1600].split()) for is_han, run in runs if not is_han for line in run)
    # A translation has one to two words a character; a stray quotation or heading is far off that.
    if len(runs) > 1 and (forced or 0.3 * chinese <= western <= 8 * chinese):
        if len(runs) < 4 and len(lines) > 12 and not forced and _is_lopsided(runs):
            raise AmbiguousInputError(
                f"{file.path} has both Chinese and other text, but they do not alternate. "
                "Is it one text, or a source with its translation?",
                "layout",
                ("prose", "alternating"),
            )
        return _two_languages(runs, file)
    if chinese > western and len(lines) > 1 and (forced or _alternates_in_chinese(lines)):
        if len(lines) % 2:
            file.note(f"left out the first line, “{lines[0][:40]}”, which has no partner.")
        paired = lines[len(lines) % 2 :]
        return Table([paired[at : at + 2] for at in range(0, len(paired), 2)], header=("", ""))
    if forced:
        raise file.error("its paragraphs do not alternate between Chinese and a translation.")
    return None


def _one_language_a_line(lines: list[str]) -> list[str]:
    """Divide the lines if each has a Chinese sentence and then its translation."""
    halves = [
        found.groups()
        if (found := _BOTH_ON_A_LINE.fullmatch(line)) and not is_chinese(found[2][:400])
        else (line,)
        for line in lines
    ]
    divided = [half for each in halves for half in each]
    return divided if len(divided) >= 1.6 * len(lines) else lines


def _runs(lines: list[str]) -> list[_Run]:
    kinds: list[bool] = []
    for line in lines:
        has_words = any(map(str.isalpha, line))
        kinds.append(is_chinese(line[:400]) if has_words or not kinds else kinds[-1])
    grouped = groupby(zip(kinds, lines, strict=True), lambda pair: pair[0])
    return [(kind, [line for _, line in run]) for kind, run in grouped]


def _is_lopsided(runs: list[_Run]) -> bool:
    counts = [sum(len(run) for kind, run in runs if kind is side) for side in (True, False)]
    return max(counts) > 3 * min(counts)


def _two_languages(runs: list[_Run], file: InputFile) -> Table:
    if len(runs) % 2 and not runs[0][0]:
        file.note(f"left out the opening, “{runs[0][1][0][:40]}”, which has no Chinese.")
        runs = runs[1:]
    elif len(runs) % 2:
        runs = [*runs, (False, [])]
    if not runs[0][0]:
        runs = [runs[at ^ 1] for at in range(len(runs))]
    sources, targets = [run for _, run in runs[::2]], [run for _, run in runs[1::2]]
    chinese, western = _columns(sources, targets, True), _columns(targets, sources, False)
    rows = [list(row) for row in zip(*chinese, *western, strict=True)]
    return Table(rows, header=("",) * len(rows[0]))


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
    words = sum(len(line.split()) for run in runs for line in run)
    return (
        len({len(run) for run in facing}) == 1
        and len(facing[0]) != len(runs[0])
        and (words > characters * len(runs[0]))
    )


def _alternates_in_chinese(lines: list[str]) -> bool:
    opening = lines[len(lines) % 2 :][:400]
    verdicts = {is_classical("".join(opening[start::2])) for start in (0, 1)}
    if verdicts != {True, False}:
        return False
    # A paraphrase keeps many of its original's characters; a mere neighbour has few of them.
    pairs = [(set(fold(one)), set(fold(other))) for one, other in pairwise(opening)][::2]
    if median(len(one & other) / min(len(one), len(other)) for one, other in pairs) < 0.4:
        return False
    rises = [before < after for before, after in pairwise(map(modernity, opening))][::2]
    return max(sum(rises), len(rises) - sum(rises)) >= 0.8 * len(rises)


def _labelled_table(lines: list[str]) -> Table | None:
    """None unless passages are labelled 【原文】 and 【译文】, as in Chinese editions."""
    labels = [_label(line) for line in lines]
    kinds = [kind for kind, _ in labels if kind is not None]
    if _SOURCE not in kinds or _TRANSLATION not in kinds:
        return None
    rows: list[tuple[list[str], list[str]]] = [([], [])]
    notes: list[str] = []
    current = _SOURCE
    for kind, words in labels:
        if kind == _SOURCE and any(rows[-1]):
            rows.append(([], []))
        current = current if kind is None else kind
        if words:
            (*rows[-1], notes)[current].append(words)
    cells = [["\n".join(side) for side in row] for row in rows]
    return Table(cells, header=("", ""), source=0, footnotes=tuple(notes))


def _label(line: str) -> tuple[int | None, str]:
    found = _LABEL.match(line)
    kind = _KINDS.get(fold(found[1] or found[2])) if found else None
    return kind, line[found.end() :].strip() if found and kind is not None else line
