"""The application's look: light or dark colours, and the fonts that texts are set in."""

from enum import StrEnum
from functools import cache

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from duiyi.gui.appearance.colours import DARK, LIGHT, Colours, Tone
from duiyi.gui.appearance.stylesheet import stylesheet

DEFAULT_TYPE_SIZE = 15
TYPE_SIZES = range(11, 33)

_CHINESE_SERIFS = (
    "Noto Serif CJK TC", "Source Han Serif TC", "Noto Serif TC", "Songti TC", "Songti SC",
    "Noto Serif CJK SC", "SimSun", "PMingLiU", "SimSun-ExtB", "AR PL UMing TW", "HanaMinB",
)  # fmt: skip
_LATIN_SERIFS = ("Charter", "Cambria", "Source Serif 4", "Noto Serif", "Georgia", "DejaVu Serif")
# Chinese characters need more pixels than letters to be as easy to read.
_SOURCE_SCALE = 1.3


class Mode(StrEnum):
    SYSTEM = "system"
    LIGHT = "light"
    DARK = "dark"


class Theme(QObject):
    """Widgets that paint themselves ask for colours and fonts when they paint, or on `changed`."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours: Colours = LIGHT
        self.type_size = DEFAULT_TYPE_SIZE
        self._mode = Mode.SYSTEM
        self._styled = False
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._restyle)

    @property
    def dark(self) -> bool:
        return self.colours is DARK

    def colour(self, tone: Tone) -> QColor:
        return QColor(getattr(self.colours, tone))

    def set_mode(self, mode: Mode) -> None:
        self._mode = mode
        schemes = {Mode.LIGHT: Qt.ColorScheme.Light, Mode.DARK: Qt.ColorScheme.Dark}
        # This makes the title bar and native dialogs follow.
        QGuiApplication.styleHints().setColorScheme(schemes.get(mode, Qt.ColorScheme.Unknown))
        self._restyle()

    def set_type_size(self, pixels: int) -> None:
        pixels = min(max(pixels, TYPE_SIZES[0]), TYPE_SIZES[-1])
        if pixels != self.type_size:
            self.type_size = pixels
            self.changed.emit()

    def source_font(self, scale: float = 1.0) -> QFont:
        """The Chinese serif for source text and headwords."""
        return _font(_CHINESE_SERIFS, self.type_size * _SOURCE_SCALE * scale)

    def text_font(self, scale: float = 1.0, *, chinese: bool = False) -> QFont:
        """The serif for translations."""
        if chinese:
            return _font(_CHINESE_SERIFS, self.type_size * 1.07 * scale)
        return _font(_LATIN_SERIFS + _CHINESE_SERIFS, self.type_size * scale)

    def interface_font(self, scale: float = 1.0, *, bold: bool = False) -> QFont:
        font = QApplication.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        if bold:
            font.setWeight(QFont.Weight.DemiBold)
        return font

    def _restyle(self) -> None:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = self._mode is Mode.DARK or (self._mode is Mode.SYSTEM and system_is_dark)
        if self._styled and dark == self.dark:
            return
        self.colours = DARK if dark else LIGHT
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        if not self._styled:
            application.setStyle("Fusion")
            self._styled = True
        application.setPalette(_palette(self.colours))
        application.setStyleSheet(stylesheet(self.colours, application.font().pointSizeF()))
        self.changed.emit()


@cache
def theme() -> Theme:
    """The one theme of the running application."""
    return Theme()


def has_chinese_font() -> bool:
    systems = QFontDatabase.WritingSystem
    return any(map(QFontDatabase.families, (systems.TraditionalChinese, systems.SimplifiedChinese)))


def _font(families: tuple[str, ...], pixels: float) -> QFont:
    font = QFont()
    font.setFamilies(_installed(families))
    font.setStyleHint(QFont.StyleHint.Serif)
    font.setPixelSize(round(pixels))
    return font


@cache
def _installed(families: tuple[str, ...]) -> list[str]:
    # Qt searches all its aliases for each family that is missing, which is slow.
    present = set(QFontDatabase.families())
    return [family for family in families if family in present] or ["serif"]


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.window))
    for colour, roles in (
        (colours.window, (role.Window, role.AlternateBase)),
        (colours.paper, (role.Base, role.Button, role.ToolTipBase, role.Light)),
        (colours.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (colours.text, (role.HighlightedText,)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.border, (role.Mid, role.Dark, role.Midlight)),
        (colours.accent_wash, (role.Highlight,)),
        (colours.accent, (role.Link, role.LinkVisited, role.Accent)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.disabled))
    return palette
