"""What a writer knows before it sees the first entry or chapter."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from duiyi.core.model import Language

CLASSICAL = "lzh"
# OmegaT takes `lzh` for a language with spaces, so it cuts no sentences and finds no term inside
# one. A memory and a termbase must share their tag to serve one project.
CLASSICAL_IN_TOOLS = "zh"
_NARROWER_TAGS = {"zh": "cmn"}


@dataclass(frozen=True, slots=True)
class Heading:
    """`language` tags the Classical Chinese.

    Aligned texts have `translations` and `credits`; a glossary has pairs of language `tags`, the
    `editions` that it cites with their credits, and the `numbers` of its entries, for links.
    """

    title: str
    language: str
    translations: tuple[str, ...] = ()
    credits: tuple[str, ...] = ()
    tags: frozenset[tuple[str, str]] = frozenset()
    editions: tuple[tuple[str, str], ...] = ()
    numbers: Mapping[str, int] = field(default_factory=dict)


def target_tag(language: Language, source_tag: str) -> str:
    """A translation's tag. Modern Chinese is Mandarin where the source has taken `zh`."""
    taken = source_tag.lower().partition("-")[0] == language.value
    return _NARROWER_TAGS.get(language.value, language.value) if taken else language.value
