"""Settling each translation's language, from all its chapters and from what the user says."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from duiyi.core.formats.reading import unmarked
from duiyi.core.importing.pairing import Text
from duiyi.core.languages import (
    ASSUMED_LANGUAGE,
    UNNAMED_LANGUAGE,
    detect,
    language_of_tag,
    likeliest_language,
    listed_languages,
    profile,
    same_script,
)
from duiyi.core.model import Language, Translation

_SAMPLE = 4000


def column_language(text: str, header: str, tagged: Language | None) -> Language:
    """A file's tag stands, unless it is English or of another script and the text is plainly not.

    A header such as French counts only where the text does not show its language.
    """
    language, sure = detect(text)
    if tagged and same_script(tagged, language):
        return language if sure and tagged is ASSUMED_LANGUAGE else tagged
    named = language_of_tag(header)
    fits = named in listed_languages() and named and same_script(named, language)
    return named if named and fits and not sure else language


def with_short_ones_settled(texts: Sequence[Text]) -> list[Text]:
    """A text too short to tell is in a language of the rest of its file, or of the other files."""
    words = [unmarked(text.prose.text[:_SAMPLE]) for text in texts]
    sure = [
        text
        for text, opening in zip(texts, words, strict=True)
        if profile(text.language).han or detect(opening).sure
    ]
    settled, known = [], set(map(id, sure))
    for text, opening in zip(texts, words, strict=True):
        if id(text) not in known and text.language is not UNNAMED_LANGUAGE:
            peers = [each for each in sure if each.path == text.path] or sure
            languages = [one for one, _ in Counter(each.language for each in peers).most_common()]
            text = replace(text, language=likeliest_language(opening, [*languages, text.language]))
        settled.append(text)
    return settled


def translators_languages(translations: Sequence[Translation]) -> dict[str, tuple[Language, bool]]:
    """By name: the language of most of the text, and whether the text itself shows that."""
    found = {}
    for name in dict.fromkeys(each.name for each in translations):
        own = [each for each in translations if each.name == name]
        sizes: Counter[Language] = Counter()
        for each in own:
            sizes[each.language] += len(each.text)
        language = sizes.most_common(1)[0][0]
        sample = "\n".join(each.text[:_SAMPLE] for each in own if each.language is language)
        found[name] = language, detect(sample) == (language, True)
    return found
