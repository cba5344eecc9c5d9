"""Readers leave marks in the text for notes and pages. No later step may be misled by them."""

import random
import re

import pytest
from books import TITLES, book, chapter, chinese, english, imported
from input_files import tsv

from duiyi.core.formats.reading import InputFile
from duiyi.core.model import Note

FRONT = "CONTENTS\n\nI. RISE .... 1\nII. FALL .... 9\n\nPREFACE\n\nI thank all those who helped me."
ROMAN = ["I. RISE", "II. FALL", "III. ENVOYS"]
BOOKS = {
    "headed": {"zh.txt": book(chinese, TITLES), "en.txt": book(english, ROMAN, FRONT)},
    "no source headings": {"zh.txt": book(chinese, [""] * 3), "en.txt": book(english, ROMAN)},
    "no other headings": {"zh.txt": book(chinese, TITLES), "en.txt": book(english, [""] * 3)},
    "alternating": {"a.txt": book(lambda at: "\n".join(map("\n".join, chapter(at))), TITLES)},
    "table": {"a.tsv": tsv([["Chinese", "Smith"], *chapter(0)])},
}


def words(found):
    return [
        (each.title, each.source, [(x.name, x.text, x.anchors) for x in each.translations])
        for each in found.documents
    ]


@pytest.mark.parametrize("name", BOOKS)
def test_notes_change_nothing_else_and_none_in_the_text_is_lost(tmp_path, monkeypatch, name):
    plain = imported(tmp_path, BOOKS[name])
    decoded, chance, added = InputFile.text, random.Random(0), {}

    def with_notes(file, *arguments):
        def note(found):
            if found[0] != "\n" and chance.random() < 0.9:
                return found[0]
            own.append(f"note {len(own)}")
            return file.marks.add(Note(own[-1])) + found[0]

        own = added[file.path] = []
        text = decoded(file, *arguments)
        start = len(FRONT) + 2 if text.startswith(FRONT) else text.index("\n") * (name == "table")
        return text[: start + 1] + re.sub(r"(?<=\S)[\n\t ，之]", note, text[start + 1 :])

    monkeypatch.setattr(InputFile, "text", with_notes)
    marked = imported(tmp_path, BOOKS[name])
    assert (words(marked), marked.warnings) == (words(plain), plain.warnings)
    texts = [text for each in marked.documents for text in (each, *each.translations)]
    notes = sorted(note.text for text in texts for note in text.notes)
    assert notes == sorted(note for own in added.values() for note in own)
