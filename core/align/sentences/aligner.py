"""Aligning documents with their translations, sentence by sentence."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from duiyi.core.errors import InputError
from duiyi.core.languages import line_spans, profile, sentence_spans
from duiyi.core.model import NO_KNOWLEDGE, Document, Knowledge, Language, Span
from duiyi.core.progress import Progress, no_progress

if TYPE_CHECKING:
    from duiyi.core.align.sentences.bitext import Bitext
    from duiyi.core.align.sentences.lattice import Path

METHODS = ("lexical", "hanzi", "length")
DEFAULT_METHOD = "lexical"
HANZI_TERMS = "HLM"
"""The terms of the hanzi method's cost: shared characters, length and mode."""
DOUBTFUL = 0.9
"""A link whose score is below this deserves a look. A score is the chance that it is right."""


def method_for(language: Language, method: str) -> str:
    """The method that is used when `method` is asked for: hanzi needs characters to share."""
    return "length" if method == "hanzi" and not profile(language).han else method


def align_documents(
    documents: Sequence[Document],
    *,
    method: str = DEFAULT_METHOD,
    presplit: bool = False,
    hanzi_terms: str = HANZI_TERMS,
    knowledge: Knowledge = NO_KNOWLEDGE,
    progress: Progress = no_progress,
) -> list[Document]:
    """The documents with every translation's links made anew, tiling both texts.

    Confirmed links are kept as they are, and outrank anchors that conflict with them. No other
    link crosses an anchor. With `presplit`, a line is a sentence.
    """
    from duiyi.core.align.sentences.linking import link_documents

    if method not in METHODS:
        raise InputError(f"There is no alignment method “{method}”: use {', '.join(METHODS)}.")
    if not hanzi_terms or set(hanzi_terms.upper()) - set(HANZI_TERMS):
        raise InputError(f"“{hanzi_terms}” names no hanzi terms: use one or more of H, L and M.")

    def split(text: str, language: Language) -> list[Span]:
        return line_spans(text) if presplit else sentence_spans(text, language)

    # The methods need SciPy, which is slow to load, and texts with close anchors need no method.
    def search(bitext: "Bitext", report: Progress) -> "Path":
        used = method_for(bitext.language, method)
        if used == "lexical":
            from duiyi.core.align.sentences.lexical import align_by_words

            return align_by_words(bitext, knowledge, report)
        if used == "hanzi":
            from duiyi.core.align.sentences.hanzi import align_by_hanzi

            return align_by_hanzi(bitext, hanzi_terms.upper(), report)
        from duiyi.core.align.sentences.length import align_by_length

        return align_by_length(bitext, report)

    return link_documents(documents, split, search, progress)
