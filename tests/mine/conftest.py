import pytest
from page_server import ImaginaryWeb, loopback_site


@pytest.fixture
def empty_page_cache(tmp_path, monkeypatch):
    monkeypatch.setattr("duiyi.core.mine.web_cache.cache_folder", lambda: tmp_path / "cache")


@pytest.fixture
def site(empty_page_cache):
    with loopback_site() as served:
        yield served


@pytest.fixture
def imaginary(empty_page_cache):
    return ImaginaryWeb()
