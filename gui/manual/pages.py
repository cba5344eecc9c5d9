"""The manual's Markdown files, their order, and each as the HTML that Qt can set."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt

from duiyi.resources import resource_path

# Beside the resources, in a checkout, an installation and a bundle alike.
FOLDER = resource_path().resolve().parent / "docs"

_CONTENTS = re.compile(r"^## (.+)|^- \[(.+)]\((.+)\)", re.MULTILINE)
_HEADING = re.compile(r"<(h\d)>(.*?)</\1>")
_LINK = re.compile(r'<a href="(?!https?:)([^"#]+)[^"]*">(.*?)</a>', re.DOTALL)
_TAG = re.compile(r"<[^>]*>|&\w+;")


class Page(NamedTuple):
    file: str
    title: str
    group: str


@cache
def contents() -> list[Page]:
    pages, group = [], ""
    for heading, title, file in _CONTENTS.findall(text_of("contents.md")):
        group = heading or group
        if file:
            pages.append(Page(file, title, group))
    return pages


@cache
def text_of(file: str) -> str:
    return (FOLDER / file).read_text("utf-8")


def html_of(file: str) -> str:
    """Headings get the anchors that GitHub gives them. A link to source code is only its words."""
    html: str = MarkdownIt("commonmark", {"html": False}).enable("table").render(text_of(file))
    html = _HEADING.sub(
        lambda one: f'<{one[1]}><a name="{_slug(one[2])}">{one[2]}</a></{one[1]}>', html
    )
    html = _LINK.sub(lambda one: one[0] if _is_page(one[1]) else one[2], html)
    html = html.replace("<p><img", '<p class="picture"><img').replace(
        "\n</code></pre>", "</code></pre>"
    )
    return html.replace("<table>", '<table width="100%" cellspacing="0">')


def _slug(heading: str) -> str:
    return re.sub(r"[^\w -]", "", _TAG.sub("", heading).lower()).replace(" ", "-")


def _is_page(target: str) -> bool:
    return Path(target).name == target and (FOLDER / target).is_file()
