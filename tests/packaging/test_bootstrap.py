"""run.py's set-up, on a toy project, with real pip and a package index on loopback."""

import ast
import os
import shutil
import socket
import sys
import threading
import zipfile
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from pathlib import Path
from subprocess import run

import pytest

from bootstrap import pythons
from bootstrap.causes import NoWheelError, SetupError, diagnose
from bootstrap.environment import Environment

ROOT = Path(__file__).parents[2]
THIS = pythons.probe(sys.executable)
FILES = {
    "seal": ["seal-1.0-py3-none-any.whl", "seal-2.0-py3-none-any.whl"],
    "brush": ["brush-1.0-py3-none-any.whl", "brush-2.0-cp27-cp27m-win32.whl", "brush-2.0.tar.gz"],
    "ink-stone": ["ink_stone-1.0.tar.gz"],
    "bamboo": ["bamboo-1.0-py3-none-any.whl"],
}
TOY = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """import shutil
def build_editable(folder, *_, **__):
    shutil.copy("toy-1.0-py3-none-any.whl", folder)
    return "toy-1.0-py3-none-any.whl"
build_wheel = build_editable
"""


def wheel(file):
    name, version, *_ = file.split("-")
    about = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
    about += "Requires-Python: <3.10\n" if name == "bamboo" else ""
    packed = BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(f"{name}.py", f"print('{name} {version}')")
        for part, text in {"METADATA": about, "WHEEL": "Wheel-Version: 1.0", "RECORD": ""}.items():
            archive.writestr(f"{name}-{version}.dist-info/{part}", text)
    return packed.getvalue()


class Index(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        name = self.path.strip("/").split("/")[-1]
        links = "".join(f'<a href="/{file}">{file}</a>' for file in FILES.get(name, ()))
        body = wheel(name) if name.endswith(".whl") else f"<!DOCTYPE html>{links}".encode()
        self.send_response(self.server.status)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def index(monkeypatch):
    for name in [name for name in os.environ if name.startswith("PIP_") or "PROXY" in name.upper()]:
        monkeypatch.delenv(name)
    with ThreadingHTTPServer(("127.0.0.1", 0), Index) as server:
        server.asked, server.status = [], 200
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{server.server_port}/simple")
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
        monkeypatch.setenv("PIP_RETRIES", "0")
        monkeypatch.setattr(pythons, "installed", tuple)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def dead_address():
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{unheard.getsockname()[1]}"


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    root = tmp_path_factory.mktemp("toy")
    (root / "packaging").mkdir()
    (root / "pyproject.toml").write_text(TOY, "utf-8")
    (root / "backend.py").write_text(BACKEND, "utf-8")
    (root / "toy-1.0-py3-none-any.whl").write_bytes(wheel("toy-1.0-py3-none-any.whl"))
    return root


@pytest.fixture
def provide(checkout, index):
    """The tests share one environment, since making it is slow."""

    def call(pins):
        (checkout / "packaging" / "pins.txt").write_text(pins, "utf-8")
        Environment(checkout).provide("pins")
        return Environment(checkout)

    if not (checkout / ".venv" / "pins.installed").exists():
        call("seal==1.0\n")
    return call


def failure(provide, pins):
    with pytest.raises(SetupError) as raised:
        provide(pins)
    assert len(str(raised.value).splitlines()) <= 4
    return str(raised.value)


def test_only_a_pin_with_no_wheel_gives_way_and_a_second_run_asks_nothing(provide, index):
    pins = "brush==2.0 ; python_version >= '3'\nseal==1.0\n"
    shown = run([provide(pins).python, "-c", "import brush, seal, toy"], capture_output=True)
    assert shown.stdout.split() == b"brush 1.0 seal 1.0 toy 1.0".split()
    index.asked.clear()
    provide(pins)
    assert index.asked == []


def test_an_environment_made_by_hand_is_kept_and_one_cut_short_is_not(provide, checkout):
    folder = checkout / ".venv"
    (folder / "mine").touch()
    for trace in ("pins.installed", "wanted.txt"):
        (folder / trace).unlink()
    provide("seal==1.0\n")
    assert (folder / "mine").exists()
    (folder / "pins.installed").unlink()
    provide("seal==1.0\n")
    assert not (folder / "mine").exists()


@pytest.mark.parametrize("name", ["ink-stone", "bamboo"])
def test_a_package_with_no_wheel_is_named_and_never_built(provide, index, checkout, name):
    message = failure(provide, f"{name}==1.0\n")
    assert f"{name} has no ready-made package (wheel) for Python {THIS.version}" in message
    assert not any(path.endswith(".tar.gz") for path in index.asked)
    assert str(checkout / "setup.log") in message
    assert f"{name}==1.0" in (checkout / "setup.log").read_text("utf-8")


@pytest.mark.parametrize(
    ("setting", "cause"), [("PIP_INDEX_URL", "cannot be reached, or"), ("PIP_PROXY", "The proxy")]
)
def test_no_connection_is_not_taken_for_no_wheel(
    provide, monkeypatch, dead_address, setting, cause
):
    monkeypatch.setenv(setting, dead_address)
    assert cause in failure(provide, "seal==2.0\n")


@pytest.mark.parametrize(("status", "cause"), [(403, "refused"), (503, "refused"), (407, "proxy")])
def test_nor_is_a_refusal(provide, index, status, cause):
    index.status = status
    assert cause in failure(provide, "seal==2.0\n")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": "3.9"}, "3.11 or later, and this is Python 3.9"),
        ({"is_64_bit": False}, "32-bit"),
        ({"is_free_threaded": True}, "free-threaded"),
    ],
)
def test_an_unfit_python_is_told_which_to_install(provide, monkeypatch, change, cause):
    monkeypatch.setattr(pythons, "probe", lambda _: replace(THIS, **change))
    message = failure(provide, "seal==2.0\n")
    assert cause in message
    assert f"Install 64-bit Python {pythons.SUPPORTED[-1]}" in message


def test_a_python_that_is_too_new_hands_over_to_another(provide, checkout, monkeypatch, capsys):
    monkeypatch.setattr(pythons, "probe", lambda _: replace(THIS, version="3.99"))
    assert f"Python {pythons.SUPPORTED[-1]} from" in failure(provide, "ink-stone==1.0\n")

    def release_a_wheel():
        monkeypatch.setitem(FILES, "ink-stone", ["ink_stone-1.0-py3-none-any.whl"])
        yield THIS

    monkeypatch.setattr(pythons, "installed", release_a_wheel)
    assert run([provide("ink-stone==1.0\n").python, "-c", "import ink_stone"]).returncode == 0
    assert f"Trying Python {THIS.version}" in capsys.readouterr().err
    assert not (checkout / "setup.log").exists()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no limit on a process's files")
def test_a_failure_to_unpack_pip_keeps_its_cause(tmp_path):
    shutil.copytree(ROOT / "packaging", tmp_path / "packaging")
    for name in ("run.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    limited = ["sh", "-c", 'ulimit -f 200; exec "$0" -B run.py', sys.executable]
    said = run(limited, cwd=tmp_path, capture_output=True, encoding="utf-8").stderr
    assert "File too large" in said


def test_the_windows_launcher_lists_pythons(monkeypatch):
    listed = (
        " -V:3.99 *        C:\\Python399\\python.exe\n"
        " -V:3.13[-64]     C:\\Program Files\\Python313\\python.exe\n"
        " -3.11-64         D:\\old\\python.exe\n"
    )
    monkeypatch.setattr(pythons, "_output", lambda *_: listed)
    monkeypatch.setattr(pythons, "probe", str)
    monkeypatch.setattr(shutil, "which", lambda name, **_: name == "py" and "py")
    assert list(pythons.installed()) == [
        "C:\\Program Files\\Python313\\python.exe",
        "D:\\old\\python.exe",
    ]


@pytest.mark.parametrize(
    ("said", "cause"),
    [
        ("ERROR: ... OSError: [Errno 28] No space left on device", "disk is full"),
        ("ERROR: ... OSError: [WinError 112] 磁盘空间不足。", "disk is full"),
        ("Error: [Errno 13] Permission denied: '.venv'", "no permission"),
        ("ERROR: ... OSError: [WinError 5] 拒绝访问。", "no permission"),
        ("ERROR: ... OSError: [WinError 32] 另一个程序正在使用此文件", "Close any Duiyi window"),
        ("[Errno 2] No such file\nHINT: ... warnings/enable-long-paths", "too long"),
        (".venv/bin/python: No module named ensurepip", "venv module"),
        ("Could not fetch URL x: SSLError(SSLCertVerificationError(1, ...", "certificate"),
        ("Could not fetch URL x: NewConnectionError([Errno 13] Permission", "cannot be reached"),
        ("ERROR: Exception:\n  File x\npip._vendor.Odd: no backend\nRemoved y", "Odd: no backend"),
        ("Could not fetch URL x: proxy connection error: ('Unable to connect", "The proxy"),
        ("WARNING: Retrying after ProxyError\nERROR: Something new", "said:\nERROR: Something new"),
    ],
)
def test_a_cause_is_read_from_the_output(said, cause, tmp_path):
    assert cause in str(diagnose(said, THIS, tmp_path))


def test_a_second_index_that_lacks_a_package_is_no_refusal(tmp_path):
    said = "Could not fetch URL x: 404 Client Error\nERROR: No matching distribution found for a==1"
    assert isinstance(diagnose(said, THIS, tmp_path), NoWheelError)


def test_old_pythons_can_read_what_they_must_run():
    ast.parse((ROOT / "run.py").read_text("ascii"), feature_version=(3, 4))
    for path in (ROOT / "packaging" / "bootstrap").glob("*.py"):
        ast.parse(path.read_text("utf-8"), feature_version=(3, 9))
