"""Adding texts to a project without doubling what it already has."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.storage import (
    Action,
    History,
    Row,
    Step,
    Store,
    decode_links,
    encode_anchors,
    encode_links,
)
from duiyi.core.project.texts.anchor import StoredTexts
from duiyi.core.project.texts.apparatus import put_apparatus
from duiyi.core.project.texts.editor import tiles
from duiyi.core.project.texts.versions import carry_confirmed, digest, is_revision, respacing


@dataclass(slots=True)
class ImportReport:
    """Counts of what was new, and of texts replaced by a corrected version or already there."""

    chapters: int = 0
    translations: int = 0
    updated: int = 0
    unchanged: int = 0
    chapter_ids: list[int] = field(default_factory=list)

    def __str__(self) -> str:
        if not (self.chapters or self.translations or self.updated):
            return "Nothing was added: the project already has these texts."
        said = f"Added {_counted(self.chapters, 'chapter')}"
        said += f" and {_counted(self.translations, 'translation')}."
        if self.updated:
            said += f" Replaced {_counted(self.updated, 'text')} with the new version."
        if self.unchanged:
            said += f" The project already had {_counted(self.unchanged, 'text')}."
        return said


class Importer:
    """Each call is one step, saved whole or not at all, that can be undone."""

    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def add_documents(
        self, documents: Sequence[Document], progress: Progress = no_progress
    ) -> ImportReport:
        """Links that tile a translation are kept; otherwise it awaits alignment."""
        report = ImportReport()
        titles = ", ".join(document.title for document in documents[:3])
        with self._history.step(Action.IMPORT, titles + "…" * (len(documents) > 3)) as step:
            known = self._digests()
            for done, document in enumerate(documents):
                progress(done / len(documents))
                chapter_id = self._add_source(step, document, known, report)
                self._add_translations(step, chapter_id, document, report)
        return report

    def add_translations(self, placed: Sequence[tuple[int, Translation]]) -> ImportReport:
        """Attach each translation to the chapter whose id comes with it."""
        report = ImportReport()
        names = ", ".join(dict.fromkeys(translation.name for _, translation in placed))
        with self._history.step(Action.IMPORT, names) as step:
            for chapter_id, translation in placed:
                chapter = step.get("chapters", chapter_id)
                if chapter is None:
                    raise ProjectError(f"The chapter for “{translation.name}” has been removed.")
                document = Document(chapter["title"], chapter["source"], (translation,))
                self._add_translations(step, chapter_id, document, report)
        return report

    def _digests(self) -> dict[str, int]:
        """Each chapter as it was imported, and as it reads after any corrections."""
        return {
            key: row["id"]
            for row in self._store.rows("SELECT id, imported, source FROM chapters")
            for key in (row["imported"], digest(row["source"]))
        }

    def _add_source(
        self, step: Step, document: Document, known: dict[str, int], report: ImportReport
    ) -> int:
        source, key = document.source, digest(document.source)
        if key in known:
            report.unchanged += known[key] not in report.chapter_ids
            return known[key]
        texts = {"imported": key, "length": len(source), "source": source}
        namesake = self._store.row(
            "SELECT * FROM chapters WHERE book = ? AND title = ?", document.book, document.title
        )
        if (
            namesake
            and namesake["id"] not in report.chapter_ids
            and is_revision(namesake["source"], source)
        ):
            chapter_id = int(namesake["id"])
            step.put("chapters", {"id": chapter_id, **texts})
            for row in self._translations(chapter_id):
                _unalign(step, row, namesake["source"], source, row["text"])
            report.updated += 1
        else:
            taken = self._store.column("SELECT title FROM chapters WHERE book = ?", document.book)
            names = {"book": document.book, "title": _unused(document.title, taken)}
            chapter_id = step.add("chapters", {**names, "credit": document.credit, **texts})
            report.chapters += 1
        self._put_apparatus(step, chapter_id, "", document)
        known[key] = chapter_id
        return chapter_id

    def _add_translations(
        self, step: Step, chapter_id: int, document: Document, report: ImportReport
    ) -> None:
        if chapter_id not in report.chapter_ids:
            report.chapter_ids.append(chapter_id)
        source = self._store.column("SELECT source FROM chapters WHERE id = ?", chapter_id)[0]
        present = {row["name"]: row for row in self._translations(chapter_id)}
        known = {
            key: row for row in present.values() for key in (row["imported"], digest(row["text"]))
        }
        taken = set(present)
        for given in document.translations:
            translation = _fitted(given, document.source, source)
            same, namesake = known.get(digest(given.text)), present.get(given.name)
            if same:
                if not same["aligned"] and same["text"] == given.text and translation.anchors:
                    step.put(
                        "translations", same | {"anchors": encode_anchors(translation.anchors)}
                    )
                report.unchanged += 1
            elif namesake and is_revision(namesake["text"], given.text):
                _unalign(step, namesake, source, source, given.text)
                key = {"chapter": chapter_id, "name": given.name}
                step.put("translations", key | _columns(translation))
                self._put_apparatus(step, chapter_id, given.name, given)
                report.updated += 1
            elif given.text.strip():
                name = _unused(given.name, taken)
                taken.add(name)
                row = {"chapter": chapter_id, "name": name, "position": self._position(name)}
                row["aligned"] = int(tiles(translation.links, source, translation.text))
                row["links"] = encode_links(translation.links)
                step.put("translations", row | _columns(translation))
                self._put_apparatus(step, chapter_id, name, given)
                report.translations += 1

    def _put_apparatus(
        self, step: Step, chapter_id: int, name: str, given: Document | Translation
    ) -> None:
        text = StoredTexts(self._store).of_chapter(chapter_id, name)
        put_apparatus(self._store, step, text, given)

    def _translations(self, chapter_id: int) -> list[Row]:
        return self._store.rows("SELECT * FROM translations WHERE chapter = ?", chapter_id)

    def _position(self, name: str) -> object:
        """A translator has the same place among the columns of every chapter."""
        return self._store.column(
            "SELECT coalesce((SELECT position FROM translations WHERE name = ?),"
            " (SELECT max(position) + 1 FROM translations), 0)",
            name,
        )[0]


def _columns(translation: Translation) -> Row:
    return {
        "language": translation.language,
        "credit": translation.credit,
        "imported": digest(translation.text),
        "anchors": encode_anchors(translation.anchors),
        "text": translation.text,
    }


def _fitted(translation: Translation, given: str, stored: str) -> Translation:
    """The translation with its positions counted in the stored source, not the one given."""
    if given == stored:
        return translation
    move = respacing(given, stored)
    anchors = [(move(source), target) for source, target in translation.anchors] if move else []
    links = carry_confirmed(
        translation.links, (given, translation.text), (stored, translation.text)
    )
    return replace(translation, anchors=tuple(anchors), links=links)


def _unalign(step: Step, row: Row, old_source: str, source: str, text: str) -> None:
    links = carry_confirmed(decode_links(row["links"]), (old_source, row["text"]), (source, text))
    columns = {"text": text, "links": encode_links(links), "anchors": "[]", "aligned": 0}
    step.put("translations", row | columns)


def _unused(name: str, taken: Collection[str]) -> str:
    numbered = (f"{name} ({number})" for number in count(2))
    return name if name not in taken else next(free for free in numbered if free not in taken)


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
