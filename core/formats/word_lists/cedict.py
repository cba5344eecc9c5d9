"""A list in the form of CC-CEDICT: `項羽 项羽 [Xiang4 Yu3] /Xiang Yu/`."""

from collections.abc import Iterator

from duiyi.core.dictionaries import DictionaryEntry, cedict_entry
from duiyi.core.formats.reading import InputFile, Part
from duiyi.core.formats.word_lists import glossary_of


def read(file: InputFile) -> list[Part]:
    return glossary_of(
        (one.traditional, " ".join(one.reading), [g for each in one.senses for g in each.glosses])
        for one in entries(file)
    )


def entries(file: InputFile) -> Iterator[DictionaryEntry]:
    for number, line in enumerate(map(str.strip, file.text().split("\n")), 1):
        if not line or line.startswith(("#", "%")):
            continue
        if not (entry := cedict_entry(line)):
            raise file.error(
                f"line {number} is not in the form “traditional simplified [pinyin] /sense/”."
            )
        yield entry
