"""Wikitext as blocks, by way of HTML."""

import re
from collections.abc import Iterator
from html import escape

from duiyi.core.formats.html import EditionWalker
from duiyi.core.formats.reading import InputFile, Outline
from duiyi.core.formats.reading.asides import MISSING_CHARACTER, tell_of_missing
from duiyi.core.formats.wikitext.templates import expanded

_UNPRINTED = re.compile(
    r"<!--.*?(?:-->|\Z)|__[A-Z]+__|<(?:references|section|templatestyles)\b[^<>]*>|</references>"
    r"|</?(?:onlyinclude|includeonly|noinclude)>",
    re.DOTALL,
)
_LITERAL = re.compile(r"<nowiki>((?:(?!<nowiki>).)*?)</nowiki>", re.DOTALL)
_POEM = re.compile(r"<poem\b[^<>]*>((?:(?!<poem\b).)*?)</poem>", re.DOTALL)
_REFERENCE = re.compile(r"<ref\b([^<>]*?)(?:/>|>((?:(?!<ref\b).)*?)</ref>)", re.DOTALL)
_REFERENCE_NAME = re.compile(r"""name *= *["']?([^"'<>]+)""")
# Chinese wikis guard a character from conversion to the other script, or give it in each.
_GUARDED = re.compile(r"-\{(?:([A-Za-z])\|)?((?:[^{}]|\{\{[^{}]*\}\})*)\}-")
_VARIANT = re.compile(r"zh(?:-\w+)? *:([^;]*)")
_TRADITIONAL = re.compile(r"zh(?:-hant|-tw)? *:([^;]*)")
_ADDRESS = re.compile(r"\[https?://[^\s\]]+ ?([^\[\]\n]*)\]")
_TRANSCLUDED = re.compile(r"<pages\b|\A\s*#(?:REDIRECT|重定向)", re.IGNORECASE)
_HEADING = re.compile(r"(={1,6})(.+?)\1\s*")
_CELL_SETTINGS = re.compile(r"^[^|<]*=[^|<]*\|")


def read(file: InputFile) -> list[Outline]:
    source = _LITERAL.sub(_literal, "\n".join(map(str.rstrip, file.text().split("\n"))))
    source = _UNPRINTED.sub(lambda found: "\n" * found[0].count("\n"), source)
    if _TRANSCLUDED.search(source):
        raise file.error(
            "this wikitext only points to other pages; save the page from the browser instead."
        )
    given = source.count(MISSING_CHARACTER)
    source, title = expanded(_GUARDED.sub(_one_script, source), file)
    tell_of_missing(file, max(source.count(MISSING_CHARACTER) - given, 0))
    source = _ADDRESS.sub(r"\1", re.sub("'{2,5}", "", source))
    source = _POEM.sub(lambda poem: "\n\n" + poem[1].strip().replace("\n", "<br>") + "\n\n", source)
    page = "\n".join(_html(_with_notes(source).split("\n")))
    return [Outline(EditionWalker(file).blocks(f"<body><p>{page}"), title)]


def _literal(found: re.Match[str]) -> str:
    return re.sub(r"[\[\]{}|'=*#:]", lambda sign: f"&#{ord(sign[0])};", escape(found[1], False))


def _one_script(found: re.Match[str]) -> str:
    if (found[1] or "").upper() in ("H", "T"):
        return ""
    variant = _TRADITIONAL.search(found[2]) or _VARIANT.search(found[2])
    return variant[1].strip() if variant else found[2]


def _with_notes(source: str) -> str:
    """A note that has a name may be cited again by that alone."""

    def name(found: re.Match[str]) -> str:
        return named[1].strip() if (named := _REFERENCE_NAME.search(found[1])) else ""

    notes = {name(each): each[2] for each in _REFERENCE.finditer(source) if each[2] and name(each)}

    def note(found: re.Match[str]) -> str:
        words = " ".join((found[2] or notes.get(name(found), "")).split())
        return f'<span class="footnote">{words}</span>'

    return _REFERENCE.sub(note, source)


def _html(lines: list[str]) -> Iterator[str]:
    tables = spans = 0
    for line in map(str.strip, lines):
        if spans > 0:
            # Inside a commentary of several paragraphs.
            yield line or "<br>"
        elif heading := _HEADING.fullmatch(line):
            yield f"<h{len(heading[1])}>{heading[2]}</h{len(heading[1])}><p>"
        elif line.startswith("{|"):
            tables += 1
            yield "<table><tr>"
        elif tables and line.startswith("|}"):
            tables -= 1
            yield "</table><p>"
        elif tables and line.startswith("|-"):
            yield "<tr>"
        elif tables and line.startswith(("|", "!")):
            cells = re.split(r"\|\||!!", line[1:].removeprefix("+"))
            yield "".join(f"<td>{_CELL_SETTINGS.sub('', cell)}" for cell in cells)
        elif line.startswith((":", ";", "*", "#")):
            yield f"<p>{line.lstrip(':;*# ')}" + "<p>" * (
                line.count("<span") == line.count("</span")
            )
        else:
            yield "<p>" if not line.strip("-") else line
        if spans or '<span class="commentary">' in line:
            spans = max(spans + line.count("<span") - line.count("</span"), 0)
