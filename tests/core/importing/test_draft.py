from duiyi.core.formats.reading import Marks
from duiyi.core.importing.draft import Draft
from duiyi.core.model import Locator, Note


def test_marks_in_what_is_replaced_stay_on_their_own_sides():
    marks = Marks()
    page, note = marks.add(Locator(0, "7")), marks.add(Note("Late."))
    draft = Draft(f"up -{page}-{note}- out", marks)
    assert draft.text == "up --- out"
    draft.edit([(2, 7, "\n")])
    assert draft.marked() == f"up{note}\n{page}out"
