from dataclasses import replace

import pytest
from export_examples import GLOSSARY, MARKUP, PAIRS, entry_of, exported
from lxml import etree

from duiyi.core.model import Passage, Rendering, Sense, Status

AWKWARD = [*GLOSSARY, entry_of(MARKUP), entry_of("form\x0cfeed\x00")]
TBX = {"tbx": "urn:iso:std:iso:30042:ed-2"}
TEI = {"t": "http://www.tei-c.org/ns/1.0"}


@pytest.mark.parametrize(
    ("name", "schema"),
    [
        ("tbx", "tbx3/TBXcoreStructV03.rng"),
        ("tbx2008", "tbx2008/TBXBasicRNGV02.rng"),
        ("tbx2008", "tbx2008/TBXBasiccoreStructV02.dtd"),
        ("tbx2008", "tbx2008/TBXcoreStructV02.dtd"),
        ("tei", "tei-lex0/TEILex0.rng"),
        ("tmx", "tmx/tmx14.dtd"),
    ],
)
def test_the_file_is_valid(data, tmp_path, name, schema):
    path = str(data / "formats" / schema)
    validator = etree.DTD(path) if schema.endswith(".dtd") else etree.RelaxNG(file=path)
    validator.assertValid(etree.parse(exported(tmp_path, name, name != "tmx" and AWKWARD)))


def broken_rules(schematron, path):
    """The assertions that fail. lxml cannot load these schemas, but can evaluate their XPath."""
    tree, broken = etree.parse(path), []
    for rule in etree.parse(schematron).iter("{*}rule"):
        for node in tree.xpath("//" + rule.get("context"), namespaces=TBX):
            for assertion in rule.iter("{*}assert"):
                test = assertion.get("test").replace("./local-name()", "local-name()")
                test = test.replace("matches(@target,'https?://.+')", "starts-with(@target,'http')")
                if isinstance(node, str):
                    holder, test = node.getparent(), f"@{node.attrname}[{test}]"
                else:
                    holder = node
                if not holder.xpath(f"boolean({test})", namespaces=TBX):
                    broken.append(assertion.text)
    return broken


def test_tbx_keeps_the_schematron_rules(data, tmp_path):
    rules = data / "formats/tbx3/TBX-Basic_DCA.sch"
    assert broken_rules(rules, data / "formats/tbx3/basic_bad.tbx")
    assert broken_rules(rules, exported(tmp_path, "tbx", AWKWARD)) == []
    old_rules = data / "formats/tbx2008/TBXBasicRNGV02.rng"
    assert broken_rules(old_rules, exported(tmp_path, "tbx2008", AWKWARD)) == []


def test_a_sense_is_a_tbx_concept_with_its_status_and_context(tmp_path):
    tree = etree.parse(exported(tmp_path, "tbx"))
    assert len(tree.findall(".//tbx:conceptEntry", TBX)) == 3

    def said_of(term, path):
        return tree.xpath(f"//tbx:termSec[tbx:term='{term}']//tbx:{path}/text()", namespaces=TBX)

    assert said_of("duke", "termNote") == ["preferredTerm-admn-sts"]
    assert said_of("duke", "admin") == ["Plain 12, Scholarly 3"]
    assert (said_of("duke", "hi"), said_of("lord", "hi")) == ([], ["lord"])
    assert said_of("公", "hi") == ["公"]
    assert said_of("公", "termNote") == ["noun", "other"]
    assert (said_of("sir", "termNote"), said_of("sir", "note")) == ([], ["Status: flagged"])
    assert said_of("lord", "admin")[-1] == "史記, 齊世家, ¶ 4; Plain, p. 9"
    assert "Pinyin in this sense: gòng" in said_of("公", "note")
    linked = tree.xpath("//*[@id=//tbx:ref/@target]//tbx:term/text()", namespaces=TBX)
    assert linked == ["項羽", "Lord Xiang"]


@pytest.mark.parametrize(
    ("name", "language", "tags"),
    [
        ("tbx", None, ["zh", "en", "cmn"]),
        ("tbx", "lzh", ["lzh", "en", "zh"]),
        ("tbx", "zh-Hant", ["zh-Hant", "en", "cmn"]),
        ("tbx2008", None, ["zh", "en", "cmn"]),
        ("tmx", None, ["zh", "en", "cmn"]),
        ("tmx", "lzh", ["lzh", "en", "zh"]),
        ("tmx", "zh-TW", ["zh-TW", "en", "cmn"]),
    ],
)
def test_classical_and_modern_chinese_never_share_a_tag(tmp_path, name, language, tags):
    tree = etree.parse(exported(tmp_path, name, language=language))
    assert tree.xpath("/*//*/@xml:lang")[:3] == tags


def test_by_default_one_project_finds_its_languages_in_the_memory_and_the_termbase(tmp_path):
    """OmegaT goes by a tag's bare code, and cuts the source into sentences only if that is zh."""
    memory, termbase = (etree.parse(exported(tmp_path, name)) for name in ("tmx", "tbx2008"))

    def found(code):
        query = f"//*[lang('{code}')]/*[self::seg or self::term]/text()"
        return memory.xpath(query), termbase.xpath(query)

    assert memory.xpath("//header/@srclang") == ["zh"]
    assert found("zh") == (
        ["項王曰：「坐。」樊噲從良坐。", "沛公起。", "項王夜起。"],
        ["公", "公", "項羽"],
    )
    assert found("cmn") == (["项王说坐，樊哙就挨着张良坐下。"], ["公爵"])
    assert found("en")[1] == ["duke", "lord", "sir", "Lord Xiang"]


_DIED = Passage("齊世家", "Plain", "公卒。", "The lord died.", ((0, 1),), ((4, 8),))
_LORD, _DUKE = Rendering("lord"), Rendering("duke", status=Status.REJECTED)


@pytest.mark.parametrize("name", ["tbx", "tbx2008"])
@pytest.mark.parametrize(
    ("sense", "definition"),
    [
        (Sense((_LORD,), definition="A ruler"), ["A ruler"]),
        (Sense((_LORD,), citations=(_DIED,)), []),
        (Sense((_LORD,)), "“lord”"),
        (Sense((_LORD,), "noun", " "), "“lord”"),
        (Sense((_LORD,), citations=(replace(_DIED, target=""),)), "“lord”"),
        (Sense((_LORD, _DUKE), citations=(_DIED,)), "“lord”, “duke” (rejected)"),
    ],
)
def test_every_term_has_a_definition_or_a_context_and_no_invented_part_of_speech(
    tmp_path, name, sense, definition
):
    entry = replace(GLOSSARY[0], senses=(sense,))
    tree = etree.parse(exported(tmp_path, name, [entry]))
    if isinstance(definition, str):
        definition = [f"The sense of 公 that is recorded with {definition}."]
        assert tree.xpath("//*[@type='definition']/../*[@type='source']/text()") == [
            "Supplied by Duiyi from the equivalents"
        ]
    assert tree.xpath("//*[@type='definition']/text()") == definition
    assert definition or all(term.xpath("..//*[@type='context']") for term in tree.iter("{*}term"))
    assert "".join(tree.xpath("//*[@type='partOfSpeech']/text()")) == sense.part_of_speech


def test_tei_has_an_entry_for_each_headword(tmp_path):
    tree = etree.parse(exported(tmp_path, "tei"))
    pairs = [
        (entry.findtext("t:form/t:orth", namespaces=TEI), equivalent.text)
        for entry in tree.iterfind(".//t:entry", TEI)
        for equivalent in entry.iterfind(".//t:cit/t:form/t:orth", TEI)
    ]
    assert pairs == PAIRS
    assert tree.xpath("//t:language/@ident", namespaces=TEI) == ["lzh", "en", "zh"]
    assert tree.xpath("//t:pron/text()", namespaces=TEI) == ["gōng", "gòng", "xiàng yǔ"]
    assert tree.xpath("//t:citedRange/text()", namespaces=TEI) == ["¶ 4", "p. 9"]
    assert [
        (each.getparent().get("type"), each.text, each.get("target"))
        for each in tree.iterfind(".//t:xr/t:ref", TEI)
    ] == [("synonymy", "侯", None), ("related", "項羽", "#e2")]
    assert tree.xpath("//t:quote/t:seg/text()", namespaces=TEI) == ["公", "lord"]


@pytest.mark.parametrize("name", ["tbx", "tbx2008", "tei"])
def test_markup_stays_text(tmp_path, name):
    tree = etree.parse(exported(tmp_path, name, [entry_of(MARKUP)], title=MARKUP))
    assert tree.find(".//{*}img") is None
    assert tree.findtext(".//{*}title") == MARKUP
    assert [each.text for each in tree.iter("{*}term", "{*}orth")] == [MARKUP, MARKUP]
