"""Every format, declared once. Its module, and that module's library, load on first use."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from pkgutil import resolve_name
from typing import Any

from duiyi.core.formats.writing import CLASSICAL, CLASSICAL_IN_TOOLS


class Content(Enum):
    GLOSSARY = "glossary"
    TEXTS = "texts"


@dataclass(frozen=True, slots=True)
class Signature:
    """What gives a format away whatever the file is called."""

    opening: bytes = b""
    member: str = ""
    """How the name of a part begins, if the format is a ZIP archive."""
    roots: tuple[str, ...] = ()
    """The root elements of markup, in lower case."""
    pattern: str = ""
    """What is found near the start or the end of a file that would otherwise be plain text."""


@dataclass(frozen=True, slots=True)
class ExportFormat:
    """One way to write a format. `name` is what `--format` takes."""

    name: str
    writer: str
    """The "module:function" that takes `(items, path, heading)`."""
    title: str = ""
    endings: tuple[str, ...] = ()
    """Like the title, the format's own if left out."""
    content: Content = Content.GLOSSARY
    language: str = CLASSICAL
    """The tag that Classical Chinese gets unless the user chooses another."""


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    endings: tuple[str, ...]
    signature: Signature = Signature()
    reader: str = ""
    """The "module:function" that turns an `InputFile` into texts, tables or outlines."""
    writers: tuple[ExportFormat, ...] = ()
    entry_reader: str = ""
    """The one that gives a glossary's whole entries as `Record`s, where a table cannot."""


# Where writers share an ending, the first one has it; where readers do, the last.
FORMATS = (
    Format("Text", (".txt", ".text", ".utf8"), reader="plain:read"),
    Format("Markdown", (".md", ".markdown"), reader="markdown.reader:read"),
    Format(
        "CSV and TSV",
        (".csv", ".tsv", ".tab"),
        reader="delimited:read",
        writers=(
            ExportFormat("csv", "delimited:write_csv", "CSV", (".csv",)),
            ExportFormat("tsv", "delimited:write_tsv", "TSV", (".tsv",), Content.TEXTS),
        ),
    ),
    Format(
        "Excel",
        (".xlsx", ".xlsm"),
        Signature(member="xl/"),
        reader="xlsx:read",
        writers=(ExportFormat("xlsx", "xlsx:write", endings=(".xlsx",)),),
    ),
    Format(
        "Word",
        (".docx",),
        Signature(member="word/"),
        reader="docx.reader:read",
        writers=(ExportFormat("docx", "docx.writer:write"),),
    ),
    Format(
        "OpenDocument text",
        (".odt", ".fodt"),
        Signature(member="content.xml", roots=("office:document",)),
        reader="odt:read",
    ),
    Format("RTF", (".rtf",), Signature(opening=b"{\\rtf"), reader="rtf.reader:read"),
    Format(
        "HTML",
        (".html", ".htm", ".xhtml"),
        Signature(roots=("html",)),
        reader="html.reader:read",
        writers=(ExportFormat("html", "html.writer:write", endings=(".html", ".htm")),),
    ),
    Format(
        "MHTML",
        (".mhtml", ".mht"),
        Signature(pattern=r"(?i)\A(?:.+\n){0,20}content-type: *multipart/related"),
        reader="html.mhtml:read",
    ),
    Format("EPUB", (".epub",), Signature(member="META-INF/container.xml"), reader="epub:read"),
    Format("PDF", (".pdf",), Signature(opening=b"%PDF-"), reader="pdf.reader:read"),
    Format(
        "TBX",
        (".tbx",),
        Signature(roots=("tbx", "martif")),
        reader="tbx:read",
        entry_reader="entries.tbx:read",
        writers=(
            ExportFormat("tbx", "tbx:write_v3", "TBX-Basic v3", language=CLASSICAL_IN_TOOLS),
            ExportFormat(
                "tbx2008", "tbx:write_2008", "TBX-Basic 2008", language=CLASSICAL_IN_TOOLS
            ),
        ),
    ),
    Format(
        "TEI",
        (".xml", ".tei"),
        Signature(roots=("tei", "tei.2", "teicorpus", "tei:tei")),
        reader="tei.reader:read",
        entry_reader="entries.tei:read",
        writers=(ExportFormat("tei", "tei.writer:write", "TEI Lex-0"),),
    ),
    Format(
        "OmegaT",
        (".txt", ".utf8"),
        writers=(ExportFormat("omegat", "omegat:write", language=CLASSICAL_IN_TOOLS),),
    ),
    Format("JSON", (".json",), writers=(ExportFormat("json", "json:write"),)),
    Format(
        "TMX",
        (".tmx",),
        Signature(roots=("tmx",)),
        reader="tmx:read",
        writers=(
            ExportFormat(
                "tmx", "tmx:write", "TMX 1.4", content=Content.TEXTS, language=CLASSICAL_IN_TOOLS
            ),
        ),
    ),
    Format("InterText", (".xml",), Signature(roots=("linkgrp",)), reader="intertext:read"),
    Format(
        "XLIFF",
        (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"),
        Signature(roots=("xliff",)),
        reader="xliff:read",
    ),
    Format(
        "Kanripo",
        (),
        Signature(pattern=r"(?m)\A#.*mode: *mandoku|^#\+PROPERTY: +(?:ID +KR|JUAN )|<pb:\w+_\S+>"),
        reader="kanripo.reader:read",
    ),
    Format(
        "Aozora Bunko",
        (),
        Signature(pattern=r"(?m)［＃[^］\n]{1,200}］|^《》：ルビ|^青空文庫作成ファイル"),
        reader="aozora.reader:read",
    ),
    Format(
        "Wikitext",
        (".wiki", ".wikitext", ".mediawiki"),
        Signature(
            pattern=r"(?im)^\{\{\s*(?:header|pd-|textquality)|\{\{\*\||</ref>|-\{[^{}\n]{1,40}\}-"
            r"|\[\[(?:category|分[類类]):|^\{\| *class="
            r"|^==+[^=\n]+==+ *\n(?s:.{0,2000}?)(?:\[\[|\{\{|''')"
        ),
        reader="wikitext.reader:read",
    ),
    Format(
        "Pasted from ctext.org",
        (),
        Signature(pattern=r"(?m)^ *\d+[^\t\n]{0,40}\t(?:[^\t\n]{0,40}\t)?[^\t\n]{1,40}: ?\t"),
        reader="html.ctext:read_pasted",
    ),
    Format(
        "CC-CEDICT",
        (".u8",),
        Signature(pattern=r"(?m)^\S{1,40} \S{1,40} \[+[A-Za-z][^]\n]*\]+ (?:{.*} )?/.*/ *$"),
        reader="word_lists.cedict:read",
    ),
    Format(
        "Pleco text",
        (),
        Signature(
            pattern=r"\A(?://.*\n+)+[^\x00-\u3006]{1,12}(?:[\t\[]|\n|\Z)"
            r"|\A[^\x00-\u3006]{1,12}(?:\[[^\]\d\n]{1,12}\]\t|\t(?:[A-Za-zü:]+[1-5] ?)+\t)"
        ),
        reader="word_lists.pleco:read_text",
    ),
    Format("Pleco XML", (), Signature(roots=("plecoflash",)), reader="word_lists.pleco:read_xml"),
)

READABLE = tuple(each for each in FORMATS if each.reader)
SUFFIXES = {ending: each for each in READABLE for ending in each.endings}
"""The format in which a file with this ending is read, unless its content says otherwise."""
EXPORTS = {
    writer.name: replace(
        writer, title=writer.title or each.name, endings=writer.endings or each.endings
    )
    for content in Content
    for each in FORMATS
    for writer in each.writers
    if writer.content is content
}


def load(function: str) -> Callable[..., Any]:
    found: Callable[..., Any] = resolve_name(f"{__package__}.{function}")
    return found
