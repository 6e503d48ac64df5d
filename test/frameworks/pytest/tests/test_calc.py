import warnings

import pytest
from helper import check_even


def test_empty_input():
    answer = 41
    print("tests/test_calc.py:1: AssertionError")
    assert answer == 42  # FAILS


class TestParser:
    @pytest.mark.parametrize("size", [1, 42])
    def test_fits(self, size):
        assert size < 42, "with words"  # FAILS


def test_in_helper():
    check_even(41)


def test_raises():
    with pytest.raises(KeyError):  # FAILS
        warnings.warn("a warning is no assertion")


def test_exception():
    try:
        {}["a"]
    except KeyError:
        raise ValueError("no such key")  # FAILS


@pytest.mark.xfail
def test_known():
    assert False


def test_skipped():
    pytest.skip("no network")
