import os
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings
from page_server import Clock, ImaginaryWeb, loopback_site

from duiyi.cli.main import run
from duiyi.core.tuning import tune_process

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Python reads this as it starts, so it reaches the workers of `pytest -n` and other children.
os.environ.setdefault("PYTHONWARNDEFAULTENCODING", "1")
tune_process()
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    os.environ.setdefault("DUIYI_CACHE", str(tmp_path_factory.mktemp("cache")))
    os.environ["DUIYI_DICTIONARIES"] = str(tmp_path_factory.mktemp("dictionaries"))


@pytest.fixture(scope="session")
def data():
    """The folder of evaluation data."""
    folder = os.environ.get("DUIYI_DATA")
    if not folder:
        pytest.skip("DUIYI_DATA does not name the evaluation data")
    return Path(folder)


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def duiyi(capsys):
    """Run the command line in this process."""

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return call


@pytest.fixture
def empty_page_cache(tmp_path, monkeypatch):
    for module in ("web.cache", "collecting.contact"):
        monkeypatch.setattr(f"duiyi.core.mine.{module}.cache_folder", lambda: tmp_path / "cache")


@pytest.fixture
def site(empty_page_cache):
    with loopback_site() as served:
        yield served


@pytest.fixture
def clock(monkeypatch):
    return Clock(monkeypatch)


@pytest.fixture
def imaginary(empty_page_cache):
    return ImaginaryWeb()
