"""The languages of the interface."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from duiyi.gui.theme import has_chinese_font
from duiyi.resources import resource_path

ENGLISH = "en"
_NAMES = {"zh_CN": "简体中文", "zh_TW": "繁體中文"}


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


def _system_language() -> str:
    locale = QLocale(next(iter(QLocale.system().uiLanguages()), ENGLISH))
    if locale.language() != QLocale.Language.Chinese:
        return ENGLISH
    return "zh_TW" if locale.script() == QLocale.Script.TraditionalHanScript else "zh_CN"
