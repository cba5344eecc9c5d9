"""Building a project that holds the Shi Ji."""

import os
from pathlib import Path

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.project.project import Project
from duiyi.core.project.storage.file import explaining, read_only_error
from duiyi.core.project.texts import ImportReport

FETCHING_SHARE = 0.5
"""Up to this share of the progress the files are being fetched; after it, aligned."""


def build_shiji(path: Path, folder: Path | None, progress: Progress = no_progress) -> ImportReport:
    """Add it to the project at `path`. A new project is created only once the texts are ready."""
    with explaining(path):
        exists, has_room = path.exists(), path.parent.is_dir() and os.access(path.parent, os.W_OK)
    if exists:
        with Project.open(path) as project:
            return add_shiji(project, folder, progress)
    if not has_room:
        raise ProjectError(f"{path} cannot be created: its folder is missing or read-only.")
    documents = _aligned_chapters(folder, progress)
    with Project.create(path) as project:
        return project.importer.add_documents(documents)


def add_shiji(
    project: Project, folder: Path | None, progress: Progress = no_progress
) -> ImportReport:
    """The files come from `folder`, or are downloaded if there is none."""
    if project.read_only:
        raise read_only_error(project.path)
    return project.importer.add_documents(_aligned_chapters(folder, progress))


def _aligned_chapters(folder: Path | None, progress: Progress) -> list[Document]:
    # Loaded here, on the job's thread, so that the dialog opens at once.
    from duiyi.core.align.sentences import align_documents
    from duiyi.core.library.shiji import read_shiji

    documents = read_shiji(folder, portion(progress, 0, FETCHING_SHARE))
    return align_documents(documents, progress=portion(progress, FETCHING_SHARE, 1))
