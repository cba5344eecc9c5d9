"""Where Markdown as scholars write it differs from CommonMark, which would lose or garble text.

The parser's `env` has the `progress` callback and the flag `skips_code`.
"""

import re
from collections.abc import Callable

from markdown_it import MarkdownIt, rules_block, rules_inline
from markdown_it.rules_block import StateBlock
from markdown_it.rules_block.table import escapedSplit
from markdown_it.rules_inline import StateInline

INLINE_MARKUP = re.compile(r"[\\`~*_\[\]<&!^{]")
"""Where an inline rule can apply. The parser would also stop at every hyphen, colon and line."""

_Rule = Callable[[StateBlock, int, int, bool], bool]

# A link's definition has a letter in its label and a slash in its address, unlike "[1]: 嗣君也。".
_NO_TEXT = re.compile(
    r"(?:[-*_=] *){3,}|(?:```|~~~).*|\[(?=[^\]^]*[A-Za-z])[^\]]*\]: *(?=\S+/\S).*"
)
_UNDERLINE = re.compile(r"(?:={2,}|-{2,}) *")
_FOOTNOTE = re.compile(r"\[\^([^\]\s]+)\]: *")
_TABLE_RULE = re.compile(r"(?=.*\|)(?=.*-)[ |:-]+")
# The address of a link is never needed, so its label need not be defined.
_BRACKETED = re.compile(
    r"\^\[(?P<note>[^\[\]]+)\]|\[(?P<link>[^\[\]^][^\[\]]*)\]\[[A-Za-z][\w-]*\]"
)
# A footnote's mark, a heading's identifier, a bare link, and a line break with no line after it.
_UNPRINTED = re.compile(r"\[\^[^\[\]\s]+\]|\{#[\w:.-]+\}|<https?://[^<>\s]+>|\\\Z")
_HTML_STRUCTURE = re.compile(r"</?(?:table|t(?:head|body|[rdh])|[dou]l)\b", re.IGNORECASE)
_INTERRUPTS = ["paragraph", "blockquote"]
# The parser drops whatever lies deeper, so lists and quotations stop just short of it.
_NESTING = 40


class _Parser(MarkdownIt):
    """Addresses are never followed or shown, so any will do as it stands."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url


def new_parser() -> MarkdownIt:
    """Its `parse` gives the blocks, and leaves what is inside each to `inline.parse`."""
    parser = _Parser("commonmark", {"maxNesting": _NESTING}).enable("strikethrough")
    # Indented text is a quotation, not code, and lines stay lines.
    parser.disable(["inline", "text_join", "code", "reference", "newline", "autolink"])
    blocks = parser.block.ruler
    for name, rule, interrupts in (
        ("fence", _only_if(_skips_code, rules_block.fence), [*_INTERRUPTS, "list"]),
        ("blockquote", _only_if(_is_shallow, rules_block.blockquote), [*_INTERRUPTS, "list"]),
        ("list", _only_if(_is_shallow, rules_block.list_block), _INTERRUPTS),
        ("html_block", _only_if(_opens_structure, rules_block.html_block), _INTERRUPTS),
        ("lheading", _only_if(_is_underlined, rules_block.lheading), []),
        ("hr", _no_text, [*_INTERRUPTS, "list"]),
        ("table", _table, ["paragraph"]),
    ):
        blocks.at(name, rule, {"alt": interrupts})
    blocks.enable("table")
    blocks.before("table", "footnote", _footnote, {"alt": _INTERRUPTS})
    blocks.before("footnote", "progress", _report_progress)
    parser.inline.terminator_re = INLINE_MARKUP
    parser.inline.ruler.at("emphasis", _emphasis)
    parser.inline.ruler.after("text", "notes", _notes_and_marks)
    return parser


def _line(state: StateBlock, at: int) -> str:
    """Without its indent and the marks of the lists and quotations around it."""
    return state.src[state.bMarks[at] + state.tShift[at] : state.eMarks[at]]


def _only_if(applies: Callable[[StateBlock, int], object], rule: _Rule) -> _Rule:
    return lambda state, at, end, silent: bool(applies(state, at)) and rule(state, at, end, silent)


def _skips_code(state: StateBlock, _at: int) -> object:
    return state.env["skips_code"]


def _is_shallow(state: StateBlock, _at: int) -> bool:
    return state.level < _NESTING - 2


def _opens_structure(state: StateBlock, at: int) -> object:
    """After any other tag, such as <div> or <center>, Markdown goes on."""
    return _HTML_STRUCTURE.match(_line(state, at))


def _is_underlined(state: StateBlock, at: int) -> object:
    """Under a paragraph of several lines, dashes are only a rule."""
    return _UNDERLINE.fullmatch(_line(state, at + 1))


def _report_progress(state: StateBlock, at: int, _end: int, _silent: bool) -> bool:
    state.env["progress"](at / len(state.bMarks))
    return False


def _no_text(state: StateBlock, at: int, _end: int, silent: bool) -> bool:
    """A rule, a link's definition, or a fence whose content is read like any other text."""
    if not _NO_TEXT.fullmatch(_line(state, at)):
        return False
    if not silent:
        state.push("hr", "hr", 0)
        state.line = at + 1
    return True


def _table(state: StateBlock, at: int, end: int, silent: bool) -> bool:
    """GitHub's tables drop the cells that the header has no place for. These keep them."""
    if at + 1 >= end or "|" not in _line(state, at):
        return False
    if not _TABLE_RULE.fullmatch(_line(state, at + 1)):
        return False
    if silent:
        return True
    last = at + 2
    while last < end and _is_row(state, last, end):
        last += 1
    state.push("table_open", "table", 1)
    for row in (at, *range(at + 2, last)):
        state.push("tr_open", "tr", 1)
        for cell in escapedSplit(_line(state, row).strip().removeprefix("|")):
            _push_text(state, "td", cell.strip())
        state.push("tr_close", "tr", -1)
    state.push("table_close", "table", -1)
    state.line = last
    return True


def _is_row(state: StateBlock, at: int, end: int) -> bool:
    if state.isEmpty(at) or state.sCount[at] < state.blkIndent:
        return False
    others = state.md.block.ruler.getRules("blockquote")
    return "|" in _line(state, at) or not any(rule(state, at, end, True) for rule in others)


def _footnote(state: StateBlock, at: int, end: int, silent: bool) -> bool:
    """A note, [^a]: text, which goes on in the lines below it and in indented paragraphs."""
    opening = _FOOTNOTE.match(_line(state, at))
    if not opening or silent:
        return bool(opening)
    lines, last = [opening[1], opening.string[opening.end() :]], at + 1
    for below in range(at + 1, end):
        if state.isEmpty(below):
            continue
        apart = below > last and state.sCount[below] < state.blkIndent + 4
        if apart or _FOOTNOTE.match(_line(state, below)):
            break
        lines.append(_line(state, below))
        last = below + 1
    _push_text(state, "footnote", " ".join(filter(None, map(str.strip, lines))))
    state.line = last
    return True


def _push_text(state: StateBlock, tag: str, text: str) -> None:
    state.push(f"{tag}_open", tag, 1)
    state.push("inline", "", 0).content = text
    state.push(f"{tag}_close", tag, -1)


def _notes_and_marks(state: StateInline, silent: bool) -> bool:
    """Tokens of the types `note` and `link` have content that is still to be parsed."""
    place = state.src, state.pos, state.posMax
    found = _BRACKETED.match(*place) or _UNPRINTED.match(*place)
    if not found:
        return False
    if found.lastgroup and not silent:
        state.push(found.lastgroup, "", 0).content = found[found.lastgroup]
    state.pos = found.end()
    return True


def _emphasis(state: StateInline, silent: bool) -> bool:
    """Only white space says which way asterisks face, or **「太子」**是 would keep them."""
    start = state.pos
    if not rules_inline.emphasis.tokenize(state, silent):
        return False
    if state.src[start] == "*":
        length = state.pos - start
        for delimiter in state.delimiters[-length:]:
            delimiter.open = bool(state.src[state.pos : state.pos + 1].strip())
            delimiter.close = length > 1 or bool(state.src[max(start - 1, 0) : start].strip())
    return True
