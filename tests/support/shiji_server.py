"""A two-chapter Shi Ji, laid out as the real one is, in a folder and on a loopback server."""

import hashlib
import threading
from contextlib import contextmanager, suppress
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from duiyi.core.library import downloading, manifest

TRAILER = '<p>Source: <a href="x">Chinese Text Project</a> 史記</p>'
ANNALS = f"""《本紀‧五帝本紀》 Annals - The Five Emperors

黃帝者，少典之子。生而神靈，弱而能言。

The Yellow Emperor (黃帝) was Shaodian's son. He was a wonder at birth, and spoke as a baby.

軒轅之時，神農氏世衰。

In Xuanyuan's day the house of Shennong was failing.

{TRAILER}"""
BITEXT = """古文：黄帝者，少典之子。
现代文：黄帝，是少典的儿子。

古文：生而神灵，弱而能言。
现代文：他一生下来就很 神灵 ｌíｎｇ，幼弱时就能说话。

古文：轩辕之时，神农氏世衰。
现代文：轩辕的时代，神农氏的后世已经衰败。
"""
KUNDOKU = """史記
五帝本紀
司馬遷
某訳註

［＃中見出し］訳［＃中見出し終わり］
（一）［＃「（一）」は行右小書き］黄帝《くわうてい》は少典の子なり。生れて神靈、弱にして能く言ふ。
軒轅の時、神農氏の世衰ふ。
［＃中見出し］註［＃中見出し終わり］
【一】黄帝。五帝の首。
［＃中見出し］原文［＃中見出し終わり］
黄帝者。少典之子。生而神靈。弱而能言。軒轅之時。神農氏世衰。

底本：「某大成」某書房
"""
TABLE = f"《將相年表》 A Table\n\n公元前\t大事記\t相位\n206\t\t丞相蕭何\n\t春\t\n\n{TRAILER}"


class Library:
    """`faults` gives, for a file, what to answer before the right bytes.

    That is a status, a status and its Retry-After, other bytes, or None to hang up.
    """

    def __init__(self, folder):
        self.folder = folder
        self.contents = {}
        self.requests = []
        self.faults = {}
        self.answering = threading.Event()
        self.answering.set()
        real = manifest.chapters()
        annals, table = real[0], real[21]
        self.chapters = [
            replace(
                annals,
                source=self.pin(annals.source, ANNALS),
                modern=self.pin(annals.modern, BITEXT),
            ),
            replace(table, source=self.pin(table.source, TABLE)),
        ]
        self.files = list(self.contents)

    def pin(self, file, text):
        content = text.encode(file.repository.encoding)
        pinned = replace(file, sha256=hashlib.sha256(content).hexdigest())
        self.contents[pinned] = content
        path = self.folder / pinned.local_path
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return pinned

    def offer_kundoku(self):
        """From now on the first chapter has one."""
        file = self.pin(manifest.PinnedFile(manifest.AOZORA, "cards/1.txt", ""), KUNDOKU)
        self.chapters[0] = replace(self.chapters[0], kundoku=file)
        self.files.append(file)
        return file


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        library = self.server.library
        (file,) = (each for each in library.files if each.address.endswith(self.path))
        library.requests.append(file)
        library.answering.wait()
        answer = (library.faults.get(file) or [library.contents[file]]).pop(0)
        if answer is None:
            return
        answer, after = answer if isinstance(answer, tuple) else (answer, None)
        status, body = (answer, b"") if isinstance(answer, int) else (200, answer)
        with suppress(ConnectionError):
            self.send_response(status)
            self.send_header("Content-Length", str(len(body)))
            if after:
                self.send_header("Retry-After", after)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder, monkeypatch):
    """Meanwhile Duiyi knows only this library, and every address leads to its server."""
    library = Library(folder / "library")
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.library = library
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setattr(manifest, "SERVER", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setattr(
            downloading, "NETWORK", replace(downloading.NETWORK, pause=0, backoff=0.0001)
        )
        monkeypatch.setattr(manifest, "chapters", lambda: library.chapters)
        monkeypatch.setattr("duiyi.core.library.delivery.cache_folder", lambda: folder / "cache")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield library
        finally:
            library.answering.set()
            server.shutdown()
