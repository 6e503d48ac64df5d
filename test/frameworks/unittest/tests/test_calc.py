import json
import unittest

from helper import check_even


class Parser(unittest.TestCase):
    def test_empty_input(self):
        """A docstring adds a line to the heading."""
        self.assertEqual(41, 42)  # FAILS

    def test_in_helper(self):
        check_even(self, 41)

    def test_in_library(self):
        json.loads("{")  # FAILS

    def test_sizes(self):
        for size in (1, 42):
            with self.subTest(size=size):
                self.assertEqual([size, 2], [1, 2])  # FAILS

    @unittest.expectedFailure
    def test_known(self):
        self.fail()

    @unittest.skip("no network")
    def test_skipped(self):
        self.fail()
