"""What a write changed: the one signal from which every view refreshes."""

from dataclasses import dataclass
from enum import Flag, auto
from typing import TypeVar

_Item = TypeVar("_Item")


class Topic(Flag):
    NOTHING = 0
    CHAPTERS = auto()
    """Which chapters and translations there are, or their names."""
    TEXTS = auto()
    """A chapter's text or links."""
    CANDIDATES = auto()
    DECISIONS = auto()
    LEXICON = auto()
    """What was said of a whole term, and its links to others."""
    RULINGS = auto()
    ANNOTATIONS = auto()
    """Notes, locators and bookmarks."""
    RESOURCES = auto()
    SETTINGS = auto()
    HISTORY = auto()


@dataclass(frozen=True, slots=True)
class Change:
    """`terms` and `chapters` name those affected; None means that any of them may be."""

    topics: Topic = Topic.NOTHING
    terms: frozenset[str] | None = frozenset()
    chapters: frozenset[int] | None = frozenset()

    def __or__(self, other: "Change") -> "Change":
        return Change(
            self.topics | other.topics,
            _union(self.terms, other.terms),
            _union(self.chapters, other.chapters),
        )

    def touches(self, topics: Topic) -> bool:
        return bool(self.topics & topics)

    def touches_term(self, term: str) -> bool:
        return self.terms is None or term in self.terms

    def touches_chapter(self, chapter_id: int) -> bool:
        return self.chapters is None or chapter_id in self.chapters


EVERYTHING = Change(~Topic.NOTHING, None, None)


def _union(one: frozenset[_Item] | None, other: frozenset[_Item] | None) -> frozenset[_Item] | None:
    return None if one is None or other is None else one | other
