import pytest
from modern_japanese import ROWS, WORDS

from duiyi.core.align.sentences import align_documents
from duiyi.core.extract.extractor import Extractor
from duiyi.core.languages import profile
from duiyi.core.model import Document, Language, Translation
from duiyi.core.tokens import tokenise


@pytest.mark.parametrize(
    "cut",
    [
        "王|は|位|を|譲った",
        "テント|の|中|で|酒|を|飲んだ",
        "ようやく|天下|を|平定|した",
        "彼|は|山|に|上がり",
        "將|に|兵|を|用ひん|と|す",
        "國|を|富まし|兵|を|彊う|して",
        "人々|が|ついに|死んだ",
    ],
)
def test_kana_show_where_words_end(cut):
    words = tokenise([cut.replace("|", "")], Language.JAPANESE).whole_words()
    assert [words.forms[form] for form in words.form[1:-1]] == cut.split("|")


def test_a_verbs_forms_are_one_family_and_a_particle_makes_none():
    key = profile(Language.JAPANESE).inflection_key
    assert key("譲る") == key("譲った") == key("讓らず")
    assert key("王") != key("王は")


def test_no_rendering_is_cut_in_the_middle_of_a_word():
    source, target = ("\n".join(side) for side in zip(*ROWS, strict=True))
    aligned = align_documents([Document("", source, (Translation("", target, Language.JAPANESE),))])
    found = {
        entry.term.text: [one.text for one in entry.equivalents]
        for entry in Extractor(aligned).entries(list(WORDS))
    }
    for term, word in WORDS.items():
        pieces = [one for one in found[term] if one in word != one and one not in term]
        assert pieces in ([], ["人格"], ["騎兵"], ["隊長"], ["宿場"], ["役人"]), term
    assert sum(found[term][:1] == [word] for term, word in WORDS.items()) >= 0.7 * len(WORDS)
