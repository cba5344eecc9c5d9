import csv
import re
import socket
from dataclasses import replace
from itertools import pairwise

import pytest
from shiji_server import TABLE, serving

from duiyi.core.errors import Cancelled, InputError, NetworkError, OutputError
from duiyi.core.library import manifest
from duiyi.core.library.delivery import deliver
from duiyi.core.library.modern import anchored_translation
from duiyi.core.progress import no_progress, wait_of


@pytest.fixture
def library(tmp_path, monkeypatch):
    with serving(tmp_path, monkeypatch) as served:
        yield served


def read_shiji(folder, progress=no_progress):
    return [one for batch, _ in deliver(manifest.chapters(), folder, progress) for one in batch]


def blocks(source, text, anchors):
    points = [(0, 0), *anchors, (len(source), len(text))]
    return [(source[a:b].strip(), text[c:d].strip()) for (a, c), (b, d) in pairwise(points)]


def test_a_chapter_is_parted_from_its_title_english_and_trailer(library):
    annals, table = read_shiji(library.folder)
    modern, allen = annals.translations
    assert (annals.title, annals.book) == ("1 五帝本紀", "史記·本紀")
    assert blocks(annals.source, modern.text, modern.anchors) == [
        (
            "黃帝者，少典之子。生而神靈，弱而能言。",
            "黄帝，是少典的儿子。他一生下来就很神灵，幼弱时就能说话。",
        ),
        ("軒轅之時，神農氏世衰。", "轩辕的时代，神农氏的后世已经衰败。"),
    ]
    assert blocks(annals.source, allen.text, allen.anchors)[1] == (
        "軒轅之時，神農氏世衰。",
        "In Xuanyuan's day the house of Shennong was failing.",
    )
    assert ("CC BY-SA" in annals.credit, "MIT" in modern.credit) == (True, True)
    assert (table.source, table.translations) == (
        "公元前\t大事記\t相位\n206\t\t丞相蕭何\n\t春\n",
        (),
    )
    assert library.requests == []


def test_a_passage_that_the_translation_lacks_is_fenced_off():
    first, table, last = (
        "太史公讀春秋歷譜諜。",
        "共和元年\t厲王子居召公宮\t魯真公" * 20,
        "於是譜十二諸侯。",
    )
    bitext = "古文：太史公读春秋历谱谍。\n现代文：甲。\n古文：于是谱十二诸侯。\n现代文：乙。"
    source = "\n".join((first, table, last))
    assert blocks(source, *anchored_translation(source, bitext)) == [
        (first, "甲。"),
        (table, ""),
        (last, "乙。"),
    ]


def test_a_sentence_missing_only_from_the_other_edition_is_left_to_the_aligner():
    source = "太史公讀春秋歷譜諜。\n至周厲王，未嘗不廢書而歎也。\n於是譜十二諸侯。"
    bitext = "古文：太史公读春秋历谱谍。\n现代文：甲。乙。\n古文：于是谱十二诸侯。\n现代文：丙。"
    assert anchored_translation(source, bitext) == ("甲。乙。丙。", ())


def test_a_folder_checked_out_on_windows_reads_the_same(library):
    clean = read_shiji(library.folder)
    for path in library.folder.rglob("*.txt"):
        path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))
    assert read_shiji(library.folder) == clean


def test_an_edited_or_missing_file_is_named(library):
    path = library.folder / library.files[2].local_path
    path.write_bytes(path.read_bytes()[:-1])
    with pytest.raises(InputError, match=r"shiji022\.txt is damaged"):
        read_shiji(library.folder)
    path.unlink()
    with pytest.raises(InputError, match=r"shiji022\.txt is missing"):
        read_shiji(library.folder)
    with pytest.raises(InputError, match="no such folder"):
        read_shiji(library.folder / "elsewhere")


def test_each_file_is_downloaded_once_and_a_damaged_copy_again(library, tmp_path):
    assert read_shiji(None) == read_shiji(None) == read_shiji(library.folder)
    assert len(library.requests) == 3
    (tmp_path / "cache/shiji" / library.files[1].local_path).write_bytes(b"\0")
    assert read_shiji(None) == read_shiji(library.folder)
    assert library.requests[3:] == [library.files[1]]


def test_a_cancelled_download_is_resumed(library):
    def cancel_after_one(share):
        if share:
            raise Cancelled

    with pytest.raises(Cancelled):
        read_shiji(None, cancel_after_one)
    assert read_shiji(None) == read_shiji(library.folder)
    assert library.requests.count(library.files[0]) == 1


def test_cancelling_does_not_wait_for_a_silent_server(library):
    def cancel_once_asked(_share):
        if library.requests:
            raise Cancelled

    library.answering.clear()
    with pytest.raises(Cancelled):
        read_shiji(None, cancel_once_asked)


def test_a_passing_fault_is_retried(library):
    library.faults[library.files[0]] = [503, 429, None, (403, "0"), 429, 502]
    library.faults[library.files[2]] = [None] * 6
    assert read_shiji(None) == read_shiji(library.folder)


@pytest.fixture
def longer(library):
    """Five chapters of one file each."""
    table = library.chapters[1]
    library.chapters = [
        replace(table, number=n, source=library.pin(replace(table.source, path=f"{n}.txt"), TABLE))
        for n in range(1, 6)
    ]
    library.files = [chapter.source for chapter in library.chapters]
    return library


def numbers(batch):
    return [int(document.title.split()[0]) for document in batch[0]]


def test_what_has_arrived_is_handed_over_before_a_wait_which_is_still_kept(longer, clock):
    longer.faults[longer.files[3]] = [(429, "90")]
    shares = []
    batches = deliver(longer.chapters, None, shares.append)
    assert (numbers(next(batches)), len(longer.requests)) == ([1], 1)
    assert (numbers(next(batches)), clock.now) == ([2, 3], 0)
    assert [numbers(batch) for batch in batches] == [[4, 5]]
    waits = [wait_of(share).countdown for share in shares if wait_of(share)]
    assert (waits[0], waits[-1], round(clock.now)) == ("1:30", "0:01", 90)
    assert shares == sorted(shares)


def test_what_has_arrived_is_handed_over_before_an_error(longer):
    longer.faults[longer.files[3]] = [404]
    batches = deliver(longer.chapters, None)
    assert [numbers(next(batches)), numbers(next(batches))] == [[1], [2, 3]]
    with pytest.raises(NetworkError, match="404"):
        next(batches)
    assert [numbers(batch) for batch in deliver(longer.chapters, None)] == [[1, 2, 3], [4, 5]]


def test_an_unusable_proxy_is_named_and_nothing_goes_round_it(library, monkeypatch):
    monkeypatch.setenv("no_proxy", "none.example")
    monkeypatch.setenv("http_proxy", manifest.SERVER.replace("http", "socks4"))
    monkeypatch.setenv("all_proxy", "")
    with pytest.raises(NetworkError, match=r"http_proxy\) asks for socks4"):
        read_shiji(None)
    assert library.requests == []


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ([404], r"404 Not Found for .*shiji001\.txt\. Take the files from a folder"),
        ([(429, "86400")], "asks us to wait 1440 minutes. Try again later"),
        ([403], "403 Forbidden"),
        ([500] * 10, "Try again in a few minutes"),
        ([b"<html>Sign in</html>"], r"shiji001\.txt arrived with the wrong checksum"),
    ],
)
def test_a_wrong_answer_is_explained_and_not_kept(library, answers, message):
    library.faults[library.files[0]] = list(answers)
    with pytest.raises(NetworkError, match=message):
        read_shiji(None)
    assert read_shiji(None) == read_shiji(library.folder)


def test_being_offline_is_explained(library, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setattr(manifest, "SERVER", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        with pytest.raises(NetworkError, match=r"127\.0\.0\.1 cannot be reached .* may be offline"):
            read_shiji(None)


def test_a_download_that_cannot_be_kept_is_explained(library, tmp_path):
    (tmp_path / "cache").touch()
    with pytest.raises(OutputError, match="Cannot keep the download in"):
        read_shiji(None)


def test_the_addresses_and_sums_are_the_pinned_ones(data):
    with (data / "library/index.tsv").open(encoding="utf-8") as index:
        pinned = {tuple(row) for row in csv.reader(index, delimiter="\t") if ".txt" in row[0]}
    files = [file for each in manifest.chapters() for file in (each.source, each.modern)]
    assert {(file.local_path, file.address, file.sha256) for file in files if file} == pinned
    with (data / "library/index-yanai.tsv").open(encoding="utf-8") as index:
        cards = {(int(row["chapter"]), row["url"]) for row in csv.DictReader(index, delimiter="\t")}
    assert {
        (one.number, one.kundoku.address) for one in manifest.chapters() if one.kundoku
    } == cards


def test_the_real_chapters_have_no_leftovers(data):
    chapters = read_shiji(data / "library")
    assert [int(each.title.split()[0]) for each in chapters] == list(range(1, 131))
    counts = [2] * 3 + [1] * 18 + [0] + [1] * 38 + [2] * 5 + [1] * 65
    assert [len(each.translations) for each in chapters] == counts
    for chapter in chapters:
        assert not re.search("(?m)[A-Za-z<>]|^《.*》$", chapter.source), chapter.title
        for each in chapter.translations:
            foreign = (
                "[<\u3000-\u9fff]" if each.name == "Allen" else "[A-Za-zａ-ｚ〓＃]|古文：|现代文："
            )
            assert not re.search(foreign, each.text), chapter.title
