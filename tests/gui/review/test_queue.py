"""Working through the queue by kind, past what modern Chinese keeps unchanged."""

import pytest
from kept_project import fill
from review_driver import keys, pick, place, terms
from window_driver import settle, shown

from duiyi.core.project import Project
from duiyi.gui.review.bulk_dialog import BulkDialog


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "kept.duiyi") as project:
        fill(project)
    return project.path


def decided(project):
    return [one.equivalent for own in project.decisions.by_term().values() for one in own.values()]


def test_the_keys_pass_over_what_is_unchanged(review, project):
    assert place(review) == ("齊", "齐国")
    assert review.terms.progress.text() == "0 of 3 terms done · 2 unchanged"
    keys(review, "N")
    assert place(review) == ("尉", "guard")
    keys(review, "Shift+A", "A", "A", "A")
    assert sorted(decided(project)) == sorted(["guard", "去世", "士兵", "齐国"])
    assert review.terms.progress.text() == "3 of 3 terms done · 2 unchanged"


def test_less_likely_ones_are_offered_only_in_a_language_that_is_left_with_nothing(review):
    keys(review, "R")
    assert place(review) == ("尉", "guard")
    keys(review, "R")
    assert place(review) == ("尉", "officer")


def test_a_kind_is_worked_through_alone_without_opening_the_filters(review):
    width = review.terms.width()
    for kind, listed, progress in (
        ("Names", "齊 廉頗 李斯", "0 of 1 terms done · 2 unchanged"),
        ("Offices", "尉", "0 of 1 terms done"),
        ("Vocabulary", "卒", "0 of 1 terms done"),
    ):
        pick(review, review.terms.filters.kind, kind)
        assert (terms(review), review.terms.progress.text()) == (listed.split(), progress)
    keys(review, "A", "A")
    assert (place(review)[0], review.terms.progress.text()) == ("卒", "1 of 1 terms done")
    assert review.terms.width() == width


def test_unchanged_terms_are_accepted_from_their_own_list_only(review, window, project):
    def offered():
        keys(review, "B")
        dialog = shown(window, BulkDialog)
        found = [text for _, text, _ in dialog.model.ticked()]
        dialog.reject()
        settle(window)
        return sorted(found)

    assert offered() == sorted(["齐国", "guard", "去世", "士兵"])
    keys(review, "S")
    pick(review, review.terms.filters.status, "Kept unchanged")
    assert offered() == ["廉颇", "李斯"]
    keys(review, "A")
    assert (decided(project), place(review)) == (["廉颇"], ("李斯", "李斯"))
