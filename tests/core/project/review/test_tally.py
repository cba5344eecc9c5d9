import random
from collections import Counter
from dataclasses import replace

import pytest
from tiny_project import fill, spans

from duiyi.core.extract import METHODS
from duiyi.core.extract.extractor import Extractor
from duiyi.core.model import (
    UNLIKELY,
    Document,
    Entry,
    Equivalent,
    Evidence,
    Language,
    Link,
    Status,
    Term,
    Translation,
)
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.review import Origin, Ruling, RulingKind, Run, publish
from duiyi.core.project.search.renderings import stored_renderings
from duiyi.core.project.storage import Action, AnalysisOptions

ROWS = (
    ("道在天下。", "The Way is in all below heaven. "),
    ("天下有道。", "There is a way for all below heaven. "),
    ("天下亂。", "The realm below heaven was cut by war to pieces. "),
    ("道遠，天下之道。", "The road is long, the Way of the realm. "),
    ("天下平。", ""),
)
SOURCE, TARGET = ("".join(side) for side in zip(*ROWS, strict=True))


def document():
    links = map(Link, *map(spans, zip(*ROWS, strict=True)))
    return Document("篇", SOURCE, (Translation("Ash", TARGET, links=tuple(links)),))


def span(side, row, words):
    start = spans([one[side] for one in ROWS])[row][0] + ROWS[row][side].index(words)
    return start, start + len(words)


def found(term, text, proposed, *claims):
    evidence = [Evidence(0, span(0, n, term), span(1, n, w), rank=rank) for n, w, rank in claims]
    return Equivalent(text, "Ash", 0.5, proposed=proposed, evidence=tuple(evidence))


@pytest.fixture
def book(tmp_path):
    realm = (
        found("天下", "below heaven", True, *((row, "below heaven", 0) for row in range(3))),
        found("天下", "realm", True, (2, "realm", 1), (3, "realm", 0)),
        found("天下", "all below heaven", False, (1, "all below heaven", UNLIKELY)),
    )
    way = replace(found("道", "way", True, (0, "Way", 0), (1, "way", 0)), variants=("Way",))
    with Project.create(tmp_path / "book.duiyi") as project:
        project.importer.add_documents([document()])
        run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
        publish(project.store, [Entry(Term("天下"), realm), Entry(Term("道"), (way,))], run)
        project.settings.set_analysis(AnalysisOptions("ranked"))
        yield project


def counts(project, term):
    listed = {one.text: one.count for one in project.candidates.of_term(term) if one.count}
    return listed, len(project.tallies.of_term(term).unrendered())


def test_a_rejected_rendering_hands_its_places_down_and_gets_them_back(book):
    before = counts(book, "天下")
    assert before == ({"below heaven": 3, "realm": 1}, 0)
    book.decisions.decide("天下", "below heaven", Status.REJECTED)
    assert counts(book, "天下") == ({"realm": 2}, 2)
    assert len(book.tallies.of_term("天下").lost["belowheaven"]) == 3
    book.history.undo()
    assert counts(book, "天下") == before


def test_mending_to_a_runner_up_finds_all_its_places(book):
    book.decisions.mend("天下", "below heaven", "all below heaven")
    assert counts(book, "天下") == ({"all below heaven": 2, "realm": 2}, 0)


def test_of_two_accepted_renderings_in_one_place_the_longer_has_it(book):
    pairs = [("天下", "below heaven"), ("天下", "all below heaven")]
    book.decisions.decide_all(pairs, Status.ACCEPTED)
    assert counts(book, "天下") == ({"all below heaven": 2, "below heaven": 1, "realm": 1}, 0)


def test_added_words_go_to_the_nearer_occurrence_and_to_one_only(book):
    book.decisions.decide("道", "road", Status.ACCEPTED)
    assert [one.source for one in book.candidates.occurrences("道", "road")] == [span(0, 3, "道")]


def test_an_accepted_word_does_not_take_a_place_where_the_source_has_it_whole(tmp_path):
    rows = ("大臣諫。", "大臣劝告。"), ("殺其臣。", "杀了他的大臣。")
    links = tuple(map(Link, *map(spans, zip(*rows, strict=True))))
    source, target = ("".join(side) for side in zip(*rows, strict=True))
    modern = Translation("Modern", target, Language.CHINESE, links=links)
    with Project.create(tmp_path / "modern.duiyi") as project:
        project.importer.add_documents([Document("篇", source, (modern,))])
        project.decisions.decide("臣", "大臣", Status.ACCEPTED)
        assert [one.source for one in project.candidates.occurrences("臣", "大臣")] == [(6, 7)]


def test_rulings_outrank_decisions_and_can_be_cleared(book):
    def rule(row, kind, name="", *words, **options):
        rendering = tuple(span(1, row, each) for each in words)
        book.rulings.rule(Ruling("天下", 1, span(0, row, "天下"), kind, name, rendering), **options)

    rule(0, RulingKind.CONFIRMED, "Ash", "below heaven")
    book.decisions.decide("天下", "below heaven", Status.REJECTED)
    rule(1, RulingKind.NOT_THIS_TERM)
    rule(2, RulingKind.RENDERED, "Ash", "cut", "to pieces", accept=True)
    rule(3, RulingKind.UNTRANSLATED, "Ash")
    assert counts(book, "天下") == ({"below heaven": 1, "cut … to pieces": 1}, 1)
    assert book.decisions.pairs(Status.ACCEPTED) == (("天下", "cut … to pieces"),)
    book.rulings.clear("天下", 1, span(0, 3, "天下"), "Ash")
    book.rulings.clear("天下", 1, span(0, 2, "天下"), "Ash")
    assert counts(book, "天下") == ({"below heaven": 1, "realm": 1, "cut … to pieces": 1}, 0)
    [passage] = book.texts.passages(book.candidates.occurrences("天下", "cuttopiece"))
    assert [passage.target[slice(*mark)] for mark in passage.target_marks] == ["cut", "to pieces"]


def test_a_spelling_is_parted_with_its_places_and_joined_again(book):
    book.decisions.part("道", {"the Way": Status.ACCEPTED})
    assert counts(book, "道") == ({"the Way": 2, "way": 1}, 1)
    book.decisions.decide("道", "way", Status.REJECTED)
    assert counts(book, "道") == ({"the Way": 2}, 2)
    book.decisions.part("道", {"the Way": Status.UNDECIDED})
    assert [(one.text, one.status) for one in book.candidates.of_term("道")] == [
        ("way", "rejected")
    ]


@pytest.mark.parametrize("status", list(Status))
def test_no_decision_overwrites_another_spellings(book, status):
    book.decisions.decide("道", "Way", Status.ACCEPTED)
    book.decisions.decide("道", "ways", status)
    assert book.decisions.pairs(Status.ACCEPTED) == (("道", "Way"),)


def test_differing_rulings_are_listed_and_either_side_can_be_taken(book, tmp_path):
    ours = Ruling("天下", 1, span(0, 2, "天下"), RulingKind.UNTRANSLATED, "Ash")
    theirs = replace(ours, kind=RulingKind.RENDERED, rendering=(span(1, 2, "realm"),))
    book.store.copy_to(tmp_path / "theirs.duiyi")
    with Project.open(tmp_path / "theirs.duiyi") as other:
        other.rulings.rule(theirs)
    book.rulings.rule(ours)
    comparison = compare(book, other.path)
    [dispute] = comparison.disputes
    assert (dispute.ours.kind, dispute.theirs.words) == ("untranslated", "realm")
    merge(book, comparison)
    assert book.rulings.of_term("天下") == [ours]
    merge(book, comparison, [dispute])
    assert book.rulings.of_term("天下") == [theirs]
    assert not compare(book, other.path).disputes


@pytest.mark.parametrize("method", METHODS)
def test_no_method_gives_an_occurrence_two_renderings(method):
    entries = Extractor([document()] * 3, method=method).entries(["天下", "道"])
    for entry in entries:
        places = [(e.document, e.source) for one in entry.equivalents for e in one.evidence]
        assert 0 < len(places) == len(set(places)) == sum(one.count for one in entry.equivalents)


def act(project, rng):
    """Something that a reviewer might do."""
    term, seen = rng.choice(["天下", "道"]), project.texts.document(1)
    text, outcomes = seen.translations[0].text, project.tallies.of_term(term).outcomes
    words = rng.choice(["realm", "the Way", "way", "ways", "below heaven", "all below heaven"])
    match rng.choice(["decide", "decide", "mend", "part", "rule", "rule", "edit", "undo"]):
        case "decide":
            project.decisions.decide(term, words, rng.choice(list(Status)))
        case "mend":
            project.decisions.mend(term, rng.choice(["way", "below heaven"]), words)
        case "part":
            project.decisions.part(term, {words: rng.choice(list(Status))})
        case "rule" if outcomes:
            kind = rng.choice([one for one in RulingKind if one is not RulingKind.IN_SENSE])
            start = max(text.find(words), 0)
            chosen = kind in (RulingKind.RENDERED, RulingKind.CONFIRMED)
            name = "" if kind is RulingKind.NOT_THIS_TERM else "Ash"
            place, rendering = rng.choice(outcomes).occurrence.source, [(start, start + 3)] * chosen
            project.rulings.rule(Ruling(term, 1, place, kind, name, tuple(rendering)))
        case "edit" if rng.random() < 0.5:
            project.editor.correct_target(1, seen, "Ash", rng.randrange(4), f"So {words} it is. ")
        case "edit":
            project.editor.correct_source(1, seen, "Ash", rng.randrange(4), f"夫{term}，{term}也。")
        case "undo" if project.history.next_undo().action is not Action.IMPORT:
            project.history.undo()


def check_counts(project, term):
    seen, rulings = project.texts.document(1), project.rulings.of_term(term)
    translated = (one for one in seen.translations[0].links if one.target[0] < one.target[1])
    starts = [
        at for one in translated for at in range(*one.source) if seen.source.startswith(term, at)
    ]
    struck = {one.source[0] for one in rulings if one.kind is RulingKind.NOT_THIS_TERM}
    tally, candidates = project.tallies.of_term(term), project.candidates.of_term(term)
    places = {one.text: project.candidates.occurrences(term, one.key) for one in candidates}
    everything = [*tally.unrendered(), *(one for own in places.values() for one in own)]
    assert sorted(one.source[0] for one in everything) == [n for n in starts if n not in struck]
    figures = Counter({one.text: one.count for one in candidates})
    assert figures == Counter({text: len(own) for text, own in places.items()})
    for entry in project.glossary.entries(list(Status), terms=[term]):
        for one in (each for sense in entry.senses for each in sense.renderings):
            assert sum(count for _, count in one.usage) == figures[one.text]
    if charted := stored_renderings(project, term):
        assert all(len(use.occurrences) == figures[use.text] for use in charted.uses)
    for ruling in rulings:
        if ruling.translation and ruling.source[0] not in struck:
            outcome = tally.at(1, ruling.source, "Ash")
            assert outcome.occurrence.target == (*ruling.rendering, (0, 0))[0]
    rejected = {one.key for one in candidates if one.status is Status.REJECTED}
    assert all(one.ruling for one in tally.outcomes if one.key in rejected)


@pytest.mark.parametrize("seed", range(4))
def test_renderings_and_unrendered_places_always_add_up(book, tmp_path, seed):
    rng = random.Random(seed)
    for turn in range(30):
        act(book, rng)
        if turn == 10:
            book.store.copy_to(tmp_path / "theirs.duiyi")
            with Project.open(tmp_path / "theirs.duiyi") as other:
                for _ in range(10):
                    act(other, rng)
        elif turn == 15:
            comparison = compare(book, other.path)
            merge(book, comparison, comparison.differences[::2])
        elif turn == 20:
            book.lexicon.list_terms(["天下", "道"])
            Analysis(book).run(options=AnalysisOptions(METHODS[seed % 3], discover=False))
        for term in ("天下", "道"):
            check_counts(book, term)


def test_only_translated_places_are_unrendered(tmp_path):
    links = (Link((0, 4), (0, 0)), Link((4, 8), (0, 13)))
    partial = Document(
        "列傳", "太子立。太子死。", (Translation("Ash", "The son died.", links=links),)
    )
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
        project.importer.add_documents([partial])
        first, second = (chapter.id for chapter in project.texts.chapters())

        def unrendered(term):
            return project.tallies.of_term(term).unrendered()

        assert [one[:3] for one in unrendered("太子")] == [(second, "Ash", (4, 6))]
        project.decisions.decide("太子", "crown prince", Status.REJECTED)
        assert unrendered("太子")[0][:3] == (first, "Ash", (6, 8))
        assert {one.nested for one in unrendered("子")} == {True}
        assert {one.nested for one in unrendered("见")} == {False}


def test_a_place_ruled_out_leaves_the_frequency_that_it_was_in(book):
    run = Run.over(book.texts.corpus(), "ranked", Origin.EXTRACTED)
    terms = Term("道", frequency=3, nested=1), Term("有道", frequency=1)
    publish(book.store, [Entry(term, ()) for term in terms], run)

    def strike(term, row):
        book.rulings.rule(Ruling(term, 1, span(0, row, term), RulingKind.NOT_THIS_TERM))
        line = book.queue.summary(term)
        assert line in book.queue.summaries() and not line.absent
        assert line.frequency + line.nested == len(book.tallies.of_term(term).outcomes)
        return line.frequency, line.nested

    assert [strike("道", 0), strike("道", 1), strike("有道", 1)] == [(2, 1), (2, 0), (0, 0)]


def test_a_tally_of_some_chapters_is_that_part_of_the_whole(book):
    other = Translation("Ash", "All below heaven won.", links=(Link((0, 4), (0, 21)),))
    book.importer.add_documents([Document("又", "天下定。", (other,))])
    book.decisions.decide("天下", "all below heaven", Status.ACCEPTED)
    first = book.tallies.of_term("天下").outcomes[0].occurrence
    book.rulings.rule(Ruling("天下", 1, first.source, RulingKind.NOT_THIS_TERM))
    whole = book.tallies.of_term("天下")
    parts = [book.tallies.of_term("天下", chapters={chapter}) for chapter in (1, 2)]
    assert all(any(one.key for one in part.outcomes) for part in parts)
    assert whole.outcomes == parts[0].outcomes + parts[1].outcomes
    assert (whole.excluded, parts[1].excluded) == (parts[0].excluded, ())
    assert book.tallies.latest("天下") is whole
