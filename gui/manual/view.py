"""One page of the manual, in a column of readable width."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QColor, QDesktopServices, QImage, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from duiyi.gui.appearance.theme import theme
from duiyi.gui.manual.pages import FOLDER, html_of

_MEASURE_EMS = 52
_MARGIN = 24


class ManualView(QTextBrowser):
    def __init__(self, name: str) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(name)
        self._words = ""
        self._picture_width = 0
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._mark_words)
        theme().changed.connect(self._restyle)
        self._restyle()

    @property
    def file(self) -> str:
        return self.source().fileName()

    def show_page(self, target: str) -> None:
        """`target` is as a link has it: "read.md#tables"."""
        self.setSource(QUrl(target), QTextDocument.ResourceType.HtmlResource)

    def mark(self, words: str) -> None:
        self._words = words
        self._mark_words()

    def go_to_next_mark(self) -> None:
        if not self.find(self._words):
            self.moveCursor(QTextCursor.MoveOperation.Start)
            self.find(self._words)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        path = QUrl(name).path()
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return html_of(path)
        # Qt's own scaling of pictures is coarse.
        ratio = self.devicePixelRatioF()
        smooth = Qt.TransformationMode.SmoothTransformation
        picture = QImage(FOLDER / path).scaledToWidth(round(self._picture_width * ratio), smooth)
        picture.setDevicePixelRatio(ratio)
        return picture

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
        super().resizeEvent(event)

    def _fit(self) -> None:
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()
        width = min(theme().type_size * _MEASURE_EMS, room - 2 * _MARGIN)
        side = (room - width) // 2 - _MARGIN
        self.setViewportMargins(side, 0, side, 0)
        if width != self._picture_width:
            self._picture_width = width
            if "<img" in self.toHtml():
                self._reload()

    def _restyle(self) -> None:
        colours, size = theme().colours, theme().type_size
        font = theme().interface_font()
        font.setPixelSize(size - 1)
        self.setFont(font)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setDefaultStyleSheet(
            f"""
            h1, h2, h3 {{ font-weight: 600; margin-top: {2 * size}px; margin-bottom: 8px }}
            h1 {{ font-size: x-large; margin-top: 0 }}
            h2 {{ font-size: large }}
            h3 {{ font-size: medium }}
            p, li {{ line-height: 135%; margin-top: 6px; margin-bottom: 6px }}
            p.picture {{ line-height: 100%; margin-top: 14px }}
            a[href] {{ color: {colours.accent} }}
            blockquote {{ color: {colours.muted} }}
            code {{ background-color: {colours.window} }}
            pre {{ background-color: {colours.window}; white-space: pre-wrap }}
            table {{ border-collapse: collapse; margin-top: 8px; margin-bottom: 12px }}
            td, th {{ padding: 6px 14px 6px 0; border-bottom: 1px solid {colours.rule} }}
            th {{ color: {colours.muted}; font-weight: 600; text-align: left }}
            """
        )
        self._fit()
        self._reload()

    def _reload(self) -> None:
        if self.file:
            bar = self.verticalScrollBar()
            share = bar.value() / max(bar.maximum(), 1)
            self.setHtml(html_of(self.file))
            bar.setValue(round(share * bar.maximum()))
            self._mark_words()

    def _follow(self, link: QUrl) -> None:
        if link.isRelative():
            self.show_page(link.toString() if link.path() else self.file + link.toString())
        else:
            QDesktopServices.openUrl(link)

    def _mark_words(self) -> None:
        marks, cursor = [], QTextCursor(self.document())
        while not (cursor := self.document().find(self._words, cursor)).isNull():
            marks.append(mark := QTextEdit.ExtraSelection())
            mark.cursor = cursor
            mark.format.setBackground(QColor(theme().colours.mark_wash))
        self.setExtraSelections(marks)
