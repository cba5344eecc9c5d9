"""A translation in any alphabet comes in as English does. The sentences are model-written."""

import pytest
from input_files import CHINESE, docx_members, html, save, word_paragraphs, zipped

from duiyi.core.importing import read_documents, read_prose

TRANSLATIONS = {
    "fr": [
        "À Kai-hia, le roi Hiang avait peu de soldats et les armées de Han l’entouraient.",
        "« Que faire ? » dit le gouverneur de P’ei.",
        "Échappé de nuit, l’héritier partit, et le roi se leva pour boire dans sa tente.",
    ],
    "ru": [
        "Сян-ван стал лагерем в Гайся, воинов у него было мало, и ханьцы окружили его.",
        "«Что же нам делать?» — спросил Пэй-гун.",
        "Наследник ушёл ночью, а Сян-ван поднялся и стал пить в своём шатре.",
    ],
    "el": [
        "Ο βασιλιάς στρατοπέδευσε με λίγους άνδρες, και οι στρατοί των Χαν τον κύκλωσαν.",
        "Ο άρχοντας του Πέι είπε τι να κάνουμε τώρα.",
        "Ο διάδοχος έφυγε τη νύχτα, και ο βασιλιάς σηκώθηκε και ήπιε στη σκηνή του.",
    ],
    "ko": [
        "항왕은 해하에 진을 쳤는데 군사는 적고 식량은 다하였으며 한나라 군대가 에워쌌다.",
        "패공이 이를 어찌하면 좋겠느냐고 말하였다.",
        "태자는 밤에 떠났고 항왕은 밤에 일어나 장막 안에서 술을 마셨다.",
    ],
}


def table(rows, row, cell, inside):
    cells = ("".join(f"<{cell}>{inside([text])}</{cell}>" for text in each) for each in rows)
    return "".join(f"<{row}>{each}</{row}>" for each in cells)


LAYOUTS = {
    "a.tsv": lambda rows: ["\t".join(row) for row in rows],
    "a.csv": lambda rows: [",".join(f'"{cell}"' for cell in row) for row in rows],
    "semicolons.csv": lambda rows: [";".join(row[::-1]) for row in rows],
    "tabs.txt": lambda rows: ["\t".join(row) for row in rows],
    "alternating.txt": lambda rows: [cell for row in rows for cell in row],
    "a line each.txt": lambda rows: [" ".join(row) for row in rows],
    "a.html": lambda rows: html(f"<table>{table(rows, 'tr', 'td', ''.join)}</table>"),
    "a.docx": lambda rows: zipped(
        docx_members(f"<w:tbl>{table(rows, 'w:tr', 'w:tc', word_paragraphs)}</w:tbl>")
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("language", TRANSLATIONS)
def test_a_parallel_text_is_paired(tmp_path, language, name):
    rows = list(zip(CHINESE, TRANSLATIONS[language], strict=True))
    (document,) = read_documents([save(tmp_path, name, LAYOUTS[name](rows))]).documents
    (translation,) = document.translations
    assert document.source.split("\n") == CHINESE
    assert translation.text.split("\n") == TRANSLATIONS[language]
    assert (translation.language, len(translation.anchors)) == (language, len(rows))


def test_a_russian_word_that_a_line_broke_is_mended(tmp_path):
    printed = [
        "Наследник ушёл ночью, а правитель царства под-",
        "нялся и стал пить в своём шатре, и тогда Сян-",
        "ван стал лагерем, но воинов у него было очень",
        "мало. Сян-ван не знал, что делать.",
    ]
    read = read_prose(save(tmp_path, "a.txt", printed))
    assert "поднялся" in read
    assert read.count("Сян-ван") == 2
