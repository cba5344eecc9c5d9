import pytest
from tiny_project import fill

from duiyi import core
from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.resources import resource_path


def test_every_public_name_exists():
    assert all(callable(getattr(core, name)) for name in core.__all__)


def test_files_become_entries():
    sample = resource_path("sample")
    documents = core.read_documents(sample / "hongmen.txt", str(sample / "hongmen.plain.en.txt"))
    [entry] = core.extract_terms(documents, ["樊哙"])
    assert entry.equivalents[0].text == "Fan Kuai"
    assert len(core.extract_terms(core.align_documents(documents), limit=3)) == 3


def test_a_glossary_is_read_from_a_project(tmp_path):
    with Project.create(tmp_path / "p.duiyi") as project:
        fill(project)
        project.decisions.decide("丞相", "premier", Status.ACCEPTED)
        [entry] = core.read_glossary(project.path)
    assert entry.senses[0].renderings[0].usage == (("Elm", 1),)


def test_bad_input_raises_the_public_error(tmp_path):
    with pytest.raises(core.DuiyiError, match=r"missing\.txt"):
        core.read_documents(tmp_path / "missing.txt")
