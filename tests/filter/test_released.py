# SPDX-License-Identifier: LGPL-2.1-or-later

"""Commands that ran in a release keep their output's format and tags."""

import re
import unittest

import released
from harness import ffmpeg


class RecordedCase(unittest.TestCase):
    def assert_unchanged(self, lines):
        self.assertTrue(lines)
        for source, arguments, output, route in lines:
            with self.subTest(source=source, arguments=arguments):
                self.assertEqual(released.outcome(source, arguments, route == "scale"),
                                 [output, route])


class Graphs(RecordedCase):
    def test_graphs(self):
        self.assert_unchanged(released.recorded("released_graphs.txt"))


class Encoders(RecordedCase):
    LINES = released.recorded("released_encoders.txt")

    def setUp(self):
        if not re.match(rb"ffmpeg version n?7\.1", ffmpeg("-version").data):
            self.skipTest("the encoders of other series take other formats than 7.1's")

    def test_ffmpegs_own(self):
        self.assert_unchanged([line for line in self.LINES if "libx264" not in line[1]])

    def test_rare_inputs(self):
        self.assert_unchanged(released.recorded("released_inputs.txt"))

    def test_libx264(self):
        if b"libx264" not in ffmpeg("-encoders").data:
            self.skipTest("this ffmpeg has no libx264")
        self.assert_unchanged([line for line in self.LINES if "libx264" in line[1]])
