import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from duiyi.core.languages import equivalent_key
from duiyi.core.model import GlossaryEntry, Kind, Rendering, Sense
from duiyi.core.project.review import SenseNote
from duiyi.gui.glossary import senses
from duiyi.gui.glossary.index import GlossaryIndex
from duiyi.gui.glossary.search import search


def entry(term, reading, *equivalents, definition=""):
    sense = Sense(tuple(map(Rendering, equivalents)), definition=definition)
    return GlossaryEntry(term, reading, Kind.CONCEPT, (sense,))


INDEX = GlossaryIndex(
    (
        entry("楚王", "chǔ wáng", "King of Ch'u"),
        entry("單于", "chán yú", "khan", definition="Ruler of the Xiongnu"),
        entry("王", "wáng", "king", "prince"),
        entry("項羽", "xiàng yǔ", "Xiang Yu"),
    )
)


@pytest.mark.parametrize(
    "query",
    [
        "項羽",
        "项羽",
        "Xiang Yu",
        "Hsiang Yü",
        "xiàngyǔ",
        "xiang4 yu3",
        "hsiang-y",
        "羽",
        "Hiang Yu",
        "Сян Юя",
    ],
)
def test_search_is_blind_to_script_and_romanisation(query):
    assert [one.text for one in search(INDEX.forward, query)] == ["項羽"]
    assert [one.text for one in search(INDEX.backward, query)] == ["Xiang Yu"]


@pytest.mark.parametrize(
    ("query", "terms"),
    [
        ("kings", ["王", "楚王"]),
        ("wang", ["王", "楚王"]),
        ("of chü", ["楚王"]),
        ("chu wa", ["楚王"]),
        ("of chu", ["楚王"]),
        ("shan-yü", ["單于"]),
        ("xiongnu", ["單于"]),
        ("%(", []),
    ],
)
def test_the_closest_match_comes_first(query, terms):
    assert [one.text for one in search(INDEX.forward, query)] == terms


WORDS = ["duke", "lord", "master", "father"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(WORDS), st.none() | st.integers(0, 4)), max_size=12))
def test_regrouping_doubles_no_equivalent_and_drops_no_definition(moves):
    now = (SenseNote(("duke", "lord"), "duke", definition="a rank"),)
    for word, place in moves:
        now = senses.moved(now, [word], place, equivalent_key)
        grouped = [text for sense in now for text in sense.equivalents]
        assert sorted(
            [*grouped, *senses.ungrouped(now, WORDS, equivalent_key).equivalents]
        ) == sorted(WORDS)
        assert (word in grouped) == (place is not None)
        assert now[0].definition == "a rank"
        assert all(sense.preferred in ("", *sense.equivalents) for sense in now)
