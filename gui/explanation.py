"""The wording of a look-up, which Read and Review share."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.project.lookup import ReignDate, ReignPeriod


def own_title() -> str:
    return QCoreApplication.translate("Lookup", "Your glossary")


def date_title() -> str:
    return QCoreApplication.translate("Lookup", "Date (Qin and Han)")


def modern_title() -> str:
    return QCoreApplication.translate("Lookup", "CC-CEDICT (modern)")


def date_lines(date: ReignDate) -> list[str]:
    """A line for each period that had such a year, or else for why none had."""
    lines: list[str] = []
    for period, year, other in date.choices():
        if other < year:
            text = QCoreApplication.translate(
                "Lookup", "{year} ({period}). The Chinese year began late in {other}."
            )
        else:
            text = QCoreApplication.translate(
                "Lookup", "{year} ({period}). The Chinese year may run into early {other}."
            )
        line = text.format(year=_year(year), period=_name(period), other=_year(other))
        lines.append(
            QCoreApplication.translate("Lookup", "or {date}").format(date=line) if lines else line
        )
    refusal = QCoreApplication.translate(
        "Lookup", "There is no year {number}: {period} ended in year {length}, {last}."
    )
    return lines or [
        refusal.format(number=date.year, period=_name(one), length=one.length, last=_year(one.last))
        for one in date.periods
    ]


def _name(period: ReignPeriod) -> str:
    return f"{period.ruler} {period.name}".strip()


def _year(year: int) -> str:
    if year < 0:
        return QCoreApplication.translate("Lookup", "{year} BC").format(year=-year)
    return QCoreApplication.translate("Lookup", "AD {year}").format(year=year)
