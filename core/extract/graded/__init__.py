"""The graded lexicon of Chen and Du (2002): word pairs, graded by four tables of association."""

from duiyi.core.extract.graded.method import GradedMethod

__all__ = ["GradedMethod"]
