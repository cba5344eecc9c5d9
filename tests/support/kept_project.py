"""A queue in which modern Chinese keeps some terms unchanged."""

from duiyi.core.model import Document, Entry, Equivalent, Kind, Language, Term, Translation
from duiyi.core.project.review import Origin, Run, publish
from duiyi.core.project.storage import AnalysisOptions


def _entry(text, kind, *renderings, frequency=9, nested=0):
    found = tuple(
        Equivalent(words, "Ash" if words.isascii() else "今", score, count, score > 0.5)
        for words, score, count in renderings
    )
    return Entry(Term(text, kind, frequency, nested, 0.5), found)


ENTRIES = [
    _entry("齊", Kind.PLACE, ("齐", 0.99, 5), ("齐国", 0.9, 4), ("整", 0.1, 0)),
    _entry("廉頗", Kind.PERSON, ("廉颇", 0.99, 9), ("将", 0.1, 0)),
    _entry("孟懿", Kind.PERSON, ("孟懿子", 0.9, 3), frequency=0, nested=3),
    _entry("李斯", Kind.PERSON, ("李斯", 0.99, 8)),
    _entry("尉", Kind.OFFICE, ("尉", 0.99, 9), ("guard", 0.9, 2), ("officer", 0.2, 0)),
    _entry("卒", Kind.CONCEPT, ("去世", 0.9, 50), ("士兵", 0.9, 40), frequency=90),
]


def fill(project):
    """The terms are ranked as they are given, which is not by worth."""
    translations = Translation("Ash", "He died."), Translation("今", "去世。", Language.CHINESE)
    project.importer.add_documents([Document("傳", "齊尉廉頗、李斯、孟懿子卒。", translations)])
    publish(project.store, ENTRIES, Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED))
    project.settings.set_analysis(AnalysisOptions("ranked"))
