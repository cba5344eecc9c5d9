"""The codes of the core in the user's words."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.model import Kind, Language, Reason, Romanisation, Status


def kind_names() -> dict[Kind, str]:
    return {
        Kind.PERSON: QCoreApplication.translate("Wording", "Person"),
        Kind.PLACE: QCoreApplication.translate("Wording", "Place"),
        Kind.OFFICE: QCoreApplication.translate("Wording", "Office"),
        Kind.CONCEPT: QCoreApplication.translate("Wording", "Concept"),
    }


def language_name(language: Language) -> str:
    """Those that no wording covers go by their English names."""
    from duiyi.core.languages import profile

    names = {
        "en": QCoreApplication.translate("Wording", "English"),
        "zh": QCoreApplication.translate("Wording", "Modern Chinese"),
        "ja": QCoreApplication.translate("Wording", "Japanese"),
        "fr": QCoreApplication.translate("Wording", "French"),
        "de": QCoreApplication.translate("Wording", "German"),
        "ru": QCoreApplication.translate("Wording", "Russian"),
        "it": QCoreApplication.translate("Wording", "Italian"),
        "es": QCoreApplication.translate("Wording", "Spanish"),
        "la": QCoreApplication.translate("Wording", "Latin"),
        "nl": QCoreApplication.translate("Wording", "Dutch"),
        "ko": QCoreApplication.translate("Wording", "Korean"),
        "vi": QCoreApplication.translate("Wording", "Vietnamese"),
        "und": QCoreApplication.translate("Wording", "Other language"),
    }
    return names.get(language) or profile(language).name


def status_name(status: Status) -> str:
    return {
        Status.UNDECIDED: QCoreApplication.translate("Wording", "Undecided"),
        Status.ACCEPTED: QCoreApplication.translate("Wording", "Accepted"),
        Status.REJECTED: QCoreApplication.translate("Wording", "Rejected"),
        Status.FLAGGED: QCoreApplication.translate("Wording", "Flagged"),
    }[status]


def system_name(system: Romanisation) -> str:
    return {
        Romanisation.PINYIN: QCoreApplication.translate("Wording", "pinyin"),
        Romanisation.WADE_GILES: QCoreApplication.translate("Wording", "Wade-Giles"),
        Romanisation.EFEO: QCoreApplication.translate("Wording", "EFEO"),
        Romanisation.LESSING_WILHELM: QCoreApplication.translate("Wording", "Lessing-Wilhelm"),
        Romanisation.LEGGE: QCoreApplication.translate("Wording", "Legge 1893"),
        Romanisation.LEGGE_1861: QCoreApplication.translate("Wording", "Legge 1861"),
        Romanisation.SACRED_BOOKS: QCoreApplication.translate("Wording", "Sacred Books"),
        Romanisation.PALLADIUS: QCoreApplication.translate("Wording", "Palladius"),
        Romanisation.OWN: QCoreApplication.translate("Wording", "own spelling"),
    }[system]


def method_name(method: str) -> str:
    if method.startswith("mined:"):
        _, miner, language = method.split(":")
        mined = QCoreApplication.translate("Wording", "Mined: {method}")
        return mined.format(method=" · ".join(filter(None, _mining_run(miner, language))))
    return {
        "ranked": QCoreApplication.translate("Wording", "Ranked"),
        "multi-equivalent": QCoreApplication.translate("Wording", "Multi-equivalent"),
        "graded": QCoreApplication.translate("Wording", "Graded"),
    }.get(method, method)


def mining_directions() -> dict[str, str]:
    """By the language of the equivalents."""
    return {
        "en": QCoreApplication.translate("Wording", "Chinese to English"),
        "zh": QCoreApplication.translate("Wording", "English to Chinese"),
        "ja": QCoreApplication.translate("Wording", "English to Japanese"),
    }


def mining_baselines() -> dict[str, str]:
    """The ways to mine pages, besides the recommended one."""
    return {
        "frequency": QCoreApplication.translate("Wording", "Frequency alone"),
        "sbsd": QCoreApplication.translate("Wording", "Subset deletion"),
        "sbsd-mi": QCoreApplication.translate("Wording", "Subset deletion and affix removal"),
    }


def _mining_run(miner: str, language: str) -> tuple[str, str]:
    if not miner.startswith("regional"):
        return mining_directions().get(language, language), mining_baselines().get(miner, "")
    if miner.endswith("to-mainland"):
        direction = QCoreApplication.translate("Wording", "Taiwan to mainland")
    else:
        direction = QCoreApplication.translate("Wording", "Mainland to Taiwan")
    return direction, "EM" if miner.startswith("regional-em") else ""


def score_text(score: float) -> str:
    return f"{score:.2f}"


def reason_text(reason: Reason) -> str:
    return {
        Reason.COOCCURS: QCoreApplication.translate("Wording", "Appears where the term does"),
        Reason.READING: QCoreApplication.translate("Wording", "Spells the term's reading"),
        Reason.DICTIONARY: QCoreApplication.translate("Wording", "Agrees with the dictionary"),
        Reason.WORD_ALIGNMENT: QCoreApplication.translate("Wording", "Matches word for word"),
        Reason.POSITION: QCoreApplication.translate("Wording", "Stands in the term's place"),
        Reason.TITLE_PATTERN: QCoreApplication.translate("Wording", "Has the form of a title"),
        Reason.OTHER_TRANSLATION: QCoreApplication.translate(
            "Wording", "Another translator agrees"
        ),
        Reason.SHARED_CHARACTERS: QCoreApplication.translate(
            "Wording", "Shares the term's characters"
        ),
        Reason.COLLOCATION: QCoreApplication.translate("Wording", "Its words belong together"),
        Reason.ACCEPTED_BEFORE: QCoreApplication.translate("Wording", "Was accepted before"),
        Reason.REJECTED_BEFORE: QCoreApplication.translate("Wording", "Was rejected before"),
        Reason.BRACKETS: QCoreApplication.translate("Wording", "Glosses the term in brackets"),
        Reason.KEY_WORD: QCoreApplication.translate("Wording", "Follows words such as “called”"),
        Reason.MANY_PAGES: QCoreApplication.translate("Wording", "Found on many pages"),
        Reason.SIMILAR_CONTEXTS: QCoreApplication.translate("Wording", "Used in similar contexts"),
    }[reason]
