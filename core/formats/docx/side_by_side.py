"""A chapter beside its translations, as a Word table whose heading repeats on every page."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from docx.enum.section import WD_ORIENTATION
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.shared import Mm, Pt, RGBColor

from duiyi.core.formats.docx.writer import new_document, save
from duiyi.core.formats.writing.columns import MARGIN_MM, Run, SideBySide
from duiyi.core.progress import Progress, each_of, no_progress

# Size, and space above and below, in points.
_STYLES = {
    "Characters": (11.5, 2),
    "Translation": (10, 2),
    "Column Heading": (9, 3),
    "Paragraph Number": (8, 4),
}
# A row with more characters than this in a cell may be divided between pages.
_KEPT_WHOLE = 400


def write(chapter: SideBySide, path: Path, progress: Progress = no_progress) -> None:
    document: Any = new_document()
    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, chapter.page_mm)
    section.left_margin = section.right_margin = section.bottom_margin = Mm(MARGIN_MM)
    if section.page_width > section.page_height:
        section.orientation = WD_ORIENTATION.LANDSCAPE
    section.different_first_page_header_footer = True
    section.header.paragraphs[0].text = chapter.title
    footer = section.first_page_footer.paragraphs[0]
    footer.alignment = section.footer.paragraphs[0].alignment
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    ids = _add_styles(document.styles)
    document.add_paragraph(chapter.title, "Title")
    table = document.add_table(0, len(chapter.columns) + 1)
    table.autofit = False
    for column, width in zip(table.columns, chapter.widths_mm, strict=True):
        column.width = Mm(width)
    names = ["¶", *(column.name for column in chapter.columns)]
    heading = _add_row(table, [[Run(name)] for name in names], [ids["Column Heading"]] * len(names))
    heading.append(OxmlElement("w:tblHeader"))
    styles = [ids["Characters" if column.han else "Translation"] for column in chapter.columns]
    for row in each_of(chapter.rows, progress):
        cells = [[Run(row.number)], *row.cells]
        _add_row(table, cells, [ids["Paragraph Number"], *styles], ruled=bool(row.number))
    for title, lines in chapter.sections:
        document.add_paragraph(title, "Heading 1")
        end = document.add_paragraph()
        for line in lines:
            end.insert_paragraph_before(line)._p.style = "Note"
    save(document, chapter.title, path)


def _add_row(
    table: Any, cells: Sequence[Sequence[Run]], styles: Sequence[str], *, ruled: bool = False
) -> Any:
    """Gives the row's properties."""
    row = table.add_row()
    for cell, runs, style in zip(row.cells, cells, styles, strict=True):
        paragraph = cell.paragraphs[0]
        paragraph._p.style = style
        for run in runs:
            added = paragraph.add_run(run.text)
            if run.raised:
                added.font.superscript = True
        if ruled:
            line = {qn("w:val"): "single", qn("w:sz"): "4", qn("w:color"): "BBBBBB"}
            borders = OxmlElement("w:tcBorders")
            borders.append(OxmlElement("w:top", line))
            cell._tc.get_or_add_tcPr().append(borders)
    properties = row._tr.get_or_add_trPr()
    if all(sum(len(run.text) for run in runs) <= _KEPT_WHOLE for runs in cells):
        properties.append(OxmlElement("w:cantSplit"))
    return properties


def _add_styles(styles: Any) -> dict[str, str]:
    """Gives their ids, as python-docx would search all styles for each paragraph's."""
    for name, (size, space) in _STYLES.items():
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size = styles["Normal"], Pt(size)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(space), Pt(space), 1
    styles["Column Heading"].font.bold = True
    # Quotation marks and dashes among characters take the Chinese font too.
    styles["Characters"].element.get_or_add_rPr().get_or_add_rFonts().set(qn("w:hint"), "eastAsia")
    for name in ("Paragraph Number", "Header"):
        styles[name].font.color.rgb = RGBColor.from_string("666666")
    return {name: styles[name].style_id for name in _STYLES}
