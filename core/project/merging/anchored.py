"""Bringing a colleague's rulings and notes over to our copy of the texts."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from duiyi.core.model import NoteKind
from duiyi.core.project.review import RulingKind, decode_rendering, encode_rendering
from duiyi.core.project.storage import Row, Store
from duiyi.core.project.texts import Anchor, StoredTexts

_OWN_WORK = {
    "rulings": "SELECT * FROM rulings ORDER BY id",
    "annotations": f"SELECT * FROM annotations WHERE kind = '{NoteKind.OWN}' ORDER BY id",
}
_TEXTS = (
    "SELECT book, title, '' AS translation, imported AS source, '' AS target FROM chapters"
    " UNION ALL SELECT book, title, name, chapters.imported, translations.imported"
    " FROM translations JOIN chapters ON id = chapter"
)
_NAMES = ("book", "title", "translation")
# Characters on each side that tell a reader which occurrence is meant.
_CONTEXT = 4


class Ruled(NamedTuple):
    """A ruling as it is stored."""

    row: Row

    @property
    def term(self) -> str:
        return str(self.row["term"])

    @property
    def kind(self) -> RulingKind:
        return RulingKind(self.row["kind"])

    @property
    def words(self) -> str:
        return " … ".join(one.quote for one in decode_rendering(self.row["rendering"]))

    @property
    def place(self) -> str:
        anchor = Anchor.decode(self.row["anchor"])
        context = anchor.before[-_CONTEXT:] + anchor.quote + anchor.after[:_CONTEXT]
        parts = " ".join(context.split()), self.row["title"], self.row["translation"]
        return " · ".join(filter(None, parts))


class Dispute(NamedTuple):
    ours: Ruled
    theirs: Ruled


def their_rows(ours: Store, theirs: Store, table: str) -> list[Row]:
    """Under our names for the texts, which either side may have changed since importing them."""
    by_content = {(text["source"], text["target"]): text for text in ours.rows(_TEXTS)}
    our_names = {
        _names(text): _names(by_content.get((text["source"], text["target"]), text))
        for text in theirs.rows(_TEXTS)
    }
    rows = []
    for row in theirs.rows(_OWN_WORK[table]):
        row.update(zip(_NAMES, our_names.get(_names(row), _names(row)), strict=True))
        row["anchor"] = _portable(Anchor.decode(row["anchor"])).encode()
        if "rendering" in row:
            row["rendering"] = encode_rendering(map(_portable, decode_rendering(row["rendering"])))
        rows.append(row)
    return rows


def lacking(store: Store, table: str, rows: Iterable[Row]) -> tuple[Row, ...]:
    """Without the notes that we have, and the rulings on occurrences that we have ruled on."""
    texts = StoredTexts(store)
    present = {_identity(row, texts) for row in store.rows(_OWN_WORK[table])}
    return tuple(row for row in rows if _identity(row, texts) not in present)


def disputed(store: Store, rows: Iterable[Row]) -> tuple[Dispute, ...]:
    """Their rulings that say something else than ours on the same occurrence."""
    texts = StoredTexts(store)
    ours = {_identity(row, texts): row for row in store.rows(_OWN_WORK["rulings"])}
    pairs = ((ours.get(_identity(row, texts)), row) for row in rows)
    return tuple(
        Dispute(Ruled(mine), Ruled(theirs))
        for mine, theirs in pairs
        if mine and _meaning(mine, texts) != _meaning(theirs, texts)
    )


def _meaning(row: Row, texts: StoredTexts) -> Hashable:
    """To confirm some words and to choose them come to the same."""
    text = texts.of_row(row)
    words = ((text and text.find(one)) or one.quote for one in decode_rendering(row["rendering"]))
    return tuple(words) or (row["kind"], row["sense"])


def _identity(row: Row, texts: StoredTexts) -> Hashable:
    is_ruling, anchor = "term" in row, Anchor.decode(row["anchor"])
    text = texts.named(row["book"], row["title"]) if is_ruling else texts.of_row(row)
    place = (text and text.find(anchor)) or _portable(anchor)
    return _names(row), place, row["term"] if is_ruling else row["text"]


def _names(row: Row) -> tuple[str, ...]:
    return tuple(row[column] for column in _NAMES)


def _portable(anchor: Anchor) -> Anchor:
    """An edition means nothing in another project's log of edits."""
    return anchor._replace(edition=None)
