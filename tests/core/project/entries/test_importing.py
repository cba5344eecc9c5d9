import csv
import json
import random
from dataclasses import replace

import pytest
from input_files import save, tbx, xlsx
from tiny_project import fill

from duiyi.core.errors import InputError, ProjectError
from duiyi.core.formats import EXPORTS
from duiyi.core.model import Kind, Passage, Status
from duiyi.core.project import Project
from duiyi.core.project.entries import Standing, preview_entries, take_entries
from duiyi.core.project.glossary.exporting import export_project
from duiyi.core.project.review import Relation, SenseNote, TermLink, TermNote

FORMATS = ["csv", "xlsx", "json", "tbx", "tbx2008", "tei", "omegat"]
DECIDED = [Status.ACCEPTED, Status.REJECTED, Status.FLAGGED]
WORDS = {
    "太子": ["heir", "crown prince", "Heirs", "=son", "-in waiting"],
    "丞相": ["chancellor", "premier", "aide; helper", "宰相"],
    "樂": ["music", "joy", "the Joy", 'a "tune", <b>'],
    "單于": ["Shanyu", "Shan-yü", "khan"],
}
PROSE = ["", "", "+1 rank", 'Said "so", & <more>', "Two\nlines", "See 𫄥; p. 3", "a  b"]
QUOTED = [
    Passage("本紀", "Ash", "太子至。", "The heir came.", ((0, 2),), ((4, 8),)),
    Passage("Lost (old)", "Oak", "「樂哉", "“What joy — (truly)", ((1, 2),), ((6, 9),)),
    Passage("Lost (old)", "Oak", "聞樂。", "He heard music.", ((1, 2),), ((9, 14),)),
]


def work_at_random(project, chance):
    for term, words in WORDS.items():
        chosen = chance.sample(words, chance.randint(1, len(words)))
        for word in chosen:
            project.decisions.decide(term, word, chance.choice([*DECIDED, Status.ACCEPTED]))
        left = [one.equivalent for one in project.decisions.of_term(term).values()]
        senses = []
        while left and chance.random() < 0.7:
            own, left = left[: (size := chance.randint(1, 2))], left[size:]
            senses.append(
                SenseNote(
                    tuple(own),
                    chance.choice(["", *own]),
                    chance.choice(["", "noun", "Verb", "proper noun", "title"]),
                    chance.choice(PROSE),
                    chance.choice(PROSE),
                    tuple(chance.sample(QUOTED, chance.choice([0, 0, 1, 3]))),
                    chance.choice(["", "yue4", "le4"]) if term == "樂" else "",
                )
            )
        reading = chance.choice(["", {"單于": "dan1 yu2", "樂": "yue4"}.get(term, "")])
        kind, note = chance.choice([None, *Kind]), chance.choice(PROSE)
        project.lexicon.save(TermNote(term, False, kind, note, tuple(senses), reading=reading))
    project.decisions.decide("太子", "prince", Status.ACCEPTED)
    for relation in Relation:
        project.lexicon.link(TermLink(*chance.sample([*WORDS, "項羽"], 2), relation))


def exported(project, tmp_path, name="csv", **options):
    path = tmp_path / f"{name}{EXPORTS[name].endings[0]}"
    export_project(project, path, EXPORTS[name], **options)
    return path


def told(preview, *standings):
    return [
        (one.term, one.equivalent or one.part, one.ours, one.theirs)
        for one in preview.of(*standings or Standing)
    ]


def take(project, path, *standings):
    preview = preview_entries(project, path)
    take_entries(project, preview, preview.of(Standing.CHANGE, *standings))
    return preview


def edited(path, edit):
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = {row["Equivalent"]: row for row in csv.DictReader(file)}
    edit(rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, ["Mine", *reversed(next(iter(rows.values())))], delimiter=";")
        table.writeheader()
        table.writerows(reversed(rows.values()))
    return path


@pytest.fixture
def worked(project):
    project.decisions.decide_all([("太子", "heir"), ("太子", "crown prince")], Status.ACCEPTED)
    sense = SenseNote(("heir", "crown prince"), "heir", "noun", "The ruler's son.", "Often.")
    project.lexicon.save(TermNote("太子", senses=(sense,)))
    return project


@pytest.mark.parametrize("seed", range(8))
def test_an_unchanged_export_changes_nothing(project, tmp_path, seed):
    chance = random.Random(seed)
    work_at_random(project, chance)
    latest = project.history.latest_id()
    for name in FORMATS:
        statuses = [Status.ACCEPTED, *chance.sample(list(Status), chance.randint(0, 4))]
        language = chance.choice([None, "zh", "zh-TW", "lzh", "och"])
        path = exported(project, tmp_path, name, statuses=statuses, language=language)
        preview = take(project, path, Standing.CONFLICT)
        assert (name, told(preview), preview.notes) == (name, [], ())
    assert project.history.latest_id() == latest


@pytest.mark.parametrize("seed", range(5))
def test_an_export_makes_the_same_entries_in_an_empty_project(project, tmp_path, seed):
    def entries(of):
        def rendering(one):
            # TBX has one field for both, so only an accepted equivalent can be preferred.
            return replace(one, usage=(), preferred=one.preferred and one.status is Status.ACCEPTED)

        def sense(one):
            return replace(
                one,
                renderings=set(map(rendering, one.renderings)),
                definition=one.definition.split(),
                note=one.note.split(),
                citations={
                    (c.document, c.translation, c.source.strip("「」")) for c in one.citations
                },
            )

        return [
            replace(
                entry,
                senses=list(map(sense, entry.senses)),
                names=set(entry.names),
                see_also=set(entry.see_also),
            )
            for entry in of.glossary.entries(DECIDED)
        ]

    work_at_random(project, random.Random(seed))
    for name in FORMATS[:-1]:
        with Project.create(tmp_path / f"{name}.duiyi") as new:
            take(new, exported(project, tmp_path, name, statuses=DECIDED))
            for ours, theirs in zip(entries(project), entries(new), strict=True):
                assert theirs.senses == ours.senses, name
                assert theirs == ours, name


def test_edits_to_a_rearranged_sheet_are_one_step(worked, tmp_path):
    def edit(rows):
        rows["heir"].update(Definition="The chosen son.", Reading="Tai4zi5", Kind="Office")
        rows["crown prince"].update(Preferred="TRUE", Status="Rejected")

    before = worked.lexicon.note("太子")
    preview = take(worked, edited(exported(worked, tmp_path), edit))
    assert told(preview, Standing.CONFLICT) == [("太子", "crown prince", "accepted", "rejected")]
    (entry,) = worked.glossary.entries()
    (sense,) = entry.senses
    assert (entry.kind, entry.reading) == (Kind.OFFICE, "tài zi")
    assert sense.definition == "The chosen son."
    assert [one.text for one in sense.renderings if one.preferred] == ["crown prince"]
    assert not worked.lexicon.note("太子").senses[0].citations
    worked.history.undo()
    assert worked.lexicon.note("太子") == before


def test_what_is_deleted_emptied_or_reworded_stays_and_is_listed(worked, tmp_path):
    def edit(rows):
        del rows["crown prince"]
        rows["heir"].update(Equivalent="heir apparent", Note="")

    preview = take(worked, edited(exported(worked, tmp_path), edit))
    assert [one[1] for one in told(preview, Standing.KEPT)] == ["heir", "crown prince", "note"]
    (sense,) = worked.glossary.entries()[0].senses
    assert {one.text for one in sense.renderings} == {"heir", "crown prince", "heir apparent"}
    assert sense.note == "Often."


def test_an_outdated_file_conflicts_with_later_work(worked, tmp_path):
    path, note = exported(worked, tmp_path, "xlsx"), worked.lexicon.note("太子")
    worked.lexicon.save(replace(note, senses=(replace(note.senses[0], definition="Newer."),)))
    assert told(take(worked, path), Standing.CONFLICT) == [
        ("太子", "definition", "Newer.", "The ruler's son.")
    ]
    assert worked.lexicon.note("太子").senses[0].definition == "Newer."
    take(worked, path, Standing.CONFLICT)
    assert worked.lexicon.note("太子") == note


def test_work_done_after_the_preview_is_not_overwritten(worked, tmp_path):
    preview = preview_entries(worked, save(tmp_path, "a.txt", "太子\tson\n丞相\taide\n"))
    worked.decisions.decide("丞相", "aide", Status.REJECTED)
    with pytest.raises(ProjectError, match="丞相 has changed"):
        take_entries(worked, preview)
    assert ("太子", "son") not in worked.decisions.pairs(Status.ACCEPTED)


def test_a_users_table_in_the_other_script(project, tmp_path):
    project.lexicon.list_terms(["樂"])
    rows = [
        ["My words"],
        ["拼音", "词语", "English", "释义", "Shelf"],
        ["yue4", "乐", "music; tune", "Ordered sound.", "B2"],
        ["lè", "", "joy", "Gladness.", ""],
    ]
    preview = take(project, save(tmp_path, "mine.xlsx", xlsx(Words=rows)))
    (entry,) = project.glossary.entries()
    assert entry.term == "樂"
    assert [
        ([one.text for one in sense.renderings], sense.definition, sense.reading or entry.reading)
        for sense in entry.senses
    ] == [(["music", "tune"], "Ordered sound.", "yuè"), (["joy"], "Gladness.", "lè")]
    assert preview.notes == ("mine.xlsx: left out column “Shelf”.",)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "太子 = heir\n單于 = khan\n"),
        ("a.u8", "太子 太子 [tai4 zi3] /heir/\n單于 单于 [chan2 yu2] /khan/\n"),
        ("a.tbx", tbx([{"zh": ["太子"], "en": ["heir"]}, {"en": ["khan"], "zh": ["單于"]}])),
        (
            "a.json",
            json.dumps(
                [
                    {"term": "太子", "equivalents": ["heir"]},
                    {"term": "單于", "equivalents": ["khan"]},
                ]
            ),
        ),
    ],
)
def test_word_lists_are_accepted_and_counted(empty, tmp_path, name, text):
    fill(empty)
    take(empty, save(tmp_path, name, text))
    assert empty.decisions.pairs(Status.ACCEPTED) == (("太子", "heir"), ("單于", "khan"))
    assert empty.glossary.entries(terms=["太子"])[0].senses[0].renderings[0].usage


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["丞相", "aide", "", "maybe"], "“maybe” is not a status"),
        (["丞相", "aide", "cheng2", ""], "“cheng2” cannot be the reading of 丞相"),
        (["丞相", "aide", "foo bar", ""], "“foo bar” cannot be the reading of 丞相"),
        (["太子", "heir", "", "rejected"], "rejected here, but accepted in row 2"),
        (["太子", "#NAME?", "", ""], "took a cell for a formula"),
    ],
)
@pytest.mark.parametrize("name", ["bad.csv", "bad.xlsx"])
def test_a_bad_cell_is_named_with_its_row(project, tmp_path, name, cells, cause):
    rows = [
        ["Term", "Equivalent", "Reading", "Status"],
        ["太子", "heir", "", "accepted"],
        [],
        cells,
    ]
    content = "\n".join(map(",".join, rows)) if name == "bad.csv" else xlsx(Sheet=rows)
    with pytest.raises(InputError, match=f"{name}, row 4: ") as refusal:
        preview_entries(project, save(tmp_path, name, content))
    assert cause in str(refusal.value)


def test_a_header_may_be_sorted_away_but_not_deleted(project, tmp_path):
    rows = [f"王,king {letter},rejected" for letter in "abcdefghijkl"]
    path = save(tmp_path, "a.csv", "\n".join([*rows, "Term,Equivalent,Status"]))
    take(project, path)
    assert len(project.decisions.pairs(Status.REJECTED)) == len(rows)
    with pytest.raises(InputError, match="needs its header"):
        preview_entries(project, save(tmp_path, "b.csv", "\n".join(rows)))


def test_a_column_or_a_total_added_to_an_export_is_named_and_left_out(worked, tmp_path):
    def edit(rows):
        rows["heir"].update(Comment="checked", Sense="１.0")
        rows["crown prince"].update(Comment="")
        rows[""] = {"Term": "Total", "Count": "4"}

    preview = preview_entries(worked, edited(exported(worked, tmp_path), edit))
    assert not preview.differences
    assert ["“Total”" in preview.notes[0], "“Comment”" in preview.notes[1]] == [True, True]


def test_a_terms_note_is_edited_in_its_own_column_and_leaves_the_senses(worked, tmp_path):
    worked.lexicon.save(replace(worked.lexicon.note("太子"), note="Old."))

    def edit(rows):
        assert rows["heir"]["Note"] == "Old.\nOften."
        rows["heir"]["Term note"] = "New."

    take(worked, edited(exported(worked, tmp_path), edit))
    note = worked.lexicon.note("太子")
    assert (note.note, note.senses[0].note) == ("New.", "Often.")
