"""The guesses that a user may overrule when a file is read."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from duiyi.core.errors import InputError
from duiyi.core.model import Language

T = TypeVar("T")

DELIMITERS = {"tab": "\t", "comma": ",", "semicolon": ";", "bar": "|"}
LAYOUTS = ("prose", "table", "alternating")
NONE = "none"
"""As `source`: every file is a translation. As `chapter_column`: no column names chapters."""


class Aside(StrEnum):
    """What an edition prints besides its text. The values are what `--keep` takes."""

    COMMENTARY = "commentary"
    FOOTNOTES = "footnotes"
    NUMBERS = "numbers"
    """Of verses and paragraphs."""
    HEADS = "heads"
    """Running heads and page numbers, and a web page's menus."""
    SPACING = "spacing"
    """Line breaks and hyphens that fitted a page, and spaces between Chinese characters."""
    MATTER = "matter"
    """Front and back matter: title pages, prefaces, contents, credits, licences, read-me files."""


@dataclass(frozen=True, slots=True)
class SetAside:
    """Words of `file` that became neither text nor a note."""

    file: str
    kind: Aside
    text: str


@dataclass(frozen=True, slots=True)
class ImportOptions:
    """What is left as None or empty is guessed.

    A column is given by its header or its number from 1. `source` is a column, or a file's or
    folder's name or part of it. `names` replace the translations' names in order, an empty one
    keeping the guess. `delimiter` is a key of DELIMITERS or the character itself. Without `clean`,
    footnote marks, verse numbers and line breaks stay as they are; `keep` leaves just some kinds
    in the text. `languages` go by a translation's name; with no name, one is for all in its script.
    """

    encoding: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    layout: str | None = None
    source: str | None = None
    chapter_column: str | None = None
    skip_columns: tuple[str, ...] = ()
    keep_columns: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    title: str | None = None
    clean: bool = True
    keep: frozenset[Aside] = frozenset()
    languages: tuple[tuple[str, Language], ...] = ()


GUESS = ImportOptions()


def with_fallback(read: Callable[[Path, ImportOptions], T], path: Path, encoding: str | None) -> T:
    """For files read together: an encoding named for one must not overrule what another shows."""
    try:
        return read(path, GUESS)
    except InputError:
        if not encoding:
            raise
    return read(path, ImportOptions(encoding=encoding))


@dataclass
class Findings:
    """What a reading met and decided, which is worth showing even if it then failed.

    `guesses` has, for each option that applied, the values used. `columns` and `files` are what
    options may name, and `translations` are the columns that were taken as such. `warnings`
    say what looks wrong in the result, and what to do about it.
    """

    guesses: dict[str, list[str]] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    translations: list[str] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def record(self, option: str, *values: str) -> None:
        self.guesses[option] = list(dict.fromkeys([*self.guesses.get(option, ()), *values]))
