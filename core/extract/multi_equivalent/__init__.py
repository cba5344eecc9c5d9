"""A published method that finds several equivalents of a term by chi-square and collocation."""

from duiyi.core.extract.multi_equivalent.method import MultiEquivalentMethod

__all__ = ["MultiEquivalentMethod"]
