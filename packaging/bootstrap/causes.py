"""Why a step of the set-up failed, read from what venv or pip printed."""

from __future__ import annotations

import os
import platform
import re
import shutil
import tempfile
from pathlib import Path

from bootstrap.pythons import DOWNLOADS, FOR_OLD_SYSTEMS, SUPPORTED, Python

# Windows words its errors in the user's language, so they are known by number. The first match
# counts: a refused certificate or proxy is also a failed connection, and that also finds no wheel.
_CAUSES = (
    (
        r"Errno (28|69|122)\]|WinError (39|112)\]|No usable temporary directory",
        "The disk is full. Free 1.5 GB on the disks of {root} and {temporary}, and run this again.",
    ),
    (
        r"enable-long-paths|WinError 206\]|File name too long",
        "The path {root} is too long for the files that go inside it.\n"
        "Move the folder to a shorter one, such as C:\\duiyi, and run this again.",
    ),
    (
        r"WinError 32\]",
        "Another program is using a file in {root}.\nClose any Duiyi window, and run this again.",
    ),
    (
        r"No module named '?(venv|ensurepip)",
        "This Python lacks its venv module. {venv}",
    ),
    (
        r"CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError|certificate verify failed"
        r"|TLS CA certificate bundle",
        "The package index's certificate is not trusted. Check the computer's date.\n"
        "If your network or virus scanner inspects secure traffic, set PIP_CERT to its certificate "
        "file, or use another network.",
    ),
    (
        r"ssl module in Python is not available|SSL module is not available|ssl-missing",
        f"This Python was built without SSL, so it cannot download. Get one from {DOWNLOADS}",
    ),
    (
        r"ProxyError|proxy[- ]connection|to connect to proxy|407 Client Error|SOCKS support",
        "The proxy cannot be reached or used, or wants a password.\n"
        "Check HTTPS_PROXY, ALL_PROXY and the system's proxy settings, or switch the proxy off.",
    ),
    (
        r"\b[45]\d\d (Client|Server) Error|too many 5\d\d error",
        "The package index refused the request, or is out of order.\n"
        "Try again later, or set PIP_INDEX_URL to a mirror of PyPI.",
    ),
    (
        r"Could not fetch URL|ConnectionPool\(|Connection broken|incomplete-download"
        r"|connection-(failed|timeout)",
        "The package index cannot be reached, or the connection broke.\n"
        "Check the connection and run this again. If PyPI is slow or blocked where you are, set "
        "PIP_INDEX_URL to a mirror.",
    ),
    (
        r"Errno (1|13|30)\]|WinError (5|19)\]",
        "You have no permission to write in {root}, or to run programs there.\n"
        "Copy the folder, without its .venv, to one of your own, and run this again.",
    ),
    (
        r"DO NOT MATCH THE HASHES|Wheel .* is invalid|BadZipFile",
        "A download arrived damaged. Run this again.",
    ),
)
# pip gets over these: it tries again, or asks its next index.
_PASSING = re.compile(r"Retry|Attempting to resume|Could not fetch URL .*(: 404 |404 Client Error)")
_NO_WHEEL = re.compile(
    r"(?:No matching distribution found for |ERROR: Package '(?=.* requires a different Python)"
    r"|no matching distributions available for your environment:\s+)([\w.-]+)"
)


class SetupError(Exception):
    """Its message tells the user the cause and the remedy."""


class NoWheelError(SetupError):
    def __init__(self, package: str, python: Python) -> None:
        self.package = package
        remedy = "The system may be too old (see docs/installing.md), or your mirror incomplete."
        if python.is_newer_than(SUPPORTED[-1]):
            remedy = install(SUPPORTED[-1])
        elif python.is_newer_than(FOR_OLD_SYSTEMS):
            remedy = f"An earlier Python has wheels for more systems. {install(FOR_OLD_SYSTEMS)}"
        super().__init__(
            f"{package} has no ready-made package (wheel) for Python {python.version} on "
            f"{_system()}, {python.machine}.\n{remedy}"
        )


def install(version: str) -> str:
    return f"Install 64-bit Python {version} from {DOWNLOADS} and run this again."


def diagnose(output: str, python: Python, root: Path) -> SetupError:
    lines = [line.strip() for line in output.splitlines() if not _PASSING.search(line)]
    telling = "\n".join(filter(None, lines))
    for sign, message in _CAUSES:
        if re.search(sign, telling):
            venv = f"Install it, or get a whole Python from {DOWNLOADS}"
            if shutil.which("apt-get"):
                venv = f"Run: sudo apt-get install python{python.version}-venv"
            return SetupError(message.format(root=root, temporary=_temporary_folder(), venv=venv))
    if missing := _NO_WHEEL.search(telling):
        return NoWheelError(missing[1], python)
    errors = re.findall(r"(?im)^(?:\w*error\b|pip\._[\w.]+:).*", telling) or telling.splitlines()
    return SetupError("\n".join(["The last step said:", *(line[:300] for line in errors[-3:])]))


def _temporary_folder() -> str:
    try:
        return tempfile.gettempdir()
    except OSError:
        return "the temporary folder"


def _system() -> str:
    if os.name == "nt":
        return f"Windows {platform.release()}"
    if version := platform.mac_ver()[0]:
        return f"macOS {version}"
    return f"{platform.system()} with {' '.join(platform.libc_ver()).strip() or 'no glibc'}"
