"""A dictionary of the user's: StarDict, the form of CC-CEDICT, or any table of pairs."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from duiyi.core.dictionaries import Article, cedict_entry
from duiyi.core.errors import InputError
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.word_lists import cedict, stardict
from duiyi.core.importing.term_lists import read_pairs
from duiyi.core.progress import Progress, no_progress


def dictionary_files(paths: Iterable[Path]) -> list[Path]:
    """One for each dictionary, though all the files of a StarDict one were chosen."""
    return list(dict.fromkeys(stardict.description_of(path) or path for path in paths))


def read_dictionary(path: Path, progress: Progress = no_progress) -> tuple[str, list[Article]]:
    """Its name and its entries."""
    if description := stardict.description_of(path):
        return stardict.read(InputFile(description, progress=progress))
    file = InputFile(path, progress=progress)
    articles = []
    if _has_cedict_form(path):
        for one in cedict.entries(file):
            progress(0)
            senses = tuple(sense.text for sense in one.senses)
            articles.append(Article((one.traditional, one.simplified), senses, one.reading))
        return path.name, articles
    meanings: dict[str, list[str]] = {}
    for term, meaning in read_pairs(path, definitions=True):
        meanings.setdefault(term, []).append(meaning)
    return path.name, [Article((term,), tuple(senses)) for term, senses in meanings.items()]


def _has_cedict_form(path: Path) -> bool:
    # What is not text may still be a spreadsheet.
    with suppress(InputError):
        lines = map(str.strip, InputFile(path).text().split("\n"))
        first = next((line for line in lines if line and not line.startswith(("#", "%"))), "")
        return cedict_entry(first) is not None
    return False
