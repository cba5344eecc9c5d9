"""Finding a text's terms, and their equivalents in its translations.

`extractor.Extractor` does both, by one of `METHODS`, each of which has a folder here. `evaluation`
measures its entries against a list, `priority` puts first those worth deciding, and `occurrences`
finds a term in the sources. These modules need NumPy, so they load on demand.
"""

from duiyi.core.extract.methods import DEFAULT_METHOD, METHODS

__all__ = ["DEFAULT_METHOD", "METHODS", "evaluation", "extractor", "occurrences", "priority"]
