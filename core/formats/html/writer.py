"""The glossary as one searchable web page that needs no other file and no network."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path
from string import Template

from duiyi.core.formats.writing import (
    Heading,
    links,
    marked_runs,
    printable,
    reference,
    side_by_side,
    status_label,
    target_tag,
    usage_text,
    with_citations,
)
from duiyi.core.languages import to_simplified, to_traditional
from duiyi.core.model import GlossaryEntry, Kind, Passage, Rendering, Romanisation, Sense, Span
from duiyi.core.romanisation import spell
from duiyi.resources import resource_path


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    page = Template(_resource("glossary.html")).substitute(
        title=_escaped(heading.title),
        style=_resource("glossary.css"),
        script=_resource("glossary.js"),
        kinds="".join(f"<option>{kind}</option>" for kind in Kind),
        entries="\n".join(_entry(entry, heading.numbers) for entry in entries),
        editions=_editions(heading.editions),
    )
    path.write_text(page, encoding="utf-8", newline="\n")


def _resource(name: str) -> str:
    return resource_path("export", name).read_text(encoding="utf-8")


def _editions(editions: Sequence[tuple[str, str]]) -> str:
    listed = "".join(
        f"<dt>{_escaped(name)}</dt><dd>{_escaped(credit)}</dd>" for name, credit in editions
    )
    return listed and f"<footer><h2>Editions cited</h2><dl>{listed}</dl></footer>"


def _links(entry: GlossaryEntry, numbers: Mapping[str, int]) -> str:
    def link(term: str) -> str:
        address = f' href="#e{numbers[term]}"' if term in numbers else ""
        return f'<a{address} lang="{_font_tag(entry.language)}">{_escaped(term)}</a>'

    return "".join(
        f'<p class="links">{_part("span", "usage", label)}{"、".join(map(link, terms))}</p>'
        for label, terms in links(entry)
    )


def _entry(entry: GlossaryEntry, numbers: Mapping[str, int]) -> str:
    senses = "".join(_sense(sense, entry.language) for sense in entry.senses)
    return (
        f'<article data-kind="{entry.kind}" data-keys="{_escaped(_search_keys(entry))}"'
        f' id="e{numbers[entry.term]}">'
        f'<header><h2 lang="{_font_tag(entry.language)}">{_escaped(entry.term)}</h2>'
        f"{_part('p', 'reading', entry.reading)}{_part('p', 'kind', entry.kind)}</header>"
        f'<div>{_part("p", "note", entry.note)}<ol class="senses">{senses}</ol>'
        f"{_links(entry, numbers)}</div></article>"
    )


def _sense(sense: Sense, term_language: str) -> str:
    meaning = _part("span", "reading", sense.reading) + _part("i", "grammar", sense.part_of_speech)
    meaning += _escaped(sense.definition)
    equivalents, cited = "", []
    tags: dict[str, str] = {}
    for rendering, passages in with_citations(sense):
        tag = target_tag(rendering.language, term_language)
        equivalents += _equivalent(rendering, tag)
        cited += passages
        tags |= {passage.target: tag for passage in passages}
    citations = "".join(
        _citation(one, opens, term_language, tags[one.target]) for one, opens in side_by_side(cited)
    )
    return (
        "<li>"
        + (meaning and f'<p class="meaning">{meaning}</p>')
        + f'<ul class="equivalents">{equivalents}</ul>{_part("p", "note", sense.note)}'
        + (citations and f"<details><summary>Citations</summary>{citations}</details>")
        + "</li>"
    )


def _equivalent(rendering: Rendering, tag: str) -> str:
    return (
        f'<li><b lang="{_font_tag(tag)}">{_escaped(rendering.text)}</b> '
        + _part("span", "label", "preferred" if rendering.preferred else "")
        + _part("span", "label warning", status_label(rendering))
        + _part("span", "usage", usage_text(rendering))
        + "</li>"
    )


def _citation(passage: Passage, opens: bool, source_tag: str, translation_tag: str) -> str:
    return (
        "<blockquote>"
        + _quotation(passage.source, passage.source_marks, source_tag) * opens
        + _quotation(passage.target, passage.target_marks, translation_tag)
        + _part("cite", "usage", reference(passage))
        + "</blockquote>"
    )


def _quotation(text: str, marks: Sequence[Span], tag: str) -> str:
    runs = (
        f"<mark>{escape(run)}</mark>" if marked else escape(run)
        for run, marked in marked_runs(text, marks)
    )
    return f'<p lang="{_font_tag(tag)}">{"".join(runs)}</p>'


def _search_keys(entry: GlossaryEntry) -> str:
    """What finds the entry: its words in both scripts and both romanisations."""
    words = [entry.term, *(each.text for sense in entry.senses for each in sense.renderings)]
    keys = [printable(word) for word in (*words, *entry.names)]
    keys += [convert(word) for word in keys for convert in (to_simplified, to_traditional)]
    for reading in (entry.reading, *(sense.reading for sense in entry.senses)):
        keys += reading, " ".join(spell(one, Romanisation.WADE_GILES) for one in reading.split())
    keys += [sense.definition for sense in entry.senses]
    return "|".join(dict.fromkeys(filter(None, keys)))


def _font_tag(tag: str) -> str:
    """Browsers choose Chinese glyphs and line breaks for `zh`, but not for `lzh` or `cmn`."""
    return {"lzh": "zh-Hant", "cmn": "zh"}.get(tag) or _escaped(tag)


def _part(element: str, style: str, text: str) -> str:
    return text and f'<{element} class="{style}">{_escaped(text)}</{element}> '


def _escaped(text: str) -> str:
    return escape(printable(text))
