"""Fit the ranked method's weights, and measure it on each corpus while that one is left out.

Each folder of $DUIYI_DATA/terms, and of labelled/, holds a corpus.tsv and a gold.tsv. The sample is
a further corpus. With --write it only fits, on them all.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

from benchmarks.fit.ranker.ablation import Fold, eliminate
from benchmarks.fit.ranker.cases import (
    Answer,
    Cases,
    answers,
    calibration,
    key,
    labelled_corpora,
    measure,
    read_cases,
)
from benchmarks.fit.ranker.fitting import LOSSES, examples_under, fit, flag_inputs
from duiyi.core.arrays import Array
from duiyi.core.extract.ranked.scoring import INPUTS, WEIGHTS_FILE, Weights

# The screen stops listing inputs when their loss has cost a network this much.
_CLEAR_LOSS = 1.1


def write(weights: Weights) -> None:
    def short(values: Array) -> list[float]:
        return [round(value, 4) for value in values.tolist()]

    content = {
        name: {
            "incoming": dict(zip(INPUTS[name].names, map(short, network.incoming.T), strict=True)),
            "offsets": short(network.offsets),
            "outgoing": list(map(short, network.outgoing)),
        }
        for name, network in weights._asdict().items()
    }
    text = json.dumps(content, separators=(",", ":")).replace('],"', '],\n"')
    WEIGHTS_FILE.write_text(text + "\n", encoding="utf-8")


def report(everything: Sequence[Cases], weights: Mapping[str, Weights], errors: bool) -> None:
    """The figures of each corpus under its `weights`, in each language, and then of all."""
    groups: dict[tuple[str, str], list[Answer]] = defaultdict(list)
    for cases in everything:
        language = cases.tokens.windows.translation.tokens.profile.language
        groups[cases.corpus, language] += answers(cases, weights[cases.corpus])
    pooled = [answer for found in groups.values() for answer in found]
    for names, found in (*groups.items(), (("all",), pooled)):
        print(*names, *(f"{name}={value:.3f}" for name, value in measure(found).items()))
        if errors and found is not pooled:
            print_misses(found)
    for count, score, right in calibration(pooled):
        print(f"{count} equivalents with mean score {score:.2f}: {right:.2f} right")


def print_misses(found: Sequence[Answer]) -> None:
    for term, gold, equivalents in found:
        wanted = set(map(key, gold))
        if {key(each.text) for each in equivalents if each.proposed} != wanted:
            first_is_right = equivalents and key(equivalents[0].text) in wanted
            best = "; ".join(f"{each.text} {each.score:.2f}" for each in equivalents[:4])
            print("", "others" if first_is_right else "first", term, "|".join(gold), best, sep="\t")


def screen(
    everything: Sequence[Cases], weights: Mapping[str, Weights], without: Collection[str]
) -> None:
    """Each network's inputs, least useful first, with its held-out loss once that many are gone."""
    examples = [examples_under(weights[cases.corpus], cases) for cases in everything]
    for network, features in INPUTS.items():
        folds = [
            Fold(found[network], getattr(weights[cases.corpus], network))
            for cases, found in zip(everything, examples, strict=True)
        ]
        for number, loss in eliminate(folds, LOSSES[network], flag_inputs(network, without)):
            print(f"{loss:.3f} {network}.{features.names[number]}", flush=True)
            if loss > _CLEAR_LOSS:
                break


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--errors", action="store_true", help="list each miss")
    parser.add_argument("--ablate", action="store_true", help="list the least useful inputs")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--write", action="store_true", help="replace the shipped weights")
    choice.add_argument(
        "--without",
        nargs="+",
        default=(),
        metavar="NETWORK.INPUT",
        choices=[f"{network}.{name}" for network, each in INPUTS.items() for name in each.names],
        help="fit without these inputs",
    )
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    labelled = labelled_corpora()
    everything = [cases for corpus in labelled for cases in read_cases(corpus)]
    if options.write:
        write(fit(everything))
        return
    held_out = {
        corpus.name: fit([one for one in everything if one.corpus != corpus.name], options.without)
        for corpus in labelled
    }
    report(everything, held_out, options.errors)
    if options.ablate:
        screen(everything, held_out, options.without)


if __name__ == "__main__":
    main()
