# SPDX-License-Identifier: LGPL-2.1-or-later

"""rgb_range: RGB in 16..235."""

import unittest

from batch import Job, assert_all_convert, convert_all, run_apart
from harness import TO_RGB, Tags, assert_refused, assert_right, attempt, csc, run
from video import colors, flat, noise, rgb_rows


class Values(unittest.TestCase):
    def test_each_class_of_depths(self):
        pairs = [("bgra", "yuv420p"), ("rgb24", "yuv444p16"), ("x2rgb10le", "p010"),
                 ("rgb48be", "nv12"), ("nv12", "bgra"), ("yuv420p", "rgb48le"), ("p010", "rgb24"),
                 ("yuva444p16", "gbrap12")]
        assert_all_convert([(noise(source), target, {"rgb_range": "tv", **options})
                            for source, target in pairs
                            for options in ({}, {"matrix": "bt709", "range": "pc"})])

    def test_black_and_white_are_exact(self):
        cases = [("rgb24", (16,) * 3, "yuv444p10", "tv", (64, 512, 512)),
                 ("gbrp10", (940,) * 3, "yuv444p", "pc", (255, 128, 128)),
                 ("yuv444p", (235, 128, 128), "rgb48be", "tv", (60160,) * 3),
                 ("yuv444p10", (0, 512, 512), "gbrp12", "pc", (256,) * 3),
                 ("yuv444p", (4, 128, 128), "rgb24", "tv", (4,) * 3)]  # below black is kept
        results = convert_all([(flat(source, color, 67), target,
                                {"range": range, "rgb_range": "tv"})
                               for source, color, target, range, _ in cases])
        self.assertEqual([set(colors(result)) for result in results],
                         [{case[-1]} for case in cases])

    def test_only_the_option_says_that_rgb_is_limited(self):
        greys = rgb_rows([[(16,) * 3, (235,) * 3]])
        cases = [(tag, value, luma) for tag in ("tv", "pc") for value, luma in [
            ("auto", [30, 218]), ("pc", [30, 218]), ("full", [30, 218]),
            ("tv", [16, 235]), ("limited", [16, 235])]]
        outcomes = run_apart([Job(greys, f"setparams=range={tag},csc=matrix=bt709:rgb_range={name}")
                              for tag, name, _ in cases])
        for (_, _, luma), outcome in zip(cases, outcomes):
            self.assertEqual([*outcome.data], luma + [128] * 4, outcome.job.graph)


class Tagging(unittest.TestCase):
    def test_rgb_is_tagged_limited(self):
        self.assertEqual(run(noise("nv12"), csc("bgra", rgb_range="tv")).tags,
                         Tags("gbr", "tv", "unspecified"))

    def test_ycbcr_is_tagged_with_its_own_range(self):
        self.assertEqual(run(noise("bgra"), csc("nv12", rgb_range="tv", range="pc")).tags,
                         Tags("smpte170m", "pc", "left"))


class Floats(unittest.TestCase):
    def test_are_refused(self):
        for source, graph in [("gbrpf32", csc("yuv444p", rgb_range="tv")),
                              ("yuv444p", csc("gbrpf32", rgb_range="tv"))]:
            assert_refused(attempt(noise(source), graph, level="error"), "(?i)float")

    def test_are_not_negotiated(self):
        source = noise("yuv444p16")
        result = run(source, TO_RGB + ":rgb_range=tv:depth=keep,format=gbrpf32|gbrp12").video
        self.assertEqual(result.format, "gbrp12")
        assert_right(source, result, rgb_range="tv")
