from duiyi.core.model import Language, Romanisation
from duiyi.core.project.review import Candidate
from duiyi.gui.review.equivalent_model import namesakes


def named(text, system):
    return Candidate(
        text.lower(), text, Language.FRENCH, None, romanisation=system, name_key="zigong"
    )


def test_two_spellings_in_one_old_system_are_one_name():
    both = [named(text, Romanisation.EFEO) for text in ("Tseu-koung", "Tse-kong")]
    assert namesakes(both[0], both) == both
    assert namesakes(both[0], both[:1]) == []
