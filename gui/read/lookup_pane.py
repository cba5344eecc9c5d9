"""Below the text: the selected words, their reading, their senses and their renderings."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QSizePolicy, QTextBrowser, QToolButton

from duiyi.core.languages import count_han
from duiyi.core.project.lookup.explaining import Explanation, Gloss
from duiyi.core.project.search import Renderings, Use
from duiyi.gui.actions import Actions
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.explanation import date_lines, date_title, modern_title, own_title
from duiyi.gui.widgets.controls import action_button, column, row
from duiyi.gui.widgets.plain import PlainLabel, cut_short

_LINES = 10.5
_MOST_LISTED = 5
_LONGEST_HEADING = 14
_LONGEST_NAME = 24


class LookupPane(QFrame):
    def __init__(self, actions: Actions) -> None:
        super().__init__()
        self.setProperty("role", "sidebar")
        self.setAccessibleName(self.tr("Look-up"))
        self.words = PlainLabel(selectable=True)
        self.reading = PlainLabel(role="muted", selectable=True)
        self.reading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.senses = _Prose(self.tr("Dictionary"))
        self.renderings = _Prose(self.tr("Renderings"))
        self.term = action_button(actions["read.term"])
        self.review = action_button(actions["read.review"])
        self.chart = action_button(actions["read.chart"])
        self.close_button = self._close_button()
        buttons = (action_button(actions["read.concordance"]), self.chart, self.term, self.review)
        top = row(self.words, 6, self.reading, *buttons, self.close_button, spacing=4)
        top.setStretch(2, 1)
        dictionary = PlainLabel(self.tr("Meaning"), "section")
        renderings = PlainLabel(self.tr("Renderings in all chapters"), "section")
        body = row(
            column(renderings, self.renderings, spacing=2),
            column(dictionary, self.senses, spacing=2),
            spacing=28,
        )
        body.setStretch(0, 4)
        body.setStretch(1, 5)
        layout = column(top, body, spacing=6)
        layout.setContentsMargins(20, 8, 10, 4)
        self.setLayout(layout)
        self.setFixedHeight(round(self.fontMetrics().lineSpacing() * _LINES) + 24)
        theme().changed.connect(self._restyle)
        self._restyle()

    def show_words(self, words: str, reading: str, found: Explanation) -> None:
        short = " ".join(words.split())
        limit = _LONGEST_HEADING if count_han(short) else 2 * _LONGEST_HEADING
        self.words.setText(cut_short(short, limit))
        self.reading.setText(reading)
        dates = [
            f"{escape(date_words) * (date_words != words)} {escape(line)}"
            for date_words, date in found.dates.items()
            for line in date_lines(date)
        ]
        sources = [
            (own_title(), _gloss_lines(words, found.own)),
            (date_title(), dates),
            *((name, _gloss_lines(words, glosses)) for name, glosses in found.added.items()),
            (modern_title(), _gloss_lines(words, found.modern)),
        ]
        rows = [(name, "<br>".join(lines)) for name, lines in sources if lines]
        notes = [self.tr("Not in the dictionary.")] * (not rows) + found.problems
        self.senses.show_html(_table(rows) + "".join(f"<p>{_muted(one)}</p>" for one in notes))

    def show_renderings(self, renderings: Renderings, translators: Sequence[str]) -> None:
        rows = [
            (name, self._list(uses))
            for name in translators
            if (uses := renderings.of_translator(name))
        ]
        if rows:
            self.renderings.show_html(_table(rows))
        else:
            self.explain(self.tr("No steady rendering was found. The matching clause is marked."))

    def explain(self, text: str) -> None:
        """Say why there are no renderings."""
        self.renderings.show_html(f"<p>{_muted(text)}</p>")

    def _list(self, uses: Sequence[tuple[Use, int]]) -> str:
        items = [
            f"<nobr>{escape(use.text)}{' ✓' * use.accepted} {_muted(str(count))}</nobr>"
            for use, count in uses[:_MOST_LISTED]
        ]
        if len(uses) > _MOST_LISTED:
            more = self.tr("{count} more in the chart").format(count=len(uses) - _MOST_LISTED)
            items.append(f"<nobr>{_muted(more)}</nobr>")
        return "&nbsp; · &nbsp;".join(items)

    def _close_button(self) -> QToolButton:
        close = QAction(self.tr("Close the look-up"), self)
        set_icon(close, "reject")
        return action_button(close, text=False)

    def _restyle(self) -> None:
        font = theme().source_font()
        font.setPixelSize(24)
        self.words.setFont(font)


class _Prose(QTextBrowser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._html = ""
        self.setAccessibleName(name)
        self.setStyleSheet("background: transparent; padding: 0")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.document().setDocumentMargin(0)
        theme().changed.connect(self._restyle)

    def show_html(self, html: str) -> None:
        if html != self._html:
            self._html = html
            self._restyle()

    def _restyle(self) -> None:
        # A fixed height keeps lines with and without Chinese on one baseline.
        height = round(self.fontMetrics().height() * 1.4)
        self.document().setDefaultStyleSheet(
            f".muted {{ color: {theme().colours.muted} }}"
            f"p, td {{ margin: 0; line-height: {height}px; -qt-line-height-type: fixed }}"
        )
        self.setHtml(self._html)


def _table(rows: Sequence[tuple[str, str]]) -> str:
    """Each name beside its HTML."""
    lines = "".join(
        f'<tr><td style="padding-right:14px">'
        f"<nobr>{_muted(cut_short(name, _LONGEST_NAME))}</nobr></td><td>{html}</td></tr>"
        for name, html in rows
    )
    return f'<table cellspacing="0" cellpadding="0">{lines}</table>' if rows else ""


def _gloss_lines(words: str, glosses: Sequence[Gloss]) -> list[str]:
    return [
        f"{escape(one.word) * (one.word != words)} {_muted(one.pinyin)} {escape(one.meaning)}"
        for one in glosses
    ]


def _muted(text: str) -> str:
    return f'<span class="muted">{escape(text)}</span>'
