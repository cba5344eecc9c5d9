"""Equivalents from outside parallel text.

`pages` finds them where writers gloss a term, in what `collecting` gets from a folder or through
`web`. `regional` pairs mainland and Taiwan terms. Imports run one way, in that order.
"""

__all__ = ["collecting", "pages", "regional", "web"]
