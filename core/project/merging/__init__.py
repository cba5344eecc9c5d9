"""Comparing a colleague's project with ours, and taking their work in."""

from duiyi.core.project.merging.anchored import Dispute, Ruled
from duiyi.core.project.merging.entries import joined
from duiyi.core.project.merging.merging import Comparison, Conflict, compare, merge

__all__ = ["Comparison", "Conflict", "Dispute", "Ruled", "compare", "joined", "merge"]
