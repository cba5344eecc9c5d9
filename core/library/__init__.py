"""Get the Shi Ji: its pinned public files, their credits, and reading them as chapters.

The module `delivery` needs httpx, so it loads on demand.
"""

from duiyi.core.library.manifest import ALLEN_CREDIT, MODERN_CREDIT, SOURCE_CREDIT, YANAI_CREDIT
from duiyi.core.library.titles import english_title

__all__ = [
    "ALLEN_CREDIT",
    "MODERN_CREDIT",
    "SOURCE_CREDIT",
    "YANAI_CREDIT",
    "delivery",
    "english_title",
    "manifest",
]
