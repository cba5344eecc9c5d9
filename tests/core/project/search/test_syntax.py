import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from duiyi.core.errors import DuiyiError
from duiyi.core.model import Document, Locator, Note, NoteKind, Translation
from duiyi.core.project.search import QueryError, Searcher, as_query, chapters_named, lines_of
from duiyi.core.project.search import concordance as module
from duiyi.core.project.search.concordance import Concordance
from duiyi.core.project.texts import Corpus
from duiyi.core.romanisation import Readings

SOURCE = "立\U000e0100勝爲太子，立為太子。韓信見蕭何。\n韓信亡？蕭相國追之。"
ENGLISH = "The women saw the king of Chu, and one woman's kindness."


def concordance_of(*documents):
    return Concordance(Corpus(documents, tuple(range(1, len(documents) + 1)), 0), Readings())


def matches(findings):
    return [line.match for line in lines_of(findings[0].hits)] if findings else []


@pytest.fixture(scope="module")
def concordance():
    return concordance_of(Document("甲", SOURCE, (Translation("Ash", ENGLISH),)))


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("立?为太子", ["立\U000e0100勝爲太子"]),
        ("立？為太子", ["立\U000e0100勝爲太子"]),
        ("立＊太子", ["立\U000e0100勝爲太子", "立為太子"]),
        ("太子?立", []),
        ("萧何｜萧相国｜萧", ["蕭何", "蕭相國"]),
        ("韓信 蕭何", ["韓信"]),
        ("韩信 ＮＥＡＲ／１ 萧", ["韓信見蕭"]),
        ("韓信near、2蕭相國", ["韓信亡？蕭相國"]),
        ("（蕭何|蕭相國） NEAR/1 追", ["蕭相國追"]),
        ("/立.[為爲]/", ["立\U000e0100勝爲"]),
        (r"/^\u97d3\p{Han}+？/", ["韓信亡？"]),
        ("/[韓蕭][一-龥]見/", ["韓信見"]),
        (r"/(韓信).蕭..\n\1/", ["韓信見蕭何。 韓信"]),
        ("/立.(爲)/", ["立\U000e0100勝爲"]),
        ("韓信見蕭何？", ["韓信見蕭何"]),
        ('"韓信?見"', ["韓信見"]),
        ("wom?n", ["women", "woman"]),
        ("*ness|Chu", ["Chu", "kindness"]),
        ("king * Chu", ["king of Chu"]),
        ("saw NEAR/1 king", ["saw the king"]),
        ("saw NEAR/0 king", []),
        (r"/KIN\w+/", ["king", "kindness"]),
    ],
)
def test_operators(concordance, query, found):
    assert matches(concordance.search(query)) == found


@pytest.mark.parametrize(
    ("query", "at"),
    [
        ("韓信|", 3),
        ("|韓信", 0),
        ("韓信 NEAR 蕭何", 3),
        ("韓信 NEAR/x 蕭何", 3),
        ("(韓信|蕭何", 0),
        ("韓信|蕭何)", 5),
        ("立(為|爲)太子", 1),
        ("韓信 AND 蕭何", 3),
        ("韓信 -蕭何", 3),
        ("韓信&蕭何", 2),
        ("king & Chu", 4),
        ("wom[ae]n", 3),
        ("立.為太子", 1),
        ("/韓信", 0),
        ("/韓(信/", 4),
        ("/(韓{999}){999}/", 3),
        ("/(?R)/", 1),
        ("??", 0),
    ],
)
def test_a_fault_is_named_with_its_place(concordance, query, at):
    with pytest.raises(QueryError) as refusal:
        concordance.search(query)
    assert refusal.value.at == at


def test_selected_words_are_not_taken_for_operators():
    table = concordance_of(Document("表", "元年 | 二年\n元年"))
    assert matches(table.search(as_query("元年 | 二年"))) == ["元年 | 二年"]
    assert as_query("元年") == "元年"


def test_a_runaway_expression_is_stopped_and_lets_other_threads_run(monkeypatch):
    monkeypatch.setattr(module, "SECONDS", 0.3)
    texts, turns, done = concordance_of(Document("甲", "之" * 80 + "。也")), [], threading.Event()

    def count():
        while not done.wait(0.002):
            turns.append(1)

    other = threading.Thread(target=count)
    other.start()
    try:
        with pytest.raises(DuiyiError, match="stopped"):
            texts.search("/(之|之之|..)+也也?\\1/")
    finally:
        done.set()
        other.join()
    assert len(turns) > 5


SAME = {"東": "东", "东": "东", "門": "门", "门": "门", "山": "山"}
words = st.text("東东門山", min_size=1, max_size=2) | st.sampled_from(["東?", "?门", "山?門"])
choices = st.lists(words, min_size=1, max_size=3)


def naive(text, options):
    def fits(word, at):
        part = [SAME.get(each) for each in text[at : at + len(word)]]
        pairs = zip(word, part, strict=False)
        return len(part) == len(word) and all(b and (a == "?" or SAME[a] == b) for a, b in pairs)

    spans = set()
    for word in options:
        at = 0
        while at < len(text):
            if fits(word, at):
                spans.add((at, at + len(word)))
            at += len(word) if fits(word, at) else 1
    return sorted(
        a for a in spans if not any(b != a and b[0] <= a[0] and a[1] <= b[1] for b in spans)
    )


@given(
    st.lists(st.text("東东門门山，\n", min_size=1, max_size=14), min_size=1, max_size=2),
    choices,
    choices,
    st.none() | st.integers(0, 4),
    st.sampled_from(["|", "｜", " | "]),
)
@settings(max_examples=200, derandomize=True, deadline=None)
def test_queries_agree_with_a_naive_matcher(texts, first, second, distance, bar):
    expected = set()
    for chapter, text in enumerate(texts, 1):
        others = naive(text, second)
        for a, b in naive(text, first):
            if distance is None:
                if any(text.count("\n", 0, c) == text.count("\n", 0, a) for c, _ in others):
                    expected.add((chapter, (a, b)))
                continue
            gaps = [(c - b, 0, (a, d)) for c, d in others if c >= b]
            gaps += [(a - d, 1, (c, b)) for c, d in others if d <= a]
            if gaps and min(gaps)[0] <= distance:
                expected.add((chapter, min(gaps)[2]))
    joint = " " if distance is None else f" NEAR/{distance} "
    query = f"({bar.join([*first, first[0]])}){joint}{bar.join(second)}"
    findings = concordance_of(*(Document("甲", text) for text in texts)).search(query)
    hits = findings[0].hits if findings else []
    assert [(hits[n].piece.chapter, hits[n].span) for n in range(len(hits))] == sorted(expected)


@pytest.fixture
def annotated(project):
    source = "淮陰侯韓信見竇太后。\n竇后問孔子。韓信去。"
    notes = (Note("信，淮陰人也。", (3, 5), NoteKind.COMMENTARY, "某氏"),)
    document = Document("92 列傳", source, notes=notes, locators=(Locator(11, "7"),))
    project.importer.add_documents([document])
    return project


def test_notes_are_searched_and_lines_have_their_places(annotated):
    chapter = annotated.texts.chapters()[-1].id
    annotated.notes.add(chapter, "", (11, 13), "Check the dates.")
    search = Searcher(annotated).search
    [found] = search("淮阴?也")
    assert found.in_notes
    assert [(one.locator, one.source) for one in lines_of(found.hits)] == [
        ("¶ 1; note 某氏", "韓信")
    ]
    assert matches([one for one in search("date") if one.in_notes]) == ["dates"]
    assert [one.locator for one in lines_of(search("韓信")[0].hits)] == ["¶ 1", "¶ 2, p. 7"]


def test_a_scope_names_chapters(annotated):
    chapters = annotated.texts.chapters()
    for scope in ("92", "９０－９５", "列传", "92 列傳"):
        assert chapters_named(scope, chapters) == {chapters[-1].id}
    with pytest.raises(DuiyiError, match="93"):
        chapters_named("92, 93", chapters)
