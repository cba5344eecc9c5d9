"""Building a project that holds the Shi Ji."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import fields, replace
from functools import cache
from pathlib import Path

from duiyi.core.editions import Likeness
from duiyi.core.errors import ProjectError
from duiyi.core.library import manifest
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.project.project import Project
from duiyi.core.project.storage import Action, Filter, History
from duiyi.core.project.storage.file import explaining, read_only_error
from duiyi.core.project.texts import Choice, ImportReport, Match

FETCHING_SHARE = 0.5
"""Up to this share of the progress, the first batch is being fetched; after it, aligned."""


def build_shiji(
    path: Path, folder: Path | None, progress: Progress = no_progress, *, first_only: bool = False
) -> ImportReport:
    """Add it to the project at `path`. A new project is created only once a chapter is ready."""
    with explaining(path):
        exists, has_room = path.exists(), path.parent.is_dir() and os.access(path.parent, os.W_OK)
    if exists:
        with Project.open(path) as project:
            return add_shiji(project, folder, progress, first_only=first_only)
    if not has_room:
        raise ProjectError(f"{path} cannot be created: its folder is missing or read-only.")
    with ExitStack() as opened:
        created = cache(lambda: opened.enter_context(Project.create(path)))
        return _add(_offered(folder), {}, created, folder, progress, first_only)


def add_shiji(
    project: Project,
    folder: Path | None,
    progress: Progress = no_progress,
    *,
    first_only: bool = False,
) -> ImportReport:
    """Add what it lacks, from `folder`, or as they are downloaded if there is none.

    With `first_only` it stops once there is something to read, and another call adds the rest.
    """
    if project.read_only:
        raise read_only_error(project.path)
    offered = _offered(folder)
    lacking, held = _lacking(project, offered), _without_kundoku(project, offered)
    wanted = [*(replace(each, modern=None) for each in offered if each.number in held), *lacking]
    ahead = portion(progress, 1 - len(lacking or wanted) / len(offered), 1)
    return _add(wanted, held, lambda: project, folder, ahead, first_only and bool(lacking))


def shiji_extent(project: Project) -> tuple[int, int]:
    """How many of the chapters the project has, and how many there are."""
    whole = len(manifest.chapters())
    return whole - len(_lacking(project, manifest.chapters())), whole


def lacks_kundoku(project: Project) -> bool:
    """Whether it has chapters without Yanai's reading, which was not always offered."""
    return bool(_without_kundoku(project, manifest.chapters()))


def is_older_folder(folder: Path | None) -> bool:
    """Whether the user's folder is one from before Yanai's reading was offered."""
    return _offered(folder) != manifest.chapters()


def _offered(folder: Path | None) -> list[manifest.Chapter]:
    def is_missing(file: manifest.PinnedFile | None) -> bool:
        # Unlike Path.exists, this takes a folder that cannot be read as empty.
        return bool(folder and file and not os.path.exists(folder / file.local_path))  # noqa: PTH110

    return [
        replace(each, kundoku=None) if is_missing(each.kundoku) else each
        for each in manifest.chapters()
    ]


def _present(project: Project) -> dict[tuple[str, str], int]:
    """The ids of its chapters, by their book and number."""
    return {(each.book, each.title.partition(" ")[0]): each.id for each in project.texts.chapters()}


def _lacking(project: Project, offered: Sequence[manifest.Chapter]) -> list[manifest.Chapter]:
    """A chapter that is there is not imported again, which might undo what was done to it."""
    present = _present(project)
    return [each for each in offered if (each.book, str(each.number)) not in present]


def _without_kundoku(project: Project, offered: Sequence[manifest.Chapter]) -> dict[int, Document]:
    """Its chapters that could have Yanai's reading, by number."""
    present = _present(project)
    ids = {one.number: present.get((one.book, str(one.number))) for one in offered if one.kundoku}
    held = {number: project.texts.document(at) for number, at in ids.items() if at is not None}
    return {
        number: document
        for number, document in held.items()
        if not any(map(_is_yanais, document.translations))
    }


def _is_yanais(translation: Translation) -> bool:
    """The user may have changed the name or the credit, or have imported the file."""
    return translation.name == manifest.YANAI or manifest.YANAI_IN_KANJI in translation.credit


def _add(
    chapters: Sequence[manifest.Chapter],
    held: Mapping[int, Document],
    project: Callable[[], Project],
    folder: Path | None,
    progress: Progress,
    first_only: bool,
) -> ImportReport:
    """Chapters that are `held` only gain a translation, which is aligned to the user's text."""
    # Loaded here, on the job's thread, so that the dialog opens at once.
    from duiyi.core.align.sentences import align_documents
    from duiyi.core.library.delivery import deliver

    total = ImportReport()
    with closing(deliver(chapters, folder, progress)) as batches:
        for documents, aligning in batches:
            aligned = align_documents(
                [_on_held_text(one, held) for one in documents], progress=aligning
            )
            batch = project().importer.add_documents(aligned, choose=_users_own)
            if folder is None and batch.chapters == len(aligned):
                _keep(project().history, aligned[0].title)
            _count_in(total, batch)
            if first_only:
                break
    return total


def _on_held_text(document: Document, held: Mapping[int, Document]) -> Document:
    own = held.get(int(document.title.partition(" ")[0]))
    readings = tuple(filter(_is_yanais, document.translations))
    return replace(document, source=own.source, translations=readings) if own else document


def _keep(history: History, title: str) -> None:
    """A download arrives while the user works, and Undo must reverse the user's own last step."""
    for entry in history.search(Filter(title, actions=(Action.IMPORT,)), limit=1):
        history.keep(entry)


def _users_own(match: Match) -> Choice | None:
    """Nobody sees a preview here, so an edition that the user has is never replaced."""
    if match.choice is not Choice.UPDATE:
        return None
    return Choice.ADD if match.likeness is Likeness.WHOLE else Choice.KEEP


def _count_in(total: ImportReport, batch: ImportReport) -> None:
    for field in fields(total):
        setattr(total, field.name, getattr(total, field.name) + getattr(batch, field.name))
