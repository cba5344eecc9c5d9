"""What an import found, did and could not carry across."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum

from duiyi.core.editions import Likeness


class Choice(StrEnum):
    UPDATE = "update"
    JOIN = "join"
    ADD = "add"
    KEEP = "keep"
    """Leave the new text out. A source's translations still join the chapter that it matches."""


@dataclass(frozen=True, slots=True)
class Match:
    """A new source or translation that resembles the `known` texts, which are given by label.

    `choice` is what becomes of it, and one of `choices`.
    """

    book: str
    title: str
    translation: str
    likeness: Likeness
    known: tuple[str, ...]
    choice: Choice
    choices: tuple[Choice, ...]

    @property
    def label(self) -> str:
        return label_of(self.title, self.translation)

    @property
    def doubtful(self) -> bool:
        if self.likeness is Likeness.EXCERPT:
            return False
        return self.likeness is not Likeness.EDITION or Choice.UPDATE not in self.choices

    @property
    def drops_translations(self) -> bool:
        """Whether a source is left out that no chapter answers to, and its translations with it."""
        whole = self.likeness in (Likeness.OVERLAPPING, Likeness.WHOLE)
        return whole and self.choice is Choice.KEEP and not self.translation

    @property
    def doubles(self) -> bool:
        """Whether a passage will be counted twice."""
        return self.choice is Choice.ADD and self.likeness not in (
            Likeness.NAMESAKE,
            Likeness.EXCERPT,
        )


Chooser = Callable[[Match], Choice | None]
"""Overrules the choice for a match, or gives None to leave it."""


def no_choice(_match: Match) -> None:
    """The chooser of somebody who overrules nothing."""


class Work(StrEnum):
    """What can fail to be carried across, as codes that the window words and scripts read."""

    CORRECTION = "correction"
    LINK = "link"
    NOTE = "note"
    BOOKMARK = "bookmark"
    RULING = "ruling"
    CITATION = "citation"


@dataclass(frozen=True, slots=True)
class Loss:
    """Work that an edition has no place for. `words` are those that it was on, or made.

    `offset` is where they would stand now, in the translation if one is named and else in the
    source. `detail` is the edition's reading, a link's source, a note's text, or the term.
    """

    work: Work
    title: str
    translation: str
    offset: int
    paragraph: int
    words: str
    detail: str

    @property
    def label(self) -> str:
        return label_of(self.title, self.translation)


@dataclass(slots=True)
class ImportReport:
    """Counts of what was new, and of texts replaced by a new edition or already there."""

    chapters: int = 0
    translations: int = 0
    updated: int = 0
    unchanged: int = 0
    chapter_ids: list[int] = field(default_factory=list)
    matches: list[Match] = field(default_factory=list)
    losses: list[Loss] = field(default_factory=list)

    @property
    def changed(self) -> bool:
        return bool(self.chapters or self.translations or self.updated)

    @property
    def left_out(self) -> bool:
        """Whether a text was left out that differs from the project's."""
        return any(match.choice is Choice.KEEP for match in self.matches)

    def __str__(self) -> str:
        if self.left_out and not self.changed:
            return "Nothing was added: the project keeps its own versions."
        if not self.changed:
            return "Nothing was added: the project already has these texts."
        said = f"Added {_counted(self.chapters, 'chapter')}"
        said += f" and {_counted(self.translations, 'translation')}."
        if self.updated:
            said += f" Updated {_counted(self.updated, 'text')}."
        if self.unchanged:
            said += f" The project already had {_counted(self.unchanged, 'text')}."
        if self.losses:
            said += f" Could not carry {_counted(len(self.losses), 'piece')} of work across."
        return said


def label_of(title: str, translation: str) -> str:
    return f"{title} · {translation}" if translation else title


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
