"""Adding texts to a project without doubling what it has, or losing what was done to it.

holdings   the project's texts, and how each read when it was imported
matching   which of them each new text is an edition of
dividing   cutting an edition with other chapters into the project's
excerpts   joining one translator's pieces of a chapter
revising   the rows of a chapter once it has its new texts
links      carrying links across
marks      carrying notes, bookmarks, locators, rulings and citations across
importer   saving it all as one step, with a `report`
"""

from duiyi.core.project.texts.importing.importer import Importer, rehearse
from duiyi.core.project.texts.importing.report import Choice, ImportReport, Loss, Match, Work

__all__ = ["Choice", "ImportReport", "Importer", "Loss", "Match", "Work", "rehearse"]
