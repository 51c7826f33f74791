# SPDX-License-Identifier: LGPL-2.1-or-later

"""Every deep format in and out, with no scale, and the options at each class of depths."""

import itertools
import math
import unittest

from batch import assert_all_convert
from harness import pixel_formats
from video import (DEEP_RGB, DEEP_YCBCR, HALF_FLOATS, RGB_INPUTS, YCBCR_INPUTS, Video, noise, pack)

NOT_IN_EVERY_SERIES = {"p012", "gbrap14", *HALF_FLOATS}
LIMITED_YCBCR = [format for format in YCBCR_INPUTS if "yuvj" not in format]

# Deeper, shallower and as deep; 16 bits from 8; and floats.
CLASSES = [("bgra", "yuv420p10"), ("rgb24", "p016"), ("x2rgb10le", "p010"), ("rgb48be", "nv12"),
           ("rgba64le", "yuva420p16"), ("gbrapf32", "yuva420p10"),
           ("nv12", "rgb48le"), ("p010", "bgra"), ("yuva420p10", "rgba64be"),
           ("yuv420p16", "gbrp12"), ("yuv420p12", "gbrpf32")]


def in_this_series(formats):
    return [name for name in formats if name in pixel_formats() or name not in NOT_IN_EVERY_SERIES]


def assert_pairs_convert(pairs, **options):
    assert_all_convert([(noise(source, 67, 5, frames=2), target, options)
                        for source, target in pairs])


class Formats(unittest.TestCase):
    def test_with_8_bits(self):
        for deep, others in (DEEP_RGB, LIMITED_YCBCR), (DEEP_YCBCR, RGB_INPUTS):
            pairs = list(zip(in_this_series(deep), itertools.cycle(others)))
            assert_pairs_convert(pairs)
            assert_pairs_convert([pair[::-1] for pair in pairs])

    def test_with_each_other(self):
        pairs = list(zip(in_this_series(DEEP_YCBCR), itertools.cycle(in_this_series(DEEP_RGB))))
        halves = itertools.product(in_this_series(HALF_FLOATS), ("nv12", "p010", "yuva444p16"))
        assert_pairs_convert(pairs, matrix="bt2020")
        assert_pairs_convert([*(pair[::-1] for pair in pairs), *halves], matrix="bt709")

    def test_jpeg(self):
        assert_pairs_convert([("rgb48be", "yuvj420p"), ("yuvj422p", "rgb48be")])

    def test_one_pixel(self):
        assert_all_convert([(noise(source, 1, 1), target, {})
                            for source, target in [*CLASSES, ("y210", "x2bgr10le"),
                                                   ("x2bgr10le", "y210")]])

    def test_floats_that_are_no_colour(self):
        values = [math.nan, math.inf, -math.inf, 3e38, -3e38, 1e-40, -0.0, 0.5]
        planes = [[value if plane == odd_one else 0.25 for odd_one in range(4) for value in values]
                  for plane in range(4)]
        source = Video("gbrapf32", 32, 1, pack("gbrapf32", sum(planes, [])))
        assert_all_convert([(source, target, {"matrix": "bt709"})
                            for target in ("yuva444p", "yuva444p10", "yuva444p16")])


class Options(unittest.TestCase):
    def assert_every_class_takes(self, *settings):
        assert_all_convert([(noise(source), target, options)
                            for source, target in CLASSES for options in settings])

    def test_matrices_ranges_and_stages(self):
        self.assert_every_class_takes(
            {"matrix": "datasheet"},
            {"matrix": "smpte240m", "range": "pc", "round": 0, "saturate": 1},
            {"matrix": "fcc", "round": 1, "saturate": 0})

    def test_resampling(self):
        self.assert_every_class_takes(
            {"matrix": "bt2020", "chroma_loc": "topleft"},
            {"matrix": "bt709", "chroma_loc": "center", "interlaced": 1},
            {"matrix": "bt601", "range": "pc", "chroma": "fast"})
