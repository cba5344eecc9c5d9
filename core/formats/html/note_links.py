"""Which links of a page or a book are marks, and where the note of each begins and ends."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from urllib.parse import unquote

from duiyi.core.formats.html.page import BLOCKS, NOTE, NOTE_LINK, is_raised, labels_of, words_in
from duiyi.core.formats.reading import NOTE_MARK
from duiyi.core.formats.reading.archives import beside
from duiyi.core.formats.reading.xml_input import Element

PAGE_PREFIX = r"(?:[\dlxvi]{1,6}:)?"
"""Where each page counts its notes from 1, a note may be called 47:1."""
_OPEN, _CLOSE = "[(（〔【［", "])）〕】］"
_WORDED_MARK = re.compile(
    rf"[①-⒇㈠-㈩]|[{re.escape(_OPEN)}][\w ]{{1,8}}[{re.escape(_CLOSE)}]|[注註]\d*"
)
_OWN_BLOCK = re.compile(r"note|ftn|edn|fn")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_WORD = re.compile(r"\w")
_MARK_CHARACTERS = 12


class NoteLink(NamedTuple):
    mark: Element
    label: str
    start: Element
    """The note begins with this element."""
    scope: Element | None
    """It ends with this one, or with its line if there is none, or where the next note begins."""


def identified(pages: Mapping[str, Element]) -> dict[tuple[str, str], Element]:
    """Each element under its page and its identifier, and the first so called under no page."""
    found: dict[tuple[str, str], Element] = {}
    for name, root in pages.items():
        for element in root.iter("*"):
            for key in filter(None, (element.get("id"), element.get("name"))):
                found.setdefault((name, key), element)
                found.setdefault(("", key), element)
    return found


def note_links(
    pages: Mapping[str, Element], places: Mapping[tuple[str, str], Element]
) -> Iterator[NoteLink]:
    marks: set[Element] = set()
    for name, root in pages.items():
        for link in root.iter("a"):
            address, _, key = link.get("href", "").partition("#")
            page = beside(name, address) if address else name
            keys = [(each, own) for each in (page, "") for own in (key, unquote(key))]
            target = next((places[each] for each in keys if each in places), None)
            # A note's link back to its mark looks just like a mark.
            if target is None or target in marks or "back" in labels_of(link):
                continue
            if found := _note_link(link, target):
                marks.update(found.mark.iter())
                if (before := link.getprevious()) is not None and _is_bare_anchor(before):
                    marks.add(before)
                yield found


def _note_link(link: Element, target: Element) -> NoteLink | None:
    mark = _wrapper(link)
    printed = link.get("data-label") or words_in(mark).strip()
    label = printed.strip(_OPEN + _CLOSE + " ")
    declared = bool(NOTE_LINK.search(labels := labels_of(link)) or "footnote" in labels)
    raised = any(map(is_raised, mark.iter("*")))
    shaped = NOTE_MARK.fullmatch(printed) or _WORDED_MARK.fullmatch(printed)
    if len(words_in(mark).strip()) > _MARK_CHARACTERS or not (declared or raised or shaped):
        return None
    if not declared and _opening(mark) is not None:
        return None
    target = _after_anchor(target)
    start, scope = _extent(target)
    if start is None or any(each in (start, scope) for each in (link, *link.iterancestors())):
        return None
    around = [start, *start.iterancestors()]
    if any(each.tag in _HEADINGS for each in around) or start.tag == "body":
        return None
    if any(NOTE.search(labels_of(each)) for each in around):
        return NoteLink(mark, label, start, scope)
    # Otherwise it may be a reference to a chapter or to a numbered paragraph.
    holder = start if scope is None else scope
    if next(holder.iter(*_HEADINGS), None) is not None:
        return None
    opening = next(filter(str.strip, map(str, holder.itertext())), start.tail or "")
    repeats = (
        bool(label) and re.match(rf"\W*{PAGE_PREFIX}{re.escape(label)}(?!\d)", opening) is not None
    )
    answered = repeats and any("#" in each.get("href", "") for each in holder.iter("a"))
    set_off = raised or label != printed or not label.isdigit()
    if declared or answered or (set_off and (repeats or holder.tag in ("li", "aside"))):
        return NoteLink(mark, label, start, scope)
    return None


def _after_anchor(target: Element) -> Element:
    """An empty anchor, or a paragraph with nothing else in it, names the block that follows."""
    if not _is_bare_anchor(target):
        return target
    following, parent = target.getnext(), target.getparent()
    if parent is not None and parent.tag == "p" and len(parent) == 1:
        following = None if (parent.text or "").strip() else parent.getnext()
    return following if following is not None and following.tag in BLOCKS else target


def _is_bare_anchor(element: Element) -> bool:
    if element.tag != "a" or len(element):
        return False
    return not (element.text or "").strip() and not (element.tail or "").strip()


def _wrapper(link: Element) -> Element:
    """The link with whatever only raises it or puts brackets round it."""
    mark, label = link, words_in(link).strip(_OPEN + _CLOSE + " \n")
    for outer in link.iterancestors():
        if outer.tag not in ("sup", "span", "font", "small") or len(outer) > 3:
            break
        if words_in(outer).strip(_OPEN + _CLOSE + " \n") != label:
            break
        mark = outer
    return mark


def _extent(target: Element) -> tuple[Element | None, Element | None]:
    if target.tag not in BLOCKS and NOTE.search(labels_of(target)) and target.tag != "a":
        return target, target
    scope = target if target.tag in BLOCKS else _opening(target)
    if scope is None:
        return None, None
    if scope.tag == "br":
        return target, None
    # A note of several paragraphs, or one that is a row of a table.
    parent = scope.getparent()
    if parent is not None and scope.getprevious() is None:
        labels = labels_of(parent)
        single = parent.tag == "div" and _OWN_BLOCK.search(labels) and "notes" not in labels
        if single or parent.tag in ("li", "tr", "aside"):
            scope = parent
    return target, scope


def _opening(element: Element) -> Element | None:
    """The block that the element opens, or the line break before it, if no words come between."""
    for inner in (element, *element.iterancestors()):
        for before in inner.itersiblings(preceding=True):
            if _WORD.search(before.tail or ""):
                return None
            if before.tag == "br" or before.tag in BLOCKS:
                return before.makeelement("br")
            if before.get("href") or _WORD.search(
                words_in(before) if len(before) else before.text or ""
            ):
                return None
        parent = inner.getparent()
        if parent is None or _WORD.search(parent.text or ""):
            return None
        if parent.tag in BLOCKS:
            return parent
    return None
