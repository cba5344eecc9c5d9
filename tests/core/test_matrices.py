import numpy as np

from duiyi.core.matrices import presence, tally, unit_rows

CELLS = np.array([0, 0, 0, 2]), np.array([1, 0, 1, 1]), (3, 2)


def test_a_cell_given_twice_is_counted_twice_and_present_once():
    assert tally(*CELLS).toarray().tolist() == [[1, 2], [0, 0], [0, 1]]
    assert presence(*CELLS).toarray().tolist() == [[1, 1], [0, 0], [0, 1]]


def test_rows_get_length_one_unless_empty():
    assert np.allclose(np.linalg.norm(unit_rows(tally(*CELLS)).toarray(), axis=1), [1, 0, 1])
