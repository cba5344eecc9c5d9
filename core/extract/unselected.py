"""The methods count in characters, so they are given the texts without variation selectors."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from duiyi.core.languages import SELECTOR, Unselected
from duiyi.core.model import Document, Equivalent, Evidence, Span, Translation


class UnselectedDocuments:
    def __init__(self, documents: Sequence[Document]) -> None:
        self.documents = list(documents)
        # Of the documents that have a selector: each text by its name, which is None for a source.
        self._texts: dict[int, dict[str | None, Unselected]] = {}
        for number, document in enumerate(documents):
            texts: dict[str | None, str] = {one.name: one.text for one in document.translations}
            texts[None] = document.source
            if any(not text.isascii() and SELECTOR.search(text) for text in texts.values()):
                own = self._texts[number] = {name: Unselected(texts[name]) for name in texts}
                plain = (_plain(one, own[None], own[one.name]) for one in document.translations)
                self.documents[number] = replace(
                    document, source=own[None].text, translations=tuple(plain)
                )

    def as_given(self, found: Equivalent) -> Equivalent:
        """With its evidence placed in the original texts."""

        def placed(one: Evidence) -> Evidence:
            if not (own := self._texts.get(one.document)):
                return one
            source, target = own[None].given, own[found.translation].given
            return replace(one, source=_span(one.source, source), target=_span(one.target, target))

        if not self._texts:
            return found
        evidence, reserves = (tuple(map(placed, one)) for one in (found.evidence, found.reserves))
        return replace(found, evidence=evidence, reserves=reserves)


def _plain(translation: Translation, source: Unselected, target: Unselected) -> Translation:
    links = (
        replace(
            one, source=_span(one.source, source.offset), target=_span(one.target, target.offset)
        )
        for one in translation.links
    )
    return replace(translation, text=target.text, anchors=(), links=tuple(links))


def _span(span: Span, move: Callable[[int], int]) -> Span:
    return move(span[0]), move(span[1])
