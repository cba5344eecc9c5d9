from tiny_project import fill

from duiyi.core.model import Document, Link, Status, Translation
from duiyi.core.project import Project


def test_only_translated_places_that_nothing_believed_renders(tmp_path):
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
