"""Word alignment: which tokens of a translation render which characters of the source.

`build_bitext` cuts sentence-aligned texts into units, and `align_words` links the tokens of each,
starting from what a `SourceLexicon` knows of readings and glosses.
"""

from duiyi.core.align.words.alignment import Posteriors, WordAlignment, align_words
from duiyi.core.align.words.bitext import Bitext, WordFinder, build_bitext
from duiyi.core.align.words.lexicon import SourceLexicon, titles

__all__ = [
    "Bitext",
    "Posteriors",
    "SourceLexicon",
    "WordAlignment",
    "WordFinder",
    "align_words",
    "build_bitext",
    "titles",
]
