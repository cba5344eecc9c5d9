"""Where a gloss begins or ends, when no mark shows it."""

import math
from collections.abc import Iterator
from itertools import pairwise

from duiyi.core.dictionaries import word_usage
from duiyi.core.languages import WordClass, profile
from duiyi.core.mine.boundary_words import Role, boundary_words
from duiyi.core.mine.pages.glosses.cues import SENTENCE_SO_FAR, WORD, search_back
from duiyi.core.mine.pages.glosses.forms import Extent, Gloss
from duiyi.core.mine.pages.resemblance import term_resemblance
from duiyi.core.model import Language, Reason, Span
from duiyi.core.romanisation import Readings, spelled_runs, syllable_splits

# No number here is fitted. A longer run of words is a description.
_MOST_WORDS = 7
_READINGS = Readings()


def choices(
    text: str, gloss: Gloss, term: str, exact: set[str], language: Language
) -> Iterator[tuple[Span, float]]:
    """The spans that a gloss may mean, each with its share of belief."""
    start, end = gloss.start, gloss.end
    if gloss.reason is Reason.READING:
        yield (start, end), 1
        return
    rules = profile(language)
    first, _, rest = text[start:end].partition(" ")
    is_article = first.lower() in rules.words(WordClass.ARTICLE)
    if rest and is_article and rules.starts_with_article(text[start:end]):
        start = end - len(rest)
    if gloss.extent is Extent.EXACT:
        yield (start, end), 1
        return
    words = [word.span() for word in WORD.finditer(text, start, end)]
    backwards = gloss.extent is Extent.ENDS_HERE
    cased = [_cased(text, word, term, language) for word in words]
    for at, (word, following) in reversed(list(enumerate(pairwise(cased), 1))):
        # A title does not run back into another name: In Ch'u the Prime Minister.
        if backwards and is_other_name(word, term) and following in rules.words(WordClass.ARTICLE):
            words, cased = words[at:], cased[at:]
            break
    odds = {}
    for count in range(1, min(len(words), _MOST_WORDS) + 1):
        taken = words[-count:] if backwards else words[:count]
        inside = cased[-count:] if backwards else cased[:count]
        outside = (cased[:-count][::-1] if backwards else cased[count:])[:3]
        span = (taken[0][0], taken[-1][1])
        if not (is_filler(inside[0], language) or is_filler(inside[-1], language)):
            known = rules.key(" ".join(inside)) in exact
            score = _edge_score(inside, outside, backwards, language)
            score += _fit_score(inside, outside, term, language)
            odds[span] = math.exp(score + 2.5 * known)
    # The constant is the chance that none of them is a gloss.
    total = sum(odds.values()) + 0.3
    yield from ((span, one / total) for span, one in odds.items() if one / total > 0.05)


def _cased(text: str, span: Span, term: str, language: Language) -> str:
    """A word with the capital that it would have inside a sentence that is not all in capitals."""
    word = text[slice(*span)]
    if word.lower() in profile(language).function_words and word.isupper():
        return word.lower()
    opens = word.istitle() and search_back(SENTENCE_SO_FAR, text, span[0])
    follower = text[span[1] + 1 :].partition(" ")[0]
    common = word.lower() in word_usage(language).words and not _spells_part(word, term)
    in_title = not follower[:1].islower() or follower in boundary_words(language, Role.LINK)
    return word.lower() if opens and common and not in_title else word


def _edge_score(
    inside: list[str], outside: list[str], backwards: bool, language: Language
) -> float:
    """How much words look like a whole phrase. `outside` are beyond its open end, nearest first."""
    links = boundary_words(language, Role.LINK)
    fillers = {word for word in (*inside, *outside) if is_filler(word, language)}
    content = [word for word in inside if word not in fillers]
    score = 1.5 * (not outside or outside[0] in fillers or _is_verb(outside[0], language))
    score -= 2 * (len(inside) > 1 and _is_verb(inside[0], language))
    score -= 3 * _has_verb_ending(inside[-1], language)
    # A capital makes any small word part of a title: Marquis Within the Passes.
    score -= sum(
        2.5 for word in inside if word in fillers and word not in links and not word.istitle()
    )
    capitals = [word[0].isupper() for word in content]
    if all(capitals):
        # A title runs on over its small words: Grand Master of the Palace.
        further = next((word for word in outside if word.lower() not in links), "")
        runs_on = further[:1].isupper() and further not in fillers
        score += -1.5 if runs_on else 1 + 0.5 * len(content)
    elif any(capitals):
        score -= 0.5 if capitals[0] or not backwards else 2
    else:
        score -= 0.7 * (len(inside) - len(content))
        score += 1.5 * bool(outside and outside[0].istitle() and outside[0] not in fillers)
    return score


def _fit_score(words: list[str], outside: list[str], term: str, language: Language) -> float:
    """How well words fit the term: one for a character or two, by the dictionary, and by sound."""
    content = sum(not is_filler(word, language) for word in words)
    like = term_resemblance(term, " ".join(words), language)
    misfit = max(len(term) / 2 - content, content - len(term), 0)
    misfit += abs(content - max(len(term) / 2, 1))
    score = 3 * like.agreement + 2 * like.whole - 0.35 * misfit
    # An edge should not leave out a word that answers to the term: Youshen clan.
    links, adjoins = boundary_words(language, Role.LINK), True
    for word in outside:
        if word in links:
            adjoins = False
        elif is_filler(word, language):
            break
        else:
            # Beyond "and" or "of", a word must answer to other characters, and be no synonym.
            phrase = word if adjoins else " ".join([*words, word])
            wider = term_resemblance(term, phrase, language)
            if _spells_part(word, term) or wider.characters > (0 if adjoins else like.characters):
                return score - 2.5
    return score


def _spells_part(word: str, term: str) -> bool:
    """Whether a word is a name that spells some of the term."""
    return word[0].isupper() and any(spelled_runs(word, term, _READINGS))


def is_other_name(word: str, term: str) -> bool:
    """Whether it may be a romanised name, and spells none of the term."""
    return word[0].isupper() and bool(syllable_splits(word)) and not _spells_part(word, term)


def is_filler(word: str, language: Language) -> bool:
    word, listed = word.lower(), boundary_words(language, Role.BEFORE)
    return word in profile(language).function_words or word in listed or word.isdigit()


def _is_verb(word: str, language: Language) -> bool:
    """Or a plural, which seldom opens a phrase either."""
    plural = profile(language).singular(word) != word
    return word.isalpha() and word.islower() and (plural or _has_verb_ending(word, language))


def _has_verb_ending(word: str, language: Language) -> bool:
    return word.endswith(tuple(boundary_words(language, Role.VERB_ENDING)))
