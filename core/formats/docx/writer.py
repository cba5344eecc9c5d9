"""The glossary as a Word document laid out like a printed dictionary, with a reverse index."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.enum.section import WD_SECTION
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from duiyi.core.formats.writing import (
    Heading,
    cited_language,
    language_label,
    links,
    marked_runs,
    one_line,
    reference,
    side_by_side,
    status_label,
    usage_text,
)
from duiyi.core.languages import SOURCE_LANGUAGE, equivalent_key, loosened, profile
from duiyi.core.model import GlossaryEntry, Language, Passage, Rendering, Sense, Span, Status

_INK, _GREY, _RED = (RGBColor.from_string(colour) for colour in ("222222", "666666", "8C2F1B"))
# Size, left indent and space before, in points.
_PARAGRAPH_STYLES = {
    "Entry": (10, 0, 9),
    "Sense": (10, 8, 2.5),
    "Note": (9, 8, 1),
    "Citation": (8.5, 18, 3),
    "Cross-reference": (9, 8, 2.5),
    "Edition": (9, 18, 2),
    "Index Line": (9, 8, 1),
}


class _Page:
    """Appends to a document in constant time.

    python-docx searches the whole body for each new paragraph, and all styles for each name.
    """

    def __init__(self, document: Document) -> None:
        self._section: Any = document.sections[0]._sectPr
        self._style_ids = {style.name: style.style_id for style in document.styles}
        self._end = document.add_paragraph()

    def paragraph(self, style: str) -> Paragraph:
        self._last = self._end.insert_paragraph_before()
        self._last._p.style = self._style_ids[style]
        return self._last

    def run(
        self,
        paragraph: Paragraph,
        text: str,
        style: str | None = None,
        language: Language | None = None,
    ) -> None:
        if text:
            run = paragraph.add_run()._r
            run.add_t(text)
            if style:
                run.style = self._style_ids[style]
            # Word chooses the spelling dictionary and, for Japanese, the glyphs by this.
            if language and language is not SOURCE_LANGUAGE:
                slot = "w:eastAsia" if profile(language).han else "w:val"
                run.get_or_add_rPr().append(OxmlElement("w:lang", {qn(slot): language.value}))

    def end_section(self, columns: int) -> None:
        """Set everything since the last call in so many columns."""
        self.finish(columns)
        self._last._p.get_or_add_pPr().append(deepcopy(self._section))

    def finish(self, columns: int) -> None:
        layout = self._section.find(qn("w:cols"))
        layout.set(qn("w:num"), str(columns))
        layout.set(qn("w:space"), str(Mm(8).twips))


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    document = new_document()
    page = _Page(document)
    page.paragraph("Title").add_run(one_line(heading.title))
    _add_editions(page, heading.editions)
    page.end_section(columns=1)
    index: dict[tuple[Language, str], list[str]] = {}
    for entry in entries:
        _add_entry(page, entry)
        for sense in entry.senses:
            for rendering in sense.renderings:
                if rendering.status is Status.ACCEPTED:
                    index.setdefault((rendering.language, rendering.text), []).append(entry.term)
    page.end_section(columns=2)
    _add_index(page, index)
    page.finish(columns=3)
    save(document, one_line(heading.title), path)


def save(document: Document, title: str, path: Path) -> None:
    _describe(document, title)
    # Saved in memory first: after a failed write python-docx would leave its archive open.
    packed = BytesIO()
    document.save(packed)
    path.write_bytes(packed.getvalue())


def _describe(document: Document, title: str) -> None:
    properties = document.core_properties
    properties.title, properties.author, properties.comments = title[:255], "Duiyi", ""
    properties.created = properties.modified = datetime.now(UTC)


def _add_editions(page: _Page, editions: Sequence[tuple[str, str]]) -> None:
    if editions:
        page.paragraph("Heading 1").add_run("Editions cited")
    for position, (name, credit) in enumerate(editions, 1):
        line = page.paragraph("Edition")
        page.run(line, one_line(name), "Strong")
        page.run(line, f"  {one_line(credit)}")
        if position == len(editions):
            line.paragraph_format.space_after = Pt(12)


def _add_entry(page: _Page, entry: GlossaryEntry) -> None:
    head = page.paragraph("Entry")
    page.run(head, one_line(entry.term), "Headword")
    page.run(head, entry.reading and f"  {one_line(entry.reading)}")
    page.run(head, f"  {entry.kind}", "Detail")
    if entry.note:
        page.run(page.paragraph("Note"), one_line(entry.note))
    for number, sense in enumerate(entry.senses, 1):
        _add_sense(page, sense, f"{number}. " if len(entry.senses) > 1 else "")
    for label, terms in links(entry):
        line = page.paragraph("Cross-reference")
        page.run(line, f"{label} ", "Emphasis")
        page.run(line, one_line("、".join(terms)))


def _add_sense(page: _Page, sense: Sense, number: str) -> None:
    line = page.paragraph("Sense")
    page.run(line, number, "Strong")
    page.run(line, sense.reading and f"({one_line(sense.reading)}) ")
    page.run(line, sense.part_of_speech and f"{one_line(sense.part_of_speech)} ", "Emphasis")
    page.run(line, sense.definition and f"{one_line(sense.definition).rstrip('.')}: ")
    for position, rendering in enumerate(sense.renderings):
        page.run(line, "; " if position else "")
        _add_equivalent(page, line, rendering, language_label(sense, rendering))
    if sense.note:
        page.run(page.paragraph("Note"), one_line(sense.note))
    for passage, opens in side_by_side(sense.citations):
        _add_citation(page, passage, opens, cited_language(sense, passage))


def _add_equivalent(page: _Page, line: Paragraph, rendering: Rendering, language: str) -> None:
    page.run(line, one_line(rendering.text), "Strong", rendering.language)
    labels = (language, "preferred" if rendering.preferred else "", status_label(rendering))
    details = "; ".join(filter(None, (*labels, _unbroken(usage_text(rendering)))))
    page.run(line, details and f" [{details}]", "Detail")


def _add_citation(page: _Page, passage: Passage, opens: bool, language: Language) -> None:
    line = page.paragraph("Citation")
    if opens:
        _add_quotation(page, line, passage.source, passage.source_marks, SOURCE_LANGUAGE)
        line.add_run().add_break()
    _add_quotation(page, line, passage.target, passage.target_marks, language)
    page.run(line, f" —\xa0{_unbroken(reference(passage))}", "Detail")


def _unbroken(text: str) -> str:
    """A narrow column must not part a number from its name or sign: "Legge 12", "¶ 3"."""
    return re.sub(r"(?<![,;]) (?=\d)", "\xa0", one_line(text))


def _add_quotation(
    page: _Page, line: Paragraph, text: str, marks: Sequence[Span], language: Language
) -> None:
    for run, marked in marked_runs(text, marks):
        page.run(line, run, "Cited" if marked else None, language)


def _add_index(page: _Page, index: dict[tuple[Language, str], list[str]]) -> None:
    if not index:
        return
    page.paragraph("Heading 1").add_run("Index of equivalents")
    page.end_section(columns=1)
    for language, equivalent in sorted(index, key=_by_language_and_letter):
        line = page.paragraph("Index Line")
        page.run(line, one_line(equivalent), "Strong", language)
        page.run(line, f"  {one_line('、'.join(dict.fromkeys(index[language, equivalent])))}")


def _by_language_and_letter(indexed: tuple[Language, str]) -> tuple[bool, str, str]:
    language, text = indexed
    return profile(language).han, language, loosened(equivalent_key(text, language))


def new_document() -> Document:
    """An empty A4 document whose look can be changed in Word through its named styles."""
    document = docx.Document()
    section = document.sections[0]
    section.start_type = WD_SECTION.CONTINUOUS
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = Mm(20)
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    _restyle_built_in(document.styles)
    _add_paragraph_styles(document.styles)
    _add_character_styles(document.styles)
    return document


def _restyle_built_in(styles: Any) -> None:
    for name, size in (("Normal", 10), ("Title", 22), ("Heading 1", 14)):
        style = styles[name]
        style.element.remove_all("w:rPr")
        style.font.name, style.font.size, style.font.color.rgb = "Times New Roman", Pt(size), _INK
        style.element.rPr.rFonts.set(qn("w:eastAsia"), "SimSun")
        style.element.rPr.append(OxmlElement("w:lang", {qn("w:eastAsia"): "zh-TW"}))
    styles["Title"].element.pPr.remove_all("w:pBdr")
    styles["Title"].paragraph_format.space_after = Pt(6)
    styles["Heading 1"].paragraph_format.space_after = Pt(6)


def _add_paragraph_styles(styles: Any) -> None:
    for name, (size, indent, before) in _PARAGRAPH_STYLES.items():
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size = styles["Normal"], Pt(size)
        layout = style.paragraph_format
        layout.left_indent, layout.space_before, layout.space_after = Pt(indent), Pt(before), 0
        layout.line_spacing, layout.widow_control = 1, True
    styles["Entry"].paragraph_format.keep_with_next = True
    # Not italic: Chinese has no italics, and Word would slant it.
    styles["Note"].font.color.rgb = _GREY
    styles["Index Line"].paragraph_format.first_line_indent = Pt(-8)
    styles["Edition"].paragraph_format.first_line_indent = Pt(-18)


def _add_character_styles(styles: Any) -> None:
    headword, detail, cited = (
        styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        for name in ("Headword", "Detail", "Cited")
    )
    headword.size, headword.color.rgb = Pt(15), _RED
    detail.size, detail.color.rgb = Pt(8), _GREY
    cited.underline = True
