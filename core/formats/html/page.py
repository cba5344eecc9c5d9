"""A page as a tree, and what its elements say of themselves."""

import re
from html import unescape

from lxml import etree

from duiyi.core.formats.reading import InputFile, limits
from duiyi.core.formats.reading.xml_input import Element, too_deep

BLOCKS = frozenset(
    "p div h1 h2 h3 h4 h5 h6 li dd dt dl ol ul blockquote pre section article aside header footer"  # noqa: SIM905
    " main center table tr td th caption figure figcaption address hr body title".split()
)
FURNITURE = re.compile(
    r"(?<![\w-])(?:(?:doc-)?(?:pagebreak|toc)|pagenum|page-?number|pg-(?:boilerplate|header|footer)"
    r"|navigation|navbox|headerlink|mw-editsection|noprint|ws-noexport)(?![\w-])"
)
NOTE = re.compile(r"(?<![\w-])(?:(?:doc-)?(?:foot|end|rear)notes?|references)(?![\w-])")
NOTE_LINK = re.compile(r"noteref|fnanchor|backlink|footnote-?(?:ref|back|anchor)|footnoteanc")

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
# XHTML may close these at once, but to an HTML parser they would swallow the rest of the page.
_EMPTY_RAW_TEXT = re.compile(r"<(?:title|script|style|textarea|iframe)\b[^<>]{0,500}/>")
# Old pages open one of these for each paragraph and never close it.
_FONT = re.compile(r"</?font\b[^<>]{0,500}>", re.IGNORECASE)
# A browser shows what follows these, but the parser would leave it out of the tree.
_PAGE_END = re.compile(r"</(?:body|html)\s*>", re.IGNORECASE)
# lxml's Windows wheels have an older libxml2, which misreads &#146;, &amacr; and &nbsp without ";".
_KNOWS_HTML5: bool = etree.LIBXML_VERSION >= (2, 14)
_REFERENCE = re.compile(r"&(?:#[0-9]{1,16}(?![0-9])|#[xX][0-9a-fA-F]+|[A-Za-z][A-Za-z0-9]*);?")
_LABELS = ("class", "epub:type", "role", "id")
_RAISED = re.compile(r"vertical-align\s*:\s*super")
_HIDDEN = re.compile(r"display\s*:\s*none")
_TOO_DEEP = "/*" * (limits.NESTING + 1)


def parse_page(page: str, file: InputFile, however_deep: bool = False) -> Element | None:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, huge_tree=True)
    markup = _PAGE_END.sub("", _EMPTY_RAW_TEXT.sub("", _DECLARATION.sub("", page)))
    if not _KNOWS_HTML5:
        markup = _REFERENCE.sub(_by_code_point, markup)
    # Where they are all closed, their sizes may show a commentary.
    tags = _FONT.findall(markup)
    if however_deep or len(tags) != 2 * sum(tag[1] == "/" for tag in tags):
        markup = _FONT.sub("", markup)
    root: Element | None = etree.fromstring(markup.encode("utf-8", "replace") + b" ", parser)
    if root is not None and not however_deep:
        if any("depth" in entry.message for entry in parser.error_log) or root.xpath(_TOO_DEEP):
            raise too_deep(file)
        etree.strip_elements(root, "script", "template", with_tail=False)
    return root


def _by_code_point(reference: re.Match[str]) -> str:
    text = unescape(reference[0])
    return text if text == reference[0] else "".join(f"&#{ord(each)};" for each in text)


def labels_of(element: Element) -> str:
    if not element.keys():
        return ""
    return " ".join(filter(None, map(element.get, _LABELS))).lower()


def words_in(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def is_raised(element: Element) -> bool:
    return element.tag == "sup" or _RAISED.search(element.get("style", "")) is not None


def is_folded(element: Element) -> bool:
    return element.get("hidden") is not None or bool(_HIDDEN.search(element.get("style", "")))
