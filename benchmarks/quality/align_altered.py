"""How the aligner copes when real texts are altered in the ways that users' files differ.

    python -m benchmarks.quality.align_altered [SET...]

Each text is given as running prose. The first figure is the share of the gold links' ends that
are found; the second, where text was added or dropped, is the share of the text without a
counterpart that is left unlinked.
"""

import random
import sys
import textwrap
from itertools import accumulate

from benchmarks.corpora.aligned import letters
from benchmarks.corpora.tables import data_folder, read_rows
from duiyi.core.align.sentences import align_documents
from duiyi.core.languages import detect_language, profile, to_simplified, to_traditional
from duiyi.core.model import Document, Translation

Rows = list[tuple[str, str]]
"""Gold links. Joined, with no separator added, their sides are the two texts."""


SETS = ("mac", "allen-unbroken", "analects", "shiji-modern")
WITH_GAPS = ("preface", "footnotes", "omissions", "part only", "preface, part only")


def read_set(name: str) -> list[Rows]:
    folder = data_folder()
    if name == "analects":
        table = read_rows(folder / "terms/analects/corpus.tsv")[1:]
        texts = [[(row[0], row[column]) for row in table] for column in (1, 2)]
    elif name == "shiji-modern":
        table = read_rows(folder / "scale/shiji.tsv")[1:]
        texts = [[row[:2] for row in table[at : at + 400]] for at in (0, 8000, 16000)]
    else:
        texts = [read_rows(path) for path in sorted(folder.glob(f"align/{name}/*.gold.tsv"))]
    return [[(source, target and f"{target} ") for source, target in rows] for rows in texts]


def _strangers(other: Rows, size: int) -> list[str]:
    """About `size` characters from the far end of another translation."""
    targets = [target for _, target in reversed(other)]
    count = sum(total < size for total in accumulate(map(len, targets)))
    return targets[: count + 1][::-1]


def preface(rows: Rows, other: Rows) -> Rows:
    size = sum(len(target) for _, target in rows) // 5
    return [("", "".join(_strangers(other, size)) + "\n"), *rows]


def footnotes(rows: Rows, other: Rows) -> Rows:
    """Notes at the foot of each of eight pages."""
    page, notes = len(rows) // 8 + 1, [target for _, target in other[::-3] if target]
    altered = []
    for number, start in enumerate(range(0, len(rows), page), 1):
        altered += [*rows[start : start + page], ("", f"\n[{number}] {notes[number][:200]}\n")]
    return altered


def omissions(rows: Rows, _other: Rows) -> Rows:
    """Of every six passages, the third is not translated."""
    passage = max(1, len(rows) // 24)
    return [(row[0], "") if at // passage % 6 == 2 else row for at, row in enumerate(rows)]


def part_only(rows: Rows, _other: Rows) -> Rows:
    """Only the second quarter is translated."""
    return [row if 4 * at // len(rows) == 1 else (row[0], "") for at, row in enumerate(rows)]


def other_paragraphs(rows: Rows, _other: Rows) -> Rows:
    chance = random.Random(0)
    return [tuple(side + "\n" * (chance.random() < 0.2) for side in row) for row in rows]


def hard_wrapped(rows: Rows, _other: Rows) -> Rows:
    """Line breaks are put in wherever the page's width falls, and nothing else changes."""
    sides = []
    for cells in zip(*rows, strict=True):
        text = "".join(cells)
        width = 70 if profile(detect_language(text)).spaced else 32
        lines = textwrap.wrap(text, width, drop_whitespace=False, expand_tabs=False)
        breaks = set(accumulate(map(len, lines)))
        marked = iter(each + "\n" * (at in breaks) for at, each in enumerate(text, 1))
        sides.append(["".join(next(marked) for _ in cell) for cell in cells])
    return list(zip(*sides, strict=True))


def mixed_scripts(rows: Rows, _other: Rows) -> Rows:
    return [(to_traditional(source), to_simplified(target)) for source, target in rows]


ALTERATIONS = {
    "unaltered": lambda rows, _other: rows,
    "preface": preface,
    "footnotes": footnotes,
    "omissions": omissions,
    "part only": part_only,
    "preface, part only": lambda rows, other: preface(part_only(rows, other), other),
    "other paragraphs": other_paragraphs,
    "hard-wrapped": hard_wrapped,
    "mixed scripts": mixed_scripts,
}


def _spans(rows: Rows) -> list[tuple[range, range]]:
    """Counted in letters, so that it does not matter which way spaces and quotation marks go."""
    spans, at = [], (0, 0)
    for source, target in rows:
        end = at[0] + letters(source), at[1] + letters(target)
        spans.append((range(at[0], end[0]), range(at[1], end[1])))
        at = end
    return spans


def _alone(spans: list[tuple[range, range]]) -> set[tuple[int, int]]:
    return {(side, at) for link in spans if not all(link) for side in (0, 1) for at in link[side]}


def measure(texts: list[Rows]) -> tuple[float, float]:
    """The share of link ends found, and of the letters with no counterpart left unlinked."""
    ends = found = alone = left_alone = 0
    for rows in texts:
        source, target = map("".join, zip(*rows, strict=True))
        translation = Translation("", target, detect_language(target))
        [document] = align_documents([Document("", source, (translation,))])
        links = document.translations[0].links
        ours = _spans(
            [(source[slice(*each.source)], target[slice(*each.target)]) for each in links]
        )
        gold = _spans(rows)
        wanted = {(left.stop, right.stop) for left, right in gold if left and right}
        ends += len(wanted)
        found += len(wanted & {(left.stop, right.stop) for left, right in ours})
        alone, left_alone = alone + len(_alone(gold)), left_alone + len(_alone(gold) & _alone(ours))
    return found / ends, left_alone / max(alone, 1)


def altered(texts: list[Rows], alteration: str) -> list[Rows]:
    return [ALTERATIONS[alteration](rows, texts[at - 1]) for at, rows in enumerate(texts)]


def main() -> None:
    sets = {name: read_set(name) for name in sys.argv[1:] or SETS}
    print("| Alteration", *sets, sep=" | ", end=" |\n")
    for alteration in ALTERATIONS:
        figures = [measure(altered(texts, alteration)) for texts in sets.values()]
        has_gaps = alteration in WITH_GAPS
        cells = (f"{ends:.3f}" + f", {alone:.2f}" * has_gaps for ends, alone in figures)
        print(f"| {alteration}", *cells, sep=" | ", end=" |\n", flush=True)


if __name__ == "__main__":
    main()
