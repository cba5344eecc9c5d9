"""What speaks for an equivalent, as rows for a parallel view. Workers may use all of it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial

from PySide6.QtCore import QCoreApplication, Qt

from duiyi.core.formats.writing import credit_lines, quoted, source_reference, target_reference
from duiyi.core.languages import count_han
from duiyi.core.model import Language, Passage, Snippet
from duiyi.core.project import Project
from duiyi.core.project.search import usage
from duiyi.core.project.texts import Occurrence
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row, marks

_PAGE = 4
_ORIGIN_WIDTH = 190
_SHORT_ORIGIN = 16


@dataclass(frozen=True, slots=True)
class Rows:
    columns: Sequence[Column] = ()
    count: int = 0
    row_at: Callable[[int], Row] = field(default=lambda _: Row(()))
    caption: str = ""


class Passages:
    """Occurrences whose texts are read a few at a time, when they are looked at."""

    def __init__(self, project: Project, occurrences: Sequence[Occurrence]) -> None:
        self.occurrences = occurrences
        # A cached method would be a cycle, and keep them all until a full collection.
        self._page = lru_cache(maxsize=64)(partial(_read_page, project, occurrences))
        self._page(0)

    def __getitem__(self, number: int) -> Passage:
        return self._page(number // _PAGE)[number % _PAGE]

    def rows(self) -> Rows:
        # Against its source, a translation in characters is shorter than one in letters.
        share = 0.8 if self.occurrences and count_han(self[0].target) else 0.62
        columns = (
            Column(QCoreApplication.translate("Review", "Source"), Face.SOURCE, share),
            Column(QCoreApplication.translate("Review", "Translation")),
            Column(QCoreApplication.translate("Review", "Where"), Face.NOTE, 0.44),
        )
        return Rows(columns, len(self.occurrences), self._row)

    def _row(self, number: int) -> Row:
        passage = self[number]
        where = [target_reference(passage), source_reference(replace(passage, book=""))]
        if self.occurrences[number].nested:
            where.append(QCoreApplication.translate("Review", "in a longer term"))
        short = sum(map(len, where)) <= _SHORT_ORIGIN
        return Row(passage_cells(passage, (" · " if short else "\n").join(where)))


def _read_page(project: Project, occurrences: Sequence[Occurrence], page: int) -> list[Passage]:
    return list(project.texts.passages(occurrences[page * _PAGE : (page + 1) * _PAGE]))


class Library:
    """What is slow to load, kept until the texts or the resources change."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._references: dict[str, str] | None = None

    def usage(self, phrase: str, language: Language) -> Rows:
        """A concordance of the phrase, with its frequency in all the corpora as the caption."""
        if self._references is None:
            self._references = self._project.resources.references()
        if not self._references:
            return Rows()
        found = [usage(phrase, language, name, text) for name, text in self._references.items()]
        count = sum(one.frequency for one in found)
        resources = self._project.resources.all()
        words = sum(one.size for one in resources if one.kind == "reference")
        caption = QCoreApplication.translate(
            "Review", "{count:,}× in {words:,} words · {rate:,.1f} per million"
        ).format(count=count, words=words, rate=count * 1e6 / max(words, 1))
        examples = [example for one in found for example in one.examples]
        columns = (
            Column("", wrap=False, align=Qt.AlignmentFlag.AlignRight, stretch=0.8),
            Column(QCoreApplication.translate("Review", "Example"), wrap=False),
            Column(
                QCoreApplication.translate("Review", "Corpus"), Face.NOTE, 0, _ORIGIN_WIDTH, False
            ),
        )
        return Rows(columns, len(examples), lambda at: _concordance_row(examples[at]), caption)


def passage_cells(passage: Passage, where: str) -> tuple[Cell, ...]:
    """As it would be quoted, so that offsets in a cell are not those of the text."""
    shown = quoted(passage)
    return (
        Cell(shown.source, marks(shown.source_marks)),
        Cell(shown.target, marks(shown.target_marks)),
        Cell(where, tone="muted", tooltip="\n".join(credit_lines([passage]))),
    )


def snippet_rows(snippets: Sequence[Snippet]) -> Rows:
    def row(at: int) -> Row:
        snippet = snippets[at]
        return Row((Cell(snippet.text, marks(snippet.marks)), Cell(snippet.origin, tone="muted")))

    columns = (
        Column(QCoreApplication.translate("Review", "Snippet")),
        Column(QCoreApplication.translate("Review", "Origin"), Face.NOTE, 0.35),
    )
    return Rows(columns, len(snippets), row)


def _concordance_row(example: Snippet) -> Row:
    start, end = example.marks[0]
    rest = Cell(example.text[start:], marks([(0, end - start)]))
    return Row((Cell(example.text[:start]), rest, Cell(example.origin, tone="muted")))
