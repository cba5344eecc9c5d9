"""What the window shows while no project is open."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from duiyi.gui.appearance.icons import application_icon, set_icon
from duiyi.gui.appearance.theme import has_chinese_font, theme
from duiyi.gui.jobs import Job
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, column, panel, row, show_share
from duiyi.gui.widgets.plain import PlainLabel, plain_tooltip

_WIDTH = 740
_RECENT_SHOWN = 5


class Welcome(QScrollArea):
    def __init__(self, session: Session, open_project: Callable[[Path], object]) -> None:
        super().__init__()
        self._session = session
        self._open_project = open_project
        self.cards: dict[str, QPushButton] = {}
        self.recent: list[QPushButton] = []
        self._recent_title = PlainLabel(self.tr("Recent projects"), "section")
        self._recent_title.setIndent(9)
        self._recent_rows = column(spacing=0)
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self._job_title = PlainLabel(role="muted")
        self._activity = panel(row(self._job_title, self._progress, spacing=14, margin=9))
        # The cards must not jump when a job starts.
        policy = self._activity.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self._activity.setSizePolicy(policy)
        self._activity.hide()
        session.jobs.started.connect(self._watch)
        hint = PlainLabel(
            self.tr("You can also drop texts or a project on this window."), "caption"
        )
        foot = row(STRETCH, hint, 12, action_button(session.actions["manual"]), STRETCH)
        page = panel(
            column(
                self._masthead(),
                26,
                self._choices(),
                self._activity,
                self._recent_title,
                self._recent_rows,
            )
        )
        page.setFixedWidth(max(_WIDTH, self.fontMetrics().averageCharWidth() * 100))
        layout = column(STRETCH, row(STRETCH, page, STRETCH), STRETCH, foot, margin=20)
        self.setWidget(panel(layout, "sidebar"))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._list_recent()
        (self.recent[0] if self.recent else self.cards["sample"]).setFocus()

    def _watch(self, job: Job) -> None:
        """A newcomer who has just clicked a card is not looking at the status bar."""
        if self.isVisible() and self._activity.isHidden():
            self._job_title.setText(job.title)
            self._progress.setAccessibleName(job.title)
            self._show_progress(0)
            self._activity.show()
            job.progressed.connect(self._show_progress)
            job.finished.connect(self._activity.hide)

    def _show_progress(self, share: float) -> None:
        show_share(self._progress, share)

    def _masthead(self) -> QLayout:
        seal = PlainLabel()
        seal.setPixmap(application_icon().pixmap(QSize(64, 64)))
        name, characters = PlainLabel("Duiyi"), PlainLabel("對譯", "muted")
        for label, font in ((name, theme().text_font()), (characters, theme().source_font())):
            font.setPixelSize(34)
            label.setFont(font)
        if not has_chinese_font():
            characters.clear()
        purpose = PlainLabel(
            self.tr(
                "Read a classic beside its translations, and gather every rendering of a term."
            ),
            "muted",
            wrap=True,
        )
        words = column(row(name, characters, STRETCH, spacing=14), purpose, spacing=0)
        masthead = row(seal, words, spacing=20)
        masthead.setStretch(1, 1)
        return masthead

    def _choices(self) -> QLayout:
        grid = QGridLayout()
        grid.setSpacing(12)
        choices = {
            "sample": self.tr(
                "The feast at Hongmen and the fall at Gaixia, with three model-written "
                "translations. A good place to begin."
            ),
            "shiji": self.tr(
                "Download all 130 chapters, with a modern Chinese translation, and English or "
                "Japanese for a few."
            ),
            "new": self.tr("Start with a source text and translations of your own."),
            "open": self.tr("Go on with a project of yours, or look at a colleague's."),
        }
        for place, (name, text) in enumerate(choices.items()):
            self.cards[name] = _card(self._session.actions[name], name, text)
            grid.addWidget(self.cards[name], *divmod(place, 2))
            grid.setColumnStretch(place % 2, 1)
        return grid

    def _list_recent(self) -> None:
        while self.recent:
            old = self.recent.pop()
            old.hide()
            old.deleteLater()
        for path in self._session.recent_projects()[:_RECENT_SHOWN]:
            self.recent.append(self._recent_row(path))
            self._recent_rows.addWidget(self.recent[-1])
        self._recent_title.setVisible(bool(self.recent))

    def _recent_row(self, path: Path) -> QPushButton:
        shorten, middle = self.fontMetrics().elidedText, Qt.TextElideMode.ElideMiddle
        picture = PlainLabel()
        set_icon(picture, "document", size=16)
        name = PlainLabel(shorten(path.stem, middle, _WIDTH // 2 - 40))
        folder = PlainLabel(shorten(str(path.parent), middle, _WIDTH // 2 - 40), "caption")
        layout = row(picture, name, STRETCH, folder, spacing=10, margin=8)
        entry = _Tile(layout, "quiet", path.stem, partial(self._open_project, path))
        entry.setToolTip(plain_tooltip(str(path)))
        return entry


class _Tile(QPushButton):
    """A button whose face is a layout."""

    def __init__(self, face: QLayout, role: str, name: str, clicked: Callable[[], object]) -> None:
        super().__init__()
        self.setLayout(face)
        self.setProperty("role", role)
        self.setAccessibleName(name)
        self.setAutoDefault(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.clicked.connect(lambda: clicked())

    def sizeHint(self) -> QSize:
        return QWidget.sizeHint(self)

    def minimumSizeHint(self) -> QSize:
        return QWidget.minimumSizeHint(self)


def _card(action: QAction, name: str, text: str) -> QPushButton:
    picture = PlainLabel()
    icons = {"sample": "read", "shiji": "download", "new": "add", "open": "open"}
    set_icon(picture, icons[name], "accent", 24)
    words = column(
        PlainLabel(action.iconText(), "heading"),
        PlainLabel(text, "muted", wrap=True),
        STRETCH,
        spacing=4,
    )
    face = row(column(picture, STRETCH), words, spacing=14, margin=18)
    face.setStretch(1, 1)
    card = _Tile(face, "card", action.iconText(), action.trigger)
    card.setAccessibleDescription(text)
    return card
