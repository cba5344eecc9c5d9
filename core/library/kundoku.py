"""Yanai Watari's reading of a chapter in Japanese, from its file in Aozora Bunko."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from duiyi.core.importing import read_documents
from duiyi.core.library.manifest import AOZORA, YANAI, YANAI_CREDIT
from duiyi.core.model import Translation


def read_kundoku(published: str) -> Translation:
    """With his notes. The Chinese that he prints is another edition, and is left out."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "kundoku.txt")
        path.write_bytes(published.encode(AOZORA.encoding))
        (chapter,) = read_documents([path]).documents
    (reading,) = chapter.translations
    return replace(reading, name=YANAI, anchors=(), links=(), credit=str(YANAI_CREDIT))
