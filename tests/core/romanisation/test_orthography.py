import pytest
from pypinyin.style.cyrillic import converter
from spelt_texts import FRENCH, RUSSIAN, SOURCE, document, english, linked

from duiyi.core.languages import profile
from duiyi.core.model import USUAL_SYSTEMS, Kind, Language, Romanisation
from duiyi.core.romanisation import (
    USUAL,
    Orthography,
    Readings,
    Rendered,
    guess_orthography,
    identify_name,
    learn_orthography,
    read_term,
    spell,
    spelled_runs,
)
from duiyi.core.romanisation.systems import syllable_table

ENGLISH = profile(Language.ENGLISH)


def spells(system, words, characters):
    runs = spelled_runs(words, characters, Readings(), Orthography((Romanisation(system),)))
    return any(len(run.pieces) == len(characters) for run in runs)


def learnt_from(sentences, language=Language.ENGLISH):
    translation = linked("A", sentences, language)
    return learn_orthography([(document().source, translation)], Readings())


@pytest.mark.parametrize(
    ("system", "names"),
    {
        # As printed in Chavannes's second volume.
        "efeo": "司馬遷 Se-ma Ts’ien, 徐廣 Siu Koang, 赤泉 Tch’e-ts’iuen, 櫟陽 Yo-yang, "
        "安徽 Ngan-hoei, 定遠 Ting-yuen, 中水 Tchong-choei, 淅川 Si-tch’oan, 顏師古 Yen Che-kou",
        "lessing-wilhelm": "莊子 Dschuang Dsï, 孟子 Mong Dsï, 呂不韋 Lü Bu We, 道德經 Dau De Ging, "
        "二程 Örl Tscheng, 孔子 Kung Dsïs",
        "legge": "曾參 Tsăng Shăn, 文王 Wăn Wang, 莊公 Chwang Kung, 周南 Châu-nan",
        "legge-1861": "春秋 Ch‘un Ts‘ew, 左傳 Tso Chuen, 禮記 Le Ke, 書經 Shoo King, "
        "孔伋 K‘ung Keih",
        "sacred-books": "莊子 Kwang-dze, 莊周 Kwang Kâu, 道德經 Tâo Teh King, 春秋 Khun Khiû, "
        "孝經 Hsiâo King, 曾子 Ȝăng-ȝze, 孔子 Khung-ℨze",
        # As in Vyatkin's second volume, in whichever case he has them.
        "palladius": "鴻門 Хунмыне, 樊噲 Фань Куая, 夏侯嬰 Ся-хоу Ина, 王翦 Ван Цзянем, "
        "沛公 Пэй-гуном, 項羽 Сян Юем, 秦 циньцев, 楚 чуский, 新安 Синьане",
    }.items(),
)
def test_published_spellings_are_read(system, names):
    pairs = [name.split(" ", 1) for name in names.split(", ")]
    assert [pair for pair in pairs if not spells(system, pair[1], pair[0])] == []


@pytest.mark.parametrize(
    ("system", "velar", "dental"),
    [
        ("efeo", "項 Hiang", "襄 Siang"),
        ("efeo", "金 Kin", "晉 Tsin"),
        ("efeo", "杞 K'i", "齐 Ts'i"),
        ("lessing-wilhelm", "許 Hü", "徐 Sü"),
        ("legge-1861", "姜 Këang", "蔣 Tsëang"),
    ],
)
def test_the_old_initials_are_kept_apart(system, velar, dental):
    (first, its), (second, other) = velar.split(), dental.split()
    assert spells(system, its, first)
    assert spells(system, other, second)
    assert not spells(system, its, second)
    assert not spells(system, other, first)


def test_palladius_agrees_with_pypinyin_except_where_that_writes_uo():
    differing = {
        one
        for one in syllable_table(Romanisation.PINYIN)
        if spell(one, Romanisation.PALLADIUS) != converter.to_cyrillic(one.replace("ü", "v"))
    }
    assert differing == {"chuo", "duo", "shuo", "suo", "tuo"}


@pytest.mark.parametrize(
    ("sentences", "language", "systems"),
    [
        (FRENCH, "fr", ("efeo",)),
        (FRENCH[:2], "fr", ("efeo",)),
        (RUSSIAN, "ru", ("palladius",)),
        (english("legge-1861"), "en", ("legge-1861",)),
        (english("sacred-books"), "en", ("sacred-books",)),
        (["Da fragte Dsï Dschang den Liä Dsï nach dem Bau der Tür."], "de", ("lessing-wilhelm",)),
        (["Da sprach Xiang Yu zu Zhang Han von der Sau und dem Tau."], "de", USUAL_SYSTEMS),
        (english("pinyin"), "en", USUAL_SYSTEMS),
        (english("wade-giles"), "en", USUAL_SYSTEMS),
        (
            ["Now King Wen spoke. How? She and the Young King sing. Sin no more."],
            "en",
            USUAL_SYSTEMS,
        ),
        ([], "en", USUAL_SYSTEMS),
    ],
)
def test_a_translation_shows_its_system(sentences, language, systems):
    assert guess_orthography(sentences, profile(Language(language))).systems == systems


def test_a_translator_may_change_his_system_between_books():
    both = english("pinyin") + english("sacred-books")
    assert set(guess_orthography(both, ENGLISH).systems) == {*USUAL_SYSTEMS, "sacred-books"}


@pytest.mark.parametrize("system", USUAL_SYSTEMS)
def test_english_in_a_usual_system_is_matched_no_more_loosely(system):
    assert learnt_from(english(system)) == USUAL
    assert not any(spelled_runs("King", "景", Readings()))


def test_the_spellings_of_a_translator_without_a_system_are_learnt():
    own = learnt_from(english("italian"))
    assert own.learnt >= {("xiang", "sciang"), ("qin", "tzin"), ("zhang", "ciang"), ("chu", "ciu")}
    name = identify_name("Ciang Han", "章邯", Readings(), own)
    assert name == ("zhanghan", {Romanisation.OWN})


def test_nothing_is_learnt_from_sentences_that_do_not_translate_each_other():
    sentences = english("italian")
    unrelated = linked("A", sentences)
    source = " ".join(
        "天地玄黃日月盈昃寒來暑往閏餘律呂雲騰雨露為霜"[: len(one)].ljust(len(one), "。")
        for one in SOURCE
    )
    assert learn_orthography([(source, unrelated)], Readings()).learnt == set()


def test_a_spelling_votes_for_a_reading_in_its_own_system():
    def reading(system):
        return read_term("單明", Kind.PERSON, Readings(), [Rendered("Chan Ming", "A", 2, system)])

    assert reading(Romanisation.EFEO).text.startswith("Shàn")
    assert reading(Romanisation.PINYIN).text.startswith("Chán")
