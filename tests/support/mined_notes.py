"""Mining a few notes for the English of a Chinese term."""

from duiyi.core.mine.collecting.page_reading import MARKDOWN, read_page
from duiyi.core.mine.pages.mining import mine_terms
from duiyi.core.model import Language


def found(term, *notes, media_type=MARKDOWN):
    pages = [read_page(f"note{n}", note.encode(), media_type) for n, note in enumerate(notes)]
    return mine_terms(pages, [term], Language.ENGLISH)[0].equivalents


def proposed(term, *notes, **options):
    return [one.text for one in found(term, *notes, **options) if one.proposed]
