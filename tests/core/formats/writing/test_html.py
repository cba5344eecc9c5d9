"""The web page, used in a real browser."""

import json
import os
import shutil
import subprocess

import pytest
from export_examples import GLOSSARY, MARKUP, entry_of, exported
from lxml import html

SEARCHES = {
    "項羽": ["項羽"],
    "项羽": ["項羽"],
    "xiangyu": ["項羽"],
    "Hsiang Yü": ["項羽"],
    "kung": ["公"],
    "LORD": ["公", "項羽"],
    "noble rank": ["公"],
    "ord": [],
    "公(": ["公"],
}
# Types each search as a user would, and leaves what it saw in the page.
VISITOR = """<script>
const seen = {title: document.title, images: document.images.length, searches: {}};
const visible = (selector) => [...document.querySelectorAll(selector)]
  .filter((each) => each.checkVisibility()).map((each) => each.textContent);
function enter(id, value, event) {
  document.getElementById(id).value = value;
  document.getElementById(id).dispatchEvent(new Event(event));
}
for (const words of SEARCHES) {
  enter("query", words, "input");
  seen.searches[words] = visible("main h2");
}
enter("query", "zzz", "input");
seen.nothing = visible("#nothing");
enter("query", "", "input");
seen.all = visible("main h2");
enter("kind", "office", "change");
seen.offices = visible("main h2, #count");
seen.closed = visible("mark");
document.getElementById("citations").click();
seen.opened = visible("mark");
seen.requests = performance.getEntriesByType("resource").length;
document.body.dataset.seen = JSON.stringify(seen);
</script>"""


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if not browser:
        pytest.skip("chromium is not on PATH")
    folder = tmp_path_factory.mktemp("page")
    page = exported(folder, "html", [*GLOSSARY, entry_of(MARKUP)], title=MARKUP)
    with page.open("a", encoding="utf-8") as file:
        file.write(VISITOR.replace("SEARCHES", json.dumps(list(SEARCHES))))
    command = [
        browser,
        *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
        *("--disable-background-networking", "--disable-component-update"),
        "--host-resolver-rules=MAP * ~NOTFOUND",
        *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
        f"--user-data-dir={folder / 'profile'}",
        "--dump-dom",
        page.as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, check=True, timeout=180).stdout
    return json.loads(html.fromstring(dom.decode()).body.get("data-seen"))


def test_search_is_blind_to_script_romanisation_and_case(seen):
    assert seen["searches"] == SEARCHES
    assert seen["nothing"][0].startswith("No entry matches")


def test_entries_are_filtered_by_kind_and_counted(seen):
    assert seen["offices"] == ["1 of 3 entries", "公"]


def test_citations_open_together(seen):
    assert (seen["closed"], seen["opened"]) == ([], ["公", "lord"])


def test_markup_stays_text_and_nothing_is_fetched(seen):
    assert (seen["title"], seen["all"]) == (MARKUP, ["公", "項羽", MARKUP])
    assert (seen["images"], seen["requests"]) == (0, 0)
