"""How well two people agree, in plain words."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.project.merging import Comparison

_FEW_PAIRS = 30


def headline(comparison: Comparison) -> str:
    if comparison.kappa is None:
        return QCoreApplication.translate("Merge", "Agreement cannot be measured")
    kappa = round(comparison.kappa, 2) + 0.0  # Adding makes -0.0 plain 0.0.
    text = QCoreApplication.translate("Merge", "{agreement} · Cohen's κ = {kappa:.2f}")
    return text.format(agreement=_band(kappa), kappa=kappa)


def explanation(comparison: Comparison) -> str:
    if not comparison.compared:
        text = QCoreApplication.translate(
            "Merge", "There is no pair that each of you has accepted or rejected on your own."
        )
    elif comparison.kappa is None:
        text = QCoreApplication.translate(
            "Merge",
            "You both gave one verdict to all the pairs that you both judged ({pairs:,}), "
            "which cannot be told from chance.",
        )
    else:
        text = QCoreApplication.translate(
            "Merge",
            "Kappa is 1 if you always agree, and 0 if you agree only as often as chance would "
            "have it. Pairs that you both accepted or rejected: {pairs:,}.",
        )
    sentences = [text.format(pairs=comparison.compared)]
    if comparison.kappa is not None and comparison.compared < _FEW_PAIRS:
        sentences.append(QCoreApplication.translate("Merge", "So few give only a rough figure."))
    if comparison.inherited:
        text = QCoreApplication.translate(
            "Merge", "Decisions copied from one project to the other ({count:,}) are left out."
        )
        sentences.append(text.format(count=comparison.inherited))
    return " ".join(sentences)


def _band(kappa: float) -> str:
    """The bands of Landis and Koch (1977)."""
    bands = (
        (0.0, QCoreApplication.translate("Merge", "No better than chance")),
        (0.2, QCoreApplication.translate("Merge", "Slight agreement")),
        (0.4, QCoreApplication.translate("Merge", "Fair agreement")),
        (0.6, QCoreApplication.translate("Merge", "Moderate agreement")),
        (0.8, QCoreApplication.translate("Merge", "Substantial agreement")),
        (0.99, QCoreApplication.translate("Merge", "Almost perfect agreement")),
        (1.0, QCoreApplication.translate("Merge", "Full agreement")),
    )
    return next(words for most, words in bands if kappa <= most)
