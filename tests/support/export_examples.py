"""A small glossary and aligned texts that use everything the export formats can hold."""

from itertools import accumulate, pairwise

from duiyi.core.formats import EXPORTS, Content, heading_for, write_glossary, write_texts
from duiyi.core.model import (
    Document,
    GlossaryEntry,
    Kind,
    Language,
    Link,
    Passage,
    Rendering,
    Sense,
    Status,
    Translation,
)

MARKUP = '<img src=x onerror="document.title=1"> & ]]> </script> $title'

GLOSSARY = [
    GlossaryEntry(
        "公",
        "gōng",
        Kind.OFFICE,
        (
            Sense(
                (
                    Rendering("duke", usage=(("Plain", 12), ("Scholarly", 3)), preferred=True),
                    Rendering("lord", usage=(("Plain", 2),)),
                    Rendering("公爵", Language.CHINESE, usage=(("Modern", 4),)),
                ),
                "noun",
                "The highest noble rank",
                "Often posthumous.",
                (
                    Passage(
                        "齊世家",
                        "Plain",
                        "𫄥公卒。\n",
                        "The lord died. ",
                        ((1, 2),),
                        ((4, 8),),
                        book="史記",
                        source_place="¶ 4",
                        target_place="p. 9",
                        source_credit="Palace edition",
                        target_credit="A plain version, 2020",
                    ),
                ),
            ),
            Sense((Rendering("sir", status=Status.FLAGGED),), "pronoun", reading="gòng"),
        ),
        "A title.",
        names=("侯",),
        see_also=("項羽",),
    ),
    GlossaryEntry(
        "項羽",
        "xiàng yǔ",
        Kind.PERSON,
        (Sense((Rendering("Lord Xiang", usage=(("Plain", 7),)),), "proper noun"),),
    ),
]
PAIRS = [("公", "duke"), ("公", "lord"), ("公", "公爵"), ("公", "sir"), ("項羽", "Lord Xiang")]


def entry_of(text):
    """An entry with `text` in every field that a user can fill."""
    citation = Passage(text, text, text, text, ((0, 2),), ((1, 3),), 0, *[text] * 5)
    sense = Sense((Rendering(text, usage=((text, 1),)),), text, text, text, (citation,), text)
    return GlossaryEntry(text, text, Kind.CONCEPT, (sense,), text, "lzh", (text,), (text,))


def translation_of(name, pieces, language=Language.ENGLISH):
    """A translation aligned as the (source, target) `pieces` say."""
    sources, targets = (
        pairwise(accumulate(map(len, side), initial=0)) for side in zip(*pieces, strict=True)
    )
    links = tuple(map(Link, sources, targets))
    return Translation(name, "".join(target for _, target in pieces), language, links=links)


TEXTS = [
    Document(
        "鴻門宴",
        "項王曰：「坐。」樊噲從良坐。\n沛公起。",
        (
            translation_of(
                "Plain",
                [
                    ("項王曰：「坐。」", '"Sit," said\nKing Xiang. '),
                    ("樊噲從良坐。\n", "Fan Kuai sat by Liang.\n"),
                    ("沛公起。", "The Lord of Pei <rose> & left."),
                ],
            ),
            translation_of(
                "Modern",
                [
                    ("項王曰：「坐。」樊噲從良坐。\n", "项王说坐，樊哙就挨着张良坐下。"),
                    ("沛公起。", ""),
                ],
                Language.CHINESE,
            ),
        ),
    ),
    Document(
        "垓下", "項王夜起。", (translation_of("Plain", [("項王夜起。", "He rose by night.")]),)
    ),
]


def exported(folder, name, items=None, title="Shi Ji", language=None, **options):
    """The path of the examples, or of `items`, written in the format called `name`."""
    file_format = EXPORTS[name]
    path = folder / f"{name}{file_format.endings[0]}"
    heading = heading_for(file_format, title, language)
    if file_format.content is Content.GLOSSARY:
        write_glossary(items or GLOSSARY, path, file_format, heading, **options)
    else:
        write_texts(items or TEXTS, path, file_format, heading, **options)
    return path
