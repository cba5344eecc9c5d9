"""A small edition in each format that has notes or pages, and ways to see where those landed."""

from email.message import EmailMessage

from input_files import CHINESE, ENGLISH, save

from duiyi.core.formats.reading import ImportOptions
from duiyi.core.importing import read_documents


def imported(folder, name, content, **options):
    return read_documents([save(folder, name, content)], ImportOptions(**options))


def chapter(folder, name, content, **options):
    """The one chapter, or the one translation that has no source."""
    read = imported(folder, name, content, **options)
    [only] = [*read.documents, *(each.translation for each in read.loose)]
    return only


def words(text):
    return text.source if hasattr(text, "source") else text.text


def notes(text, before=2):
    """Each note as the characters before it, its author and its words."""
    ends = (words(text)[: each.span[0]][-before:] for each in text.notes)
    return [(end, each.author, each.text) for end, each in zip(ends, text.notes, strict=True)]


def places(text, after=2):
    """Each locator as its label and the characters after it."""
    return [(each.label, words(text)[each.offset :][:after]) for each in text.locators]


def mandoku(title, lines):
    header = f"# -*- mode: mandoku-view -*-\n#+TITLE: {title}\n#+PROPERTY: ID KR9z0001\n"
    return header + "".join(f"{line}\n" for line in lines)


def tei(body, header="", around="{}"):
    described = f"<fileDesc><titleStmt><title>楚漢記</title></titleStmt>{header}</fileDesc>"
    text = around.format(f"<body>{body}</body>")
    space = 'xmlns="http://www.tei-c.org/ns/1.0"'
    return f"<TEI {space}><teiHeader>{described}</teiHeader><text>{text}</text></TEI>"


def odt_members(body, styles=""):
    spaces = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("office", "text", "style", "table"))
    styles = f"<office:styles>{styles}</office:styles>"
    body = f"<office:body><office:text>{body}</office:text></office:body>"
    return {"content.xml": f"<office:document {spaces}>{styles}{body}</office:document>"}


def rtf(body, header=""):
    """Characters beyond ASCII are written as Word writes them, each with a ? to fall back on."""
    data = (header + body).encode("utf-16-le")
    units = (
        int.from_bytes(data[at : at + 2], "little", signed=True) for at in range(0, len(data), 2)
    )
    return "{\\rtf1\\ansi " + "".join(chr(u) if 0 <= u < 128 else f"\\u{u}?" for u in units) + "}"


def xliff(*files):
    """Each is the name of a file that was translated, and its units."""
    languages = 'source-language="zh-TW" target-language="en-GB"'
    listed = (f'<file original="{x}" {languages}><body>{units}</body></file>' for x, units in files)
    return f'<xliff version="1.2">{"".join(listed)}</xliff>'


def xliff_units(rows):
    return "".join(
        f"<trans-unit><source>{source}</source><target>{target}</target></trans-unit>"
        for source, target in rows
    )


def mhtml(page, charset="utf-8"):
    message = EmailMessage()
    message.add_related(
        page, subtype="html", charset=charset, headers=["Content-Location: https://example.org/7"]
    )
    message.add_related("<p>An advertisement in a frame.</p>", subtype="html")
    return message.as_string()


def ctext_row(number, text, kind="ctext"):
    label = "項羽本紀" if kind == "ctext" else "Annals"
    link = f'<a class="popup" href="#n{number}">{number}</a>' if number else ""
    cells = f'<td class="{kind} opt">{label}:</td><td class="{kind}">{text}</td>'
    return f"<tr><td>{link}</td>{cells}</tr>"


WOODBLOCK = mandoku(
    "楚漢記注",
    [
        "<pb:KR9z0001_WYG_003-1a>¶",
        "欽定四庫全書¶",
        "　楚漢記注卷三¶",
        "　　　　　　　唐　李某　注¶",
        "項王本紀第一¶",
        "項王軍壁垓下(地名在/沛之洨)兵少食盡漢¶",
        "軍及諸侯兵圍之數重夜聞(漢書/音義)¶",
        "<pb:KR9z0001_WYG_003-1b>¶",
        "(曰楚人/之歌也)漢軍四面皆楚歌項王乃¶",
        "大驚¶",
        "項王則夜起飲帳中有美人名虞¶",
        "常幸從駿馬名&KR0001;¶",
        "　楚漢記注卷三¶",
    ],
)
PUNCTUATED = mandoku(
    "史記",
    [
        "** 1 紀",
        "",
        "1.7《項羽本紀》",
        "# src: SHIJI 7.1, ed. Zhonghuashuju p. 0333; tr. Somebody p. 4",
        "<pb:KR9z0001_tls_100-2a>項王軍壁垓下，¶",
        "兵少食盡。¶",
        "",
        "# src: SHIJI 7.2, ed. Zhonghuashuju p. 0334",
        "項王則夜起，¶",
        "飲帳中。¶",
        "1.8《高祖本紀》",
        "高祖還歸，¶",
        "過沛。¶",
    ],
)
TEI = tei(
    '<div><head>項羽本紀</head><pb n="333" ed="#Zhonghua"/><p n="1">項王軍壁<app><lem wit="#A">垓'
    '</lem><rdg wit="#B">陔</rdg></app>下<c n="，"/><note place="inline" resp="裴駰">在沛。</note>'
    "兵少食盡。</p></div><div><head>高祖本紀</head><p>高祖<choice><sic>遝</sic><corr>還</corr>"
    '</choice>歸<ptr target="#n1"/>，過<pb n="389" ed="#Zhonghua"/>沛。</p></div>',
    around='{}<back><div type="notes"><note xml:id="n1" n="a">十二年。</note></div></back>',
)
AOZORA = """項羽本紀
司馬遷
某訳註

-------------------------------------------------------
【テキスト中に現れる記号について】

《》：ルビ
-------------------------------------------------------

［＃中見出し］訳［＃中見出し終わり］
項王《かうわう》の軍、（一）［＃「（一）」は行右小書き］｜垓下《がいか》に壁す。\
（［＃割り注］漢ノ［＃割り注終わり］）兵之を圍む。
駿馬あり、名は※［＃「馬＋隹」、U+9A05、12-3］。※［＃「登＋おおざと」、第3水準1-92-80］に至る。
［＃中見出し］註［＃中見出し終わり］
【一】垓下。地の名。
［＃中見出し］原文［＃中見出し終わり］
項王軍壁［＃二］垓下［＃一］。漢兵圍［＃レ］之。

底本：「某大成」某書房
　　　1920（大正9）年発行
入力：某
"""
WIKITEXT = """{{Header2|title=[[../]]史記|section=項羽本紀|author=司馬遷
|previous=[[../卷006|上一卷]]}}
{{專|項王}}軍壁[[w:垓下之戰|垓下]]，{{*|【集解】在沛。【索隱】堤名。}}兵少食盡。\
<ref name="a">一本無此句。</ref>

'''沛公'''-{曰}-：「爲之{{另|奈|柰}}何？」<ref name="a"/><!-- 待校 -->
{{PD-old}}
[[Category:史記]]
"""
ODT = odt_members(
    '<text:h text:outline-level="1">項羽本紀</text:h><text:p>項王軍壁垓下<text:note>'
    "<text:note-citation>1</text:note-citation><text:note-body><text:p>在沛。</text:p>"
    '</text:note-body></text:note>，<text:span text:style-name="W">【正義】堤名。</text:span>'
    '兵少食盡。</text:p><text:h text:outline-level="1">高祖本紀</text:h>'
    "<text:p>高祖還歸，過沛。</text:p>",
    '<style:style style:name="W"><style:text-properties style:text-combine="lines"/></style:style>',
)
RTF = rtf(
    r"\pard\s1 項羽本紀\par\pard 項王軍壁垓下{\super\chftn}{\footnote\pard{\super\chftn} 在沛。}，"
    r"{\twoinone0 【正義】堤名。}兵少食盡。\par\pard\s1 高祖本紀\par\pard 高祖還歸，過沛。\par",
    r"{\fonttbl{\f0\fcharset0 Times;}}{\stylesheet{\s1 heading 1;}}{\info{\title Draft}}",
)
CTEXT = (
    '<div id="menubar">先秦兩漢 史書</div><h2>《項羽本紀》</h2><table>'
    + "".join(
        ctext_row(number, chinese) + ctext_row("", english, "etext")
        for number, (chinese, english) in enumerate(zip(CHINESE, ENGLISH, strict=True), 1)
    )
    + "</table>"
)
PASTED = "《項羽本紀》\n" + "".join(
    f"{number} \t項羽本紀:\t{chinese}\n\tAnnals:\t{english}\n"
    for number, (chinese, english) in enumerate(zip(CHINESE, ENGLISH, strict=True), 1)
)
ANNOTATED_PAGE = (
    '<p><span class="pagenum"><a id="Page_12">[Pg 12]</a></span>The king camped at Kai-hsia.'
    '<a id="r1" href="#n1" class="fnanchor">[1]</a> His men were <span epub:type="pagebreak" '
    'title="13"></span>few.</p><div class="footnote">'
    '<p><a id="n1" href="#r1">[1]</a> A dyke.</p></div>'
)
