# SPDX-License-Identifier: LGPL-2.1-or-later

"""When the output is deep: if the next step takes nothing else, or with depth=keep."""

import unittest

import released
from harness import TO_RGB, assert_refused, assert_right, attempt, csc, pixel_formats, run
from video import HALF_FLOATS, depth, has_alpha, noise

KEEP_YCBCR, KEEP_RGB = "csc=depth=keep", TO_RGB + ":depth=keep"


class Choice(unittest.TestCase):
    def assert_chosen(self, *cases):
        for source, graph, target in cases:
            with self.subTest(source=source, graph=graph):
                result = run(noise(source), graph).video
                self.assertEqual(result.format, target)
                assert_right(noise(source), result)

    def test_auto_stays_at_8_bits(self):
        self.assert_chosen(
            ("rgb48be", "csc", "yuv444p"),
            ("gbrapf32", "csc=depth=auto", "yuva444p"),
            ("p010", TO_RGB + ":depth=auto", "rgb24"),
            ("yuva444p16", TO_RGB, "rgba"),
            ("yuv420p10", TO_RGB + ",format=rgb48le|bgra", "bgra"))

    def test_next_step_takes_only_deep_formats(self):
        self.assert_chosen(
            ("rgb24", "csc,format=p010", "p010"),
            ("rgb48le", "csc,vflip,vflip,format=y210", "y210"),
            ("rgb48le", "csc,format=yuv422p10|yuv444p10|yuva444p10", "yuv444p10"),
            ("rgba", "csc,format=yuv422p10|yuv444p10|yuva444p10", "yuva444p10"),
            ("yuv420p", TO_RGB + ",format=x2bgr10le", "x2bgr10le"),
            ("yuva444p10", TO_RGB + ",format=gbrpf32|gbrapf32", "gbrapf32"))

    def test_pix_fmt(self):
        for source, arguments, outcome in [
            ("x2rgb10le", "-vf csc=matrix=bt2020 -pix_fmt p010le",
             ["p010le bt2020nc tv", "x2rgb10le bt2020 p010le"]),
            ("yuv420p10le", f"-vf {TO_RGB} -pix_fmt rgb48be",
             ["rgb48be gbr pc", "yuv420p10le bt601 rgb48be"]),
        ]:
            self.assertEqual(released.outcome(source, arguments, needed_scale=False), outcome)

    def test_keep_takes_the_fewest_bits_that_hold_the_input(self):
        for graph, depths in [
            (KEEP_YCBCR, {"rgb24": 8, "gbrp9": 9, "x2rgb10le": 10, "gbrap12": 12, "gbrp14": 14,
                          "rgb48be": 16, "rgba64le": 16, "gbrpf32": 16}),
            (KEEP_RGB, {"yuva420p": 8, "yuva420p9": 10, "p010": 10, "y210": 10, "yuv422p12": 12,
                        "yuva444p10": 10, "p216": 16, "yuva420p16": 16}),
        ]:
            for source, bits in depths.items():
                with self.subTest(source=source):
                    result = run(noise(source), graph).video
                    self.assertEqual((depth(result.format), has_alpha(result.format)),
                                     (bits, has_alpha(source)), result.format)
                    self.assertRegex(result.format, "444|^p4|rgb|bgr|gbr")
                    assert_right(noise(source), result)

    def test_keep_chooses_among_what_the_next_step_takes(self):
        self.assert_chosen(
            ("yuv420p10", KEEP_RGB + ",format=rgb24|rgb48be", "rgb48be"),
            ("yuv420p10", KEEP_RGB + ",format=gbrp16|gbrp9|gbrp12", "gbrp12"),
            ("yuv420p10", KEEP_RGB + ",format=bgr24", "bgr24"),
            ("yuv420p10", KEEP_RGB + ":format=bgr24", "bgr24"),
            ("gbrp10", KEEP_YCBCR + ",format=yuv420p|yuv420p10", "yuv420p10"),
            ("gbrp10", KEEP_YCBCR + ",format=yuv444p|yuv420p10", "yuv420p10"),
            ("rgb24", KEEP_YCBCR + ",format=yuv444p10|yuv444p", "yuv444p"))

    def test_keep_in_a_row(self):
        for source, graph, depths in [("gbrp12", f"{KEEP_YCBCR},vflip,{KEEP_RGB}", [12, 12]),
                                      ("p010", f"{KEEP_RGB},csc", [10, 8]),
                                      ("rgb48le", f"csc,{KEEP_RGB}", [8, 8])]:
            plans = run(noise(source), graph).plans
            self.assertEqual([depth(plan["target"].removesuffix("le")) for plan in plans], depths)

    def test_depth_by_position(self):
        result = run(noise("rgb48le"), "csc=rgb2ycrcb:auto:auto:none:auto:auto:linear:auto:0:keep")
        self.assertEqual(result.video.format, "yuv444p16")


class Refusals(unittest.TestCase):
    def test_formats_that_csc_cannot_write(self):
        lacking = ["yuv440p10le", "ayuv64be", "yuv420p10be", "p010be", "x2rgb10be", "gbrpf32be",
                   *(name + "le" for name in pixel_formats() & set(HALF_FLOATS))]
        for format in lacking:
            source = noise("p010" if "gb" in format else "rgb48le")
            assert_refused(attempt(source, csc(format)), f"format={format} .*csc can")

    def test_wrong_side(self):
        assert_refused(attempt(noise("rgb48le"), "csc=format=rgba64be"),
                       "format=rgba64be is on the wrong side")
        assert_refused(attempt(noise("p010"), TO_RGB + ":format=y210le"),
                       "format=y210le is on the wrong side")
        assert_refused(attempt(noise("p010"), "csc"), "automatic conversion is disabled")

    def test_datasheet_in_full_range(self):
        assert_refused(attempt(noise("rgb48le"), csc("p010", matrix="datasheet", range="pc")),
                       "matrix=datasheet is always limited range")
