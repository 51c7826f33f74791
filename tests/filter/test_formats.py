# SPDX-License-Identifier: LGPL-2.1-or-later

"""Every pair of formats that has 8 bits in, and the choice of one."""

import unittest

from batch import assert_all_convert
from harness import assert_refused, assert_right, attempt, convert, run
from video import RGB_INPUTS, RGB_OUTPUTS, YCBCR_INPUTS, YCBCR_OUTPUTS, Video, flat, noise


class Pairs(unittest.TestCase):
    def test_every_pair_without_scale(self):
        for sources, targets in (RGB_INPUTS, YCBCR_OUTPUTS), (YCBCR_INPUTS, RGB_OUTPUTS):
            for source in sources:
                with self.subTest(source=source):
                    frames = noise(source, 67, 5, frames=2)
                    assert_all_convert([(frames, target, {}) for target in targets])


class Negotiation(unittest.TestCase):
    def test_free_choice_loses_nothing(self):
        for source, graph, target in [("rgb24", "csc", "yuv444p"), ("bgra", "csc", "yuva444p"),
                                      ("yuv420p", "csc=dir=ycrcb2rgb", "rgb24"),
                                      ("yuva444p", "csc=dir=ycrcb2rgb", "rgba")]:
            result = run(noise(source), graph).video
            self.assertEqual(result.format, target)
            assert_right(noise(source), result)

    def test_next_filter_chooses(self):
        for source, graph, target in [("rgb24", "csc", "nv12"), ("rgb24", "csc", "yuv444p16"),
                                      ("rgb24", "csc=range=pc", "yuvj420p"),
                                      ("nv12", "csc=dir=ycrcb2rgb", "gbrpf32")]:
            self.assertEqual(run(noise(source), f"{graph},format={target}").video,
                             convert(noise(source), target))

    def test_what_needs_scale(self):
        lacking = Video("yuv440p10be", 1, 1, bytes(6))
        for source, graph in [(noise("yuv444p"), "csc"), (lacking, "csc=dir=ycrcb2rgb"),
                              (noise("rgb24"), "csc,format=yuvj444p")]:
            assert_refused(attempt(source, graph), "automatic conversion is disabled")

    def test_ffmpeg_converts_other_inputs_first(self):
        white = Video("monob", 16, 16, b"\xff" * 32)
        self.assertEqual(run(white, "csc=format=yuv444p", scale=True).video,
                         flat("yuv444p", (235, 128, 128), 16, 16))
