"""A project's texts: reading, importing and correcting them, and what is anchored in them.

`edit_place` loads on demand, as it needs the aligner.
"""

from duiyi.core.project.texts.anchor import Anchor, StoredTexts
from duiyi.core.project.texts.editor import Editor, tiles
from duiyi.core.project.texts.importer import Importer, ImportReport
from duiyi.core.project.texts.notes import Bookmark, Bookmarks, Notes, PlacedBookmark
from duiyi.core.project.texts.occurrence import Occurrence, follow, occurrences_of
from duiyi.core.project.texts.outline import Outline
from duiyi.core.project.texts.shared_rows import link_around, shared_rows
from duiyi.core.project.texts.texts import Chapter, Corpus, Texts

__all__ = [
    "Anchor",
    "Bookmark",
    "Bookmarks",
    "Chapter",
    "Corpus",
    "Editor",
    "ImportReport",
    "Importer",
    "Notes",
    "Occurrence",
    "Outline",
    "PlacedBookmark",
    "StoredTexts",
    "Texts",
    "edit_place",
    "follow",
    "link_around",
    "occurrences_of",
    "shared_rows",
    "tiles",
]
