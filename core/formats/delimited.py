"""CSV and TSV. The delimiter and the meaning of quotation marks are worked out from the text."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from io import StringIO
from itertools import chain, dropwhile, islice
from pathlib import Path

from duiyi.core.formats.reading import (
    DELIMITERS,
    InputFile,
    Part,
    Prose,
    Table,
    has_spelt_word,
    has_words,
    is_chinese_column,
    limits,
)
from duiyi.core.formats.writing import (
    Heading,
    PlainTable,
    aligned_rows,
    as_text,
    glossary_table,
    one_line,
)
from duiyi.core.languages import HAN, HAN_RUN
from duiyi.core.model import Document, GlossaryEntry

_DECLARATION = re.compile(r'"?sep=(.)"?[\t,;]*\n', re.IGNORECASE)
_SPANS_TWO_CELLS = re.compile(
    f'[{HAN}。！？」』”]"?[\t,;|] ?"?[A-Za-z]|[a-z.!?]"?[\t,;|] ?"?[{HAN}]'
)
_BOTH_LANGUAGES = re.compile("[。！？」』] ?[\"“‘']?[A-Za-z]{2}")
# Enough to show a pattern, and few enough to parse once for each delimiter.
_SAMPLE_LINES = 200


def read(file: InputFile) -> list[Part]:
    if file.options.layout in ("prose", "alternating"):
        return [Prose(file.text(), may_be_wrapped=True)]
    return [parse(file.text(), file)]


def parse(text: str, file: InputFile) -> Table:
    chosen = file.options.delimiter
    delimiter = DELIMITERS.get(chosen, chosen) if chosen else None
    if declared := _DECLARATION.match(text):
        text, delimiter = text[declared.end() - 1 :], delimiter or declared[1]
    if delimiter is None:
        delimiter = _guess_delimiter(text)[0]
    if len(delimiter) != 1 or delimiter in '"\n\r':
        raise file.error(
            f"“{delimiter}” cannot separate cells; use one of {', '.join(DELIMITERS)}."
        )
    names = [name for name, character in DELIMITERS.items() if character == delimiter]
    file.findings.record("delimiter", *names)
    if text.count("\n") > limits.TABLE_ROWS:
        raise file.error(f"over the limit of {limits.TABLE_ROWS:,} rows.")
    lines = text.split("\n")
    bare = [line.split(delimiter) for line in lines]
    if '"' in text:
        quoted, numbers, broken_at = _parse_quoted(lines, delimiter)
        if broken_at is None and (delimiter != "\t" or _quotes_are_syntax(bare, quoted)):
            return Table(quoted, lines=numbers)
        if broken_at and delimiter != "\t" and _regularity(bare) < 1:
            raise file.error("a cell's quotation marks do not close properly.", broken_at)
    if delimiter == "," and _regularity(bare) < 1:
        # In a file typed by hand, a comma before a space is the translation's own.
        tight = [re.split(",(?! )", line) for line in lines]
        if _regularity(tight) == 1 and not any(map(_SPANS_TWO_CELLS.search, chain(*tight))):
            file.note("took commas that a space follows as part of the text.")
            bare = tight
    return Table(bare, lines=list(range(1, len(bare) + 1)))


def looks_like_table(text: str) -> bool:
    """Whether a text file has regular columns, with Chinese in one and words in another."""
    delimiter, score = _guess_delimiter(text)
    rows = _sample(text, delimiter)
    rows = [*dropwhile(lambda row: len(row) == 1 and "。" not in row[0], rows[:3]), *rows[3:]]
    # A short file may be little but its title and its header.
    body = [row for row in rows if any(map(HAN_RUN.search, row))]
    if not body or score < 0.5:
        return False
    if delimiter == "\t":
        paired = sum(sum(map(has_words, row)) > 1 for row in body)
        # The histories' own chronological tables are wide, and Chinese throughout.
        western = sum(any(map(has_spelt_word, row)) for row in body) > len(body) / 4
        return paired >= 0.6 * len(body) and (western or max(map(len, body)) <= 4)
    # English prose has commas too, and may quote a name in Chinese here and there.
    if len(body) < (len(rows) - 4) / 3 or not any(map(is_chinese_column, zip(*body, strict=False))):
        return False
    if 2 * sum(any(map(_BOTH_LANGUAGES.search, row)) for row in body) > len(body):
        return False
    mixed = sum(any(has_words(cell) and not HAN_RUN.search(cell) for cell in row) for row in body)
    return mixed >= 0.8 * len(body) and _regularity(body) >= 0.9


def _guess_delimiter(text: str) -> tuple[str, float]:
    scores = {}
    for delimiter in "\t;,|":
        rows = _sample(text, delimiter)
        unsplit = sum(any(map(_SPANS_TWO_CELLS.search, row)) for row in rows)
        scores[delimiter] = _regularity(rows) - unsplit / max(len(rows), 1)
        if delimiter == "\t" and sum(len(row) > 1 for row in rows) > len(rows) / 2:
            # Running text is full of commas, but tabs between words are there for a reason.
            scores[delimiter] += 1
    best = max(scores, key=scores.__getitem__)
    return best, scores[best]


def _sample(text: str, delimiter: str) -> list[list[str]]:
    lines = list(islice(filter(str.strip, text[:100_000].split("\n")), _SAMPLE_LINES))
    if delimiter == "\t":
        return [line.strip().split("\t") for line in lines]
    rows, _, broken_at = _parse_quoted(lines, delimiter)
    # A break near the end may only be where the sample was cut.
    if broken_at and len(rows) < len(lines) / 2:
        return [line.split(delimiter) for line in lines]
    return rows


def _regularity(rows: list[list[str]]) -> float:
    """The share of filled rows that have the commonest number of cells, if that is two or more."""
    widths = Counter(len(row) for row in rows if any(row))
    return max((n for width, n in widths.items() if width > 1), default=0) / max(widths.total(), 1)


def _parse_quoted(
    lines: list[str], delimiter: str
) -> tuple[list[list[str]], list[int], int | None]:
    """Rows as RFC 4180 reads them, their line numbers, and the line at which that failed."""
    csv.field_size_limit(limits.LINE_CHARACTERS)
    reader = csv.reader(
        _tidied(lines, delimiter),
        delimiter=delimiter,
        strict=True,
        skipinitialspace=delimiter != " ",
    )
    rows: list[list[str]] = []
    numbers: list[int] = []
    start = 1
    try:
        for row in reader:
            rows.append(row)
            numbers.append(start)
            start = reader.line_num + 1
    except csv.Error:
        return rows, numbers, start
    return rows, numbers, None


def _tidied(lines: list[str], delimiter: str) -> Iterator[str]:
    """Lines without the stray spaces that follow a cell's closing quotation mark."""
    edge = re.escape(delimiter)
    padded = re.compile(f'((?:^|{edge}) *"(?:[^"]|"")*+")[ \u3000\xa0]+(?={edge}|$)')
    for line in lines:
        stray = f" {delimiter}" in line or line[-1:].isspace() or f"\u3000{delimiter}" in line
        yield (padded.sub(r"\1", line) if stray else line) + "\n"


def _quotes_are_syntax(bare: list[list[str]], quoted: list[list[str]]) -> bool:
    """Whether a TSV's quotation marks wrap cells, as Excel's do, or belong to the text."""
    if len(quoted) < len(bare):
        # Either cells hold line breaks, or a speech opens in one row and closes in a later one.
        return _regularity(quoted) > _regularity(bare)
    cells = [cell.strip() for row in bare for cell in row]
    wrapped = [cell[1:-1] for cell in cells if cell.startswith('"')]
    plain = [cell for cell in cells if cell and not cell.startswith('"')]
    if any('""' in cell for cell in wrapped) or _regularity(quoted) > _regularity(bare):
        return True
    if any('"' in cell for cell in plain):
        return False
    # Some programs wrap every cell of text, and Excel wraps those with a comma.
    return not any(map(has_words, plain)) or (
        all("," in cell for cell in wrapped) and not any("," in cell for cell in plain)
    )


def write_csv(entries: Iterable[GlossaryEntry], path: Path, _heading: Heading) -> None:
    write_table(glossary_table(entries), path)


def write_table(table: PlainTable, path: Path) -> None:
    # Without the byte-order mark Excel reads the file in the system's code page.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(map(as_text, row) for row in table.lines())


def table_text(table: PlainTable, delimiter: str = "\t") -> str:
    """With tabs, this is what a spreadsheet pastes as cells."""
    text = StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    writer.writerows(map(as_text, row) for row in table.lines())
    return text.getvalue()


def write_tsv(documents: Iterable[Document], path: Path, heading: Heading) -> None:
    """Aligned texts, in a table that Duiyi and spreadsheets both read."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        table = csv.writer(file, dialect="excel-tab")
        header = ("chapter", "source", *map(one_line, heading.translations))
        table.writerow(map(as_text, header))
        for document in documents:
            names = [translation.name for translation in document.translations]
            for source, targets in aligned_rows(document):
                by_name = dict(zip(names, targets, strict=True))
                cells = (by_name.get(name, "") for name in heading.translations)
                table.writerow(map(as_text, (one_line(document.title), source, *cells)))
