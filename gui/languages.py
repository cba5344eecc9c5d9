"""The languages of the interface."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication

from duiyi.gui.appearance.theme import has_chinese_font
from duiyi.resources import resource_path

ENGLISH = "en"
_NAMES = {"zh_CN": "简体中文", "zh_TW": "繁體中文"}
_FONTS = {
    "zh_CN": ("Noto Sans CJK SC", "Source Han Sans SC", "Microsoft YaHei UI", "PingFang SC"),
    "zh_TW": ("Noto Sans CJK TC", "Source Han Sans TC", "Microsoft JhengHei UI", "PingFang TC"),
}


def available_languages() -> dict[str, str]:
    """Each language's own name by its code. Chinese is offered only where it can be shown."""
    usable = _NAMES if has_chinese_font() else {}
    return {ENGLISH: "English"} | {
        code: name
        for code, name in usable.items()
        if resource_path("translations", f"duiyi_{code}.qm").is_file()
    }


def install_translators(code: str) -> list[QTranslator]:
    """Translate the interface into the language `code`, or the system's if that is empty."""
    code = code or _system_language()
    if code == ENGLISH or code not in available_languages():
        return []
    QLocale.setDefault(QLocale(code))  # Dates follow the interface.
    _prefer_fonts(_FONTS[code])
    installed = []
    for name, folder in (
        ("qtbase", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        ("duiyi", str(resource_path("translations"))),
    ):
        translator = QTranslator(QCoreApplication.instance())
        if translator.load(f"{name}_{code}", folder):
            QCoreApplication.installTranslator(translator)
            installed.append(translator)
    return installed


def _prefer_fonts(families: tuple[str, ...]) -> None:
    """Left to itself, a system that is not Chinese may draw the characters in Japanese forms."""
    font = QApplication.font()
    font.setFamilies([*font.families(), *filter(QFontDatabase.hasFamily, families)])
    QApplication.setFont(font)


def _system_language() -> str:
    locale = QLocale(next(iter(QLocale.system().uiLanguages()), ENGLISH))
    if locale.language() != QLocale.Language.Chinese:
        return ENGLISH
    return "zh_TW" if locale.script() == QLocale.Script.TraditionalHanScript else "zh_CN"
