"""Finding a text's terms, and their equivalents in its translations.

`extractor.Extractor` does both, by one of `METHODS`, each of which has a folder here. `evaluation`
measures its entries against a list, and `occurrences` finds a term in the sources. These modules
need NumPy, so they load on demand. `priority` puts first the entries that are worth deciding.
"""

from duiyi.core.extract.methods import DEFAULT_METHOD, METHODS

__all__ = ["DEFAULT_METHOD", "METHODS", "evaluation", "extractor", "occurrences", "priority"]
