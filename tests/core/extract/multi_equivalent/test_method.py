from aligned_examples import aligned, shown

from duiyi.core.extract.extractor import Extractor
from duiyi.core.model import NO_KNOWLEDGE, Knowledge, Reason, Romanisation


def found(documents, term, knowledge=NO_KNOWLEDGE):
    extractor = Extractor(documents, method="multi-equivalent", knowledge=knowledge)
    return extractor.entries([term])[0].equivalents


def test_each_translation_keeps_its_own_cooccurring_phrase():
    documents = aligned(
        ("太子至。", "The crown prince came.", "The Heir arrived."),
        ("立太子。", "They named a crown prince.", "An Heir was set up."),
        ("太子死。", "Then the crown prince died.", "Death took the Heir."),
    )
    equivalents = found(documents, "太子")
    assert {(e.translation, e.text, e.count, e.proposed) for e in equivalents} == {
        ("A", "crown prince", 3, True),
        ("B", "Heir", 3, True),
    }
    assert shown(documents, equivalents[0]) == [("太子", "crown prince")] * 3


def test_a_romanised_phrase_drives_out_the_others_in_either_system():
    documents = aligned(
        ("齊兵至。", "Troops came from Qi.", "Troops came from Ch'i."),
        ("齊兵走。", "Qi withdrew its troops.", "Ch'i withdrew its troops."),
        ("破齊兵。", "Troops serving Qi lost.", "Troops serving Ch'i lost."),
    )
    pinyin, wade_giles = found(documents, "齊")
    assert (pinyin.text, pinyin.romanisation) == ("Qi", Romanisation.PINYIN)
    assert (wade_giles.text, wade_giles.romanisation) == ("Ch'i", Romanisation.WADE_GILES)
    assert pinyin.name_key == wade_giles.name_key != ""


def test_a_phrase_crosses_no_punctuation_and_no_sentence():
    rows = [("卓繚至。", "Zhuo, Liao came to Zhuo"), ("召卓繚。", "Liao was called.")]
    assert {e.text for e in found(aligned(*rows), "卓繚")} == {"Zhuo", "Liao"}


def test_shared_characters_stand_for_romanisation_in_a_modern_translation():
    (name,) = found(aligned(("卓繚至。", "那时，卓缭来了。")), "卓繚")
    assert (name.text, name.reasons) == ("卓缭", (Reason.SHARED_CHARACTERS,))


def test_the_users_english_extends_a_rare_terms_head_word():
    documents = aligned(("竫公卒。", "Afterwards Margrave Jing perished."))
    assert [e.text for e in found(documents, "竫公")] == ["Jing"]
    reference = Knowledge(reference=("Margrave Jing rode. We saw Margrave Jing.",))
    (extended,) = found(documents, "竫公", reference)
    assert extended.text == "Margrave Jing"
    assert extended.reasons == (Reason.READING, Reason.COLLOCATION)


def test_the_shipped_english_extends_the_commonest_word_of_a_term_seen_twice():
    documents = aligned(("天子崩。", "The Son of Heaven died."), ("朝天子。", "All obey Heaven."))
    assert "Son of Heaven" in [e.text for e in found(documents, "天子")]


def test_a_term_seen_once_and_not_romanised_has_no_head_word():
    assert found(aligned(("社稷危。", "The altars were in danger.")), "社稷") == ()
