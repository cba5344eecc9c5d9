"""Write a project with something in every table, to keep as an example of the present format.

cd tests/support && python format_example.py
"""

from dataclasses import replace
from pathlib import Path

from tiny_project import fill, tiny_document

from duiyi.core.model import (
    Entry,
    Equivalent,
    Kind,
    Language,
    Locator,
    Note,
    NoteKind,
    Snippet,
    Status,
    Term,
)
from duiyi.core.project import Project
from duiyi.core.project.review import Relation, Ruling, RulingKind, SenseNote, TermLink, TermNote
from duiyi.core.project.storage import FORMAT_VERSION
from duiyi.core.project.texts import Bookmark

FOLDER = Path(__file__).parent.parent / "core" / "project" / "storage" / "formats"


def write(path):
    with Project.create(path, author="tester") as project:
        document = tiny_document()
        commentary = Note("嗣君也", (2, 2), NoteKind.COMMENTARY, "集解")
        fill(project, replace(document, notes=(commentary,), locators=(Locator(4, "296"),)))
        mined = Equivalent(
            "chief minister", count=1, snippets=(Snippet("notes", "丞相", ((0, 2),)),)
        )
        project.queue.add_mined([Entry(Term("丞相"), (mined,))], "pages", Language.ENGLISH)
        project.resources.set_readings([("丞相", "cheng2 xiang4")])
        project.resources.add_glossary("offices", [("太尉", "grand commandant")])
        project.resources.add_reference("prose", "The crown prince rode out.")
        project.bookmarks.save(Bookmark("", "本紀", 9, "丞相卒", "a death"))
        document = project.texts.document(1)
        first, *others = document.translations[0].links
        project.editor.set_links(1, document, "Ash", [replace(first, confirmed=True), *others])
        project.editor.correct_target(1, project.texts.document(1), "Ash", 0, "The heir came in. ")
        cited = tuple(project.texts.passages(project.candidates.occurrences("太子", "crownprince")))
        sense = SenseNote(("crown prince", "heir"), "heir", "noun", "A successor", "Royal", cited)
        project.lexicon.save(TermNote("太子", True, Kind.OFFICE, "See 世子", (sense,)))
        project.lexicon.save(TermNote("丞相", finished=True, reading="cheng2 xiang4"))
        project.lexicon.link(TermLink("太子", "世子", Relation.SEE_ALSO))
        project.rulings.rule(Ruling("太子", 1, (6, 8), RulingKind.IN_SENSE, sense=0))
        project.rulings.rule(Ruling("太子", 1, (0, 2), RulingKind.CONFIRMED, "Ash", ((4, 8),)))
        project.notes.add(1, "Elm", (4, 8), "Why the capital?")
        project.decisions.decide_all([("太子", "heir"), ("太子", "crown prince")], Status.ACCEPTED)
        project.decisions.decide("丞相", "premier", Status.REJECTED)
        project.decisions.decide("丞相", "chancellor", Status.FLAGGED)
        project.history.undo()


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    write(FOLDER / f"{FORMAT_VERSION}.duiyi")
