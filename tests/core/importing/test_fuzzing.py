"""Damaged files give a one-line message or sound documents. DUIYI_FUZZ sets the tries a format."""

import os
import random
import re

import marked_editions as marked
import pytest
from export_examples import exported
from input_files import (
    CHINESE,
    ENGLISH,
    ROWS,
    docx_members,
    epub_members,
    html,
    html_paragraphs,
    intertext_files,
    pdf,
    save,
    tbx,
    tmx,
    tsv,
    word_paragraphs,
    xlsx,
    zipped,
)
from printed_texts import ANNOTATED, SCANNED, VERSES
from stardict_files import save_stardict, stardict

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import LAYOUTS, ImportOptions
from duiyi.core.importing import read_dictionary, read_documents, read_pairs, read_prose, read_terms
from duiyi.core.project import Project
from duiyi.core.project.entries import Standing, preview_entries, take_entries

TRIES = int(os.environ.get("DUIYI_FUZZ", "60"))
PIECES = [
    *'\n\t,;|"#*_[]()<>&-\\ \u3000\r\0\x1e\x0c\xad\ufeff²①٣𫄥王。',
    *("\n\n", "-\n", "[1]", "\n[1] ", "[^a]", "\n1. ", "\n2. ", "\n## ", "\n|-|-|\n", "sep=;\n"),
    *("\nChapter 2\n", "\n卷三\n", "\nchapter\t", "term", "status", "9" * 5000, "&#0;", "&#x1e;"),
    *("<p>", "</p>", "<table><tr><td>", "<h2>", "<sup>1</sup>", "<br/>", "<w:p/>", "<tu/>"),
    *("【集解】", "（索隱：", "\n〔一〕", "\nNotes\n", "[Pg 2]", "\n12\n", "\nCHAP. I. "),
    *("\n[Footnote 1: ", "(甲/乙)", "¶", "<pb:a_b_1a>", "\n** ", "［＃", "］", "《"),
    *("{{", "}}", "{{*|", "[[", "-{", "<ref>", "<note>1</note>", "<pb/>"),
    *("{", "}", "\\par ", "\\u-10179?", "\\'81", "\\cell ", "{\\footnote "),
    "\n*** END OF THE PROJECT GUTENBERG EBOOK ***\n",
]
LINES = [cell for row in ROWS for cell in row]
PAGE = f"<h2>1</h2>{html_paragraphs(LINES)}<table><tr><td>太子</td><td>heir</td></tr></table>"
CELL = f"<w:tc>{word_paragraphs(CHINESE)}</w:tc><w:tc>{word_paragraphs(ENGLISH)}</w:tc>"
PRINTED = [(50, 500 - 14 * at, 11 - at, line) for at, line in enumerate([*ENGLISH, "1 A note."])]
SEEDS = {
    "alternating.txt": lambda: "\n".join(LINES),
    "source.txt": lambda: "\n".join(CHINESE),
    "annotated.txt": lambda: ANNOTATED,
    "scanned.txt": lambda: SCANNED,
    "verses.txt": lambda: VERSES,
    "terms.txt": lambda: "term\n太子 heir\n項王\n",
    "index.txt": lambda: "H\nheir 太子, 3, 5\nXiang Yu (項羽), 9\n",
    "pleco.txt": lambda: "// Han\n项王[項-]\tXiang4wang2\tnoun 1 King Xiang 2 king\n太子\n",
    "a.u8": lambda: "# Mine\n項王 项王 [Xiang4 Wang2] /King Xiang/see 項羽|项羽[Xiang4 Yu3]/\n",
    "pleco.xml": lambda: "<plecoflash><entry><headword>太子</headword></entry></plecoflash>",
    "a.tsv": lambda: tsv([["source", "Plain"], *ROWS]),
    "a.csv": lambda: 'chapter,source,Plain\n1,項王起。,"He rose, then."\n2,沛公去。,He left.\n',
    "a.md": lambda: f"# One\n\n{ENGLISH[0]}[^a]\n\n[^a]: Note\n\n|a|b|\n|-|-|\n|太子|heir|\n",
    "a.html": lambda: html(PAGE),
    "a.tmx": lambda: tmx(ROWS),
    "a.tbx": lambda: tbx([{"zh": ["太子"], "en": ["heir", "prince"]}]),
    "gaixia.zh.Plain.xml": lambda: intertext_files()["gaixia.zh.Plain.xml"],
    "a.docx": lambda: docx_members(f"{word_paragraphs(LINES)}<w:tbl><w:tr>{CELL}</w:tr></w:tbl>"),
    "a.epub": lambda: epub_members([PAGE, PAGE]),
    "woodblock.txt": lambda: marked.WOODBLOCK,
    "punctuated.txt": lambda: marked.PUNCTUATED,
    "tei.xml": lambda: marked.TEI,
    "aozora.txt": lambda: marked.AOZORA,
    "a.wiki": lambda: marked.WIKITEXT,
    "ctext.html": lambda: html(marked.CTEXT),
    "pasted.txt": lambda: marked.PASTED,
    "notes.html": lambda: html(marked.ANNOTATED_PAGE + "<p>項王<small>名籍。</small>夜起。</p>"),
    "a.mht": lambda: marked.mhtml(html(PAGE)),
    "a.xlf": lambda: marked.xliff(("a", marked.xliff_units(ROWS))),
    "a.odt": lambda: marked.ODT,
    "a.rtf": lambda: marked.RTF,
    "a.xlsx": lambda: xlsx(Text=ROWS),
    "a.pdf": lambda: pdf([PRINTED, PRINTED[1:]]),
}


def damaged_text(text, chance):
    units = re.findall(r"<[^<>]*>|\w{1,6}|.", text, re.DOTALL)
    for _ in range(chance.choice([1, 1, 2, 4, 12])):
        start = chance.randrange(len(units) + 1)
        end = start + chance.choice([0, 0, 1, 3, 30])
        units[start:end] = chance.choice([[], [chance.choice(PIECES)], units[start:end] * 2])
    return "".join(units)


def damaged_bytes(data, chance):
    at = chance.randrange(len(data) + 1)
    return data[:at] + chance.choice([b"", chance.randbytes(2) + data[at + 2 :]])


def damaged(seed, chance):
    if isinstance(seed, bytes):
        return damaged_bytes(seed, chance)
    if isinstance(seed, dict):
        member = chance.choice(list(seed))
        data = zipped(seed | {member: damaged_text(seed[member], chance)})
    else:
        data = damaged_text(seed, chance).encode(chance.choice(["utf-8", "utf-16", "gb18030"]))
    return damaged_bytes(data, chance) if chance.random() < 0.2 else data


def read_soundly(path, options):
    for document in read_documents([path], options).documents:
        assert document.title
        assert document.source.strip().encode()
        for text in (document, *document.translations):
            length = len(marked.words(text))
            assert all(each.text.encode() for each in text.notes)
            assert all(not each.span or each.span[1] <= length for each in text.notes)
            assert all(each.label.encode() and each.offset <= length for each in text.locators)
            (document.title + text.credit + "".join(text.footnotes)).encode()
        for each in document.translations:
            assert each.name
            assert each.text.strip().encode()
            assert list(each.anchors) == sorted(each.anchors)
            assert all(a <= len(document.source) and b <= len(each.text) for a, b in each.anchors)


@pytest.mark.parametrize("name", SEEDS)
def test_damage_never_crashes_a_reader(tmp_path, name):
    seed, chance = SEEDS[name](), random.Random(name)
    for other, text in intertext_files().items():
        save(tmp_path, other, text)
    for _ in range(TRIES):
        path = save(tmp_path, name, damaged(seed, chance))
        options = ImportOptions(
            layout=chance.choice([None] * 6 + list(LAYOUTS)),
            header=chance.choice([None] * 4 + [True, False]),
            clean=chance.random() < 0.8,
        )
        for read in (read_soundly, chance.choice([read_terms, read_pairs, read_prose])):
            try:
                read(path, options)
            except InputError as error:
                assert name in str(error)
                assert len(str(error).splitlines()) == 1
                assert len(str(error)) < 1000


@pytest.mark.parametrize("name", ["csv", "xlsx", "json", "tbx", "tbx2008", "tei", "omegat"])
def test_damage_never_crashes_the_import_of_entries(tmp_path, name):
    export, chance = exported(tmp_path, name), random.Random(name)
    seed = export.read_bytes() if name == "xlsx" else export.read_text(encoding="utf-8-sig")
    with Project.create(tmp_path / "a.duiyi") as project:
        for _ in range(TRIES):
            path = save(tmp_path, export.name, damaged(seed, chance))
            try:
                preview = preview_entries(project, path)
            except InputError as error:
                assert export.name in str(error)
                assert len(str(error).splitlines()) == 1
                assert len(str(error)) < 1000
            else:
                take_entries(project, preview, preview.of(*Standing))
                project.glossary.entries()
                project.history.undo()


@pytest.mark.parametrize("types", ["h", "tm", ""])
@pytest.mark.parametrize("packed", [False, True])
def test_damage_never_crashes_the_stardict_reader(tmp_path, types, packed):
    articles = [("太子", "ttai\0m<p>heir</p>\0"), ("項王", "txiang\0mking\0")]
    seed, chance = stardict(articles, types, [("世子", 0)], packed=packed), random.Random(types)
    for _ in range(TRIES):
        ending = chance.choice(list(seed))
        path = save_stardict(tmp_path, seed | {ending: damaged_bytes(seed[ending], chance)})
        try:
            _, found = read_dictionary(path)
            assert len(found) == len(articles)
        except InputError as error:
            assert "han-2.4." in str(error)
            assert len(str(error).splitlines()) == 1
