"""New editions: recognising them, and carrying a person's work across."""

import random
import re
import shutil
import threading
from dataclasses import replace

import pytest
from format_example import FOLDER
from tiny_project import spans, tiny_document

from duiyi.core.align.sentences import EDITED
from duiyi.core.languages import fold, to_simplified
from duiyi.core.model import Document, Language, Link, Locator, Note, Passage, Status, Translation
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.review import Ruling, RulingKind, SenseNote, TermNote
from duiyi.core.project.sample import sample_documents
from duiyi.core.project.texts import Bookmark, Choice, rehearse, tiles

FEAST, FALL = sample_documents()
PLAIN, SCHOLARLY, MODERN = FEAST.translations
ENGLISH = re.findall("[a-z]+", PLAIN.text)
EDITIONS = {
    "quotation marks": lambda text: re.sub(r'(?<!\S)"|「', "“", text).translate(
        {34: "”", 12301: "”"}
    ),
    "unpunctuated": lambda text: re.sub(r"[^\w\s-]", "", text),
    "script": lambda text: to_simplified(text) + ".",
    "mended": lambda text: text.replace("沛", "霈", 3).replace("Pei", "Bei", 3),
    "added and dropped": lambda text: "序 Preface. " + text[: len(text) * 19 // 20],
}


def letters(text):
    return re.sub(r"\W", "", fold(text)).casefold()


def contents(project):
    return {chapter.title: chapter.translations for chapter in project.texts.chapters()}


def add(project, *documents, choice=None):
    return project.importer.add_documents(documents, choose=lambda _: choice)


def edition_of(document, change):
    translations = tuple(
        Translation(f"new {at}", change(one.text), one.language)
        for at, one in enumerate(document.translations)
    )
    return Document("another name", change(document.source), translations[::-1])


def outcome(report):
    return [(match.likeness, match.choice, match.doubtful) for match in report.matches]


@pytest.fixture
def feast(empty):
    add(empty, FEAST, FALL)
    return empty


def test_an_unpunctuated_edition_brings_its_notes_and_leaves_the_text(feast):
    bare = EDITIONS["unpunctuated"](FEAST.source)
    at = bare.index("樊噲") + 2
    marks = {"notes": (Note("音快", (at, at)),), "locators": (Locator(at - 2, "3a"),)}
    before = feast.texts.document(1)
    for _ in range(2):
        report = add(feast, Document("卷七", bare, credit="Woodblock", **marks))
        assert outcome(report) == [("unpunctuated", "join", True)]
        document, at = feast.texts.document(1), FEAST.source.index("樊噲") + 2
        assert replace(document, footnotes=(), notes=(), locators=()) == before
        assert document.notes == (Note("音快", (at, at)),)
        assert document.locators == (Locator(at - 2, "3a"),)


@pytest.mark.parametrize("change", EDITIONS.values(), ids=EDITIONS)
def test_an_edition_under_other_names_doubles_nothing(feast, change):
    before, edition = contents(feast), edition_of(FEAST, change)
    found = outcome(add(feast, edition, choice=Choice.UPDATE))
    if change is EDITIONS["unpunctuated"]:
        assert found.pop(0) == ("unpunctuated", "update", True)
    assert set(found) == {("edition", "update", False)}
    document = feast.texts.document(1)
    assert (contents(feast), document.source) == (before, edition.source)
    assert [one.text for one in document.translations] == [
        change(one.text) for one in FEAST.translations
    ]
    assert not add(feast, edition).changed


@pytest.mark.parametrize(
    ("source", "likeness"),
    [
        (FEAST.source[300:500], ["part"]),
        (FEAST.source[:1100] + FALL.source[::-1][:500], ["similar"]),
        (FEAST.source + FEAST.source[::-1], ["whole"]),
        (MODERN.text, []),
    ],
    ids=["excerpt", "shared passage", "longer chapter", "modern translation"],
)
def test_another_text_replaces_nothing(feast, source, likeness):
    report = add(feast, Document("other", source))
    assert outcome(report) == [(one, "add", True) for one in likeness]
    assert (report.chapters, feast.texts.source(1)) == (1, FEAST.source)


def test_an_excerpt_replaces_nothing_even_under_the_same_name(feast):
    add(feast, replace(FEAST, source=FEAST.source[:600], translations=()))
    report = add(feast, replace(FEAST, translations=(replace(PLAIN, text=PLAIN.text[:2000]),)))
    assert outcome(report) == [("part", "keep", True)]
    assert feast.texts.document(1) == FEAST


def test_each_translator_is_another_and_a_longer_draft_is_not(empty):
    draft = replace(PLAIN, name="draft", text=PLAIN.text[:3000])
    for translation in (draft, SCHOLARLY, MODERN, PLAIN):
        add(empty, replace(FEAST, translations=(translation,)))
    assert contents(empty) == {FEAST.title: ("draft", SCHOLARLY.name, MODERN.name)}
    assert empty.texts.document(1).translations[0].text == PLAIN.text


def test_the_user_can_overrule_and_see_beforehand(feast):
    other = Translation("Oak", PLAIN.text[::-1])
    edition = Document("new", EDITIONS["mended"](FEAST.source), (other,))
    assert rehearse(feast.store, [edition]).updated == 1
    assert add(feast, edition, choice=Choice.KEEP).translations == 1
    assert (feast.texts.source(1), contents(feast)[FEAST.title][-1]) == (FEAST.source, "Oak")
    assert add(feast, edition, choice=Choice.ADD).chapters == 1


def test_two_editions_in_one_import_make_one_chapter(empty):
    second = Document("b", to_simplified(FEAST.source), (SCHOLARLY, replace(PLAIN, name="copy")))
    add(empty, Document("a", FEAST.source, (PLAIN,)), second)
    assert contents(empty) == {"a": (PLAIN.name, SCHOLARLY.name)}


@pytest.mark.parametrize("cut", [100, 800])
def test_other_chapters_are_cut_into_the_projects_own(feast, cut):
    mend, before = EDITIONS["mended"], contents(feast)
    english = f"{FALL.translations[0].text}\n{mend(PLAIN.text)}"
    marks = {"notes": (Note("注", (len(FALL.source) + 2,) * 2),), "locators": (Locator(5, "9"),)}
    book = Document("book", FALL.source + mend(FEAST.source), (Translation("x", english),), **marks)
    assert outcome(add(feast, book))[0] == ("redivided", "update", True)
    first = feast.texts.document(1)
    assert (contents(feast), first.source) == (before, mend(FEAST.source))
    assert (first.translations[0].text, first.notes[0].span) == (mend(PLAIN.text), (2, 2))
    assert first.locators == (Locator(0, "9"),)
    pieces = Document("b", FEAST.source[cut:]), Document("a", FEAST.source[:cut])
    assert not add(feast, *pieces, choice=Choice.KEEP).changed
    assert outcome(add(feast, *pieces)) == [("redivided", "update", True)] * 2
    assert (contents(feast), letters(feast.texts.source(1))) == (before, letters(FEAST.source))
    assert add(feast, book, choice=Choice.ADD).matches[0].doubles


def test_a_new_translator_of_a_whole_book_is_shared_among_its_chapters(empty):
    add(empty, *(replace(one, translations=()) for one in (FEAST, FALL)))
    texts = [PLAIN.text, FALL.translations[0].text]
    book = Document("book", FEAST.source + FALL.source, (Translation("x", " ".join(texts)),))
    add(empty, replace(book, translations=()), book)
    assert [empty.texts.document(at).translations[0].text for at in (1, 2)] == texts


def test_a_selection_from_several_chapters_gives_its_translation_and_replaces_nothing(empty):
    add(empty, *(replace(one, translations=()) for one in (FEAST, FALL)))
    texts = FEAST.source, FALL.source, PLAIN.text, FALL.translations[0].text
    one, other, *english = (text.split("\n\n")[1] for text in texts)
    report = add(empty, Document("reader", one + other, (Translation("x", " ".join(english)),)))
    assert outcome(report) == [("redivided", "keep", True)]
    documents = empty.texts.corpus().documents
    assert [one.source for one in documents] == [FEAST.source, FALL.source]
    assert [one.translations[0].text for one in documents] == english


def test_a_moved_chapter_break_moves_nothing_and_an_excerpt_is_no_chapter(feast):
    whole, at = FEAST.source + FALL.source, len(FEAST.source) - 60
    assert not add(feast, Document("a", whole[:at]), Document("b", whole[at:])).changed
    edition = EDITIONS["mended"](FEAST.source)
    add(feast, Document("start", FEAST.source[:150]), Document("all", edition))
    assert feast.texts.source(1) == edition


def test_a_translation_of_several_chapters_is_not_put_into_one(feast):
    both = replace(PLAIN, name="book", text=PLAIN.text + FALL.translations[0].text)
    report = add(feast, replace(FEAST, translations=(both,)))
    assert (outcome(report), report.changed) == ([("overlapping", "keep", True)], False)


def passage(number):
    marks = {"notes": (Note(f"on {number}", (0, 3)),), "locators": (Locator(0, str(number)),)}
    return Translation("mine", PLAIN.text.split("\n\n")[number], **marks)


@pytest.mark.parametrize("imports", [[[5], [1], [3]], [[5, 3, 1]]], ids=["in turn", "at once"])
def test_excerpts_join_in_the_order_of_the_source(empty, imports):
    for numbers in imports:
        add(empty, replace(FEAST, translations=tuple(map(passage, numbers))))
    Analysis(empty).align_new()
    [mine] = empty.texts.document(1).translations
    assert mine.text.split("\n") == [passage(number).text for number in (1, 3, 5)]
    assert [one.text for one in mine.notes] == ["on 1", "on 3", "on 5"]
    assert [one.span[0] for one in mine.notes] == [one.offset for one in mine.locators]
    for locator in mine.locators:
        link = next(one for one in mine.links if one.target[1] > locator.offset)
        assert FEAST.source.count("\n\n", 0, link.source[0]) == int(locator.label)
    assert not add(empty, replace(FEAST, translations=(passage(3),))).changed


def test_an_excerpt_keeps_the_work_on_the_one_that_it_joins(empty):
    add(empty, replace(FEAST, translations=(passage(4),)))
    Analysis(empty).align_new()
    seen = empty.texts.document(1)
    links = [replace(one, confirmed=one.target[1] > 0) for one in seen.translations[0].links]
    at = next(at for at, one in enumerate(links) if one.confirmed)
    empty.editor.set_links(1, seen, "mine", links)
    words = "Lo! " + passage(4).text[slice(*links[at].target)]
    correct(empty, at, target=words, name="mine")
    report = add(empty, replace(FEAST, translations=(passage(0),)))
    assert (outcome(report), report.losses) == ([("excerpt", "join", False)], [])
    Analysis(empty).align_new()
    [mine] = empty.texts.document(1).translations
    first = next(one for one in mine.links if one.confirmed)
    assert (first.source, mine.text[slice(*first.target)]) == (links[at].source, words)


def test_another_translation_of_the_same_passage_is_not_joined(empty):
    for text in (PLAIN.text, SCHOLARLY.text):
        add(empty, replace(FEAST, translations=(Translation("mine", text.split("\n\n")[1]),)))
    assert contents(empty) == {FEAST.title: ("mine", "mine (2)")}
    empty.history.undo()
    again = replace(FEAST, translations=(Translation("mine", text.split("\n\n")[1]),))
    assert add(empty, again, choice=Choice.JOIN).updated == 1


def correct(project, index, source=None, target=None, name="Ash"):
    for edit, text in (("source", source), ("target", target)):
        if text is not None:
            document = project.texts.document(1)
            getattr(project.editor, f"correct_{edit}")(1, document, name, index, text)


def with_texts(source, ash):
    return Document("本紀", source, (Translation("Ash", ash),))


def test_corrections_outlast_one_edition_after_another_and_renaming(project):
    source, ash = tiny_document().source, tiny_document().translations[0].text
    correct(project, 0, "太子來。", "The heir got in. ")
    project.outline.rename_translation("Ash", "Oak")
    for word, other in (("薨", "perished"), ("死", "expired")):
        report = add(project, with_texts(source.replace("卒", word), ash.replace("died", other)))
        project.history.undo()
        project.history.redo()
        document = project.texts.document(1)
        assert (report.losses, document.source) == ([], f"太子來。王見太子。丞相{word}。")
        assert document.translations[0].text == ash.replace("came", "got in").replace("died", other)


def test_a_contradicted_correction_is_listed_and_an_agreed_one_is_not(project):
    correct(project, 0, "太子來。", "The heir got in. ")
    before = project.texts.document(1)
    ash = before.translations[0].text
    [loss] = add(project, with_texts("太子到。王見太子。丞相卒。", f"So. {ash}")).losses
    assert (loss.work, loss.title, loss.offset, loss.paragraph) == ("correction", "本紀", 2, 1)
    assert ("太子來" in loss.words, "太子到" in loss.detail) == (True, True)
    assert project.texts.document(1).translations[0].text == f"So. {ash}"
    project.history.undo()
    assert project.texts.document(1) == before


@pytest.mark.parametrize("name", ["1", "2"])
def test_a_released_project_carries_its_correction_and_confirmation(tmp_path, name):
    with Project.open(shutil.copyfile(FOLDER / f"{name}.duiyi", tmp_path / "p")) as project:
        ash = tiny_document().translations[0].text
        report = add(project, with_texts(tiny_document().source, ash.replace("died", "fell")))
        revised = project.texts.document(1).translations[0]
    assert (report.losses, revised.links[0].confirmed) == ([], True)
    assert revised.text == ash.replace("came", "came in").replace("died", "fell")


def test_hand_made_links_outlast_the_next_alignment(project):
    document = project.texts.document(1)
    _, second, third = document.translations[0].links
    joined = Link((0, second.source[1]), (0, second.target[1]), EDITED)
    project.editor.set_links(1, document, "Ash", [joined, third])
    add(
        project,
        with_texts(document.source + "秦亡。", document.translations[0].text + " Qin fell."),
    )
    assert Analysis(project).align_new() == 2
    assert project.texts.document(1).translations[0].links[0] == joined


def test_work_on_a_dropped_sentence_is_listed_and_undo_brings_it_back(empty):
    add(empty, replace(FEAST, translations=()))
    sentence = "范增數目項王，舉所佩玉玦以示之者三，項王默然不應。"
    at = FEAST.source.index(sentence)
    empty.notes.add(1, "", (at, at + 2), "The adviser")
    empty.bookmarks.save(Bookmark(FEAST.book, FEAST.title, at, sentence))
    empty.rulings.rule(Ruling("范增", 1, (at, at + 2), RulingKind.NOT_THIS_TERM))
    cited = Passage(FEAST.title, "", sentence, "", offset=at)
    empty.lexicon.save(TermNote("范增", senses=(SenseNote(citations=(cited,)),)))
    losses = add(empty, Document("x", FEAST.source.replace(sentence, ""))).losses
    assert [(one.work, one.offset) for one in losses] == [
        (work, at) for work in ("note", "bookmark", "ruling", "citation")
    ]
    empty.history.undo()
    assert empty.notes.of_chapter(1)[0].note.span == empty.rulings.of_term("范增")[0].source


def test_an_editions_own_marks_allow_for_carried_corrections(project):
    correct(project, 0, "於是太子至。")
    marks = {"notes": (Note("官名", (11, 11)),), "locators": (Locator(9, "2"),)}
    add(project, Document("本紀", "太子至。王見太子。丞相薨。", **marks))
    document = project.texts.document(1)
    assert (document.notes[0].span, document.locators[0].offset) == ((13, 13), 11)


def test_the_same_words_can_bring_their_notes_and_pages_once(project):
    source, ash = tiny_document().source, tiny_document().translations[0].text
    correct(project, 0, "於是太子至。")
    paged = Translation("Ash", ash, locators=(Locator(4, "7"),))
    edition = Document("本紀", source, (paged,), notes=(Note("官名", (11, 11)),))
    assert [add(project, edition).updated for _ in range(2)] == [2, 0]
    document = project.texts.document(1)
    assert (document.notes[0].span, document.translations[0].locators) == ((13, 13), paged.locators)


def test_work_goes_on_while_an_edition_is_compared_and_is_not_lost(project):
    def work():
        project.decisions.decide("太子", "heir", Status.ACCEPTED)
        correct(project, 0, "太子來。")

    waiting = [threading.Thread(target=work)]

    def meanwhile(share):
        if waiting and share > 0.4:
            waiting[0].start()
            waiting.pop().join()

    project.importer.add_documents([Document("本紀", "太子至。王見太子。丞相薨。")], meanwhile)
    assert project.texts.source(1) == "太子來。王見太子。丞相薨。"


def sentence(rng, language):
    if language is Language.CHINESE:
        words = [
            rng.choice("王見太子丞相卒於是乃為漢軍將東門國書車馬之不曰")
            for _ in range(rng.randint(8, 14))
        ]
        return [rng.choice(["", "「"]), *words, rng.choice(["。", "。」", "？\n"])]
    words = [f"{rng.choice(ENGLISH)} " for _ in range(rng.randint(8, 14))]
    return [rng.choice(["", '"']), *words, rng.choice(["then. ", 'so." ', "now?\n"])]


@pytest.mark.parametrize("seed", range(30))
def test_any_work_is_carried_or_listed_and_undone_exactly(empty, seed):
    """The user corrects some sentences. The edition rewords others, drops one and adds one."""
    rng, count = random.Random(seed), 30
    restyle = EDITIONS[rng.choice(["quotation marks", "unpunctuated", "script"])]
    numbers = rng.sample(range(count), 11)
    mine, theirs, both, dropped, followed = numbers[:4], numbers[4:8], *numbers[8:]
    base, corrected, edition, merged = ([[], []] for _ in range(4))
    for side, language in enumerate((Language.CHINESE, Language.ENGLISH)):
        ours, others = ("鼎", "鑄") if not side else ("tripod ", "bell ")
        for number in range(count):
            words = sentence(rng, language)
            at = rng.randrange(2, len(words) - 3)
            end = at + (1 if number == both else rng.randint(0, 1))
            was, by_me, by_them = (
                "".join([*words[:at], *put, *words[end:]])
                for put in (words[at:end], [ours], [others])
            )
            base[side].append(was)
            corrected[side].append(by_me if number in (*mine, both) else was)
            edition[side].append(by_them if number in (*theirs, both) else was)
            merged[side].append(by_me if number in mine else edition[side][-1])
        edition[side][dropped] = merged[side][dropped] = ""
        added = "".join(sentence(rng, language))
        edition[side][followed] += added
        merged[side][followed] += added
        merged[side].append(added)
    links = tuple(Link(*two, confirmed=True) for two in zip(*map(spans, base), strict=True))
    ash = Translation("Ash", "".join(base[1]), links=links)
    add(empty, Document("本紀", "".join(base[0]), (ash,)))
    for number in (*mine, both):
        correct(empty, number, corrected[0][number], corrected[1][number])
    noted = [number for number in range(count) if number not in numbers][:5]
    before = empty.texts.document(1)
    for number in noted:
        link = before.translations[0].links[number]
        start = link.source[0] + 2
        empty.notes.add(1, "Ash", link.target, corrected[1][number])
        term = before.source[start : start + 2]
        empty.rulings.rule(Ruling(term, 1, (start, start + 2), RulingKind.NOT_THIS_TERM))
        cited = Passage("本紀", "Ash", corrected[0][number].strip(), "", offset=link.source[0])
        empty.lexicon.save(TermNote(str(number), senses=(SenseNote(citations=(cited,)),)))
    notes = empty.notes.of_chapter(1)

    given = with_texts(*(restyle("".join(side)) for side in edition))
    report = add(empty, given, choice=Choice.UPDATE)

    after = empty.texts.document(1)
    source, [target] = after.source, after.translations
    expected = [[letters(one) for one in side] for side in merged]
    assert [letters(source), letters(target.text)] == ["".join(side[:-1]) for side in expected]
    assert sorted(one.work for one in report.losses) == ["correction", "correction", "link"]
    for side in expected:
        side[followed] = side[followed].removesuffix(side.pop())
    kept = [number for number in range(count) if number != dropped]
    assert len(target.links) == len(kept)
    # Without punctuation, nothing shows just where a sentence next to a changed one ends.
    vague = {*range(dropped - 1, dropped + 2), followed, followed + 1}
    for number, link in zip(kept, target.links, strict=True):
        sides = letters(source[slice(*link.source)]), letters(target.text[slice(*link.target)])
        if restyle is not EDITIONS["unpunctuated"] or number not in vague:
            assert sides == (expected[0][number], expected[1][number])
    for number, (_, note) in zip(noted, empty.notes.of_chapter(1), strict=True):
        if restyle is not EDITIONS["unpunctuated"] or number not in vague:
            assert letters(target.text[slice(*note.span)]) == letters(note.text)
            start = target.links[kept.index(number)].source[0]
            cited = empty.lexicon.note(str(number)).senses[0].citations[0]
            assert abs(empty.texts.relocated(cited).offset - start) <= 1
            term = corrected[0][number][2:4]
            assert any(0 < one.source[0] - start <= 3 for one in empty.rulings.of_term(term))
    if seed < 2:
        Analysis(empty).align_new()
        [aligned] = empty.texts.document(1).translations
        assert tiles(aligned.links, source, aligned.text)
        assert set(target.links) <= set(aligned.links)
    empty.history.undo()
    assert (empty.texts.document(1), empty.notes.of_chapter(1)) == (before, notes)
