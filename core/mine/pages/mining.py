"""Terms and pages in, ranked equivalents with their evidence out."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.errors import InputError
from duiyi.core.mine.collecting.page import SNIPPETS, Page, snippet
from duiyi.core.mine.pages import features, published, ranking
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.directions import METHODS
from duiyi.core.mine.pages.glosses import english_equivalents
from duiyi.core.mine.pages.keywords import find_chinese, find_english, has_cjk
from duiyi.core.mine.pages.windows import Sightings, Windows, segments_around
from duiyi.core.model import Entry, Equivalent, Language, Reason, Snippet, Term
from duiyi.core.progress import Progress, no_progress, portion


def mine_terms(
    pages: Sequence[Page],
    terms: Sequence[str],
    language: Language,
    method: str = METHODS[0],
    progress: Progress = no_progress,
    limit: int = 10,
) -> list[Entry]:
    """An entry for each term, with up to `limit` equivalents in `language`.

    The terms are Chinese if that is English, and otherwise English.
    """
    check_request(terms, language, method)
    terms = list(dict.fromkeys(terms))
    find = find_chinese if language is Language.ENGLISH else find_english
    places = find(pages, terms, portion(progress, 0, 0.25))
    entries = []
    for count, term in enumerate(terms):
        step = portion(portion(progress, 0.25, 1), count / len(terms), (count + 1) / len(terms))
        step(0)
        if language is Language.ENGLISH:
            found = english_equivalents(pages, term, places[term], step)[:limit]
        elif segments := segments_around(pages, places[term], step):
            seen = Windows(segments).all_sightings()
            found = _equivalents(seen, term, pages, language, method, limit)
        else:
            found = []
        entries.append(Entry(Term(term, frequency=len(places[term])), tuple(found)))
    progress(1)
    return entries


def check_request(terms: Sequence[str], language: Language, method: str) -> None:
    """Refuse what cannot work, so that a caller can find out before it collects any page."""
    if method not in METHODS:
        raise InputError(f"“{method}” is not a mining method; choose from {', '.join(METHODS)}.")
    english = language is Language.ENGLISH
    if english and method != METHODS[0]:
        raise InputError(f"The method {method} finds Chinese and Japanese equivalents only.")
    if terms and not any(has_cjk(term) == english for term in terms):
        have, wanted = ("English", "Chinese or Japanese") if english else ("Chinese", "English")
        raise InputError(f"The terms look {have}, so the language to find must be {wanted}.")


def _equivalents(
    seen: Sightings, term: str, pages: Sequence[Page], language: Language, method: str, limit: int
) -> list[Equivalent]:
    resembles = None
    if method == "frequency":
        seen, scores = published.by_frequency(seen)
    elif method in ("sbsd", "sbsd-mi"):
        seen, scores = published.by_subset_deletion(seen, term, affixes=method == "sbsd-mi")
    else:
        seen = features.shortlist(seen)
        described = features.describe(seen, term, pages, language)
        scores, resembles = ranking.probabilities(described), described["both_explained"] > 0.45
    if resembles is None:
        order = np.argsort(-scores, kind="stable")[:limit].tolist()
        proposed = order[:1]
    else:
        order = ranking.best_first(seen, scores, limit)
        proposed = ranking.proposed(seen, order, scores)
    found = []
    for candidate in order:
        text, *variants = seen.spellings(candidate)
        reasons = _reasons(seen, candidate, resembles is not None and resembles[candidate])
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
