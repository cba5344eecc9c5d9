"""The jobs that take a project through alignment and extraction."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication

from duiyi.core.errors import ProjectError
from duiyi.core.progress import Progress
from duiyi.gui.jobs import Job
from duiyi.gui.session import Session
from duiyi.gui.settings import user_folder

if TYPE_CHECKING:
    from duiyi.core.project.analysis import AnalysisReport
    from duiyi.core.project.storage import AnalysisOptions

_MOST_NAMED = 12


def start_analysis(
    session: Session, options: "AnalysisOptions | None" = None, terms: Sequence[str] | None = None
) -> Job:
    """Align and extract, by default as last time. `terms` become the project's term list."""
    project = session.project

    def analyse(progress: Progress) -> "AnalysisReport":
        if terms is not None:
            wanted = set(project.lexicon.list_terms(terms))
            project.lexicon.unlist_terms([t for t in project.lexicon.listed() if t not in wanted])
        return session.analysis.run(progress, options)

    title = QCoreApplication.translate("Analysing", "Analysing the texts")
    job = session.jobs.start(title, analyse, lambda report: _tell(session, report))
    _disable_during(job, session, "analyze")
    return job


def open_sample(session: Session) -> Job:
    """Open the sample, which is made on first use and then keeps the user's work."""
    path = user_folder() / "Sample.duiyi"
    title = QCoreApplication.translate("Analysing", "Preparing the sample")
    job = session.jobs.start(
        title,
        lambda progress: prepare_sample(path, progress),
        lambda _: session.open(path),
        failed=lambda error: session.refused.emit(path, str(error)),
    )
    _disable_during(job, session, "sample")
    return job


def prepare_sample(path: Path, progress: Progress) -> None:
    """Do whatever an earlier try has left undone."""
    from duiyi.core.project import Project

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ProjectError(f"{path} cannot be created: {error.strerror}.") from error
    with Project.open_or_create(path) as project:
        if not project.texts.chapters():
            from duiyi.core.project.sample import sample_documents

            project.importer.add_documents(sample_documents())
        if not project.candidates.methods():
            from duiyi.core.project.analysis import Analysis

            Analysis(project).run(progress)


def _disable_during(job: Job, session: Session, action_id: str) -> None:
    action = session.actions[action_id]
    action.setEnabled(False)
    job.finished.connect(lambda: action.setEnabled(True))


def _tell(session: Session, report: "AnalysisReport") -> None:
    text = QCoreApplication.translate(
        "Analysing", "The analysis is done. Terms: {terms:,}. Candidates: {candidates:,}."
    ).format(terms=report.terms, candidates=report.candidates)
    if report.absent:
        named = "、".join(report.absent[:_MOST_NAMED]) + "…" * (len(report.absent) > _MOST_NAMED)
        absent = QCoreApplication.translate("Analysing", "Not in the text ({count:,}): {terms}")
        text += " " + absent.format(count=len(report.absent), terms=named)
    text = " ".join((text, *report.problems))
    review = session.actions["go.review"]
    if report.candidates and not review.isChecked():
        session.notify(text, remedy=(review.iconText(), review.trigger))
    elif report.absent or report.problems or not report.candidates:
        session.notify(text)
    else:
        session.announce(text)
