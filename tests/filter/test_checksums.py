# SPDX-License-Identifier: LGPL-2.1-or-later

"""The committed checksums are what this ffmpeg gives, and are of results that the model accepts."""

import unittest

import checksums
from batch import assert_all_convert
from harness import assert_converts


class Checksums(unittest.TestCase):
    maxDiff = None

    def test_list_is_unchanged(self):
        self.assertEqual(checksums.lines(), checksums.committed_lines())

    def test_listed_conversions_are_right(self):
        for source, target, options in checksums.conversions():
            assert_converts(source, target, **options)

    def test_listed_batched_conversions_are_right(self):
        assert_all_convert(list(checksums.conversions(checksums.BATCHED_CONVERSIONS)))
