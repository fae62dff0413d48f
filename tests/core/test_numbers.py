import math
import random

import pytest

from gausskruger.core.errors import InputError
from gausskruger.core.numbers import Notation, bare_numbers, number_in, parse_number


@pytest.mark.parametrize(
    "text",
    [
        "6181699.089",
        "6181699,089",
        "+6 181 699,089",
        "6\u00a0181\u202f699.089",
        "6,181,699.089",
        "6.181.699,089",
        "6'181'699.089",
        "6.181699089E+06",
        "6,181699089e6",
        "6181699.089 м",
        "６１８１６９９．０８９",
    ],
)
def test_spellings(text):
    assert number_in(text) == 6181699.089


@pytest.mark.parametrize(
    "text",
    [
        *("", ".", "-", "nan", "inf", "1e999", "1_000", "0x10", "61819O2.110", "12²", "#REF!"),
        *("61 81 699", "6 181 69", "1,23,456", "1.2.3", "12.03.2024", "1,234,5", "55 45 00"),
    ],
)
def test_what_is_not_a_number(text):
    assert number_in(text) is None


@pytest.mark.parametrize(
    ("others", "value", "doubted"),
    [
        (["6181699,089"], 1.234, False),
        (["981,469"], 1.234, False),
        (["6,181,699.089"], 1234, False),
        (["6,181,699"], 1234, False),
        (["6181699.089"], 1.234, True),
    ],
)
def test_the_other_cells_settle_a_number_that_reads_two_ways(others, value, doubted):
    notation = Notation.of([*others, "1,234"])
    assert (number_in("1,234", notation.grouping), notation.doubts("1,234")) == (value, doubted)


def test_any_text_gives_a_finite_number_or_none_and_the_fast_path_agrees():
    rng = random.Random(3)
    fast = 0
    for _ in range(20_000):
        text = "".join(
            rng.choices("0123456789" * 3 + "..,,-+ e_'\n\u00a0−٣²n", k=rng.randint(0, 9))
        )
        for decimal, grouping in (".,", ",."):
            number, column = number_in(text, grouping), bare_numbers([text], decimal)
            assert number is None or math.isfinite(number)
            if column is not None:
                assert column.tolist() == [number], text
                fast += 1
    assert fast > 2000


@pytest.mark.parametrize(
    ("text", "value"),
    [("6 181 000,25", 6181000.25), (" −12.5 ", -12.5), ("7\u00a0412", 7412), ("1,126.28", 1126.28)],
)
def test_a_typed_number(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text", ["981.4 301.7", "55 45", "1_0", "nan", "1e400", "12 34", "9" * 400]
)
def test_what_is_no_typed_number(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)
