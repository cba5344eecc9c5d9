"""A chapter in columns as a PDF.

It is set cell by cell. QTextDocument would lay out the whole table in one call, which could not
be cancelled and would keep Python's lock from the interface.
"""

from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)

from duiyi.core.formats.writing.columns import (
    MARGIN_MM,
    TABLE_GUTTER_MM,
    TABLE_POINTS,
    Block,
    Run,
    SideBySide,
    TextColumn,
)
from duiyi.core.progress import Progress, each_of, no_progress, portion

_DPI = 600
_MM, _POINT = _DPI / 25.4, _DPI / 72
_GUTTER, _ROW_GAP = 4 * _MM, 1.4 * _MM
_LEADING = 1.38
# A row that is taller than this share of a page is divided rather than moved to the next.
_KEPT_WHOLE = 0.25
_INK, _GREY, _RULE = "#222222", "#666666", "#bbbbbb"


def write_pdf(
    chapter: SideBySide, path: Path, letters: QFont, han: QFont, progress: Progress = no_progress
) -> None:
    """For a worker thread. The fonts give only the families."""
    # Qt says nothing when a file fails, so Python writes it.
    packed = QBuffer()
    packed.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(packed)
    writer.setTitle(chapter.title)
    writer.setCreator("Duiyi")
    writer.setResolution(_DPI)
    turned = chapter.page_mm[0] > chapter.page_mm[1]
    way = QPageLayout.Orientation.Landscape if turned else QPageLayout.Orientation.Portrait
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize.PageSizeId.A4), way, QMarginsF()))
    with QPainter(writer) as painter:
        _Pages(chapter, writer, painter, letters, han).set_all(progress)
    path.write_bytes(packed.data().data())


class _Pages:
    def __init__(
        self, chapter: SideBySide, writer: QPdfWriter, painter: QPainter, letters: QFont, han: QFont
    ) -> None:
        self._chapter = chapter
        self._writer = writer
        self._painter = painter
        self._letters = letters
        self._small = _sized(letters, 8.5)
        self._han = han
        self._block: Block | None = None
        """The one that is being set, whose headings open each page."""
        self._widths: list[float] = []
        self._left = self._top = self._y = MARGIN_MM * _MM
        self._right, self._bottom = ((side - MARGIN_MM) * _MM for side in chapter.page_mm)
        self._number = 1
        self._in_headings = False

    def set_all(self, progress: Progress) -> None:
        self._paragraph(self._chapter.title, _sized(self._letters, 18))
        for number, (block, widths) in enumerate(fitted := list(self._chapter.fitted())):
            self._y += (5 if number else 2) * _MM
            if self._y + 30 * _MM > self._bottom:
                self._turn()
            self._block, self._widths = block, [width * _MM for width in widths]
            self._headings(block)
            fonts = [self._small, *(self._font(one, block) for one in block.columns)]
            share = portion(progress, number / len(fitted), (number + 1) / len(fitted))
            for at, row in enumerate(each_of(block.rows, share)):
                cells = [[Run(row.number)], *row.cells]
                self._row(cells, fonts, self._widths, ruled=bool(at and row.number))
            self._block = None
        for title, lines in self._chapter.sections:
            self._y += 5 * _MM
            if self._y + 20 * _MM > self._bottom:
                self._turn()
            self._paragraph(title, _sized(self._letters, 13))
            for line in lines:
                progress(1.0)
                self._paragraph(line, self._small)
        self._margins()

    def _paragraph(self, text: str, font: QFont) -> None:
        self._row([[Run(text)]], [font], [self._right - self._left + _GUTTER])

    def _font(self, column: TextColumn, block: Block) -> QFont:
        font, points = (self._han, 11) if column.han else (self._letters, 9.5)
        return _sized(font, TABLE_POINTS if block.table else points)

    def _headings(self, block: Block) -> None:
        bold = _sized(self._letters, TABLE_POINTS) if block.table else QFont(self._small)
        bold.setBold(True)
        names = ["¶", *(column.name for column in block.columns)]
        # Headings that run over the page must not call for themselves again.
        self._in_headings = True
        self._row([[Run(name)] for name in names], [bold] * len(names), self._widths)
        self._in_headings = False
        self._rule(_INK)

    def _row(
        self,
        cells: Sequence[Sequence[Run]],
        fonts: Sequence[QFont],
        widths: Sequence[float],
        *,
        ruled: bool = False,
    ) -> None:
        table = bool(self._block and self._block.table)
        gutter = TABLE_GUTTER_MM * _MM if table else _GUTTER
        layouts = list(map(self._laid_out, cells, fonts, (width - gutter for width in widths)))
        steps = [font.pixelSize() * _LEADING for font in fonts]
        height = max(one.lineCount() * step for one, step in zip(layouts, steps, strict=True))
        if (
            self._y + _ROW_GAP + min(height, _KEPT_WHOLE * (self._bottom - self._top))
            > self._bottom
        ):
            self._turn()
        elif ruled:
            self._rule(_RULE)
        lefts, done = list(accumulate(widths, initial=self._left)), [0] * len(layouts)
        first_baseline = max(font.pixelSize() for font in fonts)
        while True:
            reached = self._y
            for at, (layout, step) in enumerate(zip(layouts, steps, strict=True)):
                self._painter.setPen(QColor(_GREY if at == 0 and len(layouts) > 1 else _INK))
                y = self._y
                while done[at] < layout.lineCount() and y + step <= self._bottom + 1:
                    line = layout.lineAt(done[at])
                    line.draw(self._painter, QPointF(lefts[at], y + first_baseline - line.ascent()))
                    done[at], y = done[at] + 1, y + step
                reached = max(reached, y)
            self._painter.setPen(QPen(QColor(_RULE), 0.3 * _POINT))
            for x in (left - gutter / 2 for left in lefts[1:-1] if table):
                self._painter.drawLine(QLineF(x, self._y - _ROW_GAP, x, reached + _ROW_GAP))
            self._y = reached + _ROW_GAP
            if done == [layout.lineCount() for layout in layouts]:
                return
            self._turn()

    def _laid_out(self, runs: Sequence[Run], font: QFont, width: float) -> QTextLayout:
        text = "".join(run.text for run in runs).replace("\n", "\N{LINE SEPARATOR}")
        layout, option = QTextLayout(text, font, self._writer), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        raised, marks, start = QTextCharFormat(), [], 0
        raised.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
        for run in runs:
            # Qt counts UTF-16 units.
            length = len(run.text.encode("utf-16-le")) // 2
            if run.raised:
                marks.append(mark := QTextLayout.FormatRange())
                mark.start, mark.length, mark.format = start, length, raised
            start += length
        layout.setFormats(marks)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
        layout.endLayout()
        return layout

    def _rule(self, colour: str) -> None:
        self._painter.setPen(QPen(QColor(colour), 0.4 * _POINT))
        self._painter.drawLine(QLineF(self._left, self._y, self._right, self._y))
        self._y += _ROW_GAP

    def _turn(self) -> None:
        self._margins()
        self._writer.newPage()
        self._number, self._y = self._number + 1, self._top
        if self._block and not self._in_headings:
            self._headings(self._block)

    def _margins(self) -> None:
        """The running head and the page's number."""
        painter, width = self._painter, self._right - self._left
        painter.setFont(self._small)
        painter.setPen(QColor(_GREY))
        foot = QRectF(self._left, self._bottom + 5 * _MM, width, 6 * _MM)
        painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, str(self._number))
        if self._number > 1:
            cut = QFontMetrics(self._small).elidedText
            title = cut(self._chapter.title, Qt.TextElideMode.ElideRight, round(width))
            painter.drawText(QPointF(self._left, self._top - 6 * _MM), title)


def _sized(font: QFont, points: float) -> QFont:
    sized = QFont(font)
    sized.setPixelSize(round(points * _POINT))
    return sized
