"""The English that pages give for a Chinese term. No weight here is fitted.

A `mention` is the term with its romanisation. `forms` reads the glosses on each side of it by their
`cues`, `names` decides whether the romanisation outranks them, `edges` finds where unmarked ones
end, and `ranking` adds up all the places.
"""

from duiyi.core.mine.pages.glosses.ranking import glossed_equivalents

__all__ = ["glossed_equivalents"]
