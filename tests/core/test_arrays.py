import numpy as np
import pytest

from gausskruger.core.arrays import paired

WHOLE = np.array([1 + 5j, 2 + 6j, 3 + 7j, 4 + 8j])
OTHER = np.array([0 + 9j] * 4)


def test_the_parts_of_a_complex_array_pair_into_that_array():
    assert paired(WHOLE.real, WHOLE.imag) is WHOLE


@pytest.mark.parametrize(
    ("real", "imag", "expected"),
    [
        (WHOLE.imag, WHOLE.real, [5 + 1j, 6 + 2j, 7 + 3j, 8 + 4j]),
        (WHOLE.real[:2], WHOLE.imag[:2], [1 + 5j, 2 + 6j]),
        (WHOLE.real[::-1], WHOLE.imag, [4 + 5j, 3 + 6j, 2 + 7j, 1 + 8j]),
        (WHOLE.real, OTHER.imag, [1 + 9j, 2 + 9j, 3 + 9j, 4 + 9j]),
        (np.array([1.0]), np.array([np.inf]), [complex(1, np.inf)]),
    ],
    ids=["swapped", "some", "reversed", "of two arrays", "plain"],
)
def test_any_other_parts_are_paired_afresh(real, imag, expected):
    assert paired(real, imag).tolist() == expected
