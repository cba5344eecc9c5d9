"""Mining pages on which writers put a term's equivalent beside it: 白朗峰（Mont Blanc）.

`DIRECTIONS` says what can be asked. The module `mining` does it, and loads on demand as it needs
NumPy. It finds a term's `places`, and takes as candidates either the substrings of the `windows`
around them, for `ranking` or the `published` methods, or the `glosses` that notes give.
"""

from duiyi.core.mine.pages.directions import DIRECTIONS, METHODS, Direction, direction_to

__all__ = ["DIRECTIONS", "METHODS", "Direction", "direction_to", "mining"]
