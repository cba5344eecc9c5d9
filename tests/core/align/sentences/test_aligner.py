import subprocess
import sys
from dataclasses import replace
from itertools import accumulate, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.sentences import (
    DOUBTFUL,
    METHODS,
    align_clauses,
    align_documents,
    counterpart,
)
from duiyi.core.errors import Cancelled, InputError
from duiyi.core.languages import detect_language
from duiyi.core.model import Document, Knowledge, Language, Link, Translation
from duiyi.resources import resource_path


def paragraphs(name):
    text = resource_path("sample", f"{name}.txt").read_text(encoding="utf-8")
    return list(filter(None, text.splitlines()))


def running(lines):
    """Paragraphs with their breaks taken out, and where each ends."""
    lines = [line + " " * (detect_language(line) == "en") for line in lines]
    return "".join(lines), list(accumulate(map(len, lines)))


def links_of(source, target, anchors=(), links=(), language=None, **options):
    translation = Translation("A", target, language or detect_language(target), anchors, links)
    [document] = align_documents([Document("", source, (translation,))], **options)
    return document.translations[0].links


def ends_of(links):
    return {(link.source[1], link.target[1]) for link in links}


def assert_tiled(links, source, target):
    for text, spans in ((source, [x.source for x in links]), (target, [x.target for x in links])):
        assert all(end == start for (_, end), (start, _) in pairwise([(0, 0), *spans]))
        assert "".join(text[start:end] for start, end in spans) == text


@pytest.mark.parametrize(
    ("translation", "method"),
    [("plain.en", "lexical"), ("scholarly.en", "lexical"), *(("modern", x) for x in METHODS)],
)
def test_removed_paragraph_breaks_are_found(translation, method):
    source, source_ends = running(paragraphs("hongmen"))
    target, target_ends = running(paragraphs(f"hongmen.{translation}"))
    assert set(zip(source_ends, target_ends, strict=True)) <= ends_of(
        links_of(source, target, method=method)
    )


@pytest.mark.parametrize("translation", ["plain.en", "scholarly.en", "modern"])
@pytest.mark.parametrize(("prefaced", "first", "last"), [(2, 0, 5), (0, 2, 5)])
def test_a_preface_and_untranslated_parts_are_left_unlinked(translation, prefaced, first, last):
    source, source_ends = running(paragraphs("hongmen"))
    preface, _ = running(paragraphs(f"gaixia.{translation}")[:prefaced])
    target = preface + running(paragraphs(f"hongmen.{translation}")[first:last])[0]
    paired = [x for x in links_of(source, target) if all(a < b for a, b in (x.source, x.target))]
    assert (paired[0].source[0], paired[0].target[0]) == ([0, *source_ends][first], len(preface))
    assert (paired[-1].source[1], paired[-1].target[1]) == (source_ends[last - 1], len(target))


def test_a_short_excerpt_is_found_in_its_chapter():
    source, _ = running(paragraphs("hongmen"))
    target = "The Lord of Pei reached his army and at once put Cao Wushang to death."
    [link] = [link for link in links_of(source, target) if link.target[0] < link.target[1]]
    assert source[slice(*link.source)] == "沛公至軍，立誅殺曹無傷。"


def unlike_sentences(count):
    return [
        "".join(chr(0x4E00 + (at * 7919 + place**2 * (at + 3) * 31) % 3001) for place in range(9))
        for at in range(count)
    ]


def test_an_excerpt_is_not_drawn_apart_by_echoes_elsewhere_in_its_chapter():
    sentences = unlike_sentences(600)
    free = [f"{one[:5]}的了是在" for one in sentences[:48]]
    for at, echo in enumerate(free):
        sentences[100 + 40 * (at // 4) + 3 * (at % 4)] = echo
    links = links_of("。".join(sentences), "。".join(free))
    paired = [link.source[0] // 10 for link in links if link.target[0] < link.target[1]]
    assert paired == list(range(48))


def test_a_long_text_is_followed_through_a_long_omission():
    """Long enough for landmarks to be chained by groups and for the band to be cut in pieces."""
    sentences = unlike_sentences(1600)
    kept = [*range(700), *range(1000, 1600)]
    links = links_of("。".join(sentences), "了。".join(sentences[at] for at in kept))
    paired = [link.source[0] // 10 for link in links if link.target[0] < link.target[1]]
    assert paired == kept


def test_scores_tell_a_sure_link_from_a_toss_up():
    sure = links_of("項王大怒。沛公至軍。", "King Xiang was very angry. Lord Pei reached the army.")
    assert len(sure) == 2 and all(link.score > DOUBTFUL for link in sure)
    toss_up = links_of("王怒。王怒。王怒。", "The king was angry. The king was angry.")
    assert min(link.score for link in toss_up) < DOUBTFUL


@pytest.mark.parametrize(
    ("middle", "before", "after"),
    [
        ("Hsiang Liang came.", "項梁", "曹咎"),
        ("Xiang Liang came.", "項梁", "曹咎"),
        ("There were 365.", "三百六十五", "四百七十二"),
    ],
)
def test_names_and_numbers_decide_where_a_sentence_goes(middle, before, after):
    target = f"The king was angry. {middle} The army fled."
    assert links_of(f"王怒，{before}。{after}，軍走。", target)[0].target[1] > 20
    assert links_of(f"王怒，{after}。{before}，軍走。", target)[0].target[1] == 20


def test_the_users_terms_and_readings_count():
    source, target = (
        "王怒，甲乙。丙丁，軍走。",
        "The king was angry. Zhuo Kang came. The army fled.",
    )
    for term, end in (("甲乙", 36), ("丙丁", 20)):
        for knowledge in (
            Knowledge(accepted=((term, "Zhuo Kang"),)),
            Knowledge(readings=((term, "zhuo1 kang1"),)),
        ):
            assert links_of(source, target, knowledge=knowledge)[0].target[1] == end


def test_presplit_takes_a_line_as_a_sentence():
    links = links_of("王怒。軍走。\n\n天雨\n", "He raged. They fled.\nIt rained\n", presplit=True)
    assert ends_of(links) == {(8, 21), (11, 31)}


def test_a_confirmed_link_outranks_an_anchor_and_other_links_are_dropped():
    source, target = "王怒。軍走。天雨。", "He raged. They fled. It rained."
    confirmed, stale = Link((0, 6), (0, 10), 0.3, True), Link((6, 7), (10, 12))
    links = links_of(source, target, anchors=((3, 10), (6, 21)), links=(confirmed, stale))
    assert links == (confirmed, Link((6, 6), (10, 21)), Link((6, 9), (21, 31)))


sources = st.lists(st.sampled_from(["王怒。", "軍走，", "「天雨！」", "𫄥", "……", "\n", " ", "3"]))
targets = st.lists(
    st.sampled_from(["He raged. ", "Go, ", "'Ch'i!' ", "王怒。", "* * *", "\n", " "])
)


@given(sources, targets, st.sampled_from(METHODS), st.sampled_from(Language), st.data())
def test_links_tile_both_texts_and_respect_fixed_points(source, target, method, language, data):
    source, target = "".join(source), "".join(target)
    count = data.draw(st.integers(0, 3))
    offsets = (
        st.lists(st.integers(0, len(x)), min_size=count, max_size=count) for x in (source, target)
    )
    points = tuple(zip(*(sorted(data.draw(each)) for each in offsets), strict=True))
    confirmed = tuple(Link(*zip(*pair, strict=True), 0.5, True) for pair in pairwise(points[1:]))
    links = links_of(source, target, points, confirmed, language, method=method)
    assert_tiled(links, source, target)
    assert set(points) <= ends_of(links) | {(0, 0)}
    assert [link for link in links if link.confirmed] == list(confirmed)
    assert all(0 <= link.score <= 1 for link in links)


@given(sources, targets, st.sampled_from(Language))
def test_clauses_tile_both_sides(source, target, language):
    source, target = "".join(source), "".join(target)
    assert_tiled(align_clauses(source, target, language), source, target)


def test_a_selection_finds_its_clause():
    source = "沛公至軍，立誅殺曹無傷。"
    target = "When Lord Pei reached the army, he at once had Cao Wushang killed."
    clauses = align_clauses(source, target, Language.ENGLISH)
    empty = align_clauses("王怒。", "", Language.ENGLISH)
    assert target[slice(*counterpart(clauses, (8, 11)))] == "he at once had Cao Wushang killed."
    assert counterpart(clauses, (5, 5), in_source=False) == (0, 5)
    assert counterpart(empty, (0, 1)) is None


def sample_documents():
    def text(name):
        return "\n".join(paragraphs(name))

    return [
        Document(
            name,
            text(name),
            (
                Translation("Plain", text(f"{name}.plain.en"), credit="kept"),
                Translation("Modern", text(f"{name}.modern"), Language.CHINESE),
            ),
        )
        for name in ("hongmen", "gaixia")
    ]


def test_many_documents_get_links_and_nothing_else_changes():
    documents, shares = sample_documents(), []
    for before, after in zip(
        documents, align_documents(documents, progress=shares.append), strict=True
    ):
        for translation in after.translations:
            assert_tiled(translation.links, after.source, translation.text)
        bare = tuple(replace(each, links=()) for each in after.translations)
        assert replace(after, translations=bare) == before
    assert shares == pytest.approx(sorted(shares)) and shares[-1] == 1


def test_cancelling_and_bad_choices():
    def cancel(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        align_documents(sample_documents(), progress=cancel)
    with pytest.raises(InputError, match="neural"):
        align_documents([], method="neural")
    assert align_documents([]) == []


def test_importing_the_aligner_loads_no_array_library():
    code = "import sys, duiyi.core.align.sentences; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], encoding="utf-8").split()
    assert not {"numpy", "scipy"} & set(loaded)


def test_speeches_without_quotation_marks_end_where_the_next_begins():
    sayings = [
        ("子曰：「學貴有恆，不可中廢；廢則無成。」", "Disse: Si studi sempre. Chi smette perde. "),
        ("子曰：「慎言。言出難追。」", "Disse: Bada a quel che dici, ché non torna. "),
        ("子曰：「勿貪，貪則多怨。」", "Disse: Non essere avido. Ti odierebbero. "),
        ("子曰：「敬老。愛幼。」", "Disse: Rispetta i vecchi, e ama i giovani. "),
    ]  # fmt: skip
    source, target = zip(*sayings, strict=True)
    ends = zip(accumulate(map(len, source)), accumulate(map(len, target)), strict=True)
    assert set(ends) <= ends_of(links_of("".join(source), "".join(target)))
