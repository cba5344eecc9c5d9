"""What an edition prints beside its text: commentary, footnotes and page numbers."""

from collections import Counter, deque
from collections.abc import Collection, Iterator

from duiyi.core.model import Document, Locator, LocatorKind, Note, NoteKind, Span, Translation
from duiyi.core.project.storage import Row, Step, Store
from duiyi.core.project.texts.anchor import Anchor, StoredText

_NOTE_KINDS = frozenset({NoteKind.COMMENTARY, NoteKind.FOOTNOTE})
_LOCATOR_KINDS = frozenset(LocatorKind)


def read_apparatus(store: Store, text: StoredText) -> Row:
    """The `footnotes`, `notes` and `locators` of a document or translation.

    A note whose place is gone is still given. A locator is nothing without its place.
    """
    rows = _rows(store, text, _NOTE_KINDS)
    notes = [note_of(row, place_of(row, text)) for row in rows]
    return {
        "footnotes": tuple(note.text for note in notes),
        "notes": tuple(note for note in notes if note != Note(note.text)),
        "locators": read_locators(store, text),
    }


def read_locators(store: Store, text: StoredText) -> tuple[Locator, ...]:
    return tuple(
        Locator(span[0], row["label"], LocatorKind(row["kind"]), row["author"])
        for row in _rows(store, text, _LOCATOR_KINDS)
        if (span := place_of(row, text))
    )


def put_apparatus(
    store: Store, step: Step, text: StoredText, given: Document | Translation
) -> None:
    """Save what came with a text that has just been stored."""
    notes = [note_row(note, text) for note in _all_notes(given)]
    locators = [
        note_row(Note("", (one.offset, one.offset), author=one.series, label=one.label), text)
        | {"kind": one.kind}
        for one in given.locators
    ]
    for row in _rows(store, text):
        if is_replaced(row, given):
            step.delete("annotations", row["id"])
    for row in notes + locators:
        step.add("annotations", row)


def is_replaced(row: Row, edition: Document | Translation) -> bool:
    """A new edition's notes replace the old, as do its locators. If it has none, the old stay."""
    if row["kind"] in _NOTE_KINDS:
        return bool(edition.notes or edition.footnotes)
    return row["kind"] in _LOCATOR_KINDS and bool(edition.locators)


def remove_apparatus(store: Store, step: Step, text: StoredText) -> None:
    for row in _rows(store, text):
        step.delete("annotations", row["id"])


def note_row(note: Note, text: StoredText) -> Row:
    anchor = text.anchor(note.span).encode() if note.span else None
    about = {"kind": note.kind, "author": note.author, "label": note.label}
    return text.names | about | {"anchor": anchor, "text": note.text}


def note_of(row: Row, span: Span | None) -> Note:
    return Note(row["text"], span, NoteKind(row["kind"]), row["author"], row["label"])


def place_of(row: Row, text: StoredText | None) -> Span | None:
    return text.find(Anchor.decode(row["anchor"])) if text and row["anchor"] else None


def _rows(
    store: Store, text: StoredText, kinds: Collection[str] = _NOTE_KINDS | _LOCATOR_KINDS
) -> list[Row]:
    return store.rows(
        "SELECT * FROM annotations WHERE book = ? AND title = ? AND translation = ?"
        f" AND kind IN ({', '.join('?' * len(kinds))}) ORDER BY id",
        *text.names.values(),
        *kinds,
    )


def _all_notes(given: Document | Translation) -> Iterator[Note]:
    """Each once, though `footnotes` may repeat the text of `notes`."""
    waiting = deque(given.notes)
    expected = Counter(note.text for note in waiting)
    for footnote in given.footnotes:
        if not expected[footnote]:
            yield Note(footnote)
        while expected[footnote]:
            note = waiting.popleft()
            expected[note.text] -= 1
            yield note
            if note.text == footnote:
                break
    yield from waiting
