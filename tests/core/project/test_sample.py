from duiyi.core.align.sentences import align_documents
from duiyi.core.languages import detect_language
from duiyi.core.project.sample import sample_documents


def test_every_translation_is_whole_and_says_that_a_model_wrote_it():
    documents = sample_documents()
    assert [len(document.translations) for document in documents] == [3, 3]
    for document in documents:
        assert "language model" in document.credit
        for each in document.translations:
            assert "model-written" in each.name
            assert "model-written" in each.credit
            assert detect_language(each.text) is each.language
            assert each.text.count("\n") == document.source.count("\n")


def test_the_sample_aligns_within_its_paragraphs():
    def paragraph(text, span):
        return text.count("\n\n", 0, span[0] + 1)

    for document in align_documents(sample_documents()):
        for each in document.translations:
            paired = [link for link in each.links if link.source[0] < link.source[1]]
            paired = [link for link in paired if link.target[0] < link.target[1]]
            assert len(paired) > 20
            assert [paragraph(document.source, link.source) for link in paired] == [
                paragraph(each.text, link.target) for link in paired
            ]
