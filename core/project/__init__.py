"""The project file: texts, candidates, and the work that people do on them.

A `Project` leads to its parts, whose types are in `storage`, `texts`, `review` and `glossary`.
Each of those builds on the ones before it. The other modules work on a whole project, and load on
demand.
"""

from duiyi.core.project.project import Project
from duiyi.core.project.storage import Change, Topic

__all__ = [
    "Change",
    "Project",
    "Topic",
    "analysis",
    "comparing",
    "entries",
    "glossary",
    "lookup",
    "merging",
    "relabelling",
    "review",
    "sample",
    "search",
    "shiji",
    "storage",
    "texts",
]
