"""A TEI dictionary, such as our own Lex-0 export, as terms and their equivalents."""

from collections.abc import Iterator

from duiyi.core.formats.reading import Table
from duiyi.core.formats.reading.xml_input import Element, children, descendants, words
from duiyi.core.model import Status

EQUIVALENTS = ("translationEquivalent", "translation", "trans")


def glossary_of(entries: list[Element]) -> Table:
    rows = []
    for entry in entries:
        forms = (each for form in children(entry, "form") for each in descendants(form, "orth"))
        if term := next(map(words, forms), ""):
            rows += [[term, each] for each in list(_equivalents(entry)) or [""]]
    return Table(rows, ("term", "equivalent"), 0, is_glossary=True)


def _equivalents(within: Element) -> Iterator[str]:
    """An example's translation lies deeper, and is no equivalent."""
    for cited in children(within, "cit"):
        statuses = [words(each) for each in children(cited, "note") if each.get("type") == "status"]
        if cited.get("type") in EQUIVALENTS and Status.REJECTED.value not in statuses:
            yield from map(words, descendants(cited, "orth", "quote"))
    for sense in children(within, "sense"):
        yield from _equivalents(sense)
