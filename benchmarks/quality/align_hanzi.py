"""Table 3 of Lin and Wang (2007) on the classical-modern chapters.

    python -m benchmarks.quality.align_hanzi

As in the paper, α is chosen on a quarter of the data, for each set of terms, and the rest is the
test. Precision is the share of the links found that lie within one gold link.
"""

from benchmarks.corpora.aligned import Chapter, are_right, boundaries, path_links, read_chapters
from duiyi.core.align.sentences.hanzi import align_by_hanzi
from duiyi.core.progress import no_progress

ALPHAS = (400, 800, 1600, 3200, 6400, 12800, 25600)


def measure(chapters: list[Chapter], terms: str, alpha: float | None) -> tuple[float, float]:
    bitexts = [chapter.bitext() for chapter in chapters]
    found = [path_links(align_by_hanzi(each, terms, no_progress, alpha)) for each in bitexts]
    return boundaries(found, chapters), float(are_right(found, chapters).mean())


def main() -> None:
    chapters = read_chapters("classical-modern")
    training, test = chapters[::4], [each for at, each in enumerate(chapters) if at % 4]
    print("| Terms | α | Boundaries | Precision |")
    for terms in ("HLM", "HL", "HM", "H", "LM", "L", "M"):
        weighed = "H" in terms and terms != "H"
        alphas = ALPHAS if weighed else (None,)
        alpha = max(alphas, key=lambda each, terms=terms: sum(measure(training, terms, each)))
        found, precision = measure(test, terms, alpha)
        print(f"| {terms} | {alpha or ''} | {found:.3f} | {precision:.3f} |")


if __name__ == "__main__":
    main()
