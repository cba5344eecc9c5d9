"""Writing a project's glossary or aligned texts to a file."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from duiyi.core.errors import OutputError
from duiyi.core.formats import Content, ExportFormat, heading_for, write_glossary, write_texts
from duiyi.core.model import Document, Status
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.project.project import Project
from duiyi.core.project.storage.file import companions
from duiyi.core.project.texts import tiles

_DATABASE_MARK = b"SQLite format 3\0"


def export_project(
    project: Project,
    path: Path,
    file_format: ExportFormat,
    *,
    statuses: Collection[Status] = (Status.ACCEPTED,),
    language: str | None = None,
    progress: Progress = no_progress,
) -> int:
    """Gives the number of entries or chapters written. The project is only read."""
    spare_projects(project, path)
    heading = heading_for(file_format, project.path.stem, language)
    reading, writing = portion(progress, 0, 0.5), portion(progress, 0.5, 1)
    if file_format.content is Content.TEXTS:
        documents = _aligned_texts(project, reading)
        write_texts(documents, path, file_format, heading, writing)
        return len(documents)
    entries = project.glossary.entries(statuses, reading)
    if not entries:
        raise OutputError(
            f"Nothing was written: {project.path.name} has no {' or '.join(statuses)} pairs. "
            "Accept some first, or analyze it and include the undecided ones."
        )
    write_glossary(entries, path, file_format, heading, writing)
    return len(entries)


def spare_projects(project: Project, path: Path) -> None:
    # A path that cannot be examined cannot be written either, and the writer says why.
    with suppress(OSError, RuntimeError):
        own = path.resolve() in (project.path, *companions(project.path))
        if own or _is_database(path):
            raise OutputError(f"Cannot write {path}: that would destroy a project or a database.")


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_DATABASE_MARK)) == _DATABASE_MARK


def _aligned_texts(project: Project, progress: Progress) -> list[Document]:
    documents = project.texts.corpus(progress=portion(progress, 0, 0.3)).documents
    if not any(document.translations for document in documents):
        raise OutputError(f"Nothing was written: {project.path.name} has no translations yet.")
    return with_alignment(project, documents, portion(progress, 0.3, 1))


def with_alignment(
    project: Project, documents: Sequence[Document], progress: Progress
) -> list[Document]:
    """The translations that await alignment get links, which are not stored."""
    from duiyi.core.align.sentences import align_documents

    aligned = align_documents(
        [_unaligned_part(document) for document in documents],
        knowledge=project.knowledge(reference=False),
        progress=progress,
    )
    return list(map(_updated, documents, aligned))


def _unaligned_part(document: Document) -> Document:
    waiting = (
        each for each in document.translations if not tiles(each.links, document.source, each.text)
    )
    return replace(document, translations=tuple(waiting))


def _updated(document: Document, part: Document) -> Document:
    new = {each.name: each for each in part.translations}
    translations = tuple(new.get(each.name, each) for each in document.translations)
    return replace(document, translations=translations)
