"""A short text with model-written translations, from which `2-languages.duiyi` was made."""

# ruff: noqa: E501

HEADER = ("Chinese", "Ash", "Frêne", "Esche", "Modern", "Kashi")
ROWS = [
    row.split("|")
    for row in [
        "王得天下。|The king won the empire.|Le roi obtint l'empire.|Er sprach: »Der König gewann das Reich.«|国王得到了天下。|王は天下を得た。",
        "天下大亂。|The empire was in great disorder.|L'empire était en grand désordre.|Das Reich war in großer Unordnung.|天下非常混乱。|天下は大いに乱れた。",
        "將軍至。|The general came.|Le général d'armée arriva.|Der Feldherr kam.|将军到了。|将軍が到着した。",
        "王見將軍。|The king saw the general.|Le roi vit le général.|Der König sah den Feldherrn.|国王接见了将军。|王は将軍に会った。",
        "將軍定天下。|The general pacified the empire.|Le général pacifia cet empire.|Der Feldherr befriedete das Reich.|将军平定了天下。|将軍は天下を平定した。",
        "天下皆喜。|All the world was glad.|Tout le monde fut dans la joie.|Alle Welt war froh.|天下人都很高兴。|天下はみな喜んだ。",
        "王讓天下。|The king gave up the empire.|Le roi céda son empire.|Der König trat das Reich ab.|国王让出了天下。|王は天下を譲った。",
        "將軍不受。|The general did not accept.|Le général ne l'accepta pas.|Der Feldherr nahm es nicht an.|将军没有接受。|将軍は受けなかった。",
    ]
]


def write_table(path, columns=HEADER):
    chosen = [HEADER.index(name) for name in columns]
    lines = ("\t".join(row[at] for at in chosen) for row in (HEADER, *ROWS))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path
