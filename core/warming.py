"""Loading the modules and tables that the first analysis needs, and caching them on disk."""

from collections.abc import Callable
from importlib import import_module

from duiyi.core.model import Document, Translation

_SHORT_TEXT = Document("", "王出。王入。", (Translation("", "The king left. The king entered."),))


def steps() -> list[Callable[[], object]]:
    """In steps, so that a program that is closing waits for one of them at most."""
    return [
        lambda: import_module("duiyi.core.dictionaries").cedict().trie,
        lambda: import_module("duiyi.core.romanisation").Readings().of_term("史"),
        lambda: import_module("duiyi.core.romanisation").Readings().of_character("史"),
        lambda: import_module("duiyi.core.api").align_documents([_SHORT_TEXT]),
        lambda: import_module("duiyi.core.api").extract_terms([_SHORT_TEXT], ["王"]),
    ]


if __name__ == "__main__":
    for step in steps():
        step()
