"""The multi-equivalent method of Li and others (2010): co-occurrence and head-word extension."""

from duiyi.core.extract.multi_equivalent.method import MultiEquivalentMethod

__all__ = ["MultiEquivalentMethod"]
