"""The codes of the core in the reviewer's words."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.model import Kind, Reason, Romanisation, Status


def kind_names() -> dict[Kind, str]:
    return {
        Kind.PERSON: QCoreApplication.translate("Review", "Person"),
        Kind.PLACE: QCoreApplication.translate("Review", "Place"),
        Kind.OFFICE: QCoreApplication.translate("Review", "Office"),
        Kind.CONCEPT: QCoreApplication.translate("Review", "Concept"),
    }


def status_name(status: Status) -> str:
    return {
        Status.UNDECIDED: QCoreApplication.translate("Review", "Undecided"),
        Status.ACCEPTED: QCoreApplication.translate("Review", "Accepted"),
        Status.REJECTED: QCoreApplication.translate("Review", "Rejected"),
        Status.FLAGGED: QCoreApplication.translate("Review", "Flagged"),
    }[status]


def system_name(system: Romanisation) -> str:
    if system is Romanisation.PINYIN:
        return QCoreApplication.translate("Review", "pinyin")
    return QCoreApplication.translate("Review", "Wade-Giles")


def method_name(method: str) -> str:
    if method.startswith("mined:"):
        mined = QCoreApplication.translate("Review", "Mined: {method}")
        return mined.format(method=", ".join(method.split(":")[1:]))
    return {
        "ranked": QCoreApplication.translate("Review", "Ranked"),
        "multi-equivalent": QCoreApplication.translate("Review", "Multi-equivalent"),
        "graded": QCoreApplication.translate("Review", "Graded"),
    }.get(method, method)


def score_text(score: float) -> str:
    return f"{score:.2f}"


def reason_text(reason: Reason) -> str:
    return {
        Reason.COOCCURS: QCoreApplication.translate("Review", "Appears where the term does"),
        Reason.READING: QCoreApplication.translate("Review", "Spells the term's reading"),
        Reason.DICTIONARY: QCoreApplication.translate("Review", "Agrees with the dictionary"),
        Reason.WORD_ALIGNMENT: QCoreApplication.translate("Review", "Matches word for word"),
        Reason.POSITION: QCoreApplication.translate("Review", "Stands in the term's place"),
        Reason.TITLE_PATTERN: QCoreApplication.translate("Review", "Has the form of a title"),
        Reason.OTHER_TRANSLATION: QCoreApplication.translate("Review", "Another translator agrees"),
        Reason.SHARED_CHARACTERS: QCoreApplication.translate(
            "Review", "Shares the term's characters"
        ),
        Reason.COLLOCATION: QCoreApplication.translate("Review", "Its words belong together"),
        Reason.ACCEPTED_BEFORE: QCoreApplication.translate("Review", "Was accepted before"),
        Reason.REJECTED_BEFORE: QCoreApplication.translate("Review", "Was rejected before"),
        Reason.BRACKETS: QCoreApplication.translate("Review", "Glosses the term in brackets"),
        Reason.KEY_WORD: QCoreApplication.translate("Review", "Follows words such as “called”"),
        Reason.MANY_PAGES: QCoreApplication.translate("Review", "Found on many pages"),
        Reason.SIMILAR_CONTEXTS: QCoreApplication.translate("Review", "Used in similar contexts"),
    }[reason]
