import pytest
from shiji_server import serving

from duiyi.core.model import Document, Language
from duiyi.core.project import Project
from duiyi.core.project.shiji import add_shiji


@pytest.fixture(autouse=True)
def library(tmp_path, monkeypatch):
    with serving(tmp_path, monkeypatch) as served:
        yield served


def contents(path):
    with Project.open(path) as project:
        return [
            (each.title, each.translations, each.unaligned) for each in project.texts.chapters()
        ]


ALIGNED = [("1 五帝本紀", ("Modern Chinese", "Allen"), ()), ("22 將相年表", (), ())]


def test_it_shows_the_licences_and_builds_an_aligned_project_once(duiyi, tmp_path, library):
    path = tmp_path / "shiji.duiyi"
    first = duiyi("get-shiji", path)
    assert (first.status, first.out) == (0, "")
    assert all(words in first.err for words in ("CC BY-SA 3.0", "MIT", "Allen", "2 chapters"))
    assert "Nothing was added" in duiyi("get-shiji", path).err
    assert (contents(path), len(library.requests)) == (ALIGNED, 3)


def test_the_users_own_edition_stays_and_gains_the_translations(duiyi, tmp_path, library):
    duiyi("get-shiji", tmp_path / "shiji.duiyi")
    with Project.open(tmp_path / "shiji.duiyi") as project:
        own = project.texts.source(1).replace("。", ".")
    with Project.create(tmp_path / "own.duiyi") as project:
        project.importer.add_documents([Document("mine", own)])
        add_shiji(project, library.folder)
        assert project.texts.source(1) == own
    assert contents(project.path) == [("mine", *ALIGNED[0][1:]), ALIGNED[1]]


def test_a_folder_needs_no_network(duiyi, tmp_path, library):
    assert duiyi("get-shiji", tmp_path / "shiji.duiyi", "--from", library.folder).status == 0
    assert (contents(tmp_path / "shiji.duiyi"), library.requests) == (ALIGNED, [])


def test_a_failed_download_leaves_no_project(duiyi, tmp_path, library):
    library.faults[library.files[1]] = [404]
    outcome = duiyi("get-shiji", tmp_path / "shiji.duiyi")
    assert (outcome.status, "404" in outcome.err.splitlines()[-1]) == (1, True)
    assert list(tmp_path.glob("shiji*")) == []


def test_a_wait_is_told_and_waited_out(duiyi, tmp_path, library, clock):
    library.faults[library.files[2]] = [(429, "75")]
    outcome = duiyi("get-shiji", tmp_path / "shiji.duiyi")
    assert outcome.err.count("127.0.0.1 asks for a pause. Going on in 1:15.") == 1
    assert (outcome.status, contents(tmp_path / "shiji.duiyi")) == (0, ALIGNED)


@pytest.mark.parametrize("title", ["1 The Five Emperors", "五帝"])
def test_a_later_run_adds_the_rest_and_leaves_the_users_work(duiyi, tmp_path, library, title):
    path = tmp_path / "shiji.duiyi"
    library.faults[library.files[2]] = [404]
    assert (duiyi("get-shiji", path).status, contents(path)) == (1, ALIGNED[:1])
    with Project.open(path) as project:
        [first] = project.texts.chapters()
        project.outline.rename_chapter(first.id, title)
        project.outline.rename_translation("Allen", "H. J. Allen")
        before = project.texts.document(first.id)
    assert "Added 1 chapter " in duiyi("get-shiji", path).err
    assert [each[0] for each in contents(path)] == [title, "22 將相年表"]
    with Project.open(path) as project:
        assert project.texts.document(first.id) == before


@pytest.fixture
def halfway(duiyi, tmp_path, library):
    library.faults[library.files[2]] = [404]
    duiyi("get-shiji", tmp_path / "shiji.duiyi")
    with Project.open(tmp_path / "shiji.duiyi") as project:
        yield project


def test_undo_reverses_the_users_step_and_not_the_chapters_that_came_after_it(halfway):
    halfway.outline.rename_chapter(halfway.texts.chapters()[0].id, "1 Mine")
    add_shiji(halfway, None)
    halfway.history.undo()
    assert (contents(halfway.path), halfway.history.next_undo()) == (ALIGNED, None)


def test_a_chapter_removed_during_the_download_can_be_brought_back(halfway):
    [first] = halfway.texts.chapters()
    halfway.outline.rename_chapter(first.id, "1 Mine")
    halfway.outline.remove_chapter(first.id)
    add_shiji(halfway, None)
    while halfway.history.undo() and "1 Mine" not in str(contents(halfway.path)):
        pass
    assert contents(halfway.path) == [("1 Mine", *ALIGNED[0][1:])]


@pytest.mark.parametrize("name", ["notes.txt", "no/such.duiyi"])
def test_a_bad_destination_is_refused_before_downloading(duiyi, tmp_path, library, name):
    (tmp_path / "notes.txt").write_text("mine", "utf-8")
    assert duiyi("get-shiji", tmp_path / name).status == 1
    assert (library.requests, (tmp_path / "notes.txt").read_text("utf-8")) == ([], "mine")


def kundoku(path):
    with Project.open(path) as project:
        document = project.texts.document(project.texts.chapters()[0].id)
    (reading,) = (one for one in document.translations if one.language is Language.JAPANESE)
    pairs = [
        (document.source[slice(*x.source)], reading.text[slice(*x.target)]) for x in reading.links
    ]
    return reading, [(source.strip(), target.strip()) for source, target in pairs]


def test_the_kundoku_comes_aligned_with_its_notes_and_credit(duiyi, tmp_path, library):
    library.offer_kundoku()
    assert "Yanai Watari" in duiyi("get-shiji", tmp_path / "shiji.duiyi").err
    reading, pairs = kundoku(tmp_path / "shiji.duiyi")
    assert (reading.name, "Aozora Bunko" in reading.credit) == ("Yanai", True)
    assert [(note.text, note.span) for note in reading.notes] == [("黄帝。五帝の首。", (0, 0))]
    assert pairs[-1] == ("軒轅之時，神農氏世衰。", "軒轅の時、神農氏の世衰ふ。")


def test_an_older_folder_works_and_another_run_adds_the_kundoku(duiyi, tmp_path, library):
    path, file = tmp_path / "shiji.duiyi", library.offer_kundoku()
    (library.folder / file.local_path).unlink()
    first = duiyi("get-shiji", path, "--from", library.folder)
    assert (first.status, "lacks the Japanese" in first.err, contents(path)) == (0, True, ALIGNED)
    with Project.open(path) as project:
        chapter = project.texts.chapters()[0].id
        seen = project.texts.document(chapter)
        project.editor.correct_source(chapter, seen, "Allen", 0, "序曰：黃帝者，少典之子也。")
        project.outline.remove_translation(chapter, "Allen")
    assert "1 translation" in duiyi("get-shiji", path).err
    assert contents(path) == [("1 五帝本紀", ("Modern Chinese", "Yanai"), ()), ALIGNED[1]]
    assert kundoku(path)[1][-1] == ("軒轅之時，神農氏世衰。", "軒轅の時、神農氏の世衰ふ。")
    with Project.open(path) as project:
        project.outline.rename_translation("Yanai", "訓読")
    assert "Nothing was added" in duiyi("get-shiji", path).err


def test_a_damaged_kundoku_is_named(duiyi, tmp_path, library):
    (library.folder / library.offer_kundoku().local_path).write_bytes(b"\x81")
    outcome = duiyi("get-shiji", tmp_path / "shiji.duiyi", "--from", library.folder)
    assert (outcome.status, "1.txt is damaged" in outcome.err) == (1, True)
