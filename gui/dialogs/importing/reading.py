"""Reading the files for the import dialog, on a worker."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.formats.reading import Aside, Findings, ImportOptions
from duiyi.core.importing import Guess, Imported, guess_places, read_documents
from duiyi.core.model import Document
from duiyi.core.progress import portion
from duiyi.core.project import Project
from duiyi.gui.dialogs.importing.asides import kinds_in


@dataclass
class Reading:
    """One attempt. The worker fills it in, and the dialog looks once the worker has ended."""

    paths: Sequence[Path]
    options: ImportOptions
    project: Project | None
    share: float = 0.0
    cancelled: bool = False
    findings: Findings = field(default_factory=Findings)
    imported: Imported = field(default_factory=Imported)
    existing: Sequence[Document] = ()
    translators: Sequence[str] = ()
    guesses: Sequence[Guess] = ()
    taken_out: set[Aside] = field(default_factory=set)

    def run(self) -> None:
        reading, guessing = portion(self._report, 0, 0.8), portion(self._report, 0.8, 1)
        imported = read_documents(self.paths, self.options, reading, self.findings)
        if self.project:
            self.translators = [each.name for each in self.project.texts.translators()]
            if imported.loose:
                self.existing = self.project.texts.corpus().documents
        self.guesses = guess_places(imported, self.existing, guessing)
        self.imported, self.taken_out = imported, kinds_in(imported)

    def worded(self, error: DuiyiError | str) -> str:
        """The message with the files named as the list names them."""
        message = str(error)
        for path in self.paths:
            message = message.replace(str(path), path.name or str(path))
        return message

    def _report(self, share: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.share = share
