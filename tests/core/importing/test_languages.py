"""The texts are model-written."""

from input_files import save

from duiyi.core.importing import read_documents

SOURCE = "王問於相曰：「何以治國？」相曰：「愛民而已。」\n王曰：「善。」遂行之。"
GERMAN = """\
Der König fragte seinen Kanzler, womit er das Land regieren
solle, und der Kanzler sprach zu ihm: »Du mußt nur das Volk
lieben, denn das ist alles, was zum Regieren nötig sein wird.«
»Gut«, sprach der König, und er handelte von diesem Tage an
danach, solange er lebte."""


def test_a_short_chapter_takes_the_language_of_its_translators_others(tmp_path):
    for folder, texts in (("zh", (SOURCE, "王卒。")), ("Esche", (GERMAN, "Wen starb."))):
        (tmp_path / folder).mkdir()
        for number, text in enumerate(texts, 1):
            save(tmp_path / folder, f"{number}.txt", text)
    imported = read_documents([tmp_path / "zh", tmp_path / "Esche"])
    assert [(one.name, one.language) for one in imported.translations] == [("Esche", "de")] * 2
    assert not imported.unsure
