"""The project file: texts, candidates, and the work that people do on them."""

from duiyi.core.project.project import Project
from duiyi.core.project.storage.change import Change, Topic

__all__ = ["Change", "Project", "Topic"]
