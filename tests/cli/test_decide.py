"""`decide` with another spelling of what is decided."""

import pytest
from tiny_project import fill

from duiyi.core.project import Project


@pytest.fixture
def decide(tmp_path, duiyi):
    with Project.create(tmp_path / "p.duiyi") as created:
        fill(created)

    def call(spelling, verdict):
        status, printed, said = duiyi("decide", created.path, "太子", spelling, verdict)
        assert status == 0
        with Project.open(created.path) as project:
            held = project.decisions.of_term("太子").values()
        return {one.equivalent: one.status for one in held}, printed + said

    call("Heir", "--accept")
    return call


def test_the_same_verdict_respells(decide):
    held, said = decide("heirs", "--accept")
    assert held == {"heirs": "accepted"} and "accepted as “Heir”" in said


def test_clearing_names_what_it_took_back(decide):
    held, said = decide("heirs", "--clear")
    assert held == {} and said.startswith("Undecided") and "“Heir”, which was accepted" in said


def test_another_verdict_stands_apart_until_it_is_cleared(decide):
    held, said = decide("heirs", "--reject")
    assert held == {"Heir": "accepted", "heirs": "rejected"} and "“Heir” stays accepted" in said
    held, said = decide("heirs", "--clear")
    assert held == {"Heir": "accepted"} and said.startswith("Accepted") and "“Heir”" in said
