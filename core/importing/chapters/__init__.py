"""Where a file's chapters start, and what is no part of any.

`forms` tells what one line looks like, `headings` which such lines are the chapters' headings,
`matter` what stands before and after the text, and `division` cuts the file up.
"""

from duiyi.core.importing.chapters.division import divide
from duiyi.core.importing.chapters.forms import both_titles, names_chapter
from duiyi.core.importing.chapters.matter import is_all_credits

__all__ = ["both_titles", "divide", "is_all_credits", "names_chapter"]
