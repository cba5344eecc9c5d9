"""What a format's reader is given, and what it gives back."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import limits
from duiyi.core.formats.reading.decoding import decode_and_name, decode_declared
from duiyi.core.formats.reading.marks import Marks, marks_in, unmarked
from duiyi.core.formats.reading.options import GUESS, Aside, Findings, ImportOptions, SetAside
from duiyi.core.model import Language
from duiyi.core.progress import Progress, no_progress

NOTE_MARK = re.compile(r"\s*[\[(（〔【]?(?:\d{1,4}(?:\s*[,–-]\s*\d{1,4})*|[*†‡]+)[\])）〕】]?\s*")
"""What raised or linked text looks like when it points to a note."""
_DAMAGED = "a damaged character stands as “\ufffd”. Correct it in the text."


@dataclass(frozen=True, slots=True)
class Prose:
    """Running text, which is one chapter if it has a `title`.

    If `may_be_wrapped`, a line is not known to be a whole paragraph.
    """

    text: str
    footnotes: tuple[str, ...] = ()
    title: str = ""
    may_be_wrapped: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    """Rows of cells. A format that labels its columns itself gives `header`, and perhaps `source`.

    `lines` are the rows' line numbers, where the file has lines. `title` names the chapter if the
    file has several tables, or if it and `header` are `from_file_names`. A glossary's cells each
    hold one term exactly.
    """

    rows: list[list[str]]
    header: tuple[str, ...] | None = None
    source: int | None = None
    title: str = ""
    lines: list[int] | None = None
    footnotes: tuple[str, ...] = ()
    from_file_names: bool = False
    languages: tuple[Language | None, ...] = ()
    """Of each column, where the format tags them."""
    is_glossary: bool = False


Part = Prose | Table


@dataclass(slots=True)
class Block:
    """A paragraph, a heading of `level` 1 or more, or a table with the text that it holds."""

    text: str
    level: int = 0
    rows: list[list[str]] | None = None
    footnotes: list[str] = field(default_factory=list)
    item: str = ""
    """If it opens an item of a list, a term or a definition: li, dt or dd, as in HTML."""


def table_block(rows: list[list[str]], footnotes: Iterable[str] = ()) -> Block:
    text = "\n".join(cell for row in rows for cell in row if cell.strip())
    return Block(text, rows=list(filter(None, rows)), footnotes=list(footnotes))


@dataclass(frozen=True, slots=True)
class Outline:
    """A document as its markup sets it out. Importing finds its chapters.

    `title` is for a document that turns out to be one chapter.
    """

    blocks: list[Block]
    title: str = ""


@dataclass
class InputFile:
    """A file being read, and what the user should be told about it.

    A reader puts `marks.add(note or locator)` into the text where that stood. `credit` is what the
    file says of its edition, fit to be cited.
    """

    path: Path
    options: ImportOptions = GUESS
    progress: Progress = no_progress
    notes: list[str] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    marks: Marks = field(default_factory=Marks)
    credit: str = ""

    @cached_property
    def data(self) -> bytes:
        return limits.read_bytes(self.path)

    def text(self, declared: str | None = None) -> str:
        """The decoded file. The user's choice of encoding outranks the one it declares."""
        chosen = self.options.encoding
        self.findings.record("encoding")
        if chosen:
            text, encoding, damaged = decode_and_name(self.data, str(self.path), chosen)
        else:
            text, encoding, damaged = decode_declared(self.data, str(self.path), declared)
        for line in damaged:
            self.warn(_DAMAGED, line)
        self.findings.record("encoding", encoding.lower().removesuffix("-le").removesuffix("-be"))
        if not text or text.isspace():
            raise InputError(f"{self.path} is empty.")
        if not chosen and not encoding.lower().startswith("utf"):
            self.note(f"read as {encoding}.")
        return text

    def member_text(self, data: bytes, member: str, *labels: str | None) -> str:
        """A decoded part of the file. Its line numbers would mean nothing to the user."""
        text, _, damaged = decode_declared(data, f"{self.path}: {member}", *labels)
        if damaged:
            self.warn(f"in {member}, {_DAMAGED}")
        return text

    def takes_out(self, kind: Aside) -> bool:
        """Whether the user wants this kind out of the text."""
        return self.options.clean and kind not in self.options.keep

    def set_aside(self, kind: Aside, text: str) -> str:
        """Record words that are left out, so that they can be shown. Gives the marks among them."""
        if words := unmarked(text).strip():
            self.findings.set_aside.append(SetAside(self.path.name, kind, words))
        return marks_in(text)

    def warn(self, message: str, line: int | None = None) -> None:
        self.findings.warnings.append(f"{self.path.name}{_at(line)}: {message}")

    def note(self, message: str) -> None:
        self.notes.append(f"{self.path.name}: {message}")

    def error(self, cause: str, line: int | None = None) -> InputError:
        return InputError(f"{self.path}{_at(line)}: {cause}")


def _at(line: int | None) -> str:
    return f", line {line}" if line else ""
