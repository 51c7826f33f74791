# SPDX-License-Identifier: LGPL-2.1-or-later

"""Inputs that other converters get wrong, with results worked out from the equations."""

import itertools
import struct
import unittest

from harness import convert
from video import (GREEN, RED, RGB_INPUTS, WHITE, YCBCR_INPUTS, Video, flat, rgb_rows)

MATRICES = "datasheet", "bt601", "bt709", "bt2020", "smpte240m", "fcc"
DATASHEET_RED = 82, 90, 240


class KnownValues(unittest.TestCase):
    def assert_color(self, source, color, target, result, size=(67, 2), **options):
        """The default width takes in both a vector kernel's loop and its tail."""
        self.assertEqual(convert(flat(source, color, *size), target, **options),
                         flat(target, result, *size), (source, options))

    def test_red_from_every_layout(self):
        for source in RGB_INPUTS:
            self.assert_color(source, RED, "yuv444p", DATASHEET_RED)
            self.assert_color(source, RED, "yuv444p", (81, 90, 240), matrix="bt601")
            self.assertEqual(struct.unpack("3H", convert(flat(source, RED), "yuv444p16").data),
                             (20926, 11539 << 1, 30664 << 1))

    def test_red_to_every_layout(self):
        for target in RGB_INPUTS:
            self.assert_color("yuv444p", DATASHEET_RED, target, (255, 1, 0))

    def test_bright_pixels(self):
        self.assert_color("yuv444p", (255, 255, 255), "rgb24", (255, 125, 255), matrix="bt601")
        self.assert_color("yuv444p", (255, 255, 255), "rgb24", (255, 125, 0))

    def test_negative_words(self):
        self.assert_color("yuv444p", (16, 16, 16), "rgb24", (0, 135, 0))
        g, b, r = struct.unpack("3f", convert(flat("yuv444p", (16, 16, 16)), "gbrpf32").data)
        self.assertEqual([round(x * 32640) for x in (r, g, b)], [-22848, 17248, -28896])

    def test_white(self):
        sources = itertools.cycle(name for name in YCBCR_INPUTS if "yuvj" not in name)
        for matrix, target in itertools.product(MATRICES, RGB_INPUTS):
            self.assert_color(next(sources), (235, 128, 128), target, WHITE, matrix=matrix)
        self.assert_color("yuv444p", (235, 128, 128), "rgb24", (254, 254, 254), round=0)

    def test_greys_have_no_tint(self):
        greys = rgb_rows([[(level,) * 3 for level in range(256)]])
        for matrix, range_name in [("datasheet", "tv"),
                                   *itertools.product(MATRICES[1:], ("tv", "pc"))]:
            result = convert(greys, "yuv444p", matrix=matrix, range=range_name)
            self.assertEqual(set(result.data[256:]), {128}, (matrix, range_name))

    def test_green_tells_the_matrices_apart(self):
        self.assert_color("rgb24", GREEN, "yuv444p", (173, 42, 26), matrix="bt709")
        self.assert_color("rgb24", GREEN, "yuv444p", (145, 54, 34), matrix="bt601")

    def test_full_range_chroma_does_not_wrap(self):
        self.assert_color("rgb24", RED, "yuv444p", (76, 85, 255), range="pc")

    def test_odd_sizes_have_no_green_edge(self):
        for target in "yuv420p", "nv12", "yuyv422":
            for size in (1, 1), (3, 3), (5, 3):
                self.assert_color("rgb24", RED, target, DATASHEET_RED, size)

    def test_siting(self):
        ramp = rgb_rows([[(0, 0, 16 * x) for x in range(16)]] * 2)
        for location, cb in ("left", 184), ("center", 188):
            result = convert(ramp, "yuv420p", matrix="bt601", chroma_loc=location)
            self.assertEqual(result.data[16 * 2 + 4], cb)

    def test_alpha(self):
        alpha = bytes([0, 1, 128, 255])
        source = Video("rgba", 4, 1, b"".join(bytes([*RED, a]) for a in alpha))
        for target in "yuva444p", "yuva422p", "yuva420p":
            there = convert(source, target)
            self.assertEqual(there.data[-4:], alpha)
            self.assertEqual(convert(there, "argb").data[::4], alpha)
        self.assertEqual(convert(source._replace(format="rgb0"), "yuva444p").data[-4:], b"\xff" * 4)
