"""Pair the terms of mainland and Taiwan Chinese, from two corpora that are not translations."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from operator import ne

import numpy as np

from duiyi.core.arrays import Ints
from duiyi.core.errors import InputError
from duiyi.core.languages import HAN_RUN, count_han, fold
from duiyi.core.mine.regional.choices import ITERATIONS, Direction, Method, Settings
from duiyi.core.mine.regional.corpora import Corpora, Text, cut_corpora
from duiyi.core.mine.regional.em import estimate
from duiyi.core.mine.regional.entries import Describer, is_proposed
from duiyi.core.mine.regional.matching import match
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, Phrases, Round, Task, find_phrases
from duiyi.core.model import Entry, Pair, Term
from duiyi.core.progress import Progress, each_of, no_progress, portion

__all__ = ["Findings", "Text", "pair_terms"]

# A right answer seldom ranks lower, and each candidate needs its snippets.
_CANDIDATES = 5
# In characters. Under the first about half of the terms are missed; the second needs gigabytes.
_SMALL = 100_000
_LARGEST = 10_000_000
# A corpus's script shows in the opening characters of its first files.
_SAMPLE, _SAMPLED_FILES = 2000, 20
# A greater excess of traditional characters is more than quotations and names would explain.
_SWAPPED = 0.1


@dataclass(frozen=True, slots=True)
class Findings:
    """`history` has each listed pair's score, from 0 to 1, at iteration 0, 1, 2 and so on.

    `notes` are warnings for the user, a line each.
    """

    entries: tuple[Entry, ...]
    history: dict[Pair, tuple[float, ...]]
    notes: tuple[str, ...] = ()


DEFAULTS = Settings()


def pair_terms(
    mainland: Sequence[Text],
    taiwan: Sequence[Text],
    terms: Sequence[str] | None = None,
    targets: Sequence[str] | None = None,
    settings: Settings = DEFAULTS,
    progress: Progress = no_progress,
) -> Findings:
    """An entry for each of `terms`, or else for each term with a likely equivalent, best first.

    `targets` is a closed list to choose from. Both lists may be in either script.
    """
    notes = _check(mainland, taiwan)
    sides = (
        (taiwan, mainland) if settings.direction == Direction.TO_MAINLAND else (mainland, taiwan)
    )
    corpora = cut_corpora(*sides, portion(progress, 0, 0.15))
    phrases, task = pose_task(corpora, terms, targets, portion(progress, 0.15, 0.2))
    rounds = rank(corpora, phrases, task, settings, portion(progress, 0.2, 0.95))
    describer = Describer(corpora, phrases)
    if terms is None:
        wanted = _discovered(describer, phrases, rounds[-1]) if rounds else []
    else:
        wanted = [(term, phrases.numbers.get(_key(term))) for term in dict.fromkeys(terms)]
    findings = _findings(describer, phrases, rounds, wanted, portion(progress, 0.95, 1))
    progress(1.0)
    return replace(findings, notes=notes)


def _check(mainland: Sequence[Text], taiwan: Sequence[Text]) -> tuple[str, ...]:
    """Refuse corpora that cannot be used, and warn of what will spoil the result."""
    notes, traditional = [], []
    for region, texts in (("mainland", mainland), ("Taiwan", taiwan)):
        name = f"The {region} corpus" + (f" ({texts[0].origin})" if len(texts) == 1 else "")
        size = sum(len(each.text) for each in texts)
        if size > _LARGEST:
            raise InputError(f"{name} is over the limit of {_LARGEST:,} characters; take a part.")
        if not any(HAN_RUN.search(each.text) for each in texts):
            raise InputError(f"{name} has no Chinese text.")
        if size < _SMALL:
            notes.append(f"{name} is under {_SMALL:,} characters, so many pairs will be missed.")
        sample = "".join(each.text[:_SAMPLE] for each in texts[:_SAMPLED_FILES])
        traditional.append(sum(map(ne, sample, fold(sample))) / max(count_han(sample), 1))
    if traditional[0] > traditional[1] + _SWAPPED:
        notes.append("The mainland corpus has more traditional characters: are the two swapped?")
    return tuple(notes)


def pose_task(
    corpora: Corpora, terms: Sequence[str] | None, targets: Sequence[str] | None, progress: Progress
) -> tuple[Phrases, Task]:
    """The corpora's phrases, and the numbers of the listed ones that occur on their own side."""
    keys = [[key for key in map(_key, listed or ()) if key] for listed in (terms, targets)]
    listed = [(key, side) for side in (SOURCE, TARGET) for key in keys[side]]
    phrases = find_phrases(corpora, listed, progress)

    def present(side: int) -> Ints:
        numbers = np.unique(np.array([phrases.numbers[key] for key in keys[side]], np.int64))
        return np.compress(phrases.counts[side, numbers] > 0, numbers)

    if targets is not None and not len(present(TARGET)):
        raise InputError("None of the listed targets occurs in the corpus they are sought in.")
    return phrases, Task(
        None if terms is None else present(SOURCE), None if targets is None else present(TARGET)
    )


def _key(term: str) -> str:
    return fold(" ".join(term.split()))


def rank(
    corpora: Corpora, phrases: Phrases, task: Task, settings: Settings, progress: Progress
) -> list[Round]:
    """The ranking at each iteration; none if there is nothing to compare."""
    if task.terms is not None and not len(task.terms):
        return []
    iterations = ITERATIONS[settings.method] if settings.iterations is None else settings.iterations
    if settings.method == Method.EM:
        both = settings.direction == Direction.BOTH
        return list(
            estimate(corpora, phrases, task, settings.sub_model, both, iterations, progress)
        )
    return [each.ranking for each in match(corpora, phrases, task, iterations, progress)]


def _discovered(
    describer: Describer, phrases: Phrases, last: Round
) -> list[tuple[str, int | None]]:
    """The terms with a proposal. Sure pairs of clearly regional words come first."""
    best = last.scores.max(axis=1)
    merit = best * np.log1p(phrases.keyness(SOURCE)[last.sources]) / phrases.words[last.sources]
    rows = [row for row in np.argsort(-merit, kind="stable") if is_proposed(best[row], best[row])]
    sources = last.sources[rows].tolist()
    words = {phrases.texts[source] for source in sources if phrases.words[source] == 1}
    # A phrase that is regional only through a word in it would repeat that word's entry.
    return [
        (describer.spelling(source, SOURCE), source)
        for source in sources
        if phrases.words[source] == 1 or words.isdisjoint(_pieces(phrases.texts[source]))
    ]


def _pieces(text: str) -> Iterator[str]:
    return (text[start:end] for end in range(len(text) + 1) for start in range(end - 1))


def _findings(
    describer: Describer,
    phrases: Phrases,
    rounds: list[Round],
    wanted: list[tuple[str, int | None]],
    progress: Progress,
) -> Findings:
    rows = {source: row for row, source in enumerate(rounds[-1].sources.tolist())} if rounds else {}
    entries, history = [], {}
    for text, source in each_of(wanted, progress):
        frequency = 0 if source is None else int(phrases.counts[SOURCE, source])
        if source is None or source not in rows or not frequency:
            entries.append(Entry(Term(text, frequency=frequency)))
            continue
        row = rows[source]
        order = np.argsort(-rounds[-1].scores[row], kind="stable")[:_CANDIDATES]
        order = order[rounds[-1].scores[row, order] > 0]
        targets, scores = rounds[-1].candidates[row, order], rounds[-1].scores[row, order]
        equivalents = describer.equivalents(source, targets, scores)
        term = Term(text, frequency=frequency, score=float(scores.max(initial=0)))
        entries.append(Entry(term, equivalents))
        for target, equivalent in zip(targets, equivalents, strict=True):
            history[text, equivalent.text] = tuple(
                float(each.scores[row, each.candidates[row] == target].sum()) for each in rounds
            )
    return Findings(tuple(entries), history)
