"""Templates and links as HTML. Only the wiki knows what a template does, so most are refused."""

import re
from contextlib import suppress
from html import escape

from duiyi.core.formats.reading import Aside, InputFile, limits
from duiyi.core.formats.reading.asides import MISSING_CHARACTER

_SIGN = re.compile(r"\{\{|\}\}|\[\[|\]\]|\|")
_CLOSES = {"{{": "}}", "[[": "]]"}
_NAMED = re.compile(r"\s*([\w -]{1,30}?)\s*=(.*)", re.DOTALL)
_NO_TEXT = re.compile(
    r"(?i)category:|file:|image:|分[類类]:|文件:|檔案:|[圖图]像:|kategorie:|catégorie:"
)
_OTHER_LANGUAGE = re.compile(r"[a-z]{2,3}(?:-[a-z]+)*:")
_HEADER = re.compile(r"(?:\w+ )?header\d?|novel|[標标][題题]")
_CREDITED = ("title", "section", "author", "translator", "year")
_MARKUP = re.compile(r'<span class="commentary">[^<>]*|<ref>[^<>]*|<[^<>]*>|\'\'+')
_BARE = {"!": "&#124;", "--": "—", "=": "&#61;"}
# How each is written, where {0} is its first argument, {last} its last, and {all} all of them.
_FORMS = {
    name: form
    for names, form in (
        (
            "*|注|註|夾注|夹注|雙行註文|双行注文|sk notes|sknotes|annotate",
            '<span class="commentary">{0}</span>',
        ),
        ("small|smaller|小|-|--", "<small>{0}</small>"),
        ("ref|efn|refn|notetag", "<ref>{0}</ref>"),
        ("參|参|另2", "{0}<ref>{1}</ref>"),
        ("另|別|别", "{0}<ref>一作「{1}」</ref>"),
        ("propernoun|專|专|ul|wavybookmark|書|书", "{all}"),
        ("u|!|僻字|ruby|yl|tooltip|sic|sk anchor", "{0}"),
        ("sc|small-caps|smallcaps|asc|uc|larger|x-larger|big|nowrap|di|dropinitial|+|zh", "{0}"),
        ("lang|color|顏色|颜色|font|校|hwe|hyphenated word end|resize", "{last}"),
        ("red|green|blue|deeppink|gray|brown|purple", "{0}"),
        ("center|c|right|block center|quote|fine block|smaller block", "\n\n{0}\n\n"),
        ("hws|hyphenated word start|anchor|nop|dhr|rule|gap|clear|reflist|smallrefs|notelist", ""),
        ("rh|runningheader|notefoot|textquality|footer|noteta|檢索|检索|wikipedia", ""),
        ("?|？|skchar|skchar2|缺字", MISSING_CHARACTER),
        ("mdash", "—"),
        ("'", "&#39;"),
    )
    for name in names.split("|")
}


def expanded(source: str, file: InputFile) -> tuple[str, str]:
    """The page, and the section's name from its header.

    Innermost first. Each open template or link is its sign, its start and its arguments.
    """
    title = ""
    stack: list[tuple[str, int, list[list[str]]]] = [("", 0, [[]])]
    end = 0
    for sign in _SIGN.finditer(source):
        opener, start, parts = stack[-1]
        parts[-1].append(source[end : sign.start()])
        end = sign.end()
        if sign[0] in _CLOSES:
            if len(stack) > limits.NESTING:
                break
            stack.append((sign[0], sign.start(), [[]]))
        elif sign[0] == "|" and opener:
            parts.append([])
        elif sign[0] == _CLOSES.get(opener):
            stack.pop()
            name, *arguments = map("".join, parts)
            alone = source[start - 1 : start] in "\n}" and source[end : end + 1] in "\n{"
            key = name.strip().lower().replace("_", " ")
            words: str | None
            if opener == "[[":
                words = _link(name, arguments)
            elif _HEADER.fullmatch(key):
                words, title = "", _header(arguments, file)
            else:
                words = _template(key, arguments)
            if words is None and not (alone and _is_notice(arguments)):
                raise file.error(
                    f"this wikitext uses the template “{' '.join(name.split())[:40]}”, which is "
                    "not read; save the page from the browser instead.",
                    source.count("\n", 0, start) + 1,
                )
            if words is None:
                file.set_aside(Aside.MATTER, source[start:end])
            stack[-1][2][-1].append(words or "")
        else:
            parts[-1].append(sign[0])
    opener, start, parts = stack[-1]
    if opener:
        line = source.count("\n", 0, start) + 1
        raise file.error(f"this wikitext opens {opener} and does not close it.", line)
    return "".join(parts[0]) + source[end:], title


def _link(target: str, arguments: list[str]) -> str:
    if _NO_TEXT.match(target) or (not arguments and _OTHER_LANGUAGE.match(target)):
        return ""
    return arguments[-1] if arguments and arguments[-1] else target.lstrip(":").strip("./")


def _arguments(arguments: list[str]) -> tuple[list[str], dict[str, str]]:
    named = {found[1]: found[2] for each in arguments if (found := _NAMED.fullmatch(each))}
    given = [each for each in arguments if not _NAMED.fullmatch(each)]
    return given + [named[key] for key in "123" if key in named], named


def _header(arguments: list[str], file: InputFile) -> str:
    """Takes the credit, and gives the name of the section."""
    given, named = _arguments(arguments)
    named = dict(zip(("title", "section"), given, strict=False)) | named
    values = {key: " ".join(_MARKUP.sub(" ", value).split()) for key, value in named.items()}
    file.credit = ", ".join([*filter(None, map(values.get, _CREDITED)), "Wikisource"])
    file.set_aside(Aside.MATTER, " ".join(filter(None, map(str.strip, named.values()))))
    return values.get("section", "")[:120]


def _template(name: str, arguments: list[str]) -> str | None:
    given, _ = _arguments(arguments)
    if name in ("page break", "pagenum") and given:
        return f'<span class="pagenum" title="{escape(given[0].strip())}"></span>'
    if name in _BARE and not given:
        return _BARE[name]
    with suppress(KeyError, IndexError):
        return _FORMS[name].format(*given, last=given[-1] if given else "", all="".join(given))
    return None


def _is_notice(arguments: list[str]) -> bool:
    """A licence or a box of links has no sentence among its arguments."""
    return all(len(each) < 20 and not re.search("[，。]", each) for each in arguments)
