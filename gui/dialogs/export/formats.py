"""The export formats in the user's words."""

from PySide6.QtCore import QCoreApplication


def format_purposes() -> dict[str, str]:
    """What each format is for, by its name in the registry."""
    return {
        "csv": QCoreApplication.translate("Export", "a row for each pair, for any spreadsheet"),
        "xlsx": QCoreApplication.translate("Export", "the same table, laid out and with filters"),
        "docx": QCoreApplication.translate("Export", "a dictionary to print, with a reverse index"),
        "html": QCoreApplication.translate("Export", "one searchable page that works offline"),
        "tbx": QCoreApplication.translate("Export", "the current standard for termbases"),
        "tbx2008": QCoreApplication.translate("Export", "for OmegaT and older termbases"),
        "tei": QCoreApplication.translate("Export", "for digital dictionaries and archives"),
        "omegat": QCoreApplication.translate("Export", "for a project’s glossary folder"),
        "json": QCoreApplication.translate("Export", "everything, for scripts"),
        "tmx": QCoreApplication.translate("Export", "a translation memory"),
        "tsv": QCoreApplication.translate("Export", "a column for each translation"),
    }
