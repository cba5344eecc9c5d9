"""The project file: texts, candidates, and the work that people do on them."""

from duiyi.core.project.change import Change, Topic
from duiyi.core.project.project import Project

__all__ = ["Change", "Project", "Topic"]
