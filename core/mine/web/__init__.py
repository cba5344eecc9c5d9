"""Fetching an address politely and safely. Nothing here knows what a page is."""

from duiyi.core.mine.web import addresses, cache
from duiyi.core.mine.web.fetching import Refused, Web
from duiyi.core.mine.web.transfer import Network, Unreachable

__all__ = ["Network", "Refused", "Unreachable", "Web", "addresses", "cache"]
