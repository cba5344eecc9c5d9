"""The rules of docs/architecture.md that import-linter cannot hold."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest

from duiyi.core.model import Language

ROOT = Path(__file__).parent.parent
SOURCES = {
    path.relative_to(ROOT): ast.parse(path.read_text("utf-8"))
    for top in ("cli", "core", "gui")
    for path in sorted(ROOT.glob(f"{top}/**/*.py"))
}
FOLDERS = sorted({path.parent for path in SOURCES})
OTHER_FOLDERS = sorted(
    {
        p.parent.relative_to(ROOT)
        for top in ("tests", "benchmarks")
        for p in ROOT.glob(f"{top}/**/*.py")
    }
)


def way_in(folder):
    for node in SOURCES[folder / "__init__.py"].body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return ast.literal_eval(node.value)
    return []


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("duiyi."):
            yield from ((*node.module.split(".")[1:], alias.name) for alias in node.names)


@pytest.mark.parametrize("folder", FOLDERS + OTHER_FOLDERS, ids=Path.as_posix)
def test_a_folder_is_small_and_has_no_family_under_a_prefix(folder):
    names = [path.stem.removeprefix("test_") for path in (ROOT / folder).glob("*.py")]
    prefixes = Counter(name.partition("_")[0] for name in names)
    assert len(names) <= 25
    assert [prefix for prefix, count in prefixes.items() if count >= 5] == []


def test_every_folder_says_what_it_is_for():
    assert [one for one in FOLDERS if not ast.get_docstring(SOURCES[one / "__init__.py"])] == []


def test_outsiders_use_only_a_folders_way_in():
    trespasses = {
        f"{path.as_posix()} imports {'.'.join(parts)}"
        for path, tree in SOURCES.items()
        for parts in imports(tree)
        for depth in range(2, len(parts))
        if (folder := Path(*parts[:depth])) in FOLDERS
        and folder not in path.parents
        and parts[depth] not in way_in(folder)
    }
    assert sorted(trespasses) == []


def test_no_code_asks_which_language_it_has():
    member = re.compile(rf"\bLanguage\.(?:{'|'.join(Language.__members__)})\b")
    questions = [
        f"{path.as_posix()}:{node.lineno}"
        for path, tree in SOURCES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Compare | ast.MatchValue) and member.search(ast.unparse(node))
    ]
    assert questions == []
