"""Getting the pinned files, checked, from the network or from a folder."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from queue import Empty, SimpleQueue

import httpx

from duiyi.core.errors import Cancelled, InputError, NetworkError, OutputError
from duiyi.core.files import replacing
from duiyi.core.library.manifest import PinnedFile
from duiyi.core.progress import Progress, each_of

# More than any pinned file holds, so that a wrong answer cannot fill the memory.
_LARGEST_FILE = 2 << 20
_CONNECTIONS = 4
_TIMEOUT_SECONDS = 20
_RETRY_PAUSES = (0.5, 2.0)
_RESUMES = "What has arrived is kept, and the next try goes on from there."

_Arrivals = SimpleQueue[tuple[PinnedFile, bytes | Exception]]


def read_folder(
    files: Sequence[PinnedFile], folder: Path, progress: Progress
) -> dict[PinnedFile, str]:
    if not folder.is_dir():
        raise InputError(f"Cannot read the Shi Ji from {folder}: there is no such folder.")
    texts = {}
    for file in each_of(files, progress):
        path = folder / file.local_path
        try:
            text = _stored_text(file, path)
        except (FileNotFoundError, NotADirectoryError) as error:
            raise InputError(
                f"{path} is missing. The folder must hold the folders chinesenotes.com "
                "and Classical-Modern, with all their Shi Ji files."
            ) from error
        except OSError as error:
            raise InputError(f"Cannot read {path}: {error.strerror}.") from error
        if text is None:
            raise InputError(
                f"{path} is damaged, edited or of another version: its checksum is wrong. "
                f"Replace it with {file.address}"
            )
        texts[file] = text
    return texts


def download(
    files: Sequence[PinnedFile], folder: Path, progress: Progress
) -> dict[PinnedFile, str]:
    """Fetch into `folder` whatever is not already there and whole."""
    texts = {}
    for file in files:
        with suppress(OSError):
            if (text := _stored_text(file, folder / file.local_path)) is not None:
                texts[file] = text
        progress(len(texts) / len(files))
    missing = [file for file in files if file not in texts]
    if missing:
        with _client() as client, _fetching(client, missing) as arrivals:
            while len(texts) < len(files):
                with suppress(Empty):
                    file, outcome = arrivals.get(timeout=0.1)
                    if isinstance(outcome, Exception):
                        raise outcome
                    texts[file] = _keep(file, outcome, folder)
                progress(len(texts) / len(files))
    return texts


@contextmanager
def _fetching(client: httpx.Client, files: list[PinnedFile]) -> Iterator[_Arrivals]:
    """Daemon threads, so that neither cancelling nor quitting waits for a silent server."""
    arrivals: _Arrivals = SimpleQueue()
    stop = threading.Event()

    def fetch(share: list[PinnedFile]) -> None:
        for file in share:
            try:
                arrivals.put((file, _get_patiently(client, file, stop)))
            except Exception as error:
                arrivals.put((file, error))
                return

    for first in range(_CONNECTIONS):
        threading.Thread(target=fetch, args=(files[first::_CONNECTIONS],), daemon=True).start()
    try:
        yield arrivals
    finally:
        stop.set()


def _stored_text(file: PinnedFile, path: Path) -> str | None:
    with path.open("rb") as stored:
        return file.verified(stored.read(_LARGEST_FILE))


def _client() -> httpx.Client:
    try:
        agent = f"Duiyi/{version('duiyi')}"
        return httpx.Client(headers={"User-Agent": agent}, timeout=_TIMEOUT_SECONDS)
    except (ImportError, ValueError, httpx.InvalidURL) as error:
        raise NetworkError(f"This computer's proxy setting cannot be used: {error}") from error


def _keep(file: PinnedFile, content: bytes, folder: Path) -> str:
    text = file.verified(content)
    if text is None:
        raise NetworkError(
            f"{file.local_path} arrived with the wrong checksum and was not used. "
            f"A proxy or a network's sign-in page may have replaced it. {_RESUMES}"
        )
    path = folder / file.local_path
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_bytes(content)
    except OSError as error:
        raise OutputError(f"Cannot keep the download in {folder}: {error.strerror}.") from error
    return text


def _get_patiently(client: httpx.Client, file: PinnedFile, stop: threading.Event) -> bytes:
    pauses = list(_RETRY_PAUSES)
    while not stop.is_set():
        try:
            return _get(client, file.address, stop)
        except httpx.HTTPError as error:
            if not pauses or not _may_pass(error):
                raise NetworkError(_explanation(error, file)) from error
        stop.wait(pauses.pop(0))
    raise Cancelled


def _get(client: httpx.Client, address: str, stop: threading.Event) -> bytes:
    content = b""
    with client.stream("GET", address) as response:
        for chunk in response.raise_for_status().iter_bytes():
            content += chunk
            if stop.is_set():
                raise Cancelled
            if len(content) > _LARGEST_FILE:
                break
    return content


def _may_pass(error: httpx.HTTPError) -> bool:
    """A dropped connection or a server's hiccup, unlike being offline or being refused."""
    if isinstance(error, httpx.HTTPStatusError):
        return error.response.is_server_error and "Retry-After" not in error.response.headers
    return isinstance(error, httpx.ReadError | httpx.WriteError | httpx.RemoteProtocolError)


def _explanation(error: httpx.HTTPError, file: PinnedFile) -> str:
    host = httpx.URL(file.address).host
    if not isinstance(error, httpx.HTTPStatusError):
        return (
            f"Cannot reach {host} ({str(error) or 'no answer'}). You may be offline: "
            f"check the connection and try again, or take the files from a folder. {_RESUMES}"
        )
    response = error.response
    busy = response.is_server_error or response.status_code == httpx.codes.TOO_MANY_REQUESTS
    advice = "Try again in a few minutes" if busy else "Take the files from a folder instead"
    return (
        f"{host} answered {response.status_code} {response.reason_phrase} "
        f"for {file.local_path}. {advice}. {_RESUMES}"
    )
