"""Knowing a glossary that is given as a text."""

import re
from pathlib import Path
from statistics import median

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import InputFile, Table, is_chinese_column, sample_of
from duiyi.core.importing.labels import Role, role_of
from duiyi.core.importing.tables import Grid
from duiyi.core.languages import count_han

# Those of our own exports that are not tables, and how each starts.
_OURS = re.compile(
    rb'\A\s*\[\s*(?:\{\s*"term"\s*:|\]\s*\Z)'
    rb"|<TEI\b[^>]*\btype=.lex-0"
)
_OUR_PAGE = re.compile(rb'<meta name="generator" content="Duiyi">(?s:.*)<select id="kind"')
_WORD_STYLES = (b'"Headword"', b'"Index Line"')
_OPENING = 50_000
_PUNCTUATION = re.compile("[。，！？；：「」]")
_SENTENCE_END = re.compile(r"""[.,!?。！？]["”’」]?$""")
_USE = "Import it as a glossary, or give it as the term list of an analysis."


class GlossaryError(InputError):
    """A glossary was given where a text was wanted."""

    def __init__(self, message: str, path: Path | None = None) -> None:
        super().__init__(message)
        self.path = path
        """The file, if its entries can be imported."""


def refuse_export(file: InputFile) -> None:
    if _OURS.search(file.data[:_OPENING].removeprefix(b"\xef\xbb\xbf")):
        raise _error(file, "Import it as a glossary.")
    if is_typeset_export(file):
        advice = "To use its entries, export them as CSV, XLSX or TBX."
        raise GlossaryError(str(_error(file, advice)))


def is_typeset_export(file: InputFile) -> bool:
    """Our page and our Word dictionary, which are for people to read."""
    opening = file.data[:_OPENING]
    return bool(_OUR_PAGE.search(opening)) or (opening.startswith(b"PK") and _has_our_styles(file))


def refuse_table(table: Table, grid: Grid, file: InputFile) -> None:
    if table.is_glossary:
        raise _error(file, _USE)
    if not (grid.is_declared or file.options.layout) and _is_glossary(grid):
        raise _error(file, f"{_USE} If it is a text after all, set its layout to table.")


def _error(file: InputFile, advice: str) -> GlossaryError:
    return GlossaryError(f"{file.path}: this is a glossary, not a text. {advice}", file.path)


def _has_our_styles(file: InputFile) -> bool:
    from duiyi.core.formats.reading.archives import Archive

    archive, member = Archive(file), "word/styles.xml"
    styles = archive.read(member) if member in archive.names else b""
    return all(name in styles for name in _WORD_STYLES)


def _is_glossary(grid: Grid) -> bool:
    roles = list(map(role_of, grid.header))
    if Role.TERM in roles and Role.EQUIVALENT in roles:
        return True
    texts = [
        (role, sample_of(cells))
        for role, cells in zip(roles, grid.columns, strict=True)
        if role not in (Role.OTHER, Role.READING, Role.CHAPTER, Role.BOOK)
        and any(map(str.isalpha, "".join(cells[:50])))
    ]
    chinese = [cells for _, cells in texts if is_chinese_column(cells)]
    if not chinese or len(grid.columns) < 2 or not _are_terms(chinese[0]):
        return False
    if Role.TERM in roles or Role.EQUIVALENT in roles:
        return True
    others = [cells for _, cells in texts if cells is not chinese[0]]
    # The first Chinese column may only name the chapter.
    if not all(map(_are_terms, chinese[1:2])):
        return False
    # OmegaT's has no header, and a comment after each pair.
    enough = len(chinese[0]) > 2 or (len(others) == 2 and not any(grid.header))
    return enough and bool(others) and _are_equivalents(others[0])


def _are_terms(cells: list[str]) -> bool:
    punctuated = sum(_PUNCTUATION.search(cell) is not None for cell in cells)
    return median(map(count_han, cells)) <= 4 and 10 * punctuated <= len(cells)


def _are_equivalents(cells: list[str]) -> bool:
    """Verse has short lines too, but their translations are clauses."""
    clauses = sum(_SENTENCE_END.search(cell) is not None for cell in cells)
    words = median(len(re.split("[;,/]", cell)[0].split()) for cell in cells)
    return words <= 3 and 5 * clauses <= len(cells)
