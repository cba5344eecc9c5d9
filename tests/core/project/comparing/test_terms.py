from dataclasses import replace

import pytest
from tiny_project import fill, tiny_document

from duiyi.core.languages import equivalent_key
from duiyi.core.model import Document, Language, Link, Status, Translation
from duiyi.core.project.comparing import Comparer, Difference, comparison_table
from duiyi.core.project.comparing.difference import difference, substances
from duiyi.core.romanisation import Readings


@pytest.mark.parametrize(
    ("term", "one", "other", "expected"),
    [
        ("楚莊王", "King Zhuang of Chu", "King Chuang of Ch’u", Difference.FORM),
        ("楚莊王", "King Zhuang of Chu", "Duke Chuang of Ch’u", Difference.SUBSTANCE),
        ("魯哀公", "duke Ai of Lu", "Ai, Duke of Lu", Difference.FORM),
        ("留侯", "Zhang Liang", "Chang Liang", Difference.FORM),
        ("子貢", "Zigong", "Tzu-kung", Difference.FORM),
        ("王", "King of Qi", "King of Qin", Difference.SUBSTANCE),
        ("卿", "the Ministers", "minister", Difference.SAME),
        ("崩", "died", "dies", Difference.FORM),
        ("長樂宮", "Palace of Lasting Joy", "Ch'ang-le Palace", Difference.SUBSTANCE),
        ("卿", "minister|minister|lord", "minister", Difference.PARTLY),
        ("卿", "minister|minister|lord", "lord|lord|minister", Difference.SUBSTANCE),
        ("卿", "minister|lord", "lord", Difference.PARTLY),
        ("卿", "minister", "", Difference.NOT_COMPARED),
    ],
)
def test_only_substance_is_a_difference(term, one, other, expected):
    counts, texts = [{}, {}], {}
    for own, side in zip(counts, (one, other), strict=True):
        for text in filter(None, side.split("|")):
            key = equivalent_key(text)
            own[key], texts[key] = own.get(key, 0) + 1, (text, Language.ENGLISH)
    assert difference(*counts, substances(term, texts, Readings())) is expected


def table(comparer, names=("Ash", "Elm"), chapter=None):
    rows = [row for _, row in comparer.rows(names, chapter) if row]
    return list(comparison_table(names, rows).lines())[1:]


def test_the_table_follows_decisions(project):
    comparer = Comparer(project)
    project.subscribe(comparer.follow)
    assert table(comparer) == [
        ["太子", "concept", 2, "in part", "heir (1); crown prince (1)", "Heir (2)"],
        ["丞相", "concept", 1, "differ", "chancellor (1)", "premier (1)"],
    ]
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.decisions.decide("丞相", "premier", Status.REJECTED)
    assert [line[3:] for line in table(comparer)] == [
        ["in part", "heir ✓ (1); crown prince (1)", "Heir ✓ (2)"],
        ["", "chancellor (1)", "[no rendering] (1)"],
    ]


def test_a_chapter_counts_only_its_own(project):
    ash = Translation("Ash", "The heir fled.", links=(Link((0, 4), (0, 14)),))
    project.importer.add_documents([Document("世家", "太子亡。", (ash,))])
    counts = [table(Comparer(project), chapter=chapter)[0][2] for chapter in (None, 1, 2)]
    assert counts == [3, 2, 1]


def test_languages_are_not_compared(empty):
    ash, elm = (document := tiny_document()).translations
    fill(empty, replace(document, translations=(ash, replace(elm, language=Language.JAPANESE))))
    assert [line[3] for line in table(Comparer(empty))] == ["", ""]
