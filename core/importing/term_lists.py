"""Term lists, glossaries and reading tables, from any format that can hold them."""

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from duiyi.core.formats.reading import (
    GUESS,
    ImportOptions,
    InputFile,
    Part,
    Prose,
    Table,
    is_chinese_column,
)
from duiyi.core.formats.writing import unguarded
from duiyi.core.importing.layout import regular_characters, trim
from duiyi.core.importing.parts import read_parts, without_stray_sheets
from duiyi.core.importing.tables import Grid, Role, regular, role_of
from duiyi.core.languages import (
    APOSTROPHES,
    HAN,
    HAN_RUN,
    LATIN,
    SELECTOR,
    SOURCE_LANGUAGE,
    is_han,
    profile,
)
from duiyi.core.model import Language, Pair, Status

_BULLET = re.compile(
    rf"^(?:[-*•·]\s+|\d{{1,4}}[.)]\s+|[①-⑳]\s*|[(（]\d{{1,4}}[)）]\s*"
    rf"|(?:\d{{1,4}}[.)、．]|[•·]|[一二三四五六七八九十]{{1,3}}、(?!.*、))\s*(?=[{HAN}]))"
)
_QUOTED = re.compile(rf"[\"'“‘「『《〈【]([{HAN}]+)[\"'”’」』》〉】],?")
_SPACED_NAME = re.compile(rf"[{HAN}]\s+[{HAN}]")
_ENTRY = re.compile(
    rf"([{HAN}][{HAN}·]*)(?:\s*[=:：,，;；|→–—-]+>?\s*|\s+|(?=[(（]))[(（]?(.*?)(?<![(（])$"
)
_REVERSED = re.compile(rf"([^{HAN}]*?[A-Za-z.)])(?:\s*[=:：,，;；|→–—]\s*|\s+-\s+)([{HAN}].*)")
_INDEX_ENTRY = re.compile(
    rf"((?:[{LATIN}{APOSTROPHES}][{LATIN}{APOSTROPHES}.-]*,? ){{1,8}})"
    rf"[(（\[]?([{HAN}][{HAN}·]*)(?:[^{HAN}].*)?"
)
_WORD = re.compile(r"[^\W\d]{3}")
_CHINESE_SEPARATOR = re.compile(r"[\s,，、;；]+")
_ALTERNATIVES = re.compile(r"[;；|、\n]|\s/\s|(?<![A-Z\d<])/(?![\d>])")
_BRACKETED = re.compile(r"[(（][^()（）\n]*[)）]")
_ENTITY = re.compile(r"&#?\w+;")
_LIST_TITLE = re.compile(r"\b(?:terms?|list|glossary|export(?:ed)?|report)\b", re.IGNORECASE)
_COMMENT = re.compile(r"#(?:\s|[^\x00-\x7f]|-\*-)")
_SENTENCE = re.compile(f"[{HAN}]+[，,；].*[。！？]")
_REMARK = re.compile(r" · |[āēīōūǎěǐǒǔ]|[^\s;|/]+(?: [^\s;|/]+){6}")
# In characters. Anything longer is taken for a sentence.
_LONGEST_TERM = 120


def read_terms(
    path: Path, options: ImportOptions = GUESS, language: Language | None = None
) -> list[str]:
    """The terms as written, without repeats.

    Of a glossary's columns the Chinese one is taken, unless `language` is written in letters.
    """
    return terms_in_list(InputFile(path, options), profile(language or SOURCE_LANGUAGE).han)


def terms_in_list(file: InputFile, han: bool = True) -> list[str]:
    terms: list[str] = []
    for part in _parts(file, han):
        grid = _grid(part, file, lists=True)
        cells = grid.columns[_term_column(grid, file, han)]
        terms += (term for cell in cells for term in _terms_in(cell))
    if not terms:
        raise file.error("there are no terms in it.")
    sentences = [term for term in terms if len(term) > _LONGEST_TERM or "。" in term]
    if 2 * len(sentences) > len(terms):
        raise file.error(
            f"“{sentences[0][:20]}…” is running text; a term list has one term a line."
        )
    return list(dict.fromkeys(terms))


def read_pairs(
    path: Path, options: ImportOptions = GUESS, *, definitions: bool = False
) -> list[Pair]:
    """Each Chinese term with each of its equivalents, or its readings if that is all there is.

    With `definitions`, whatever else explains the term counts as an equivalent.
    """
    file = InputFile(path, options)
    if not (pairs := pairs_in(file, definitions)):
        raise file.error("there are no pairs in it; each line needs a term and its equivalent.")
    return pairs


def pairs_in(file: InputFile, definitions: bool = False) -> list[Pair]:
    pairs: list[Pair] = []
    for part in _parts(file, han=True):
        grid = _grid(part, file, lists=False)
        terms = _term_column(grid, file, han=True)
        others = [grid.columns[at] for at in equivalent_columns(grid, terms, file, definitions)]
        above = ""
        status = grid.find("status")
        # A termbase, and a glossary with a verdict on each row, have one equivalent a cell.
        single = grid.is_declared or status is not None
        for row, (cell, *cells) in enumerate(zip(grid.columns[terms], *others, strict=True)):
            # Spreadsheets leave the term out, or merge its cell, for its further equivalents.
            above = cell or above
            if status is not None and grid.columns[status][row].lower() == Status.REJECTED:
                continue
            pieces = cells if single else [one for c in cells for one in alternatives(c)]
            found = list(map(_tidy, pieces))
            pairs += ((term, one) for term in _terms_in(above) for one in found if one)
    return list(dict.fromkeys(pairs))


def _parts(file: InputFile, han: bool) -> list[Part]:
    parts = read_parts(file)
    return without_stray_sheets(parts, file) if han else parts


def alternatives(cell: str) -> list[str]:
    """A semicolon does not divide a remark in brackets, or end an entity from a web page."""
    cell = _ENTITY.sub(lambda entity: html.unescape(entity[0]), cell)
    masked = _BRACKETED.sub(lambda remark: "_" * len(remark[0]), cell)
    cuts = [0, *(at for mark in _ALTERNATIVES.finditer(masked) for at in mark.span()), len(cell)]
    return [cell[start:end] for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def _tidy(text: str) -> str:
    return unguarded(" ".join(trim(regular_characters(SELECTOR.sub("", text))).split()))


def _terms_in(cell: str) -> list[str]:
    pieces = list(filter(None, re.split(r"[\n、;；]+", cell)))
    several = len(pieces) > 1 and ("\n" in cell or all(is_han(trim(piece)) for piece in pieces))
    terms = filter(_has_letters, map(_tidy, pieces if several else [cell]))
    return [quoted[1] if (quoted := _QUOTED.fullmatch(term)) else term for term in terms]


def _unindexed(part: Part) -> Part:
    """A book's index as a table, without its letters, page numbers and cross-references."""
    rows = [[line] for line in part.text.split("\n")] if isinstance(part, Prose) else part.rows
    lines = [" ".join(_BULLET.sub("", trim("".join(row[:1]))).split())[:1000] for row in rows]
    entries = [None if _REVERSED.match(line) else _INDEX_ENTRY.fullmatch(line) for line in lines]
    found = [(entry, row[1:]) for entry, row in zip(entries, rows, strict=True) if entry]
    chinese = sum(bool(HAN_RUN.search(line)) and not _COMMENT.match(line) for line in lines)
    if len(found) <= 0.8 * chinese:
        return part
    # The commas before page numbers may have been taken for a table's.
    worded = sum(bool(_WORD.search("".join(others))) for _, others in found)
    if 2 * worded <= len(found):
        pairs = [[entry[2], entry[1].rstrip(", ")] for entry, _ in found]
        return Table(pairs, ("term", "equivalent"), 0)
    cells = zip(entries, rows, strict=True)
    return Table([[entry[2], *row[1:]] if entry else row for entry, row in cells])


def _grid(part: Part, file: InputFile, lists: bool) -> Grid:
    part = _unindexed(part)
    if isinstance(part, Table):
        rows = [row for row in part.rows if any(map(trim, row)) and not _COMMENT.match(row[0])]
        cells = [list(filter(None, map(trim, row))) for row in rows]
        if lists and not part.header and len(cells) == 1 and all(map(is_han, cells[0])):
            return Grid([""], cells, [1])
        if part.header or any(len(row) > 1 for row in cells):
            return _regular(replace(part, rows=rows, lines=None), file)
        part = Prose("\n".join("".join(row) for row in part.rows))
    rows = [row for line in _entries(part.text, file) for row in _split(line, lists)]
    if any(len(row) > 1 for row in rows):
        return _regular(Table(rows), file)
    return Grid([""], [[row[0] for row in rows]], [1])


def _regular(table: Table, file: InputFile) -> Grid:
    """書 and 章 can head a column, but beside "Documents" or a count they are terms."""
    first = [trim(cell) for row in table.rows[:1] for cell in row]
    chinese = [cell for cell in first if HAN_RUN.search(cell)]
    headings = {Role.TRANSLATION, Role.EQUIVALENT, Role.READING} & set(map(role_of, first))
    if file.options.header is None and [*map(len, chinese)] == [1] and not headings:
        file = replace(file, options=replace(file.options, header=False))
    return regular(table, file, ragged=True)


def _entries(text: str, file: InputFile) -> list[str]:
    """The lines of a list, without comments, bullets, a title or a header."""
    lines = [trim(line) for line in text.split("\n")]
    lines = [line for line in lines if not _COMMENT.match(line)]
    entries = [_BULLET.sub("", line) for line in lines if line]
    # Among whole terms, 項　王 is a name spaced out to match the longer ones.
    if any(len(entry) > 1 and is_han(entry) for entry in entries):
        entries = ["".join(one.split()) if _SPACED_NAME.fullmatch(one) else one for one in entries]
    if file.options.header is not None:
        return entries[file.options.header :]
    chinese = is_chinese_column(entries[1:])
    for _ in range(3):
        # 詞 can head a list, but is as likely a term in it, and a lost term is the worse mistake.
        if len(entries) < 2 or (len(entries[0]) == 1 and is_han(entries[0])):
            break
        first, role = entries[0], role_of(entries[0])
        apart = first in lines[:-1] and not lines[lines.index(first) + 1]
        foreign = chinese and not HAN_RUN.search(first) and "\t" not in first
        if not (
            (role is Role.TERM and (chinese or first.lower() in ("term", "terms")))
            or (
                role in (Role.CHINESE, Role.TRANSLATION)
                and first.lower() in ("english", "chinese", "中文")
            )
            or (foreign and (role or apart or _LIST_TITLE.search(first)))
        ):
            break
        del entries[0]
    return entries


def _split(line: str, lists: bool) -> Iterator[list[str]]:
    words = list(filter(None, _CHINESE_SEPARATOR.split(line)))
    if "\t" in line:
        yield line.split("\t")
    elif _SENTENCE.match(line):
        yield [line]
    elif lists and all(map(is_han, words)):
        yield from ([word] for word in words)
    elif (entry := _ENTRY.match(line[:1000])) and entry[2]:
        closed = entry[2][-1] in ")）" and not re.search("[(（]", entry[2])
        yield [entry[1], entry[2][:-1] if closed else entry[2]]
    elif entry := _REVERSED.match(line[:1000]) or _INDEX_ENTRY.fullmatch(line[:1000]):
        yield [entry[2], entry[1].rstrip(", ")]
    else:
        yield [line]


def _term_column(grid: Grid, file: InputFile, han: bool) -> int:
    if wanted := file.options.source:
        found = grid.find(wanted)
        if found is not None:
            return found
    roles = [role_of(label) for label in grid.header]
    worded = [at for at, cells in enumerate(grid.columns) if any(map(_has_letters, cells[:50]))]
    usable = [at for at in worded if roles[at] not in (Role.OTHER, Role.READING, Role.CHAPTER)]
    fitting = [at for at in usable if is_chinese_column(grid.columns[at]) == han]
    named = [at for at in fitting or usable if roles[at] in (Role.TERM, Role.SOURCE, Role.CHINESE)]
    return (named or fitting or usable or worded or [0])[0]


def _has_letters(cell: str) -> bool:
    return any(map(str.isalpha, cell))


def equivalent_columns(
    grid: Grid, terms: int, file: InputFile, definitions: bool = False
) -> list[int]:
    skipped = {terms, *map(grid.find, file.options.skip_columns)}
    roles = {
        at: role_of(label)
        for at, label in enumerate(grid.header)
        if at not in skipped and any(map(_has_letters, grid.columns[at]))
    }
    defining = [at for at in roles if grid.header[at].casefold() in ("definition", "sense")]
    for wanted in (
        (Role.EQUIVALENT,),
        (Role.TRANSLATION, Role.CHINESE, Role.TERM, None),
        (Role.READING,),
    ):
        if found := [at for at, role in roles.items() if role in wanted]:
            if definitions and defining and Role.READING in wanted:
                break
            if definitions:
                return list(dict.fromkeys((*found, *defining)))
            return [at for at in found if at == found[0] or not _is_comment_column(grid, at)]
    return defining


def _is_comment_column(grid: Grid, at: int) -> bool:
    """OmegaT's glossaries have no header, and a comment after each pair."""
    cells = list(filter(None, grid.columns[at][:200]))
    remarks = [cell for cell in cells if _REMARK.search(cell)]
    return not grid.header[at] and 2 * len(remarks) > len(cells)
