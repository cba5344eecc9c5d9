import pytest
from tiny_project import fill

from duiyi.core.project import Project


@pytest.fixture
def empty(tmp_path):
    with Project.create(tmp_path / "史 #1%.duiyi", author="tester") as project:
        yield project


@pytest.fixture
def project(empty):
    fill(empty)
    return empty
