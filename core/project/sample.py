"""The sample that ships with Duiyi: two episodes of Shi Ji 7 and three translations of them."""

from duiyi.core.model import Document, Language, Translation
from duiyi.resources import resource_path

_CHAPTERS = {"hongmen": "鴻門宴", "gaixia": "垓下之圍"}
_TRANSLATIONS = (
    ("plain.en", "Plain (model-written)", Language.ENGLISH, "Plain English in pinyin"),
    (
        "scholarly.en",
        "Scholarly (model-written)",
        Language.ENGLISH,
        "Scholarly English in Wade-Giles",
    ),
    ("modern", "Modern (model-written)", Language.CHINESE, "Modern Chinese"),
)
_SOURCE_CREDIT = (
    "Sima Qian, Shi Ji 7. Set down and punctuated by a language model from memory; "
    "check an edition before citing it."
)


def sample_documents() -> list[Document]:
    """The sample's chapters as running text, not yet aligned."""
    return [
        Document(title, _text(stem), _translations(stem), book="史記", credit=_SOURCE_CREDIT)
        for stem, title in _CHAPTERS.items()
    ]


def _translations(stem: str) -> tuple[Translation, ...]:
    return tuple(
        Translation(
            name,
            _text(f"{stem}.{ending}"),
            language,
            credit=f"{style}, model-written for Duiyi's sample.",
        )
        for ending, name, language, style in _TRANSLATIONS
    )


def _text(stem: str) -> str:
    return resource_path("sample", f"{stem}.txt").read_text(encoding="utf-8").strip()
