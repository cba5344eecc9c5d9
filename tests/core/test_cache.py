from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from duiyi.core.cache import cached


def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("DUIYI_CACHE", str(tmp_path))
    assert cached("table", [], lambda: {"a": 1}) == {"a": 1}
    assert cached("table", [], lambda: {"a": 2}) == {"a": 1}
    next(tmp_path.iterdir()).write_bytes(b"nonsense")
    assert cached("table", [], lambda: {"a": 3}) == {"a": 3}


def test_two_threads_build_a_table_once(tmp_path, monkeypatch):
    monkeypatch.setenv("DUIYI_CACHE", str(tmp_path))
    both, builds = Barrier(2), []

    def build():
        builds.append(1)
        return dict.fromkeys(range(200_000))

    def ask(_):
        both.wait()
        return len(cached("table", [], build))

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(ask, range(2))) == [200_000] * 2
    assert builds == [1]
