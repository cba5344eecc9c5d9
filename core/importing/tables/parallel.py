"""A table of parallel text as documents: which column is what, and where the chapters start."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from statistics import mean

from duiyi.core.errors import AmbiguousInputError
from duiyi.core.formats.reading import (
    NONE,
    Aside,
    InputFile,
    distinct,
    is_chinese,
    is_chinese_column,
    marks_in,
    sample_of,
    unmarked,
)
from duiyi.core.formats.writing import unguarded
from duiyi.core.importing.classical import most_classical
from duiyi.core.importing.credits import translator_in
from duiyi.core.importing.labels import Role, role_of
from duiyi.core.importing.languages import column_language
from duiyi.core.importing.layout import clean_cells
from duiyi.core.importing.marked import Pages, locators_in
from duiyi.core.importing.tables.grid import Grid
from duiyi.core.languages import SOURCE_LANGUAGE, detect_language, profile
from duiyi.core.model import Document, Language, Translation

# In rows. A longer table with no chapters is cut into parts, none under half the usual size.
_LONGEST_WHOLE = 1500
_ROWS_A_PART = 1000
_NOT_TEXT = (Role.READING, Role.CHAPTER, Role.BOOK, Role.OTHER)


def documents_of(grid: Grid, file: InputFile, title: str, source: int | None) -> Iterator[Document]:
    """`source` is the source column's place in the file, from 0, if the format marks it."""
    skipped = {at for at in map(grid.find, file.options.skip_columns) if at is not None}
    kept = {at for at in map(grid.find, file.options.keep_columns) if at is not None}
    chapter = _chapter_column(grid, file, skipped | kept)
    books = (at for at, label in enumerate(grid.header) if role_of(label) is Role.BOOK)
    book = next((at for at in books if at not in skipped | kept), None)
    if chapter is None and not file.options.chapter_column:
        chapter, book = book, None
    file.findings.record("chapter_column", NONE if chapter is None else grid.label(chapter))
    free = [at for at in range(len(grid.columns)) if at not in {*skipped, chapter, book}]
    original = _source_column(grid, free, file, source)
    file.findings.record("source", grid.label(original))
    rest = [at for at in free if at != original]
    targets = [at for at in rest if at in kept or _is_translation(grid, at, original)]
    file.findings.translations += map(grid.label, targets)
    for at in rest:
        if at not in targets:
            file.note(f"left out column “{grid.label(at)}”, which is not a translation.")
    languages = [
        column_language(
            "\n".join(sample_of(grid.columns[at])),
            grid.header[at],
            grid.languages.get(grid.numbers[at]),
        )
        for at in targets
    ]
    named = translator_in(file.credit) if len(targets) == 1 else ""
    names = distinct(
        unguarded(grid.header[at]) or named or profile(language).name
        for at, language in zip(targets, languages, strict=True)
    )
    if not any(grid.header) and not grid.is_declared:
        file.note("found no header, so the first row is text.")
    length = _length_without_footer(grid, original, file)
    columns = _text_columns(grid, original, targets, chapter, file)
    pages = [Pages(file.marks) for _ in columns]
    for name, rows in _chapters(grid, chapter, book, title, length):
        file.progress(rows[0] / length)
        cells, *others = (_cells(*each, rows, file) for each in zip(columns, pages, strict=True))
        translations = [
            replace(_translation(label, language, cells, own), credit=file.credit)
            for own, label, language in zip(others, names, languages, strict=True)
        ]
        if any(map(unmarked, cells)):
            yield Document(
                name,
                "\n".join(cells),
                tuple(each for each in translations if unmarked(each.text).strip()),
                book=grid.columns[book][rows[0]] if book is not None else "",
                credit=file.credit,
            )
        else:
            file.note(f"left out “{name}”, which has no source text.")


def _text_columns(
    grid: Grid, source: int, targets: list[int], chapter: int | None, file: InputFile
) -> list[list[str]]:
    """The source and its translations. The source takes the numbers that stood beside them."""
    columns = grid.marked or grid.columns
    original = columns[source]
    for at, cells in enumerate(grid.marked):
        if at != source and at not in targets:
            strays = (marks_in(x) if at == chapter else locators_in(x, file.marks) for x in cells)
            original = [marks + cell for marks, cell in zip(strays, original, strict=True)]
    return [original, *(columns[at] for at in targets)]


def _cells(column: list[str], pages: Pages, rows: list[int], file: InputFile) -> list[str]:
    cells = clean_cells([column[row] for row in rows], file)
    cells[0] = pages.before(cells[0]) + cells[0]
    pages.turn("".join(cells) if file.marks else "")
    return cells


def _translation(name: str, language: Language, source: list[str], cells: list[str]) -> Translation:
    anchors = tuple(zip(_starts(source), _starts(cells), strict=True))
    return Translation(name, "\n".join(cells), language, anchors)


def _starts(cells: list[str]) -> Iterator[int]:
    return accumulate((len(cell) + 1 for cell in cells[:-1]), initial=0)


def _column(grid: Grid, wanted: str, file: InputFile) -> int:
    found = grid.find(wanted)
    if found is None:
        labels = ", ".join(grid.label(at) for at in range(len(grid.columns)))
        raise file.error(f"there is no column “{wanted}”; it has {labels}.")
    return found


def _chapter_column(grid: Grid, file: InputFile, skipped: set[int]) -> int | None:
    if wanted := file.options.chapter_column:
        return None if wanted == NONE else _column(grid, wanted, file)
    for at, cells in enumerate(grid.columns):
        role = role_of(grid.header[at])
        if at not in skipped and (
            role is Role.CHAPTER or (not role and _runs_of_titles(grid, cells))
        ):
            file.note(f"column “{grid.label(at)}” gives the chapters.")
            return at
    return None


def _runs_of_titles(grid: Grid, cells: list[str]) -> bool:
    if len(grid.columns) < 3 or not all(cells) or max(map(len, cells)) > 60:
        return False
    runs = 1 + sum(before != after for before, after in pairwise(cells))
    return 1 < runs == len(set(cells)) <= len(cells) / 3


def _source_column(grid: Grid, free: list[int], file: InputFile, marked: int | None) -> int:
    # Among several files, the user's choice may be meant for another. The importer checks it.
    if (chosen := grid.find(file.options.source or NONE)) is not None:
        return chosen
    if marked is not None and marked + 1 in grid.numbers:
        return grid.numbers.index(marked + 1)
    texts = {
        at: "\n".join(sample_of(grid.columns[at]))
        for at in free
        if is_chinese_column(grid.columns[at]) and role_of(grid.header[at]) not in _NOT_TEXT
    }
    chinese = [at for at, text in texts.items() if not _only_looks_chinese(text)]
    if not chinese:
        raise file.error("no column holds Chinese, so there is no source text.")
    named = [at for at in chinese if role_of(grid.header[at]) is Role.SOURCE]
    unnamed = [at for at in chinese if role_of(grid.header[at]) is not Role.TRANSLATION]
    for candidates in (chinese, named, unnamed):
        if len(candidates) == 1:
            return candidates[0]
    best = most_classical([texts[at] for at in chinese])
    if best is None and file.options.source:
        return _column(grid, file.options.source, file)
    if best is None:
        raise AmbiguousInputError(
            f"{file.path} has several Chinese columns, and none is clearly the Classical one. "
            "Which is the source?",
            "source",
            tuple(grid.label(at) for at in chinese),
        )
    file.note(f"column “{grid.label(chinese[best])}” is the most Classical, so it is the source.")
    return chinese[best]


def _only_looks_chinese(text: str) -> bool:
    """Whether it is in another language that is written in Chinese characters."""
    language = detect_language(text)
    return profile(language).han and language is not SOURCE_LANGUAGE


def _is_translation(grid: Grid, at: int, source: int) -> bool:
    if grid.is_declared:
        return True
    if role := role_of(grid.header[at]):
        return role not in _NOT_TEXT
    sample = sample_of(grid.columns[at])
    letters = mean(sum(map(str.isalpha, cell[:400])) for cell in sample)
    if letters < mean(len(cell[:400]) for cell in sample) / 3:
        return False
    # Sized against the rows that it fills, since a translation may cover few of them.
    pairs = [
        (len(cell), len(original))
        for cell, original in zip(grid.columns[at], grid.columns[source], strict=True)
        if cell
    ]
    return 2 * sum(own for own, _ in pairs) >= sum(other for _, other in pairs)


def _length_without_footer(grid: Grid, source: int, file: InputFile) -> int:
    """Spreadsheets often end in a total or a credit, which stands where Chinese should."""
    cells = grid.columns[source]
    length = len(cells)
    if grid.is_declared:
        return length
    while length > max(1, len(cells) - 3) and cells[length - 1].isascii() and cells[length - 1]:
        length -= 1
    if length == len(cells) or not is_chinese(cells[length - 1]):
        return len(cells)
    file.note(
        f"left out {len(cells) - length} line(s) below the table, from “{cells[length][:40]}”."
    )
    file.set_aside(Aside.MATTER, "\n".join(cells[length:]))
    return length


def _chapters(
    grid: Grid, chapter: int | None, book: int | None, title: str, length: int
) -> Iterator[tuple[str, list[int]]]:
    if chapter is None:
        yield from _parts(title, length)
        return
    titles = _filled_down(grid.columns[chapter][:length])
    books = _filled_down(grid.columns[book][:length]) if book is not None else [""] * length
    rows: dict[tuple[str, str], list[int]] = {}
    for key, run in groupby(range(length), lambda row: (books[row], titles[row])):
        rows.setdefault(key, []).extend(run)
    repeated = len({name for _, name in rows}) < len(rows)
    for (work, name), members in rows.items():
        prefix = work if repeated else title if name.isdigit() or not name else ""
        yield " ".join(f"{prefix} {name}".split()), members


def _filled_down(cells: list[str]) -> list[str]:
    filled: list[str] = []
    for cell in cells:
        filled.append(unguarded(cell) or (filled[-1] if filled else ""))
    return filled


def _parts(title: str, length: int) -> Iterator[tuple[str, list[int]]]:
    if length <= _LONGEST_WHOLE:
        yield title, list(range(length))
        return
    # Round cuts keep the earlier parts' titles and text the same when rows are added later.
    starts = range(0, length - _ROWS_A_PART // 2, _ROWS_A_PART)
    for start, end in pairwise([*starts, length]):
        yield f"{title}, rows {start + 1}–{end}", list(range(start, end))
