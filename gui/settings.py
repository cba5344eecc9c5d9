"""What the window remembers between runs. A damaged file or value falls back to the default."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_data_path

from duiyi.core.files import replacing

T = TypeVar("T")


def user_folder() -> Path:
    """Where the settings, the log and the sample project lie."""
    return Path(os.environ.get("DUIYI_HOME") or user_data_path("duiyi", appauthor=False))


class Settings:
    """JSON values by key. Keys start with their owner's name, as in "read/columns"."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._values = self._read()
        self._unsaved: dict[str, object] = {}

    def get(self, key: str, default: T) -> T:
        """The stored value, if it is of the same type as `default`."""
        value = self._values.get(key)
        return value if type(value) is type(default) else default

    def strings(self, key: str) -> list[str]:
        stored: list[object] = self.get(key, [])
        return [item for item in stored if isinstance(item, str)]

    def set(self, key: str, value: object) -> None:
        self._values[key] = self._unsaved[key] = json.loads(json.dumps(value))

    def save(self) -> None:
        """Write our changes over the file's values, which another window may have changed."""
        if not self._unsaved:
            return
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(self._path) as scratch:
                scratch.write_text(json.dumps(self._read() | self._unsaved, indent=1), "utf-8")
            self._unsaved.clear()

    def _read(self) -> dict[str, Any]:
        try:
            values = json.loads(self._path.read_bytes())
        except (OSError, ValueError, RecursionError):
            return {}
        return values if isinstance(values, dict) else {}
