"""The default method: choose a rendering for each occurrence on all the evidence, then count.

Each `translation` is word-aligned once. Then `scoring` takes terms through three networks, which
score the tokens in `windows` around their occurrences, the candidate `spans`, and the distinct
renderings. The inputs of each network are declared in its `*_features` module. docs/ranking.md
describes the steps, and benchmarks/fit/ranker fits the weights.
"""

from duiyi.core.extract.ranked.method import RankedMethod

__all__ = ["RankedMethod"]
