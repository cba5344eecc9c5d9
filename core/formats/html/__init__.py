"""Web pages: the one walker of HTML, the reader of a page, and the searchable glossary."""

from duiyi.core.formats.html.walker import HtmlWalker, Manner

__all__ = ["HtmlWalker", "Manner", "reader", "writer"]
