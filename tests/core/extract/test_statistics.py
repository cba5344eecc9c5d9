"""Each statistic against a published value."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chi2

from duiyi.core.extract.evaluation import f_measure
from duiyi.core.extract.graded.scores import lowest_of_top, mutual_information, normalised, t_score
from duiyi.core.extract.multi_equivalent.collocations import (
    THRESHOLD,
    Collocations,
    log_likelihood_ratio,
)
from duiyi.core.extract.multi_equivalent.phrases import least_count


def test_log_likelihood_ratio_gives_the_value_in_nltks_collocations_howto():
    assert log_likelihood_ratio(2552, 221, 110, 31777) == pytest.approx(270.72, abs=0.005)


def test_the_threshold_is_the_stated_point_of_chi_squared():
    assert chi2.isf(1e-5, 1) == pytest.approx(THRESHOLD, abs=0.005)


def test_association_scores_give_chen_and_dus_values_for_dinner():
    # Their figures 2 to 5 give both scores. Only 9 shared sentences of 14,974 fit them, with
    # single counts whose product is 396.
    counts = np.array([9]), 33, np.array([12]), 14974
    assert mutual_information(*counts)[0] == pytest.approx(5.829881, abs=1e-5)
    assert t_score(*counts)[0] == pytest.approx(2.991185, abs=1e-5)


def test_mutual_information_gives_the_value_in_nltks_collocations_howto():
    nats = mutual_information(np.array([20]), 42, np.array([20]), 14307668)[0]
    assert nats / math.log(2) == pytest.approx(18.38, abs=0.005)


def test_probabilities_give_chen_and_dus_values_for_behind():
    shares = normalised(np.array([3, 2, 2, 2, 1]), np.array([4, 4, 4, 4, 2]))
    assert shares.round(3).tolist() == [0.333, 0.222, 0.222, 0.222, 0.1]


@pytest.mark.parametrize(
    ("precision", "recall", "f"), [(0.91, 0.85, 0.879), (0.93389, 0.935, 0.934)]
)
def test_f_gives_each_papers_headline_figure(precision, recall, f):
    assert f_measure(precision, recall) == pytest.approx(f, abs=0.0005)


def test_a_word_must_be_as_frequent_as_the_term_or_two_thirds_of_it_above_six():
    assert [least_count(frequency) for frequency in (3, 6, 9)] == [3, 6, 6]


@given(st.lists(st.lists(st.integers(-6, 6), max_size=12), max_size=5))
def test_the_top_five_are_five_different_scores(runs):
    scores = np.array([score for run in runs for score in run], float)
    lowest = lowest_of_top(scores, np.array([len(run) for run in runs], int))
    for run, bar in zip(runs, lowest, strict=True):
        assert {score for score in run if score >= bar} == set(sorted(set(run))[-5:])


def test_words_that_shun_each_other_do_not_collocate():
    corpus = Collocations(np.array([0] * 200 + [1] * 200 + [-1, 0, 1, -1] + [2, 3, -1] * 5))
    assert log_likelihood_ratio(201, 201, 2, 412) > THRESHOLD
    assert not corpus.joins(0, 1)
    assert corpus.joins(2, 3)
    assert not corpus.joins(3, 2)
