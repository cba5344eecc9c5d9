"""What Qt needs from a Linux system, and the commands that install what is missing.

Only the standard library is used, so that a launcher can load this file by its path before
anything is installed. Windows and macOS come with all of it.
"""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class Need(NamedTuple):
    """A library and its packages. dnf and zypper find a library by its file name."""

    name: str
    apt: str
    pacman: str
    dnf: str = ""
    zypper: str = ""


CHINESE_FONT = Need(
    "a Chinese font",
    apt="fonts-noto-cjk",
    pacman="noto-fonts-cjk",
    dnf="google-noto-serif-cjk-fonts",
    zypper="noto-sans-cjk-fonts",
)

# The libraries that Qt's own link against and that its wheels leave out.
_FOR_QT = (
    Need("libEGL.so.1", "libegl1", "libglvnd"),
    Need("libGL.so.1", "libgl1", "libglvnd"),
    Need("libX11.so.6", "libx11-6", "libx11"),
    Need("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Need("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Need("libfreetype.so.6", "libfreetype6", "freetype2"),
    Need("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Need("libgthread-2.0.so.0", "libglib2.0-0", "glib2"),
    Need("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    Need("libzstd.so.1", "libzstd1", "zstd"),
)
_FOR_X11 = (
    Need("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Need("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Need("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Need("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Need("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Need("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Need("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Need("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    Need("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Need("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Need("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Need("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Need("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Need("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Need("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)
_FOR_WAYLAND = (
    Need("libwayland-client.so.0", "libwayland-client0", "wayland"),
    Need("libwayland-cursor.so.0", "libwayland-cursor0", "wayland"),
)
_INSTALLERS = {
    "apt": ("apt-get", "install", "-y"),
    "dnf": ("dnf", "install", "-y"),
    "pacman": ("pacman", "-S", "--needed", "--noconfirm"),
    "zypper": ("zypper", "install", "-y"),
}
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
_CHINESE_FONT_NAMES = ("cjk", "sourcehan", "wqy", "uming", "ukai", "droidsansfallback")


def missing() -> list[Need]:
    """Everything that should be installed before the window opens."""
    return missing_libraries() + ([] if has_chinese_font() else [CHINESE_FONT])


def missing_libraries() -> list[Need]:
    if not _is_linux():
        return []
    extra = {"xcb": _FOR_X11, "wayland": _FOR_WAYLAND}.get(_platform(), ())
    return [need for need in (*_FOR_QT, *extra) if not _loads(need.name)]


def has_chinese_font() -> bool:
    if not _is_linux():
        return True
    try:
        listed = subprocess.run(["fc-list", ":charset=8b6f"], capture_output=True, timeout=20)
    except (OSError, subprocess.TimeoutExpired):
        files = (file for folder in _FONT_FOLDERS for file in Path(folder).expanduser().rglob("*"))
        return any(part in file.name.lower() for file in files for part in _CHINESE_FONT_NAMES)
    return bool(listed.stdout.strip())


def display_problem() -> str:
    """Why no window can be shown, or nothing."""
    if not _is_linux() or _platform() != "xcb":
        return ""
    display = os.environ.get("DISPLAY")
    if display and _display_answers():
        return ""
    cause = f"The display {display} cannot be reached" if display else "There is no display"
    return (
        f"{cause}, so the window cannot open. Start Duiyi from a desktop, or connect with "
        "`ssh -X`. The commands in `duiyi --help` need no display."
    )


def obstacle() -> str:
    """Why Qt cannot start and what to do about it, or nothing. Qt itself would abort."""
    if needs := missing_libraries():
        return advice(needs)
    return display_problem()


def advice(needs: Sequence[Need]) -> str:
    lacking = f"This system lacks {', '.join(need.name for need in needs)}."
    if line := install_line(needs):
        return f"{lacking} To install what is missing, run:\n{line}"
    return f"{lacking} Install what is missing with the system's package manager."


def install_commands(needs: Sequence[Need]) -> list[list[str]]:
    """The commands to run in order, with sudo where needed. Empty on a system we do not know."""
    manager = next((name for name, words in _INSTALLERS.items() if shutil.which(words[0])), None)
    if manager is None or not needs or not _is_linux():
        return []
    packages = (getattr(need, manager) or f"{need.name}()(64bit)" for need in needs)
    commands = [["apt-get", "update"]] if manager == "apt" else []
    commands.append([*_INSTALLERS[manager], *dict.fromkeys(packages)])
    return commands if os.geteuid() == 0 else [["sudo", *command] for command in commands]


def install_line(needs: Sequence[Need]) -> str:
    """`install_commands` as one line for a terminal."""
    return " && ".join(map(shlex.join, install_commands(needs)))


def _is_linux() -> bool:
    return sys.platform == "linux"


def _platform() -> str:
    """The platform plug-in that Qt will try first."""
    asked = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")[0]
    if asked:
        return "wayland" if asked.startswith("wayland") else asked
    return "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _display_answers() -> bool:
    try:
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError:
        return True  # The missing library is reported in its own right.
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return not failed
