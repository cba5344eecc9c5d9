"""The default method of sentence alignment: by words, lengths and punctuation.

In the order of work: `words`, `lexicon`, `landmarks`, and the two passes of `method`, which weigh
the `features`. Those about words are measured in `evidence`.
"""

from duiyi.core.align.sentences.lexical.method import align_by_words, fitted_weights

__all__ = ["align_by_words", "fitted_weights"]
