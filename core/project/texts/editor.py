"""Changing a project's texts and links. Each change is saved at once and can be undone."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Link, Span, Translation
from duiyi.core.project.storage import (
    Action,
    History,
    Step,
    decode_links,
    encode_anchors,
    encode_links,
    find_splice,
)
from duiyi.core.project.texts.texts import Texts

_CHANGED = "“{}” has changed meanwhile, so this was not saved. Please try again."


class Editor:
    """`seen` is the document as the caller read it; a change to an outdated one is refused."""

    def __init__(self, texts: Texts, history: History) -> None:
        self._texts = texts
        self._history = history

    def set_links(
        self,
        chapter_id: int,
        seen: Document,
        name: str,
        links: Sequence[Link],
        action: Action = Action.EDIT_LINKS,
    ) -> None:
        """Replace all the links of the translation `name`. They must tile both texts."""
        with self._history.step(action, f"{seen.title} · {name}") as step:
            if not _store_links(step, chapter_id, seen, name, links):
                raise ProjectError(_CHANGED.format(seen.title))

    def fill_links(self, chapter_id: int, seen: Document, aligned: Document) -> None:
        """Save the aligner's first links for those translations that are still as it saw them."""
        with self._history.unrecorded() as (_, step):
            for translation in aligned.translations:
                row = step.get("translations", chapter_id, translation.name)
                if row and not row["aligned"]:
                    links = with_own_links(translation.links, decode_links(row["links"]))
                    _store_links(step, chapter_id, seen, translation.name, links)

    def correct_target(
        self, chapter_id: int, seen: Document, name: str, index: int, text: str
    ) -> None:
        """Replace the target text of link number `index`, white space and all."""
        with self._history.step(Action.EDIT_TEXT, f"{seen.title} · {name}") as step:
            translation = _named(seen, name)
            if not _is_current(step, chapter_id, seen, translation):
                raise ProjectError(_CHANGED.format(seen.title))
            span = translation.links[index].target
            whole, move = _corrected(translation.text, span, text)
            spans = _resized([link.target for link in translation.links], index, len(text))
            links = (
                Link(link.source, span, link.score, link.confirmed)
                for link, span in zip(translation.links, spans, strict=True)
            )
            anchors = ((source, move(target)) for source, target in translation.anchors)
            columns = {"links": encode_links(links), "anchors": encode_anchors(anchors)}
            step.put(
                "translations", {"chapter": chapter_id, "name": name, "text": whole, **columns}
            )

    def correct_source(
        self, chapter_id: int, seen: Document, name: str, index: int, text: str
    ) -> None:
        """Replace the source text of link `index` of `name`. Every translation's links follow."""
        with self._history.step(Action.EDIT_TEXT, seen.title) as step:
            edited = _named(seen, name)
            if not _is_current(step, chapter_id, seen, edited):
                raise ProjectError(_CHANGED.format(seen.title))
            whole, move = _corrected(seen.source, edited.links[index].source, text)
            if not whole.strip():
                raise ProjectError(f"“{seen.title}” cannot be left without any source text.")
            translations = self._texts.document(chapter_id).translations
            step.put("chapters", {"id": chapter_id, "source": whole, "length": len(whole)})
            for translation in translations:
                spans = [link.source for link in translation.links]
                if translation.name == name:
                    spans = _resized(spans, index, len(text))
                else:
                    spans = [(move(start), move(end)) for start, end in spans]
                links = (
                    Link(span, link.target, link.score, link.confirmed)
                    for link, span in zip(translation.links, spans, strict=True)
                )
                anchors = ((move(source), target) for source, target in translation.anchors)
                columns = {"links": encode_links(links), "anchors": encode_anchors(anchors)}
                step.put(
                    "translations", {"chapter": chapter_id, "name": translation.name} | columns
                )


def _named(document: Document, name: str) -> Translation:
    return next(translation for translation in document.translations if translation.name == name)


def _is_current(step: Step, chapter_id: int, seen: Document, translation: Translation) -> bool:
    chapter = step.get("chapters", chapter_id)
    row = step.get("translations", chapter_id, translation.name)
    if chapter is None or row is None:
        return False
    stored = chapter["source"], row["text"], row["links"]
    return stored == (seen.source, translation.text, encode_links(translation.links))


def _store_links(
    step: Step, chapter_id: int, seen: Document, name: str, links: Sequence[Link]
) -> bool:
    translation = _named(seen, name)
    if not tiles(links, seen.source, translation.text):
        raise ValueError(f"The links of {name} do not tile the texts of {seen.title}.")
    if not _is_current(step, chapter_id, seen, translation):
        return False
    columns = {"chapter": chapter_id, "name": name, "links": encode_links(links), "aligned": 1}
    step.put("translations", columns)
    return True


def is_personal(link: Link) -> bool:
    """Whether a person confirmed it, or reshaped it and so left it without a score."""
    return link.confirmed or not link.score


def with_links_pinned(document: Document) -> Document:
    """For a first alignment, which must keep hand-made links as it does confirmed ones."""

    def pinned(translation: Translation) -> Translation:
        links = (replace(link, confirmed=is_personal(link)) for link in translation.links)
        return replace(translation, links=tuple(links))

    return replace(document, translations=tuple(map(pinned, document.translations)))


def with_own_links(aligned: Sequence[Link], earlier: Sequence[Link]) -> list[Link]:
    """The aligner's links, with those that were pinned for it as people had left them."""
    kept = {(link.source, link.target): link for link in earlier if is_personal(link)}
    return [kept.get((one.source, one.target), one) for one in aligned]


def tiles(links: Sequence[Link], source: str, target: str) -> bool:
    """Whether the links cover both texts in order, without gap or overlap."""
    ends = Link((0, 0), (0, 0)), Link((len(source), len(source)), (len(target), len(target)))
    return all(
        one.source[0] <= one.source[1] == other.source[0]
        and one.target[0] <= one.target[1] == other.target[0]
        for one, other in pairwise((ends[0], *links, ends[1]))
    )


def _corrected(old: str, span: Span, text: str) -> tuple[str, Callable[[int], int]]:
    """`old` with `text` in place of `span`, and where each cut in it has moved to."""
    start, end = span
    new = old[:start] + text + old[end:]
    inner = find_splice(old[start:end], text)

    def move(offset: int) -> int:
        if offset == len(old) or (offset >= end and offset > start):
            return offset + len(new) - len(old)
        return start + inner.move_boundary(offset - start)

    return new, move


def _resized(spans: Sequence[Span], index: int, length: int) -> list[Span]:
    start, end = spans[index]
    shift = length - (end - start)
    later = [(first + shift, last + shift) for first, last in spans[index + 1 :]]
    return [*spans[:index], (start, start + length), *later]
