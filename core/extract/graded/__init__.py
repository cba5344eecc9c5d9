"""The graded lexicon, a published method that grades word pairs by four association measures."""

from duiyi.core.extract.graded.method import GradedMethod

__all__ = ["GradedMethod"]
