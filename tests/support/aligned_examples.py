"""Small aligned documents for the extraction tests."""

from itertools import accumulate, pairwise

from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import detect_language
from duiyi.core.model import Document, Link, Translation


def locate_terms(sources, terms):
    """Each term's occurrences, nested where they lie inside another of `terms`."""
    index = SourceIndex(sources)
    reach = index.reach(terms)
    return [index.locate(term, reach) for term in terms]


def aligned(*rows, names=("A", "B")):
    """One document from rows of a source sentence and its translations."""
    sources, *columns = ([f"{cell}\n" for cell in column] for column in zip(*rows, strict=True))
    translations = (
        Translation(
            name,
            "".join(column),
            detect_language("".join(column)),
            links=tuple(map(Link, _spans(sources), _spans(column))),
        )
        for name, column in zip(names, columns, strict=False)
    )
    return [Document("chapter", "".join(sources), tuple(translations))]


def shown(documents, equivalent):
    """The source and target words that each piece of evidence points at."""
    pairs = []
    for evidence in equivalent.evidence:
        document = documents[evidence.document]
        (text,) = (t.text for t in document.translations if t.name == equivalent.translation)
        pairs.append((document.source[slice(*evidence.source)], text[slice(*evidence.target)]))
    return pairs


def _spans(sentences):
    return pairwise(accumulate(map(len, sentences), initial=0))
