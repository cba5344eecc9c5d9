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
from duiyi.core.formats.writing.columns import (
    MARGIN_MM,
    TABLE_GUTTER_MM,
    TABLE_POINTS,
    Block,
    Run,
    SideBySide,
)
from duiyi.core.progress import Progress, each_of, no_progress, portion

# Size, and space above and below, in points.
_STYLES = {
    "Characters": (11.5, 2),
    "Translation": (10, 2),
    "Table Cell": (TABLE_POINTS, 1),
    "Column Heading": (9, 3),
    "Paragraph Number": (8, 4),
}
# A row with more characters than this in a cell may be divided between pages.
_KEPT_WHOLE = 400
_LINE = {qn("w:val"): "single", qn("w:sz"): "4", qn("w:color"): "BBBBBB"}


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
    for number, (block, widths) in enumerate(fitted := list(chapter.fitted())):
        if number:
            # Word would join two tables that nothing divides.
            document.add_paragraph()
        share = portion(progress, number / len(fitted), (number + 1) / len(fitted))
        _add_table(document, block, widths, ids, share)
    for title, lines in chapter.sections:
        document.add_paragraph(title, "Heading 1")
        end = document.add_paragraph()
        for line in lines:
            end.insert_paragraph_before(line)._p.style = "Note"
    save(document, chapter.title, path)


def _add_table(
    document: Any, block: Block, widths: Sequence[float], ids: dict[str, str], progress: Progress
) -> None:
    table = document.add_table(0, len(widths))
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
    styles = [ids["Characters" if column.han else "Translation"] for column in block.columns]
    if block.table:
        styles = [ids["Table Cell"]] * len(styles)
        _rule_off(table._tbl.tblPr)
    names = ["¶", *(column.name for column in block.columns)]
    heading = _add_row(table, [[Run(name)] for name in names], [ids["Column Heading"]] * len(names))
    heading.append(OxmlElement("w:tblHeader"))
    for row in each_of(block.rows, progress):
        ruled = bool(row.number) and not block.table
        _add_row(
            table, [[Run(row.number)], *row.cells], [ids["Paragraph Number"], *styles], ruled=ruled
        )


def _rule_off(properties: Any) -> None:
    """Lines between all cells, and narrow margins. The schema fixes the elements' order."""
    borders, margins = OxmlElement("w:tblBorders"), OxmlElement("w:tblCellMar")
    borders.extend(
        OxmlElement(f"w:{side}", _LINE) for side in ("top", "bottom", "insideH", "insideV")
    )
    margin = {qn("w:w"): str(Mm(TABLE_GUTTER_MM / 2).twips), qn("w:type"): "dxa"}
    margins.extend(OxmlElement(f"w:{side}", margin) for side in ("left", "right"))
    layout = properties.find(qn("w:tblLayout"))
    layout.addprevious(borders)
    layout.addnext(margins)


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
            borders = OxmlElement("w:tcBorders")
            borders.append(OxmlElement("w:top", _LINE))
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
    for name in ("Characters", "Table Cell"):
        styles[name].element.get_or_add_rPr().get_or_add_rFonts().set(qn("w:hint"), "eastAsia")
    for name in ("Paragraph Number", "Header"):
        styles[name].font.color.rgb = RGBColor.from_string("666666")
    return {name: styles[name].style_id for name in _STYLES}
