"""Saving an import as one step. All that is slow is done first, without the write lock."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count

from duiyi.core.errors import ProjectError
from duiyi.core.languages import detect, detect_language, profile, same_script
from duiyi.core.model import Document, Language, Translation
from duiyi.core.progress import Progress, each_of, no_progress, portion
from duiyi.core.project.storage import Action, History, Step, Store, edits, file
from duiyi.core.project.texts.anchor import StoredTexts
from duiyi.core.project.texts.apparatus import put_apparatus
from duiyi.core.project.texts.importing.holdings import digest
from duiyi.core.project.texts.importing.marks import Marks
from duiyi.core.project.texts.importing.matching import Arrival, Matcher
from duiyi.core.project.texts.importing.report import Chooser, ImportReport, Match, no_choice
from duiyi.core.project.texts.importing.revising import Reviser, Revision

_TRIES = 5
_OF_NO_TEXT = (Action.ACCEPT, Action.REJECT, Action.FLAG, Action.CLEAR)


class Importer:
    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def add_documents(
        self,
        documents: Sequence[Document],
        progress: Progress = no_progress,
        choose: Chooser = no_choice,
    ) -> ImportReport:
        """One step, saved whole or not at all, that can be undone.

        A new edition takes the place of the old, unless `choose` says otherwise. Links that tile
        a translation are kept; otherwise it awaits alignment.
        """
        if self._store.read_only:
            raise file.read_only_error(self._store.path)
        titles = ", ".join(document.title for document in documents[:3])
        for _ in range(_TRIES):
            with self._store.snapshot():
                seen, marks = self._state(), Marks(self._store)
                report, revisions = _plan(marks, documents, choose, portion(progress, 0, 0.9))
            with self._history.step(Action.IMPORT, titles + "…" * (len(documents) > 3)) as step:
                if self._state() == seen:
                    for revision in each_of(revisions, portion(progress, 0.9, 1)):
                        report.chapter_ids.append(self._save(step, revision))
                    marks.save(step)
                    return report
        raise ProjectError("The texts kept changing during the import, so nothing was imported.")

    def _state(self) -> tuple[object, ...]:
        """It changes with anything that an import builds on. Deciding may go on meanwhile."""
        latest = "SELECT id FROM history WHERE action NOT IN (?, ?, ?, ?) ORDER BY id DESC LIMIT 1"
        return edits.current_edition(self._store), *self._store.column(latest, *_OF_NO_TEXT)

    def _save(self, step: Step, revision: Revision) -> int:
        arrival = revision.arrival
        chapter_id = self._save_source(step, revision)
        for held in arrival.held.translations if arrival.held else ():
            columns = {"chapter": chapter_id, "name": held.name} | revision.columns[held.name]
            columns["language"] = held.row["language"]
            offered = arrival.editions.get(held)
            if offered and offered.translation.text != columns["text"]:
                # As for a source. The links do not fit this text, and `aligned` must not say so.
                step.put("translations", columns | {"text": offered.translation.text, "aligned": 0})
            step.put("translations", columns)
        for name, given in revision.given.items():
            self._put_apparatus(step, chapter_id, name, given)
        for translation, columns in revision.added:
            taken = self._store.column(
                "SELECT name FROM translations WHERE chapter = ?", chapter_id
            )
            name, language = self._translator(translation, taken)
            row = {"chapter": chapter_id, "name": name, "position": self._position(name)}
            step.put("translations", row | columns | {"language": language})
            self._put_apparatus(step, chapter_id, name, translation)
        return chapter_id

    def _save_source(self, step: Step, revision: Revision) -> int:
        held, document = revision.arrival.held, revision.arrival.document
        chapter_id: int = held.chapter["id"] if held else 0
        if document is None:
            return chapter_id
        source = document.source
        texts = {"imported": digest(source), "length": len(source), "source": source}
        if held:
            # The edition is put as it was given, so that the history holds it for the next merge.
            credit = document.credit or held.row["credit"]
            step.put("chapters", {"id": chapter_id, "credit": credit, **texts})
            corrected = {"length": len(revision.source), "source": revision.source}
            step.put("chapters", {"id": chapter_id, **corrected})
            return chapter_id
        taken = self._store.column("SELECT title FROM chapters WHERE book = ?", document.book)
        names = {"book": document.book, "title": _unused(document.title, taken)}
        chapter_id = step.add("chapters", {**names, "credit": document.credit, **texts})
        self._put_apparatus(step, chapter_id, "", document)
        return chapter_id

    def _put_apparatus(
        self, step: Step, chapter_id: int, name: str, given: Document | Translation
    ) -> None:
        text = StoredTexts(self._store).of_chapter(chapter_id, name)
        put_apparatus(self._store, step, text, given)

    def _translator(self, given: Translation, taken: Collection[str]) -> tuple[str, Language]:
        """A name has one language. Only relabelling changes that, since decisions must follow."""
        name = _unused(given.name, taken)
        query = "SELECT language, text FROM translations WHERE name = ? LIMIT 1"
        held = self._store.row(query, name)
        if held is None or held["language"] == given.language:
            return name, given.language
        language = Language(held["language"])
        alike = detect_language(held["text"]) is given.language or not detect(given.text).sure
        if alike and same_script(language, given.language):
            return name, language
        return _unused(f"{name} ({profile(given.language).name})", taken), given.language

    def _position(self, name: str) -> object:
        """A translator has the same place among the columns of every chapter."""
        return self._store.column(
            "SELECT coalesce((SELECT position FROM translations WHERE name = ?),"
            " (SELECT max(position) + 1 FROM translations), 0)",
            name,
        )[0]


def rehearse(
    store: Store | None,
    documents: Sequence[Document],
    choose: Chooser = no_choice,
    progress: Progress = no_progress,
) -> ImportReport:
    """What an import would do. Without a store, to a new project."""
    if store is None:
        return _report(*Matcher(None, choose).run(documents, progress))
    with store.snapshot():
        return _plan(Marks(store), documents, choose, progress)[0]


def _plan(
    marks: Marks, documents: Sequence[Document], choose: Chooser, progress: Progress
) -> tuple[ImportReport, list[Revision]]:
    matcher = Matcher(marks.store, choose)
    arrivals, matches = matcher.run(documents, portion(progress, 0, 0.5))
    revisions = [
        Reviser(arrival, marks).revision()
        for arrival in each_of(arrivals, portion(progress, 0.5, 1))
    ]
    return replace(_report(arrivals, matches), losses=marks.losses), revisions


def _report(arrivals: Sequence[Arrival], matches: list[Match]) -> ImportReport:
    return ImportReport(
        chapters=sum(one.held is None for one in arrivals),
        translations=sum(len(one.added) for one in arrivals),
        updated=sum(len(one.updated) for one in arrivals),
        unchanged=sum(len(one.unchanged) + (one.document is None) for one in arrivals),
        matches=matches,
    )


def _unused(name: str, taken: Collection[str]) -> str:
    numbered = (f"{name} ({number})" for number in count(2))
    return name if name not in taken else next(free for free in numbered if free not in taken)
