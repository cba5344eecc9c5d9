"""What one workspace can ask another to show."""

from dataclasses import dataclass
from typing import ClassVar

from duiyi.core.model import Span


@dataclass(frozen=True, slots=True)
class ShowTerm:
    """A term in Review, with one of its equivalents current if one is named."""

    workspace: ClassVar[str] = "review"
    term: str
    equivalent: str = ""


@dataclass(frozen=True, slots=True)
class ShowPassage:
    """A place in Read. `document` is its title and `offset` counts in its source, as in Passage."""

    workspace: ClassVar[str] = "read"
    document: str
    offset: int = 0
    translation: str = ""
    marks: tuple[Span, ...] = ()
    """Spans of the source to light up, counted from `offset`."""


@dataclass(frozen=True, slots=True)
class ShowLink:
    """The link of `translation` that holds the source's `offset`, in Align."""

    workspace: ClassVar[str] = "align"
    document: str
    offset: int = 0
    translation: str = ""


@dataclass(frozen=True, slots=True)
class Search:
    """A concordance search in Read. An empty query only puts the cursor in the search field."""

    workspace: ClassVar[str] = "read"
    query: str


@dataclass(frozen=True, slots=True)
class ShowEntry:
    """A term's entry in Glossary."""

    workspace: ClassVar[str] = "glossary"
    term: str


Request = ShowTerm | ShowPassage | ShowLink | Search | ShowEntry
