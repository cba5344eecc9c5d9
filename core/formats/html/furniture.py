"""What a site or a publisher puts around a text: menus, notices and page numbers."""

import re
from dataclasses import dataclass

from duiyi.core.formats.html.page import FURNITURE, labels_of, words_in
from duiyi.core.formats.reading import NOTE_MARK, Aside
from duiyi.core.formats.reading.xml_input import Element, name_of

_PAGE = re.compile(r"(?<![\w-])(?:doc-|ws-|x-ebookmaker-)?page-?(?:break|num|number|no)(?![\w-])")
_PAGE_LABEL = re.compile(
    r"\W*(?:(?:pagebreak|page|pg|p|seite|s)[\W_]*)?0*(\d{1,5}[ab]?|[ivxlc]{1,8})\W*", re.IGNORECASE
)
_PAGE_ANCHOR = re.compile(r"page_?\d{1,4}|page_[ivxlc]{1,8}", re.IGNORECASE)
_MATTER = re.compile(r"(?<![\w-])(?:(?:doc-)?toc|pg-\w+|licen[sc]e(?:container|tpl)?)(?![\w-])")
# Wikisource's and MediaWiki's own, in any language.
_SITE = re.compile(
    r"(?<![\w-])(?:header(?:container|template)|footertemplate|wst?-(?:header|footer)|printfooter"
    r"|catlinks|licen[sc]e(?:container|tpl)|sisitem|variant-tooltip)(?![\w-])"
)
# Sites also give these names to what holds the whole page.
_USUAL = re.compile(
    r"(?<![\w-])(?:menu(?:bar)?|nav(?:bar)?|breadcrumbs?|sidebar|(?:site-)?footer|contentinfo"
    r"|licen[sc]e)(?![\w-])"
)
_CONTAINERS = ("div", "ul", "ol", "p", "table", "center", "header", "footer", "aside")
_STOP = re.compile(r"[。，；！？]|\w[.!?]\s+\w+\s+\w")
_TURN = re.compile(r"[←→◄►◀▶]|[上下]一[卷篇章頁页回]|\b(?:Next|Previous): ")
# None is fitted. A page number and a bar of arrows are no longer, and a menu is mostly links.
_NUMBER_CHARACTERS = 20
_BAR_CHARACTERS = 200
_LINKED_SHARE = 0.75


@dataclass(slots=True)
class _Contents:
    characters: int = 0
    linked: int = 0
    links: int = 0
    has_text: bool = False
    """A sentence or a heading."""


def main_part(root: Element) -> Element:
    wiki = root.find('.//*[@id="mw-content-text"]')
    return next(root.iter("main"), root) if wiki is None else wiki


def page_label(element: Element, labels: str) -> str | None:
    """None unless the element only marks a page of the printed book, whose label may be unknown."""
    key = element.get("id") or element.get("name") or ""
    is_anchor = element.tag in ("a", "span") and _PAGE_ANCHOR.fullmatch(key)
    if not is_anchor and not _PAGE.search(labels):
        return None
    words = words_in(element).strip()
    if words and (is_anchor or len(words) > _NUMBER_CHARACTERS) and not _label(words):
        return None
    inner = (each.get("id", "") for each in element.iter("a"))
    given = (element.get(name, "") for name in ("data-page-number", "aria-label", "title"))
    return next(filter(None, map(_label, (*given, words, key, *inner))), "")


def _label(text: str) -> str:
    return found[1] if len(text) < 40 and (found := _PAGE_LABEL.fullmatch(text)) else ""


def furniture_in(root: Element) -> dict[Element, Aside]:
    contents = _measured(root)
    whole = contents[root].characters
    found = {}
    for element, own in contents.items():
        labels = labels_of(element)
        if element is root or element.tag == "body" or _PAGE.search(labels):
            continue
        named = element.tag == "nav" or FURNITURE.search(labels) or _SITE.search(labels)
        # LibreOffice's running heads.
        is_head = element.tag == "div" and element.get("title") in ("header", "footer")
        usual = _USUAL.search(labels) and 2 * own.characters < whole
        if named or is_head or usual or (own.characters < whole and _is_menu(element, own)):
            found[element] = Aside.MATTER if _MATTER.search(labels) else Aside.HEADS
    return found


def _is_menu(element: Element, own: _Contents) -> bool:
    if element.tag not in _CONTAINERS or own.has_text or not own.links:
        return False
    if own.characters < _BAR_CHARACTERS and _TURN.search(words_in(element)):
        return True
    # A text may link each of its characters to a dictionary.
    return 3 <= own.links <= own.linked / 2 and own.linked >= _LINKED_SHARE * own.characters


def _measured(root: Element) -> dict[Element, _Contents]:
    contents: dict[Element, _Contents] = {}
    for element in reversed(list(root.iter("*"))):
        own = contents[element] = _Contents()
        if element.tag in ("style", "head"):
            continue
        words = "".join([element.text or "", *(child.tail or "" for child in element)])
        own.characters = sum(map(len, words.split()))
        own.has_text = name_of(element) in ("h1", "h2", "h3") or _STOP.search(words) is not None
        for inner in filter(None, map(contents.get, element)):
            own.characters += inner.characters
            own.linked += inner.linked
            own.links += inner.links
            own.has_text |= inner.has_text
        if (
            element.tag == "a"
            and element.get("href")
            and not NOTE_MARK.fullmatch(words_in(element))
        ):
            own.linked, own.links = own.characters, 1
    return contents
