"""Whole entries from a file: one of our exports, or the user's own table or word list."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from unicodedata import normalize

from duiyi.core.errors import InputError
from duiyi.core.formats.entries import (
    Record,
    fault,
    kind_of,
    known_kind,
    parse_citation,
    read_records,
    status_of,
)
from duiyi.core.formats.reading import InputFile, Table
from duiyi.core.formats.writing import HEADER, OTHER_NAMES, SEE_ALSO, unguarded
from duiyi.core.importing.glossaries import is_typeset_export
from duiyi.core.importing.labels import Role, bare_label, role_of
from duiyi.core.importing.layout import trim
from duiyi.core.importing.parts import read_parts
from duiyi.core.importing.tables import Grid
from duiyi.core.importing.term_lists import (
    alternatives,
    equivalent_columns,
    pairs_in,
    terms_in_list,
)
from duiyi.core.languages import HAN_RUN, is_han, language_of_tag
from duiyi.core.model import Status
from duiyi.core.romanisation import split_reading, toneless

_LABELS = {
    "reading": "reading readings pinyin pronunciation 拼音 读音",
    "kind": "kind",
    "category": "category type 类别 类型",
    "sense": "sense senseno sensenumber 义项",
    "sense_reading": "sensereading",
    "part_of_speech": "partofspeech pos wordclass 词性",
    "definition": "definition definitions meaning 释义 定义",
    "preferred": "preferred 首选",
    "status": "status 状态 判定",
    "note": "note notes comment comments remark remarks 备注 注 注释",
    "term_note": "termnote",
    "citations": "citation citations 书证",
    "language": "equivalentlanguage",
    "names": "othernames alsocalled 别名",
    "see_also": "seealso 参见",
}
_FIELDS = {word: field for field, words in _LABELS.items() for word in words.split()}
_YES = ("yes", "y", "x", "true", "1", "preferred", "✓", "✔", "√", "是")
_NO = ("", "no", "n", "false", "0", "-", "否")
_TERMS = (Role.TERM, Role.CHINESE, Role.SOURCE)
# A header is looked for in so many filled rows, below any title and notes.
_HEADER_DEPTH = 10
_SENSE = re.compile(
    r"(\d{1,3}(?:\.[1-9]\d?|[a-z])?|[A-Za-z]|[IVX]+|[一二三四五六七八九十]+)[.,]?0*"
)
_USAGE = re.compile(r"[^,]+ \d+(?:, [^,]+ \d+)*")
_SPREADSHEET_ERROR = re.compile(r"#(?:NAME\?|REF!|VALUE!|N/A|DIV/0!)|Err:5\d\d")


def read_entries(file: InputFile) -> list[Record]:
    """A record for each pair, and for each term that has none."""
    records = read_records(file)
    if records is None:
        if is_typeset_export(file):
            raise file.error("this export is for reading; import one in XLSX, CSV, TBX or JSON.")
        records = _commented(file) or _tabled(file) or _listed(file)
    if not records:
        raise file.error("there are no entries in it.")
    return records


def _tabled(file: InputFile) -> list[Record]:
    """From the tables that have a header. Their columns may stand in any order."""
    parts = read_parts(_with_delimiter(file))
    found = [
        list(_rows(part, len(parts) > 1, file)) if isinstance(part, Table) else [] for part in parts
    ]
    for part, records in zip(parts, found, strict=True):
        if any(found) and not records:
            file.warn(f"left out “{part.title or 'the text'}”, which has no column headed Term.")
    return [record for records in found for record in records]


def _with_delimiter(file: InputFile) -> InputFile:
    """Our header shows its delimiter more surely than rows that are full of quotations do."""
    line = file.data[:2000].replace(b"\0", b"").partition(b"\n")[0]
    delimiter = max(",;\t", key=lambda each: line.count(each.encode()))
    if file.options.delimiter or b"Term" not in line or b"Equivalent" not in line:
        return file
    return replace(file, options=replace(file.options, delimiter=delimiter))


def _rows(table: Table, named: bool, file: InputFile) -> Iterator[Record]:
    rows = [(at, list(map(trim, row))) for at, row in enumerate(table.rows, 1)]
    rows = [(number, row) for number, row in rows if any(row)]
    headers = [list(table.header)] if table.header else [row for _, row in rows[:_HEADER_DEPTH]]
    # Sorting a sheet can carry its header anywhere.
    headers += (row for _, row in rows if set(HEADER[:2]) <= set(row))
    header = next((one for one in headers if _is_header(one)), [])
    if not header:
        return
    start = 0 if table.header else [row for _, row in rows].index(header)
    rows = [
        (number, row + [""] * (len(header) - len(row)))
        for at, (number, row) in enumerate(rows)
        if row != header and (at > start or table.header or _is_no_title(row))
    ]
    terms, equivalents, fields = _columns(header, [row for _, row in rows], file)
    # A termbase, and a glossary with a verdict on each row, have one equivalent a cell.
    single, above = bool(table.header) or "status" in fields, ""
    for number, row in rows:
        place = f"sheet “{table.title}”, row {number}" if named else f"row {number}"
        if table.lines and any(row[len(header) :]):
            raise fault(file, place, "it has more cells than the header. Is a comma not quoted?")
        cells = {
            field: "\n".join(filter(None, (_cell(row[at], file, place) for at in columns)))
            for field, columns in fields.items()
        }
        # Spreadsheets leave the term out, or merge its cell, for its further equivalents.
        above = _cell(row[terms], file, place) or above
        if not above or (not row[terms] and cells.get("reading") and "status" in fields):
            raise fault(file, place, "it has no term.")
        if not HAN_RUN.search(above) and not any(row[at] for at in equivalents):
            file.warn(f"left out {place}, “{above[:40]}”, which has no Chinese and no equivalent.")
            continue
        said = _record(Record(place, above), cells, file)
        if table.is_glossary and not split_reading(said.term, said.reading):
            said = replace(said, reading="")
        texts = [_cell(row[at], file, place) for at in equivalents]
        texts = texts if single else [one for text in texts for one in alternatives(text)]
        yield from [replace(said, equivalent=text) for text in texts if text.strip()] or [said]


def _is_no_title(row: list[str]) -> bool:
    return sum(map(bool, row)) > 2 and any(map(is_han, filter(None, row)))


def _is_header(row: Sequence[str]) -> bool:
    roles = [role_of(cell) for cell in row if cell]
    # 词 beside "word" is a pair, while 词 beside "English" heads a column.
    others = [cell for cell in row if role_of(cell) not in _TERMS and cell]
    known = any(role_of(cell) or bare_label(cell) in _FIELDS for cell in others)
    return any(role in _TERMS for role in roles) and known


def _columns(
    header: list[str], rows: list[list[str]], file: InputFile
) -> tuple[int, list[int], dict[str, list[int]]]:
    """That of the terms, those of the equivalents, and those of each other field."""
    columns = [[row[at] for row in rows] for at in range(len(header))]
    roles = list(map(role_of, header))
    terms = min(
        (at for at, role in enumerate(roles) if role in _TERMS),
        key=lambda at: (
            not any(map(HAN_RUN.search, columns[at])) and Role.EQUIVALENT not in roles,
            _TERMS.index(roles[at]),
        ),
    )
    fields: dict[str, list[int]] = {}
    derived = set(map(bare_label, HEADER))
    # A column that someone added to our export is their own, whatever they called it.
    ours = {"Term", "Equivalent", "Definition", "Note", "Reading", "Kind"} <= set(header)
    for at, label in enumerate(header):
        field = _FIELDS.get(bare_label(label), "")
        if field == "category":
            field = "kind" if all(map(known_kind, filter(None, columns[at]))) else ""
        elif field == "sense" and not ours and not any(map(_SENSE.fullmatch, columns[at])):
            field = "definition"
        if ours and bare_label(label) not in derived:
            continue
        if field and (field not in fields or field in ("note", "definition")):
            fields.setdefault(field, []).append(at)
    used = {at for its in fields.values() for at in its}
    equivalents = [at for at, role in enumerate(roles) if role is Role.EQUIVALENT]
    if not equivalents:
        spoken_for = {at for at, role in enumerate(roles) if role in (Role.READING, Role.CHINESE)}
        free = [[] if at in used | spoken_for else cells for at, cells in enumerate(columns)]
        grid = Grid(header, free, list(range(1, len(header) + 1)))
        equivalents = equivalent_columns(grid, terms, file)
        translated = [at for at in equivalents if roles[at] is Role.TRANSLATION]
        # Without any of these, a column of meanings holds the equivalents.
        equivalents = translated or equivalents or fields.pop("definition", [])
    for at, label in enumerate(header):
        taken = at in {terms, *equivalents, *used} or bare_label(label) in derived
        if not taken and any(columns[at]):
            file.note(f"left out column “{label or at + 1}”.")
    return terms, equivalents, fields


def _cell(text: str, file: InputFile, place: str) -> str:
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise fault(file, place, f"a spreadsheet took a cell for a formula, and left “{text}”.")
    return unguarded(text)


def _record(said: Record, cells: dict[str, str], file: InputFile) -> Record:
    def cell(field: str) -> str:
        return cells.get(field, "")

    if cell("preferred").lower() not in (*_YES, *_NO):
        cause = f"“{cell('preferred')[:40]}” under Preferred must be yes, or left empty."
        raise fault(file, said.place, cause)
    sense = _SENSE.fullmatch(normalize("NFKC", cell("sense")))
    if cell("sense") and not sense:
        raise fault(file, said.place, f"“{cell('sense')[:40]}” is not the number of a sense.")
    return replace(
        said,
        language=language_of_tag(cell("language")),
        status=status_of(cell("status"), file, said.place),
        vouched="status" not in cells,
        preferred=cell("preferred").lower() in _YES,
        reading=cell("reading"),
        kind=kind_of(cell("kind"), file, said.place),
        term_note=cells.get("term_note"),
        names=_terms(cell("names")),
        see_also=_terms(cell("see_also")),
        sense=sense[1] if sense else "",
        sense_reading=cell("sense_reading"),
        part_of_speech=cell("part_of_speech"),
        definition=cell("definition"),
        note=cell("note"),
        tabular=True,
        citations=tuple(map(parse_citation, filter(str.strip, cell("citations").split("\n")))),
    )


def _commented(file: InputFile) -> list[Record]:
    """OmegaT's glossary: no header, and a term, an equivalent and a comment between tabs."""
    if file.path.suffix.lower() not in (".txt", ".utf8"):
        return []
    lines = enumerate(replace(file, notes=[]).text().split("\n"), 1)
    rows = [(at, line.split("\t")) for at, line in lines if line.strip() and line[:2] != "# "]
    if not all(len(row) in (2, 3) and not _is_header(row) for _, row in rows):
        return []
    records = [_with_comment(f"line {number}", *map(trim, row)) for number, row in rows]
    ours = [one for one in records if one.reading or one.status or not HAN_RUN.search(one.term)]
    return records if 2 * len(ours) > len(records) and any(row[2:] for _, row in rows) else []


def _with_comment(place: str, term: str, equivalent: str, comment: str = "") -> Record:
    parts = list(filter(None, comment.split(" · ")))
    tagged = parts and re.fullmatch(r"\[([a-z]{2,3})\]", parts[0])
    language = language_of_tag(tagged[1]) if tagged else None
    del parts[: bool(language)]
    status = Status(parts.pop(0)) if parts and parts[0] in list(Status) else None
    preferred = parts[:1] == ["preferred"]
    del parts[:preferred]
    reading = parts.pop(0) if parts and _is_reading(term, parts[0]) else ""
    if reading and parts and _USAGE.fullmatch(parts[-1]):
        parts.pop()
    said = Record(place, term, equivalent, status=status, vouched=not status, preferred=preferred)
    said = replace(said, language=language)
    links = {OTHER_NAMES: "", SEE_ALSO: ""}
    while parts and (link := parts[-1].partition(": "))[0] in links:
        links[link[0]] = link[2]
        parts.pop()
    names, see_also = map(_terms, links.values())
    return replace(said, reading=reading, remarks=tuple(parts), names=names, see_also=see_also)


def _terms(cell: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, re.split("[,，;；、\n]", cell))))


def _is_reading(term: str, text: str) -> bool:
    """Only with tones, since Xiang Yu is as likely an equivalent."""
    first = re.split("[,;/]", text)[0]
    return toneless(first) != first.lower() and bool(split_reading(term, first))


def _listed(file: InputFile) -> list[Record]:
    """A list of pairs without a header, or of terms alone."""
    pairs = pairs_in(file)
    if not pairs:
        terms = terms_in_list(replace(file, notes=[]))
        if not any(map(HAN_RUN.search, terms)):
            raise InputError(f"{file.path}: there are no Chinese terms in it.")
        return [Record(f"at {term}", term) for term in terms]
    if 2 * sum(text in list(Status) for _, text in pairs) > len(dict(pairs)):
        raise file.error("the table needs its header, with Term, Equivalent and Status.")
    if any("。" in term for term, _ in pairs):
        raise file.error("this is running text, not a glossary; import it as a text.")
    return [
        Record(f"at {term}", term, reading=text)
        if text.islower() and _is_reading(term, text)
        else Record(f"at {term}", term, text, vouched=True)
        for term, text in pairs
    ]
