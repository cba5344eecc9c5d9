"""The long jobs on a project: aligning its texts and extracting its candidates."""

import threading
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from duiyi.core.align import sentences
from duiyi.core.errors import ProjectError
from duiyi.core.extract import DEFAULT_METHOD
from duiyi.core.extract.extractor import Extractor
from duiyi.core.languages import count_han
from duiyi.core.model import Document, Entry
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.project.lookup import dictionary_pairs, shelf_problems
from duiyi.core.project.project import Project
from duiyi.core.project.review import Origin, Run, publish
from duiyi.core.project.storage import Action, AnalysisOptions, edits
from duiyi.core.project.storage.file import read_only_error
from duiyi.core.project.texts import Occurrence, follow, occurrences_of, with_links_pinned

# Source characters from which a realignment learns. More would make it slow.
_CONTEXT_LENGTH = 60_000


@dataclass(frozen=True, slots=True)
class AnalysisReport:
    """Counts of translations aligned, terms and candidates, and listed terms not in the text."""

    aligned: int
    terms: int
    candidates: int
    absent: tuple[str, ...]
    problems: tuple[str, ...] = ()
    """A message for each dictionary that it had to do without."""


class Analysis:
    """Keep one for as long as the project is open: it remembers the work on the whole corpus."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._busy = threading.RLock()
        self._prepared: tuple[Extractor, Run] | None = None

    def run(
        self, progress: Progress = no_progress, options: AnalysisOptions | None = None
    ) -> AnalysisReport:
        """Align what is not yet aligned and rebuild the candidates, by default as last time."""
        project = self._project
        if project.read_only:
            raise read_only_error(project.path)
        if not project.texts.chapters():
            raise ProjectError(f"{project.path} has no texts yet. Import some first.")
        options = options or project.settings.analysis()
        options = replace(options, method=options.method or DEFAULT_METHOD)
        with self._turn(progress):
            aligned = self.align_new(portion(progress, 0, 0.3))
            rest = portion(progress, 0.3 if aligned else 0, 1)
            extractor, run = self._prepare(options.method, portion(rest, 0, 0.45))
            terms = self._terms(extractor, options, portion(rest, 0.45, 0.5))
            found = extractor.entries(terms, portion(rest, 0.5, 0.85))
            entries = self._queued(extractor, found, options.limit)
            saving = portion(rest, 0.85, 1)
            publish(
                project.store,
                entries,
                run,
                replacing_all=True,
                amend=project.queue.keeping_done,
                progress=saving,
            )
            project.settings.set_analysis(options)
        absent = tuple(entry.term.text for entry in entries if entry.term.absent)
        candidates = sum(len(entry.equivalents) for entry in entries)
        problems = tuple(shelf_problems(project))
        return AnalysisReport(aligned, len(entries) - len(absent), candidates, absent, problems)

    def align_new(self, progress: Progress = no_progress) -> int:
        """Align the translations that await it, and no others. Gives their number."""
        texts = self._project.texts
        with self._turn(progress):
            waiting = {one.id: one.unaligned for one in texts.chapters() if one.unaligned}
            if not waiting:
                return 0
            corpus = texts.corpus(waiting, portion(progress, 0, 0.02))
            documents = [
                _with_only(document, waiting[chapter_id])
                for chapter_id, document in zip(corpus.chapter_ids, corpus.documents, strict=True)
            ]
            aligned = sentences.align_documents(
                list(map(with_links_pinned, documents)),
                knowledge=self._project.knowledge(reference=False),
                progress=portion(progress, 0.02, 0.95),
            )
            for done, chapter_id in enumerate(corpus.chapter_ids):
                progress(0.95 + 0.05 * done / len(aligned))
                self._project.editor.fill_links(chapter_id, documents[done], aligned[done])
        return sum(map(len, waiting.values()))

    def realign(
        self,
        chapter_id: int,
        name: str,
        progress: Progress = no_progress,
        method: str = sentences.DEFAULT_METHOD,
    ) -> None:
        """Align one translation again around its confirmed links, as a step that can be undone."""
        seen = self._project.texts.document(chapter_id)
        chosen = _with_only(seen, [name])
        if not chosen.translations:
            raise ProjectError(f"“{seen.title}” has no translation called “{name}”.")
        aligned, *_ = sentences.align_documents(
            [chosen, *self._context(chapter_id, name, _CONTEXT_LENGTH - len(seen.source))],
            method=method,
            knowledge=self._project.knowledge(reference=False),
            progress=progress,
        )
        links = aligned.translations[0].links
        self._project.editor.set_links(chapter_id, seen, name, links, Action.REALIGN)

    def prepare(self, progress: Progress = no_progress) -> None:
        """Do the work on the whole corpus ahead of need, so that a term is answered at once."""
        with self._turn(progress):
            self._extractor(progress)

    def add_terms(self, terms: Sequence[str], progress: Progress = no_progress) -> list[Entry]:
        """List the terms and find their candidates, leaving other terms' as they are."""
        project = self._project
        terms = project.lexicon.list_terms(project.lexicon.resolve(terms), restoring=True)
        return self._extract(terms, progress)

    def count_terms(self, terms: Sequence[str], progress: Progress = no_progress) -> None:
        """Find candidates and counts for terms that are listed already, if there are texts."""
        if terms and self._project.texts.translators():
            self._extract(terms, progress)

    def _extract(self, terms: Sequence[str], progress: Progress) -> list[Entry]:
        project = self._project
        with self._turn(progress):
            self.align_new(portion(progress, 0, 0.2))
            extractor, run = self._extractor(portion(progress, 0.2, 0.8))
            entries = extractor.entries(terms, portion(progress, 0.8, 1))
            publish(project.store, entries, run, amend=project.queue.keeping_done)
        project.settings.set_analysis(replace(project.settings.analysis(), method=run.method))
        return entries

    def look_up(
        self, term: str, progress: Progress = no_progress
    ) -> tuple[Entry, list[list[Occurrence]]]:
        """How any words are rendered, and each equivalent's places. Nothing is saved."""
        with self._turn(progress):
            extractor, run = self._extractor(portion(progress, 0, 0.9))
            [entry] = extractor.entries([term], portion(progress, 0.9, 1))
        splices = edits.splices_since(self._project.store, run.edition)
        places = (occurrences_of(one, run.chapter_ids) for one in entry.equivalents)
        return entry, [follow(occurrences, splices) for occurrences in places]

    @contextmanager
    def _turn(self, progress: Progress) -> Iterator[None]:
        """One job at a time. One that waits can still be cancelled."""
        while not self._busy.acquire(timeout=0.1):
            progress(0)
        try:
            yield
        finally:
            self._busy.release()

    def _context(self, chapter_id: int, name: str, room: int) -> list[Document]:
        """The translator's nearest other chapters, as many as fit in `room` characters."""
        texts, chosen = self._project.texts, []
        for chapter in sorted(texts.chapters(), key=lambda one: abs(one.id - chapter_id)):
            if chapter.id != chapter_id and name in chapter.translations and chapter.length <= room:
                chosen.append(chapter.id)
                room -= chapter.length
        return [_with_only(document, [name]) for document in texts.corpus(chosen).documents]

    def _method(self) -> str:
        return self._project.settings.analysis().method or DEFAULT_METHOD

    def _usable(self) -> tuple[Extractor, Run] | None:
        """The earlier work, unless more than a few passages have changed since."""
        prepared, store = self._prepared, self._project.store
        if prepared is None or prepared[1].method != self._method():
            return None
        edition = prepared[1].edition
        # An edition goes back only when a backup is restored.
        if edits.current_edition(store) < edition or edits.rewritten_since(store, edition):
            return None
        return prepared

    def _extractor(self, progress: Progress) -> tuple[Extractor, Run]:
        extractor, run = self._usable() or self._prepare(self._method(), progress)
        extractor.dismiss(self._project.lexicon.dismissed())
        return extractor, run

    def _prepare(self, method: str, progress: Progress) -> tuple[Extractor, Run]:
        self._prepared = None
        corpus = self._project.texts.corpus(progress=portion(progress, 0, 0.05))
        knowledge = self._project.knowledge()
        attested = dictionary_pairs(self._project, corpus.documents, portion(progress, 0.05, 0.05))
        extractor = Extractor(
            corpus.documents,
            method=method,
            knowledge=replace(knowledge, attested=tuple(attested)),
            progress=portion(progress, 0.05, 1),
        )
        self._prepared = extractor, Run.over(corpus, method, Origin.EXTRACTED)
        return self._prepared

    def _terms(
        self, extractor: Extractor, options: AnalysisOptions, progress: Progress
    ) -> list[str]:
        lexicon = self._project.lexicon
        listed, worked_on = lexicon.listed(), lexicon.worked_on()
        dismissed = set(lexicon.dismissed())
        extractor.dismiss(dismissed)
        found = extractor.shortlist(options.limit, progress) if options.discover else []
        discovered = lexicon.resolve(found, worked_on)
        terms = dict.fromkeys((*listed, *discovered, *filter(count_han, worked_on)))
        return [term for term in terms if term not in dismissed]

    def _queued(
        self, extractor: Extractor, entries: Sequence[Entry], limit: int | None
    ) -> list[Entry]:
        """The user's list in its own order, then the rest by worth. The limit spares their work."""
        lexicon = self._project.lexicon
        listed, worked_on = set(lexicon.listed()), set(lexicon.worked_on())
        rest = [
            one
            for one in entries
            if one.term.text not in listed
            and (one.term.frequency or (one.term.nested and one.term.text in worked_on))
        ]
        own = [one for one in entries if one.term.text in listed]
        return own + extractor.queued(rest, limit, worked_on)


def _with_only(document: Document, names: Container[str]) -> Document:
    kept = tuple(one for one in document.translations if one.name in names)
    return replace(document, translations=kept)
