"""The glossary as a Word document laid out like a printed dictionary, with a reverse index."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path

from docx.document import Document
from docx.text.paragraph import Paragraph

from duiyi.core.formats.docx.layout import Page, new_document
from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.wording import (
    marked_runs,
    one_line,
    reference,
    status_label,
    usage_text,
)
from duiyi.core.languages import equivalent_key
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense, Span, Status


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    document = new_document()
    _describe(document, one_line(heading.title))
    page = Page(document)
    page.paragraph("Title").add_run(one_line(heading.title))
    page.end_section(columns=1)
    index: dict[str, list[str]] = {}
    for entry in entries:
        _add_entry(page, entry)
        for sense in entry.senses:
            for rendering in sense.renderings:
                if rendering.status is Status.ACCEPTED:
                    index.setdefault(rendering.text, []).append(entry.term)
    page.end_section(columns=2)
    _add_index(page, index)
    page.finish(columns=3)
    # Saved in memory first: after a failed write python-docx would leave its archive open.
    packed = BytesIO()
    document.save(packed)
    path.write_bytes(packed.getvalue())


def _describe(document: Document, title: str) -> None:
    properties = document.core_properties
    properties.title, properties.author, properties.comments = title[:255], "Duiyi", ""
    properties.created = properties.modified = datetime.now(UTC)


def _add_entry(page: Page, entry: GlossaryEntry) -> None:
    head = page.paragraph("Entry")
    page.run(head, one_line(entry.term), "Headword")
    page.run(head, entry.reading and f"  {one_line(entry.reading)}")
    page.run(head, f"  {entry.kind}", "Detail")
    if entry.note:
        page.run(page.paragraph("Note"), one_line(entry.note))
    for number, sense in enumerate(entry.senses, 1):
        _add_sense(page, sense, f"{number}. " if len(entry.senses) > 1 else "")


def _add_sense(page: Page, sense: Sense, number: str) -> None:
    line = page.paragraph("Sense")
    page.run(line, number, "Strong")
    page.run(line, sense.part_of_speech and f"{one_line(sense.part_of_speech)} ", "Emphasis")
    page.run(line, sense.definition and f"{one_line(sense.definition).rstrip('.')}: ")
    for position, rendering in enumerate(sense.renderings):
        page.run(line, "; " if position else "")
        _add_equivalent(page, line, rendering)
    if sense.note:
        page.run(page.paragraph("Note"), one_line(sense.note))
    for passage in sense.citations:
        _add_citation(page, passage)


def _add_equivalent(page: Page, line: Paragraph, rendering: Rendering) -> None:
    page.run(line, one_line(rendering.text), "Strong")
    labels = ("preferred" if rendering.preferred else "", status_label(rendering))
    details = "; ".join(filter(None, (*labels, one_line(usage_text(rendering)))))
    page.run(line, details and f" [{details}]", "Detail")


def _add_citation(page: Page, passage: Passage) -> None:
    line = page.paragraph("Citation")
    _add_quotation(page, line, passage.source, passage.source_marks)
    line.add_run().add_break()
    _add_quotation(page, line, passage.target, passage.target_marks)
    page.run(line, f" — {one_line(reference(passage))}", "Detail")


def _add_quotation(page: Page, line: Paragraph, text: str, marks: Sequence[Span]) -> None:
    for run, marked in marked_runs(text, marks):
        page.run(line, run, "Cited" if marked else None)


def _add_index(page: Page, index: dict[str, list[str]]) -> None:
    if not index:
        return
    page.paragraph("Heading 1").add_run("Index of equivalents")
    page.end_section(columns=1)
    for equivalent in sorted(index, key=lambda text: equivalent_key(text).replace("'", "")):
        line = page.paragraph("Index Line")
        page.run(line, one_line(equivalent), "Strong")
        page.run(line, f"  {one_line('、'.join(dict.fromkeys(index[equivalent])))}")
