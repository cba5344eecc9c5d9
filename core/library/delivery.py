"""The chapters in batches, so that the first can be read while the rest are on their way."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from duiyi.core.cache import cache_folder
from duiyi.core.errors import DuiyiError
from duiyi.core.library import downloading
from duiyi.core.library.manifest import Chapter, PinnedFile
from duiyi.core.library.shiji import read_chapter
from duiyi.core.model import Document
from duiyi.core.network import Client
from duiyi.core.progress import Progress, Wait, no_progress, portion, with_wait

# The aligner learns from a batch, and each is a line in the project's history.
_BATCH = 12

Batch = tuple[list[Document], Progress]
"""Chapters, not yet aligned, and the callback for the caller's work on them."""


class _Idle(Exception):
    """Breaks off a wait, which the client takes up again when it is next asked."""


def deliver(
    chapters: Sequence[Chapter], folder: Path | None, progress: Progress = no_progress
) -> Generator[Batch, None, None]:
    """In order. From a `folder` they are one batch, and without one they are downloaded.

    What has arrived is handed over before any wait or error, and the first chapter at once.
    Fetching takes half of `progress`, and the caller's work the other half.
    """
    delivery = _Delivery(len(chapters), progress)
    if folder is None:
        yield from delivery.download(chapters)
    else:
        for chapter in chapters:
            delivery.hold(chapter, [downloading.read_file(file, folder) for file in chapter.files])
    yield from delivery.hand_over()


class _Delivery:
    def __init__(self, count: int, progress: Progress) -> None:
        self._count, self._progress = count, progress
        self._held: list[Document] = []
        self._delivered = 0

    def hold(self, chapter: Chapter, texts: list[str]) -> None:
        self._held.append(read_chapter(chapter, dict(zip(chapter.files, texts, strict=True))))
        self._progress(self._share())

    def hand_over(self) -> Iterator[Batch]:
        if held := self._held:
            start = self._share()
            self._held, self._delivered = [], self._delivered + len(held)
            yield held, portion(self._progress, start, self._share())

    def download(self, chapters: Sequence[Chapter]) -> Iterator[Batch]:
        with closing(Client(downloading.NETWORK, self._tick)) as client:
            for chapter in chapters:
                texts = []
                for file in chapter.files:
                    texts.append((yield from self._text(file, client)))
                self.hold(chapter, texts)

    def _text(self, file: PinnedFile, client: Client) -> Generator[Batch, None, str]:
        cache = cache_folder() / "shiji"
        while (text := downloading.downloaded(file, cache)) is None:
            if not self._delivered or len(self._held) >= _BATCH:
                yield from self.hand_over()
            try:
                return downloading.download(file, cache, client)
            except _Idle:
                yield from self.hand_over()
            except DuiyiError:
                yield from self.hand_over()
                raise
        return text

    def _tick(self, wait: Wait | None) -> None:
        if wait and self._held:
            raise _Idle
        self._progress(with_wait(self._share(), wait))

    def _share(self) -> float:
        return (self._delivered + len(self._held) / 2) / self._count
