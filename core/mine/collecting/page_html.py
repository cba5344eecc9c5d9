"""The visible text of an HTML page, with its tables, lists and ruby read from the tree."""

import re

from lxml import etree

from duiyi.core.mine.collecting.page import CELL, CJK, EDGE, ITEM

_HIDDEN = frozenset(
    ("script", "style", "template", "svg", "math", "nav", "rp", "select", "annotation")
)
_HIDDEN_CLASS = re.compile(r"\b(?:mw-editsection|navbox|reference|headerlink)(?![\w-])")
_BLOCKS = (
    "address article aside blockquote body br caption dd details div dl figcaption figure footer "
    "form h1 h2 h3 h4 h5 h6 header hr main ol p pre section summary table title tr ul"
)
_MARKS = {
    **dict.fromkeys(_BLOCKS.split(), ("\n", "\n")),
    **dict.fromkeys(
        ["a", "b", "cite", "dfn", "em", "i", "mark", "ruby", "strong", "u"], (EDGE, EDGE)
    ),
    **dict.fromkeys(("code", "kbd", "samp", "tt"), ("`", "`")),
    **dict.fromkeys(("td", "th"), ("", CELL)),
    "li": ("\n" + ITEM, "\n"),
    "dt": ("\n" + ITEM, ""),
    "dd": (": ", "\n"),
    "rt": ("（", "）"),
    "q": ("“", "”"),
}
_WRAP = re.compile(f"(?<=[{CJK}])\n[ \t]*(?=[{CJK}])")
_READING = re.compile(r"[ぁ-ゖー\s]*")


def html_text(markup: str) -> str:
    parser = etree.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True, huge_tree=True
    )
    root = etree.fromstring(markup.encode("utf-8", "replace") or b" ", parser)
    if root is None:
        return ""
    pieces: list[str] = []
    # For each open element: what closes it, and whether lines break inside it.
    stack = [("", True, False)]
    walk = etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        if event == "end":
            pieces.append(stack.pop()[0])
            text = element.tail
        elif _is_hidden(element):
            walk.skip_subtree()
            stack.append(("", True, False))
            continue
        else:
            tag, (_, breaks, verbatim) = element.tag, stack[-1]
            opening, closing = _MARKS.get(tag, ("", ""))
            if tag in ("p", "div", "br") and not breaks:
                # A paragraph inside a cell or an item must not part it from its row.
                opening, closing = ("; " if tag == "br" else ""), EDGE
            if tag in ("td", "th", "li", "dt", "dd"):
                breaks = _is_layout(element)
            pieces.append(opening)
            stack.append((closing, breaks, verbatim or tag == "pre"))
            text = element.text
        if text:
            pieces.append(text if stack[-1][2] else _unwrapped(text))
    return "".join(pieces)


def _is_hidden(element: etree._Element) -> bool:
    if element.tag == "rt":
        # Furigana gives a sound, and would cut its word in pieces.
        return not len(element) and bool(_READING.fullmatch(element.text or ""))
    return element.tag in _HIDDEN or bool(_HIDDEN_CLASS.search(element.get("class") or ""))


def _is_layout(cell: etree._Element) -> bool:
    """Old pages set their whole body in one cell."""
    return len(cell) > 8


def _unwrapped(text: str) -> str:
    if "\n" in text:
        text = _WRAP.sub("", text).replace("\n", " ")
    return text.replace("\t", " ")
