"""A small project with known candidates, for the Glossary, History and Merge tests."""

from tiny_project import fill

from duiyi.core.model import Status
from duiyi.core.project import Project

ACCEPTED = [
    ("太子", "heir"),
    ("太子", "crown prince"),
    ("丞相", "chancellor"),
    ("丞相", "premier"),
    ("項羽", "Xiang Yu"),
]


def make_project(path, author="Lin", accepted=ACCEPTED, rejected=()):
    with Project.create(path, author=author) as project:
        fill(project)
        project.decisions.decide_all(accepted, Status.ACCEPTED)
        project.decisions.decide_all(rejected, Status.REJECTED)
    return path
