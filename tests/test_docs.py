"""The manual stays true: its commands parse, its examples run and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import click
import pytest

from duiyi import core
from duiyi.cli.main import COMMANDS
from duiyi.cli.main import duiyi as group
from duiyi.core.library import manifest
from duiyi.core.library.delivery import deliver
from duiyi.core.progress import no_progress
from duiyi.core.project.sample import sample_documents
from duiyi.core.project.search import lines_of
from duiyi.core.project.search.concordance import Concordance
from duiyi.core.project.texts import Corpus
from duiyi.core.romanisation import Readings
from duiyi.resources import resource_path

ROOT = Path(__file__).parent.parent
PAGES = {
    path: path.read_text("utf-8")
    for path in [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))]
}
MANUAL = "\n".join(PAGES.values())


def command(name):
    return group.get_command(click.Context(group), name)


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", PAGES[ROOT / "docs" / page], re.DOTALL)[1]


@pytest.fixture
def beside_the_sample(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(resource_path("sample"), tmp_path / "sample"))


@pytest.mark.parametrize("line", re.findall(r"^duiyi (.+)", MANUAL, re.MULTILINE))
def test_a_documented_command_line_parses(line):
    name, *arguments = shlex.split(line.split(" > ")[0], comments=True)
    assert command(name).make_context(name, arguments).params


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_and_its_options_are_documented(name):
    assert f"`duiyi {name}" in PAGES[ROOT / "docs" / "commands.md"]
    options = [one for one in command(name).params if isinstance(one, click.Option)]
    mentioned = set(re.findall(r"--[a-z-]+", MANUAL))
    assert [
        one.opts for one in options if mentioned.isdisjoint(one.opts + one.secondary_opts)
    ] == []


def test_the_walk_through_makes_a_glossary(duiyi, beside_the_sample):
    for line in block("commands.md", "sh").splitlines():
        outcome = duiyi(*shlex.split(line)[1:])
        assert outcome.status == 0
        assert "not among the candidates" not in outcome.err
    assert Path("glossary.csv").read_text("utf-8").count(" Liang,") >= 2


def test_the_python_example_runs_and_every_public_name_is_described(beside_the_sample, capsys):
    exec(block("python.md", "python"))
    assert "Fan Kuai" in capsys.readouterr().out
    assert [name for name in core.__all__ if name not in PAGES[ROOT / "docs" / "python.md"]] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for target, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        path = (page.parent / target).resolve() if target else page
        assert path.exists(), target
        if heading:
            titles = re.findall(r"^#+ (.+)", path.read_text("utf-8"), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]
            assert heading in slugs, target


def test_the_readme_lists_every_page():
    readme = PAGES[ROOT / "README.md"]
    assert [path.name for path in ROOT.glob("docs/*.md") if f"docs/{path.name}" not in readme] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_named_files_and_folders_exist(page):
    named = re.findall(
        r"`((?:benchmarks|cli|core|gui|resources|tests)/[a-z\d_/.*-]+)`", PAGES[page]
    )
    assert [path for path in named if not any(ROOT.glob(path.rstrip("/")))] == []


def test_the_sample_offers_what_the_tutorial_says():
    documents = core.align_documents(sample_documents())
    entries = core.extract_terms(documents) + core.extract_terms(documents, ["玉玦", "軍"])
    offered = {one.term.text: {each.text for each in one.equivalents} for one in entries}
    tutorial = PAGES[ROOT / "docs" / "tutorial-lexicographer.md"]
    for term, equivalents in {
        "大王": {"Great King", "Your Majesty"},
        "君王": {"Our king"},
        "玉玦": {"jade pendant", "jade ring"},
        "軍": {"camp", "encampment", "army", "host"},
    }.items():
        assert all(f"*{text}*" in tutorial for text in equivalents)
        assert equivalents <= offered[term]


def test_the_shi_ji_has_the_lines_that_the_historians_tutorial_counts(data):
    batches = deliver(manifest.chapters(), data / "library", no_progress)
    chapters, everywhere = tuple(one for batch, _ in batches for one in batch), range(1, 131)
    texts = Concordance(Corpus(chapters, tuple(everywhere), 0), Readings())

    def lines(query, scope):
        return list(lines_of(texts.search(query)[0].hits.within(scope)))

    tutorial = PAGES[ROOT / "docs" / "tutorial-historian.md"]
    for query, scope, words in (
        ("Xiang Yu", everywhere, "the {} lines of 項羽"),
        ("項羽|項籍|項王", everywhere, "項王`: {} lines"),
        ("項王", everywhere, "has {} in the whole book"),
        ("項王", [7], "Of its {} lines"),
        ("項王", [8], "項王 has {} lines"),
        ("項羽", [8], "`項羽` has {}."),
        ("項羽 鴻門", [8], "there {} times"),
        ("項王 鴻門", [8], "鴻門` has {} line"),
    ):
        assert words.format(len(lines(query, scope))) in tutorial
    king = lines("項王", [7])
    assert (king[0].locator, king[31].locator, king[31].right[:3]) == ("¶ 17", "¶ 21", "自立為")
