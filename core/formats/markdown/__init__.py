"""Markdown: markdown-it-py parses it, with the rules of `dialect`, and the HTML walker reads it."""

from duiyi.core.formats.markdown.reader import markdown_blocks, split_front_matter

__all__ = ["markdown_blocks", "reader", "split_front_matter"]
