# SPDX-License-Identifier: LGPL-2.1-or-later

"""A grey output is luma, in full range unless it is asked for in limited."""

import unittest

from harness import assert_right, pixel_formats, run
from video import GREYS, WHITE, flat, noise, samples

BT709 = "setparams=colorspace=bt709:range=tv,"


class GreyOutput(unittest.TestCase):
    def assert_gives(self, format, graph, target, **arithmetic):
        with self.subTest(f"{format}: {graph}"):
            source = noise(format)
            result = run(source, graph)
            self.assertEqual(result.video.format, target)
            self.assertEqual(result.tags, ("unknown", arithmetic.get("range", "tv"), "unspecified"))
            assert_right(source, result.video, **arithmetic)

    def test_white_in_limited_range(self):
        result = run(flat("rgb24", WHITE), "csc=matrix=bt601:range=tv:format=gray")
        self.assertEqual(samples(result.video, "y"), [235])

    def test_every_format(self):
        for format in pixel_formats() & set(GREYS):
            self.assert_gives("rgba", f"csc=auto:format={format}", format, matrix="bt709",
                              range="pc")

    def test_the_fixed_direction(self):
        self.assert_gives("rgb24", "csc=format=gray", "gray", matrix="bt601", range="pc")
        self.assert_gives("rgb24", "csc,format=gray", "gray", matrix="bt601", range="pc")
        self.assert_gives("rgb24", "csc=format=gray:range=tv", "gray", matrix="datasheet")
        self.assert_gives("rgb24", "csc=format=gray:matrix=datasheet", "gray", matrix="datasheet")
        self.assert_gives("gbrp10", "csc=matrix=tags:depth=keep,format=gray|gray10", "gray10",
                          matrix="bt709", range="pc")

    def test_from_ycbcr(self):
        self.assert_gives("nv12", "csc=auto,format=gray", "gray", in_range="tv", range="pc")
        self.assert_gives("p010", "csc=auto:format=gray10:range=tv", "gray10")
        self.assert_gives("nv12", BT709 + "csc=auto:format=gray:matrix=bt601:range=tv", "gray",
                          in_matrix="bt709", matrix="bt601")

    def test_from_grey(self):
        self.assertEqual(run(noise("gray"), "csc=auto").choices[0][2], "passed on with no copy")
        self.assert_gives("gray10", "csc=auto,format=rgb24|gray16be", "gray16be", range="pc")
        self.assert_gives("gray", "setparams=range=tv,csc=auto", "gray", in_range="tv", range="pc")

    def test_colour_never_becomes_grey_unasked(self):
        for graph, format in [("csc=auto:matrix=bt709,format=rgba|ya8", "rgba"),
                              ("csc=depth=keep,format=rgba|ya8", "rgba")]:
            self.assertEqual(run(noise("rgba"), graph, scale=True).video.format, format)
        self.assertEqual(run(noise("gray"), "csc=depth=keep").video.format, "yuv444p")
