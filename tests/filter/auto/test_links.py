# SPDX-License-Identifier: LGPL-2.1-or-later

"""dir=auto beside filters that go by the tags of a link, which FFmpeg 5.1 does not have."""

import tempfile
import unittest
from pathlib import Path

from auto_case import AutoCase
from harness import NO_SCALE, assert_refused, attempt, ffmpeg, negotiates_colors, raw_input, run
from video import colors, flat, noise, samples

# Green, (0,200,0), from the equations.
GREEN = {("smpte170m", "tv"): (117, 70, 54), ("bt709", "tv"): (139, 60, 48),
         ("bt2020nc", "tv"): (132, 65, 47), ("smpte170m", "pc"): (117, 62, 44),
         ("unknown", "unknown"): (117, 70, 54)}
BT2020_PRIMARIES = "setparams=color_primaries=bt2020,"


def setUpModule():
    if not negotiates_colors():
        raise unittest.SkipTest("this series negotiates no matrix or range")


class Links(AutoCase):
    def assert_green(self, seen, matrix, range):
        for color in seen:
            for value, ideal in zip(color, GREEN[matrix, range]):
                self.assertAlmostEqual(value, ideal, delta=1.5)

    def test_joined_clips_come_out_alike(self):
        clips = [(flat("yuv444p", color, 16, 16), f"setparams=colorspace={matrix}:range={range}")
                 for (matrix, range), color in GREEN.items()]
        clips.append((flat("rgb24", (0, 200, 0), 16, 16), "null"))
        for pair in [*zip(clips, clips[1:]), *zip(clips[1:], clips)]:
            with self.subTest([tags for _, tags in pair]), tempfile.TemporaryDirectory() as folder:
                inputs, chains = [], []
                for i, (clip, tags) in enumerate(pair):
                    Path(folder, str(i)).write_bytes(clip.data)
                    inputs += raw_input(clip.format, clip.size, Path(folder, str(i)))
                    chains.append(f"[{i}]{tags},csc=auto:format=yuv444p[clip{i}]")
                graph = ";".join([*chains, "[clip0][clip1]concat,showinfo=checksum=0"])
                result = ffmpeg(NO_SCALE, *inputs, "-filter_complex", graph, "-fps_mode",
                                "passthrough", "-f", "rawvideo", "-").succeeded()

                (matrix, range), second = zip(result.shown("color_space"),
                                              result.shown("color_range"))
                self.assertEqual(second[0], matrix)
                self.assertEqual(second[1] == "pc", range == "pc")
                tags = ("smpte170m" if matrix == "unknown" else matrix,
                        "tv" if range == "unknown" else range)
                for start in 0, 3 * 256:
                    self.assert_green(colors(result.video._replace(
                        data=result.data[start:start + 3 * 256])), *tags)

    def test_pad_draws_in_the_range_of_yuvj(self):
        result = run(flat("yuvj444p", (0, 128, 128), 16, 16), "csc=auto,pad=32:16:color=black")
        self.assertEqual((result.video.format, set(samples(result.video, "y"))), ("yuvj444p", {0}))

    def test_bt2020_primaries_ahead_of_a_filter_that_was_set_up_without_them(self):
        source = flat("rgb24", (0, 200, 0), 16, 16)
        for option, matrix in ("", "bt709"), (":matrix=bt2020", "bt2020nc"):
            result = run(source, f"{BT2020_PRIMARIES}csc=auto:format=yuv444p{option},"
                         "pad=32:16:color=0x00c800")
            self.assertEqual(result.tags.matrix, matrix)
            self.assert_green(colors(result.video), matrix, "tv")
            self.assertEqual(result.log.count("Set matrix=bt2020"), 0 if option else 1)

    def test_limited_range_that_is_asked_for_rules_yuvj_out(self):
        self.assert_gives("yuvj444p bt709 pc", "csc=auto,format=yuvj444p|yuv444p:color_ranges=tv",
                          "yuv444p bt709 tv")

    def test_a_named_matrix_takes_the_name_that_is_asked_for(self):
        self.assert_gives("nv24 bt709 tv", "csc=auto:matrix=bt601,format=color_spaces=bt470bg",
                          "nv24 bt470bg tv")

    def test_a_matrix_that_csc_lacks_is_asked_for(self):
        graph = "csc=auto,format=yuv444p:color_spaces=bt2020c"
        for format in "yuv444p", "rgb24":
            assert_refused(attempt(noise(format), graph), "asks for bt2020c, a matrix that csc")
        result = run(noise("yuv444p"), "setparams=colorspace=bt2020c," + graph)
        self.assertEqual(result.video, noise("yuv444p"))
