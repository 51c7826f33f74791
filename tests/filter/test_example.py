# SPDX-License-Identifier: LGPL-2.1-or-later

"""examples/convert.c, which CSC_CONVERT names, writes what ffmpeg reads as the right picture."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import assert_right, ffmpeg, program, raw_output
from video import noise


class ConvertExample(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.ppm, self.y4m = Path(scratch.name, "in.ppm"), Path(scratch.name, "out.y4m")

    def convert(self, picture):
        self.ppm.write_bytes(picture)
        return subprocess.run([*program("CSC_CONVERT"), self.ppm, self.y4m], capture_output=True,
                              text=True)

    def test_picture(self):
        source = noise("rgb24", 37, 11)
        self.assertEqual(self.convert(b"P6\n# 1 comment\n37 11\n255\n" + source.data).returncode, 0)
        result = ffmpeg("-i", self.y4m, *raw_output("showinfo")).succeeded()
        assert_right(source, result.video)
        self.assertEqual((result.tags.range, result.tags.location), ("tv", "left"))

    def test_bad_pictures(self):
        for picture, cause in [(b"P3 1 1 255 0 0 0", "binary"), (b"P6 1 1 65535 ", "8-bit"),
                               (b"P6 2 1 255 abc", "cut short"), (b"P6 1 # 1", "damaged"),
                               (b"P6 0 1 255 ", "width")]:
            done = self.convert(picture)
            self.assertEqual(done.returncode, 1)
            self.assertIn(cause, done.stderr)
            self.assertFalse(self.y4m.exists())
