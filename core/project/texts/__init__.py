"""A project's texts: reading, importing and correcting them, and what is anchored in them.

`edit_place` loads on demand, as it needs the aligner.
"""

from duiyi.core.project.texts.anchor import Anchor, StoredTexts, decode_rendering, encode_rendering
from duiyi.core.project.texts.editor import Editor, tiles, with_links_pinned, with_own_links
from duiyi.core.project.texts.importing import (
    Choice,
    Importer,
    ImportReport,
    Loss,
    Match,
    Work,
    rehearse,
)
from duiyi.core.project.texts.locating import Numbering, paragraph_starts
from duiyi.core.project.texts.notes import Bookmark, Bookmarks, Notes, PlacedBookmark, PlacedNote
from duiyi.core.project.texts.occurrence import Occurrence, follow, occurrences_of
from duiyi.core.project.texts.outline import Outline
from duiyi.core.project.texts.quoting import Quoter
from duiyi.core.project.texts.shared_rows import cut_at_tables, link_around, shared_rows
from duiyi.core.project.texts.tables import Table, TableRow, tables_in
from duiyi.core.project.texts.texts import Chapter, Corpus, Texts

__all__ = [
    "Anchor",
    "Bookmark",
    "Bookmarks",
    "Chapter",
    "Choice",
    "Corpus",
    "Editor",
    "ImportReport",
    "Importer",
    "Loss",
    "Match",
    "Notes",
    "Numbering",
    "Occurrence",
    "Outline",
    "PlacedBookmark",
    "PlacedNote",
    "Quoter",
    "StoredTexts",
    "Table",
    "TableRow",
    "Texts",
    "Work",
    "cut_at_tables",
    "decode_rendering",
    "edit_place",
    "encode_rendering",
    "follow",
    "link_around",
    "occurrences_of",
    "paragraph_starts",
    "rehearse",
    "shared_rows",
    "tables_in",
    "tiles",
    "with_links_pinned",
    "with_own_links",
]
