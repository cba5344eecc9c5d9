"""A few aligned sentences with set candidates, for tests that need no algorithm."""

from duiyi.core.model import Document, Entry, Equivalent, Evidence, Link, Term, Translation
from duiyi.core.project.review import Origin, Run, publish
from duiyi.core.project.storage import AnalysisOptions

SOURCE = ("太子至。", "王見太子。", "丞相卒。")
TARGETS = {
    "Ash": ("The heir came. ", "The king saw the crown prince. ", "The chancellor died."),
    "Elm": ("The Heir arrived. ", "The King met the Heir. ", "The premier passed away."),
}
RENDERINGS = {
    "太子": [("Ash", "heir", [0]), ("Ash", "crown prince", [1]), ("Elm", "Heir", [0, 1])],
    "丞相": [("Ash", "chancellor", [2]), ("Elm", "premier", [2])],
}


def spans(sentences):
    ends = [len("".join(sentences[: n + 1])) for n in range(len(sentences))]
    return list(zip([0, *ends], ends, strict=False))


def tiny_document(title="本紀"):
    translations = tuple(
        Translation(name, "".join(target), links=tuple(map(Link, spans(SOURCE), spans(target))))
        for name, target in TARGETS.items()
    )
    return Document(title, "".join(SOURCE), translations)


def _place(sentences, number, words):
    start = spans(sentences)[number][0] + sentences[number].index(words)
    return start, start + len(words)


def tiny_entries():
    def equivalent(term, name, text, numbers):
        evidence = tuple(
            Evidence(0, _place(SOURCE, n, term), _place(TARGETS[name], n, text)) for n in numbers
        )
        return Equivalent(text, name, 0.4 * len(numbers), len(numbers), True, evidence=evidence)

    return [
        Entry(
            Term(term, frequency="".join(SOURCE).count(term)),
            tuple(equivalent(term, *rendering) for rendering in renderings),
        )
        for term, renderings in RENDERINGS.items()
    ]


def fill(project, document=None):
    project.importer.add_documents([document or tiny_document()])
    run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
    publish(project.store, tiny_entries(), run, replacing_all=True)
    project.settings.set_analysis(AnalysisOptions("ranked"))
