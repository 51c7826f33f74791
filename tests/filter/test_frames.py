# SPDX-License-Identifier: LGPL-2.1-or-later

"""Frames that are upside down, offset, interlaced, or unlike the one before."""

import unittest

from harness import assert_refused, assert_right, attempt, convert, csc, run
from video import BLUE, RED, noise, rgb_rows

PAIRS = ("rgb24", "yuv444p"), ("yuv444p", "bgra"), ("gbrap", "yuva444p")


class Geometry(unittest.TestCase):
    def test_before_and_after(self):
        for source, target in PAIRS:
            source = noise(source, 70, 9)
            for other in "vflip", "crop=61:7:1:1", "pad=83:14:5:3":
                with self.subTest(source=source.format, other=other):
                    assert_right(run(source, other).video,
                                 run(source, f"{other},{csc(target)}").video)
                    self.assertEqual(run(source, f"{csc(target)},{other}").video,
                                     run(convert(source, target), "setparams=range=tv," + other
                                         if "yuv" in target else other).video)

    def test_subsampled_between_flips(self):
        for source, target in ("bgra", "nv12"), ("yuv420p", "rgb24"):
            source = noise(source, 70, 10)
            result = run(source, f"vflip,{csc(target)},vflip").video
            assert_right(run(source, "vflip").video, run(result, "vflip").video)

    def test_input_is_left_alone(self):
        source = noise("gbrp")
        self.assertEqual(run(source, "loop=2:1," + csc("yuv444p")).data,
                         convert(source, "yuv444p").data * 3)


class Fields(unittest.TestCase):
    def test_stay_pure(self):
        source = rgb_rows([[RED] * 8, [BLUE] * 8] * 4)
        pure = convert(convert(source, "yuv444p"), "rgb24")
        for order in "tff", "bff":
            for chroma in "linear", "fast", "lanczos":
                there, back = csc("yuv420p", chroma=chroma), csc("rgb24", chroma=chroma)
                self.assertEqual(run(source, f"setfield={order},{there},{back}").video, pure)
        self.assertNotEqual(convert(convert(source, "yuv420p"), "rgb24"), pure)

    def test_option_wins_over_flag(self):
        source = noise("yuv420p")
        for flag, interlaced in ("tff", 0), ("prog", 1):
            result = run(source, f"setfield={flag},{csc('rgb24', interlaced=interlaced)}")
            assert_right(source, result.video, interlaced=interlaced)

    def test_two_rows_are_progressive(self):
        for height in 1, 2:
            source = noise("rgb24", 9, height)
            result = run(source, csc("yuv420p", interlaced=1, chroma_loc="top"))
            assert_right(source, result.video, chroma_loc="top")
            self.assertEqual(result.tags.location, "top")


class Changes(unittest.TestCase):
    def test_field_flag(self):
        source = noise("rgb24", frames=2)
        result = run(source, "split=3[a][b][c];[b]setfield=tff[d];[a][d][c]concat=3," + csc("nv12"))
        progressive, interlaced = (convert(source, "nv12", interlaced=i).data for i in (0, 1))
        self.assertEqual(result.data, progressive + interlaced + progressive)
        self.assertEqual([plan["interlaced"] for plan in result.plans], ["0", "1", "0"])

    def test_scale_resizes_its_link(self):
        """With eval=frame, the frame fits the input link, and only the output link is stale."""
        for height, size in ("64+448*n", "64x512"), ("64-48*n", "64x16"):
            graph = f"scale=w=64:h={height}:eval=frame,csc=format=yuv444p"
            assert_refused(attempt(noise("rgb24", frames=2), graph),
                           f"{size} rgb24, which does not match the link's 64x64 rgb24")
