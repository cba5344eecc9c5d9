from duiyi.core.cache import cached


def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("DUIYI_CACHE", str(tmp_path))
    assert cached("table", [], lambda: {"a": 1}) == {"a": 1}
    assert cached("table", [], lambda: {"a": 2}) == {"a": 1}
    next(tmp_path.iterdir()).write_bytes(b"nonsense")
    assert cached("table", [], lambda: {"a": 3}) == {"a": 3}
