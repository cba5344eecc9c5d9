"""Terms and pages in, ranked equivalents with their evidence out."""

from collections.abc import Container, Sequence

import numpy as np

from duiyi.core.errors import InputError
from duiyi.core.languages import profile
from duiyi.core.mine.collecting.page import SNIPPETS, Page, snippet
from duiyi.core.mine.pages import features, published, ranking
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.directions import (
    DIRECTIONS,
    METHODS,
    Candidates,
    Direction,
    direction_to,
    language_names,
)
from duiyi.core.mine.pages.glosses import glossed_equivalents
from duiyi.core.mine.pages.places import find_places, has_cjk
from duiyi.core.mine.pages.windows import Sightings, Windows, segments_around
from duiyi.core.model import Entry, Equivalent, Language, Reason, Snippet, Term
from duiyi.core.progress import Progress, no_progress, portion, steps


def mine_terms(
    pages: Sequence[Page],
    terms: Sequence[str],
    language: Language,
    method: str = METHODS[0],
    progress: Progress = no_progress,
    limit: int = 10,
) -> list[Entry]:
    """An entry for each term, with up to `limit` equivalents in `language`."""
    check_request(terms, language, method)
    direction, terms = direction_to(language), list(dict.fromkeys(terms))
    places = find_places(pages, terms, direction.term_language, portion(progress, 0, 0.25))
    entries = []
    for term, step in steps(terms, portion(progress, 0.25, 1)):
        if direction.candidates is Candidates.GLOSSES:
            found = glossed_equivalents(pages, term, places[term], language, step)[:limit]
        elif segments := segments_around(pages, places[term], direction.term_language, step):
            seen = Windows(segments).all_sightings()
            found = _equivalents(seen, term, pages, direction, method, limit)
        else:
            found = []
        entries.append(Entry(Term(term, frequency=len(places[term])), tuple(found)))
    progress(1)
    return entries


def check_request(terms: Sequence[str], language: Language, method: str) -> None:
    """Refuse what cannot work, so that a caller can find out before it collects any page."""
    if method not in METHODS:
        raise InputError(f"“{method}” is not a mining method; choose from {', '.join(METHODS)}.")
    direction = direction_to(language)
    if method not in direction.methods:
        found = (each.equivalent_language for each in DIRECTIONS if method in each.methods)
        names = language_names(found, "and")
        raise InputError(f"The method {method} finds {names} equivalents only.")
    if terms and not _could_start(direction, terms):
        fitting = [each for each in DIRECTIONS if _could_start(each, terms)]
        have = language_names((each.term_language for each in fitting), "or")
        wanted = language_names((each.equivalent_language for each in fitting), "or")
        raise InputError(f"The terms look {have}, so the language to find must be {wanted}.")


def _could_start(direction: Direction, terms: Sequence[str]) -> bool:
    """Whether any of the terms is in the script that the direction starts from."""
    return profile(direction.term_language).han in map(has_cjk, terms)


def _equivalents(
    seen: Sightings, term: str, pages: Sequence[Page], direction: Direction, method: str, limit: int
) -> list[Equivalent]:
    resembling: Container[int] = ()
    if method == METHODS[0]:
        seen = features.shortlist(seen)
        evidence = features.Evidence(seen, term, pages, direction)
        scores = ranking.probabilities(evidence)
        order = ranking.best_first(seen, scores, limit)
        proposed = ranking.proposed(seen, order, scores)
        resembling = [one for one in order if evidence.resemblances[one].is_telling]
    else:
        seen, scores = published.rank(seen, features.word_count(term, direction), method)
        order = np.argsort(-scores, kind="stable")[:limit].tolist()
        proposed = order[:1]
    found = []
    for candidate in order:
        text, *variants = seen.spellings(candidate)
        reasons = _reasons(seen, candidate, candidate in resembling)
        found.append(
            Equivalent(
                text,
                score=float(scores[candidate]),
                count=int(seen.counts[candidate]),
                proposed=candidate in proposed,
                reasons=reasons,
                snippets=_snippets(seen, candidate, pages),
                variants=tuple(variants),
            )
        )
    return found


def _reasons(seen: Sightings, candidate: int, resembles: bool) -> tuple[Reason, ...]:
    places = seen.places(candidate)
    forms = set(seen.form[places][~seen.subset[places]].tolist())
    held = {
        Reason.BRACKETS: Form.BRACKETS in forms,
        Reason.KEY_WORD: forms & {Form.SEPARATE, Form.EXPLANATION},
        Reason.POSITION: forms & {Form.TABLE, Form.LIST, Form.BARE},
        Reason.MANY_PAGES: len(set(seen.windows.page[seen.segment[places]].tolist())) > 2,
        Reason.DICTIONARY: resembles,
    }
    return tuple(reason for reason, holds in held.items() if holds) or (Reason.COOCCURS,)


def _snippets(seen: Sightings, candidate: int, pages: Sequence[Page]) -> tuple[Snippet, ...]:
    """The clearest place on each of a few pages."""
    places = seen.places(candidate)
    clearest = np.lexsort((seen.distance[places], seen.form[places] + 4 * seen.subset[places]))
    found: dict[int, Snippet] = {}
    for at in clearest + places.start:
        segment = seen.windows.segments[seen.segment[at]]
        place, start = segment.place, segment.offset + int(seen.left_room[at])
        if place.page not in found:
            span = (start, start + int(seen.end[at] - seen.start[at]))
            found[place.page] = snippet(pages[place.page], (place.start, place.end), span)
            if len(found) == SNIPPETS:
                break
    return tuple(found.values())
