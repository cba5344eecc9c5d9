"""The steps from a user's files to chapters, which `importer` takes in this order.

    folders     which files to read
    parts       what each holds, decoded and read by `formats`
    chapters    where its chapters start, and what is front or back matter
    layout      undoing the page: wrapping, hyphens, verse numbers, odd characters
    footnotes   setting notes and their marks apart
    tables      which column, or which of alternating paragraphs, is what
    pairing     which file translates which
    apparatus   turning the marks that were left in the text into notes and locators
    safety      what looks wrong in the result
    placing     joining a translation that came alone to its chapter

`term_lists` reads lists and glossaries by the same first steps, and `entries` all that a glossary
says of each pair; it needs the readings, so it loads on demand. `glossaries` knows one
that is given as a text. `dictionaries` reads those that are only consulted.
"""

from duiyi.core.importing.dictionaries import dictionary_files, read_dictionary
from duiyi.core.importing.folders import files_in
from duiyi.core.importing.glossaries import GlossaryError
from duiyi.core.importing.importer import (
    Imported,
    in_languages,
    read_documents,
    read_prose,
    renamed,
)
from duiyi.core.importing.names import natural_order
from duiyi.core.importing.pairing import Guess, LooseTranslation, guess_chapters
from duiyi.core.importing.placing import find_chapter, guess_places, open_chapters, placed
from duiyi.core.importing.safety import warnings_about_places
from duiyi.core.importing.term_lists import read_pairs, read_terms

__all__ = [
    "GlossaryError",
    "Guess",
    "Imported",
    "LooseTranslation",
    "dictionary_files",
    "entries",
    "files_in",
    "find_chapter",
    "guess_chapters",
    "guess_places",
    "in_languages",
    "natural_order",
    "open_chapters",
    "placed",
    "read_dictionary",
    "read_documents",
    "read_pairs",
    "read_prose",
    "read_terms",
    "renamed",
    "warnings_about_places",
]
