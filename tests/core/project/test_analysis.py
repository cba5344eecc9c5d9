import json
from dataclasses import replace

import pytest

from duiyi.core.align import sentences
from duiyi.core.errors import Cancelled, ProjectError
from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.sample import sample_documents
from duiyi.core.project.storage import AnalysisOptions


@pytest.fixture(scope="module")
def analysed_file(tmp_path_factory):
    with Project.create(tmp_path_factory.mktemp("sample") / "sample.duiyi") as project:
        project.importer.add_documents(sample_documents())
        Analysis(project).run()
    return project.path


@pytest.fixture
def sample(analysed_file, tmp_path):
    (tmp_path / "copy.duiyi").write_bytes(analysed_file.read_bytes())
    with Project.open(tmp_path / "copy.duiyi") as project:
        yield project


def proposed(project, term):
    return {one.text for one in project.candidates.of_term(term) if one.proposed}


def test_a_name_is_found_in_each_translators_spelling(sample):
    assert {"Zhang Liang", "Chang Liang"} <= proposed(sample, "張良")
    assert not any(chapter.unaligned for chapter in sample.texts.chapters())


def test_a_rerun_by_another_method_keeps_decisions_and_links(sample):
    sample.decisions.decide("張良", "Zhang Liang", Status.REJECTED)
    sample.decisions.decide("張良", "adviser of our own wording", Status.ACCEPTED)
    decisions, documents = sample.decisions.by_term(), sample.texts.corpus().documents
    Analysis(sample).run(options=AnalysisOptions("multi-equivalent", discover=False))
    assert (sample.decisions.by_term(), sample.texts.corpus().documents) == (decisions, documents)
    assert [summary.text for summary in sample.queue.summaries()] == ["張良"]
    assert len(sample.queue.summaries("ranked")) > 10


def test_only_a_new_text_is_aligned_and_it_outdates_the_candidates(sample, monkeypatch):
    given = []
    align = sentences.align_documents
    monkeypatch.setattr(
        sentences, "align_documents", lambda seen, **how: given.extend(seen) or align(seen, **how)
    )
    first = sample.texts.document(1).translations[0]
    fourth = replace(first, name="Fourth", text=" ".join(first.text.split()[::-1]), links=())
    sample.importer.add_documents([replace(sample.texts.document(1), translations=(fourth,))])
    assert sample.queue.summary("張良").stale
    Analysis(sample).run()
    assert [[one.name for one in each.translations] for each in given] == [["Fourth"]]
    assert not sample.queue.summary("張良").stale


def test_an_added_term_leaves_the_others_and_an_absent_one_says_so(sample):
    before = [summary.text for summary in sample.queue.summaries()]
    Analysis(sample).add_terms(["张良", "卮酒安足", "孔子"])
    assert [summary.text for summary in sample.queue.summaries()] == [*before, "卮酒安足", "孔子"]
    assert sample.queue.summary("孔子").absent
    assert sample.queue.summary("張良").listed


def test_looking_up_saves_nothing_and_follows_a_correction(sample):
    analysis = Analysis(sample)
    analysis.prepare()
    document = sample.texts.document(1)
    first = document.translations[0]
    opening = first.text[slice(*first.links[0].target)]
    sample.editor.correct_target(1, document, first.name, 0, "Now: " + opening)
    changes = []
    sample.subscribe(changes.append)
    entry, places = analysis.look_up("樊噲")
    [found] = [
        at for one, at in zip(entry.equivalents, places, strict=True) if one.text == "Fan Kuai"
    ]
    assert {one.target[slice(*one.target_marks[0])] for one in sample.texts.passages(found)} == {
        "Fan Kuai"
    }
    assert changes == []


def test_realigning_keeps_confirmed_links_and_can_be_undone(sample):
    document = sample.texts.document(1)
    translation = document.translations[0]
    links = translation.links
    joined = replace(
        links[0],
        source=(0, links[8].source[1]),
        target=(0, links[8].target[1]),
        confirmed=True,
    )
    sample.editor.set_links(1, document, translation.name, [joined, *links[9:]])
    edited = sample.texts.document(1)
    Analysis(sample).realign(1, translation.name, method="length")
    assert sample.texts.document(1).translations[0].links[0] == joined
    sample.history.undo()
    assert sample.texts.document(1) == edited


def test_realigning_learns_from_the_other_chapters_and_leaves_them_alone(sample):
    before = sample.texts.corpus().documents
    for translation in before[1].translations:
        Analysis(sample).realign(2, translation.name)
    # The scores too are those of the first alignment, which saw both chapters.
    assert sample.texts.corpus().documents == before


def test_a_cancelled_run_leaves_the_candidates(sample):
    def cancel_halfway(share):
        if share > 0.5:
            raise Cancelled

    before = sample.queue.summaries()
    with pytest.raises(Cancelled):
        Analysis(sample).run(cancel_halfway, AnalysisOptions("graded"))
    assert sample.queue.summaries() == before


def test_there_is_nothing_to_analyse_in_an_empty_project(empty):
    with pytest.raises(ProjectError, match="no texts"):
        Analysis(empty).run()


def test_commands_go_from_a_term_list_to_a_glossary(sample, duiyi, tmp_path):
    terms = tmp_path / "terms.txt"
    terms.write_text("项伯\n孔子\n", "utf-8")
    analysed = duiyi("analyze", sample.path, "--terms", terms)
    assert (analysed.status, analysed.out) == (0, "")
    assert "Not in the text: 孔子" in analysed.err
    assert duiyi("decide", sample.path, "項伯", "Xiang Bo", "--accept").status == 0
    assert duiyi("decide", sample.path, "项伯", "Hsiang Po", "--reject").status == 0
    assert duiyi("export", sample.path, tmp_path / "out.json").status == 0
    exported = json.dumps(json.loads((tmp_path / "out.json").read_text("utf-8")))
    assert '"text": "Xiang Bo"' in exported
    assert '"text": "Hsiang Po"' not in exported
    assert list(sample.decisions.by_term()) == ["项伯"]


@pytest.mark.parametrize("flags", [(), ("--accept", "--reject")])
def test_a_decision_needs_one_verdict(sample, duiyi, flags):
    outcome = duiyi("decide", sample.path, "張良", "Zhang Liang", *flags)
    assert (outcome.status, outcome.err.count("\n")) == (2, 1)
    assert sample.decisions.by_term() == {}


def test_a_missing_project_is_named_and_not_created(duiyi, tmp_path):
    outcome = duiyi("analyze", tmp_path / "typo.duiyi")
    assert outcome.status == 1
    assert "typo.duiyi does not exist" in outcome.err
    assert list(tmp_path.iterdir()) == []


def test_a_limit_keeps_the_head_of_the_queue_and_what_was_worked_on(sample):
    whole = sample.queue.summaries()
    assert all(one.frequency for one in whole)
    assert not any(one.only_itself for one in whole[:10])
    sample.lexicon.save(replace(sample.lexicon.note(whole[-1].text), note="Look again."))
    Analysis(sample).run(options=AnalysisOptions(limit=10))
    kept = [one.text for one in sample.queue.summaries()]
    assert (len(kept), kept[-1]) == (11, whole[-1].text)
    assert kept[:3] == [one.text for one in whole[:3]]
