"""Glosses beside a term and its romanisation. The notes and entries are model-written."""

import pytest
from mined_notes import found, proposed

from duiyi.core.mine.collecting.page_reading import HTML, TEXT

# Neither the office nor its rendering is in the dictionary, so only the form can tell.
TERM, ENGLISH = "典屬國", "Supervisor of Dependencies"
SPELLINGS = ["dian shuguo", "*diǎnshǔguó*", "tien shu-kuo", "tien³-shu³-kuo²"]
MENTIONS = [
    "{r} 典屬國",
    "{r} (典屬國)",
    "{r} [典属国]",
    "{r}（典屬國）",
    "典屬國 {r}",
    "典屬國 ({r})",
    "{r} (典属国/典屬國)",
]
IN_BRACKETS = [
    "{r} 典屬國",
    "{r}, 典屬國",
    "典屬國; {r}",
    "{r} [典屬國]",
    "Ch. {r} 典屬國",
    "pinyin: {r}; Chinese: 典屬國",
    "simplified Chinese: 典属国; traditional Chinese: 典屬國; pinyin: {r}",
]


def assert_leads(template, mentions):
    for mention in mentions:
        for spelling in SPELLINGS:
            note = template.format(m=mention.format(r=spelling), e=ENGLISH)
            assert proposed(TERM, note) == [ENGLISH], note


@pytest.mark.parametrize(
    "template",
    [
        "Su Wu was made {m}, or {e}, on his return.",
        "The {m} or {e} received the envoys.",
        'Su Wu was made {m}, "{e}", on his return.',
        "Su Wu was made {m} ‘{e}’ on his return.",
        "Su Wu was made {m} ({e}) on his return.",
        "Su Wu was made {m} [“{e}”] on his return.",
        "Su Wu was made {m}, {e}, on his return.",
        "The {m}, the {e}, received the envoys.",
        "The {m} — {e} — received the envoys.",
        "The title {m} is usually rendered {e}.",
        "The title {m}, literally “{e},” is of Qin date.",
        'The people feared {m}, the "{e}".',
        'The title {m}, which Watson renders "{e}", is of Qin date.',
        "Su Wu became {e}, {m}.",
        "Below them was the {e}, the {m}.",
        "We meet a Tutor, taifu 太傅, a {e}, {m}, and a Prefect, xianling 縣令.",
        "He served under a {e}, {m}, for a year.",
        "The {e}, or {m}, received the envoys.",
        "The {e} or {m} received the envoys.",
        "The {e}, known in Chinese as {m}, received the envoys.",
        "Su Wu became “{e}” {m} on his return.",
        "The {e} — {m} — received the envoys.",
    ],
)
def test_a_translation_in_the_sentence_leads(template):
    assert_leads(template, MENTIONS)


@pytest.mark.parametrize(
    "template",
    [
        "Su Wu was made {e} ({m}) on his return.",
        "Su Wu was made {e} [{m}] on his return.",
        "Su Wu was made “{e}” ({m}) on his return.",
        "Su Wu took the post ({m}, “{e}”) on his return.",
    ],
)
def test_a_translation_beside_the_bracket_leads(template):
    assert_leads(template, IN_BRACKETS)


@pytest.mark.parametrize(
    ("term", "note", "english"),
    [
        ("少府", "The shaofu (少府), or Privy Treasurer, kept the purse.", "Privy Treasurer"),
        ("天子", 'The king was tianzi (天子), "Son of Heaven".', "Son of Heaven"),
        ("刺史", "He was a Regional Inspector, cishi 刺史", "Regional Inspector"),
        ("刺史", "He was a regional inspector, tz‘u-shih 刺史, in Shu.", "regional inspector"),
        ("太守", "The taishou 太守, governor of a commandery, had troops.", "governor"),
        ("太守", "He wrote to the governor taishou 太守 at once.", "governor"),
        ("廷尉", "The tingwei (Commandant of Justice 廷尉) heard it.", "Commandant of Justice"),
        ("廷尉", "The Commandant of Justice (t'ing-wei) 廷尉 heard it.", "Commandant of Justice"),
        ("廷尉", "The tingwei [Commandant of Justice] 廷尉 heard it.", "Commandant of Justice"),
        ("令尹", "In Ch'u the Prime Minister was called ling-yin 令尹.", "Prime Minister"),
        ("諸侯", "The zhuhou 諸侯, the feudal lords, met there.", "feudal lords"),
        ("潛夫論", 'Wang Fu wrote Qianfu lun (潛夫論 "Hermit Essays").', "Hermit Essays"),
        ("天門", 'They pass through *Tiānmén* 天門 ("Gate of Heaven").', "Gate of Heaven"),
        ("漢代研究", "It is in Handai Yanjiu 漢代研究 (Han Studies).", "Han Studies"),
        ("僕射", "He was made Supervisor (puye 僕射).", "Supervisor"),
        ("五德", "It rests on the Five Powers, *Wǔdé* (五德) in Chinese.", "Five Powers"),
        ("太尉", "Taiwei 太尉 (Grand Commandant) was the title.", "Grand Commandant"),
        ("太尉", "Zhou Bo was made Taiwei (太尉), or Grand Commandant.", "Grand Commandant"),
        ("史記", "See *Shiji* 史記 (Records of the Historian).", "Records of the Historian"),
        ("孟子", "BORN: Master Meng (Ch: 孟子; Py: Mèngzǐ)", "Master Meng"),
    ],
)
def test_the_translation_ranks_before_the_romanisation(term, note, english):
    assert proposed(term, note) == [english]


@pytest.mark.parametrize(
    ("term", "before", "english"),
    [
        ("關內侯", "He was made a", "Marquis Within the Passes"),
        ("關內侯", "He was made a", "Marquis within the Passes"),
        ("征西將軍", "Ma Teng was named", "General Who Conquers the West"),
        ("有莘氏", "His bride came from the", "Youshen clan"),
        ("魯莊公", "Posthumous name:", "DUKE ZHUANG OF LU"),
        ("郡縣", "The fiefs were ended.[4]", "Territorial units"),
        ("封禪", "He performed the", "Feng and Shan sacrifices"),
        ("大禹", "The flood was tamed by", "Yu the Great"),
        ("河間郡王", "He was styled Comm.", "Prince of Hejian"),
        ("武館", "He kept a", "martial arts school"),
    ],
)
def test_a_phrase_is_taken_whole(term, before, english):
    assert found(term, f"{before} {english} [{term}].")[0].text == english


@pytest.mark.parametrize(
    ("term", "note", "name"),
    [
        ("櫟陽", "The court moved to Yueyang (櫟陽, i.e., Lintong) that year.", "Yueyang"),
        ("長安", 'Envoys came to Chang\'an 長安 ("Lasting Peace") that year.', "Chang'an"),
        ("司馬遷", "Ssu-ma Ch'ien 司馬遷, the Grand Historian, tells of it.", "Ssu-ma Ch'ien"),
        ("灌嬰", "Guan Ying (灌嬰), Marquis of Yingyin, led the horse.", "Guan Ying"),
        ("灌嬰", "He sent his Grand Commandant, Guàn Yīng 灌嬰, to meet them.", "Guàn Yīng"),
        ("垓下", "He was surrounded at Gaixia (垓下), near modern Lingbi.", "Gaixia"),
        ("曾子", "His pupil (曾參, also known as Zengzi 曾子) wrote it.", "Zengzi"),
        ("道經", "It has two parts, the Tao Ching (道經), and another.", "Tao Ching"),
        ("子房", "- Zifang (子房), courtesy name of Zhang Liang", "Zifang"),
        ("李斯", "Li Si 李斯 (Chancellor of Qin) objected.", "Li Si"),
    ],
)
def test_a_name_ranks_before_what_is_said_of_it(term, note, name):
    assert found(term, note)[0].text == name
    assert proposed(term, note) == [name]


@pytest.mark.parametrize(
    "note",
    [
        "Under Emperor Wu, cishi 刺史 toured the commanderies.",
        "Having been cishi (刺史), Zhu Bo returned to the capital.",
        "He might be cishi (刺史) or taishou (太守).",
        "He might be cishi (刺史) or Grand Administrator (taishou 太守).",
        "They were the cishi 刺史, the Chancellor, and the Tutor.",
        "The Western Han cishi 刺史 had no seat.",
        "- 太守\n- 刺史\n- Grand Tutor\n- 太傅",
        "- cishi (刺史)\n- Taishou (太守)",
        "- taishou (太守)\n- cishi (刺史)\n\n## Military Offices",
        "| cishi 刺史 | Tàishǒu 太守 |",
        "A new post was called cishi 刺史.",
        "1. cishi 刺史\n2. Grand Administrator 太守",
        "## 12. cishi 刺史\n\nThis office was set up by Emperor Wu.",
        "## 12. cishi 刺史\n\nSee the next entry.",
        "## 12. cishi 刺史\n\nEmperor Wu created thirteen of them.",
    ],
)
def test_a_neighbour_is_not_taken_for_the_translation(note):
    assert proposed("刺史", note) == []


@pytest.mark.parametrize(
    "headword",
    ["## 6601 {m}", "**6601. {m}**", "12. {m}", "[12] {m}", "No. 12 {m}", "### § 3.12 {m}"],
)
@pytest.mark.parametrize(
    "paragraph",
    [
        "{e}",
        "{e}. He had charge of the peoples who had submitted.",
        "CH'IN–HAN: **{e}**, an official in charge of the peoples who had submitted.",
        "(1) Han: {e}, rank 2,000 bushels; abolished in 28 B.C.",
        "*n.* {e}; see the next entry.",
        "The {e} received the envoys.",
    ],
)
def test_a_dictionary_gives_the_gloss_under_a_numbered_headword(headword, paragraph):
    page = f"11. 大鴻臚\n\nGrand Herald\n\n{headword}\n\n{paragraph}\n\n13. 少府\n\nPrivy Treasurer"
    assert_leads(page, ["{r} 典屬國", "典屬國 ({r})", "典屬國"])


def test_each_numbered_sense_of_an_entry_is_read():
    entry = (
        "<h3>88 <i>ssu-k'ung</i> 司空</h3><p>Lit., in charge of labour. (1) CHOU: <b>Minister of"
        f" Works</b>, one of six.{' More is said of him.' * 12} (2) HAN–T'ANG: Grand Excellency,"
        " an honour. MING: Works Minister.</p><h3>89 司徒</h3><p>(3) Minister of Education</p>"
    )
    first, *others = proposed("司空", entry, media_type=HTML)
    assert (first, set(others)) == ("Minister of Works", {"Grand Excellency", "Works Minister"})


def test_a_list_of_senses_may_follow_a_numbered_heading():
    page = f"## 1. shaofu 少府\n\n1. Treasurer\n\n## 2. dian shuguo {TERM}\n\n1. {ENGLISH}"
    assert proposed(TERM, page) == [ENGLISH]


def test_a_romanisation_may_have_its_own_line_under_the_headword():
    entry = f"12 {TERM}\ntien shu-kuo\n{ENGLISH}, a Han office.\n\n13 少府\nshao-fu\nTreasurer"
    assert proposed(TERM, entry, media_type=TEXT) == [ENGLISH]
