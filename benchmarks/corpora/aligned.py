"""Aligned texts to fit and measure the aligner on."""

import random
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from benchmarks.corpora.tables import data_folder, read_rows
from duiyi.core.align.sentences.bitext import Bitext
from duiyi.core.model import Language

LANGUAGES = {"mac": Language.ENGLISH, "classical-modern": Language.CHINESE}
MINIMAL = ("mac",)
"""The sets in which no gold link can be cut into smaller right ones."""


class Chapter(NamedTuple):
    """`rows` are the gold links: each a list of source and a list of target sentences."""

    language: Language
    rows: list[tuple[list[str], list[str]]]
    is_minimal: bool

    def bitext(self) -> Bitext:
        bitext = Bitext(self.language)
        bitext.add_block(*([each for row in self.rows for each in row[side]] for side in (0, 1)))
        return bitext

    def links(self) -> list[tuple[int, int, int, int]]:
        ends = [[0, *accumulate(len(row[side]) for row in self.rows)] for side in (0, 1)]
        return [(*source, *target) for source, target in zip(*map(pairwise, ends), strict=True)]


def letters(text: str) -> int:
    return sum(map(str.isalnum, text))


def read_chapters(name: str) -> list[Chapter]:
    """A set whose texts have a sentence a line."""
    chapters = []
    for gold in sorted((data_folder() / "align" / name).glob("*.gold.tsv")):
        sides = []
        for side, cells in zip(
            ("source", "target"), zip(*read_rows(gold), strict=True), strict=True
        ):
            text = gold.with_name(gold.name.replace("gold.tsv", f"{side}.txt")).read_text("utf-8")
            sides.append(_grouped(text.splitlines(keepends=True), cells))
        chapters.append(Chapter(LANGUAGES[name], list(zip(*sides, strict=True)), name in MINIMAL))
    return chapters


def _grouped(lines: list[str], cells: tuple[str, ...]) -> list[list[str]]:
    groups, at = [], 0
    for cell in cells:
        start, wanted = at, letters(cell)
        while at < len(lines) and (wanted > 0 or not letters(lines[at])):
            wanted -= letters(lines[at])
            at += 1
        groups.append(lines[start:at])
    return groups


def with_gaps(chapter: Chapter, other: Chapter, seed: int) -> Chapter:
    """With passages dropped from either side, and passages of `other` put into the translation."""
    chance = random.Random(seed)
    strangers = other.bitext().target
    rows, at = [], 0
    while at < len(chapter.rows):
        if chance.random() < 0.05:
            size = min(chance.choice([1, 1, 1, 2, 3, 6, 15]), len(chapter.rows) // 3)
            kind = chance.choice(["untranslated", "no source", "added", "replaced"])
            passage = [] if kind == "added" else chapter.rows[at : at + size]
            if kind == "no source":
                rows += [([], [each]) for _, target in passage for each in target]
            else:
                rows += [([each], []) for source, _ in passage for each in source]
            if kind in ("added", "replaced"):
                start = chance.randrange(len(strangers))
                rows += [([], [each]) for each in strangers[start : start + size]]
            at += len(passage)
        rows += chapter.rows[at : at + 3]
        at += 3
    return chapter._replace(rows=rows)


def path_links(path) -> list[tuple[int, int, int, int]]:
    source, target = path.source_end, path.target_end
    columns = source - path.source_size, source, target - path.target_size, target
    return list(zip(*(column.tolist() for column in columns), strict=True))


def two_sided(links) -> set[tuple[int, int, int, int]]:
    return {link for link in links if link[0] < link[1] and link[2] < link[3]}


def f1(found, chapters) -> float:
    """Of exact two-sided links, given a list of links for each chapter."""
    pairs = [(two_sided(a), two_sided(b.links())) for a, b in zip(found, chapters, strict=True)]
    return 2 * sum(len(a & b) for a, b in pairs) / sum(len(a) + len(b) for a, b in pairs)


def boundaries(found, chapters) -> float:
    """The share of the gold links' ends at which a link ends."""
    hits = wanted = 0
    for links, chapter in zip(found, chapters, strict=True):
        gold = {link[1::2] for link in two_sided(chapter.links())}
        hits, wanted = hits + len(gold & {link[1::2] for link in links}), wanted + len(gold)
    return hits / wanted


def are_right(found, chapters) -> np.ndarray:
    """Whether each link is, given a list of them for each chapter."""
    pairs = zip(chapters, found, strict=True)
    return np.concatenate([wrong_sentences(each, np.array(links).T) == 0 for each, links in pairs])


def wrong_sentences(chapter: Chapter, links) -> np.ndarray:
    """For each link, 0 if it is right and otherwise its number of sentences.

    Where the gold is not minimal, a part of a gold link is right too.
    """
    top, bottom, left, right = links
    sizes = np.array([[len(side) for side in row] for row in chapter.rows])
    row_of = [np.append(np.repeat(np.arange(len(sizes)), side), -1) for side in sizes.T]
    row = np.where(top < bottom, row_of[0][top], row_of[1][left])
    gap = (top == bottom) | (left == right)
    inside = (
        (row_of[0][bottom - 1] == row) & (row_of[1][left] == row) & (row_of[1][right - 1] == row)
    )
    whole = (sizes[row] == np.column_stack([bottom - top, right - left])).all(axis=1)
    exact = inside & (whole | (not chapter.is_minimal))
    return np.where(
        np.where(gap, sizes[row].min(axis=1) == 0, exact), 0, bottom - top + right - left
    )
