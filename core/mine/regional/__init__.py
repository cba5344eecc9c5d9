"""Pairing mainland and Taiwan terms, from two corpora that are not translations of each other.

`files` reads a corpus and `pairing` does the job; they load on demand as they need SciPy. The text
is cut into words (`corpora`) and `phrases`, which `matching`, the default, or `em` ranks.
"""

from duiyi.core.mine.regional.choices import LANGUAGE, Direction, Method, Settings, SubModel

__all__ = ["LANGUAGE", "Direction", "Method", "Settings", "SubModel", "files", "pairing"]
