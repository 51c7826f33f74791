# SPDX-License-Identifier: LGPL-2.1-or-later

"""What filters ahead of csc do to a picture changes neither its guessed matrix nor its colours."""

import itertools

from graph_case import BT709, TO_RGB24, GraphCase, needs_link_colors
from harness import TO_RGB, assert_right, run
from video import Video, colors, flat, noise, pack

HD_RED = flat("yuv420p", (63, 102, 240), 1280, 16)
SD_RED = flat("yuv420p", (81, 90, 240), 640, 16)
HFLIP, VFLIP, CLOCK = "hflip", "vflip", "transpose=clock"


class Guess(GraphCase):
    def test_goes_by_the_size_that_entered(self):
        for source, ahead, color, words in [
            (HD_RED, "scale=480:-2", (255, 1, 0), "1280x16 .* bt709"),
            (HD_RED, "crop=16:16,csc=auto:format=nv12", (255, 1, 0), "1280x16 .* bt709"),
            (SD_RED, "scale=1280:-2", (254, 0, 0), "640x16 .* bt601"),
            (SD_RED, "transpose", (254, 0, 0), "640x16 .* bt601"),
            (SD_RED, "split,hstack", (254, 0, 0), "640x16 .* bt601"),
        ]:
            for csc in TO_RGB24, "csc=auto:format=rgb24":
                with self.subTest(f"{ahead},{csc}"):
                    command, graph = (*self.raw(source), "-vf"), f"{ahead},{csc}"
                    (option,) = self.advice(words + r" by its size.*Set (\S+) if", *command, graph)
                    self.assert_flat(self.run_ffmpeg(*command, graph).data, "rgb24", color)
                    self.assert_flat(self.silent(*command, f"{graph}:{option}"), "rgb24", color)

    def test_the_default_matrix_is_only_warned_of(self):
        command, graph = (*self.raw(HD_RED), "-vf"), f"scale=480:-2,{TO_RGB}"
        (option,) = self.advice(r"taken for BT.601.*Set (\S+) to", *command, graph)
        self.assert_flat(self.run_ffmpeg(*command, graph).data, "rgb24", (233, 0, 2))
        self.assert_flat(self.silent(*command, f"{graph}:{option}"), "rgb24", (255, 1, 0))


class Siting(GraphCase):
    def convert(self, source, location, graph):
        return self.silent("-chroma_sample_location", location, *self.raw(source),
                           "-vf", f"{BT709},{graph}")

    def test_a_place_that_csc_has_gives_the_upright_result_turned(self):
        for location, turns, size in [
            *(("center", turn, (16, 12)) for turn in (HFLIP, VFLIP, CLOCK)),
            *((location, VFLIP, (16, 12)) for location in ("left", "topleft", "bottom")),
            *(("left", f"transpose={n}", (16, 12)) for n in range(4)),
            ("topleft", "transpose=cclock_flip", (16, 12)),
            ("topleft", "transpose=cclock", (16, 12)),
            ("bottom", HFLIP, (16, 12)),
            ("left", f"{HFLIP},{HFLIP}", (16, 12)),
            ("left", f"{CLOCK},{VFLIP},{HFLIP},null", (16, 12)),
            ("left", "transpose=passthrough=landscape", (16, 12)),
            ("left", "hflip=enable=0", (16, 12)),
            ("left", HFLIP, (15, 12)),
        ]:
            for csc in TO_RGB24, "csc=auto:format=rgb24":
                with self.subTest(f"{location} {size}: {turns},{csc}"):
                    source = noise("yuv420p", *size)
                    self.assertTrue(self.convert(source, location, f"{turns},{csc}") ==
                                    self.convert(source, location, f"{csc},{turns}"))

    def test_right_is_taken_for_the_centre(self):
        source, turns = noise("yuv420p", 16, 12), f"{HFLIP},{VFLIP}"
        turned = run(source, turns).video
        result = source._replace(format="rgb24",
                                 data=self.convert(source, "left", f"{turns},{TO_RGB24}"))
        assert_right(turned, result, matrix="bt709", chroma_loc="center")

    def test_only_where_csc_reads_tags_as_a_player_does(self):
        source = noise("yuv420p", 16, 12)
        for csc in TO_RGB, TO_RGB24 + ":in_chroma_loc=left", TO_RGB24 + ":chroma_loc=left":
            result = source._replace(format="rgb24",
                                     data=self.convert(source, "left", f"{HFLIP},{csc}"))
            assert_right(run(source, HFLIP).video, result, matrix="bt709")

    @needs_link_colors
    def test_a_scale_that_sites_it_anew(self):
        source, ahead = noise("yuv420p", 16, 12), f"{HFLIP},scale=out_chroma_loc=left"
        self.assertTrue(self.convert(source, "left", f"{ahead},{TO_RGB24}") ==
                        self.convert(source, "left", f"{ahead},{TO_RGB24}:in_chroma_loc=left"))

    @needs_link_colors
    def test_a_frame_that_is_passed_on_says_where_its_chroma_now_is(self):
        source = noise("yuv420p", 16, 12)
        for turns, again in itertools.product((CLOCK, f"{HFLIP},{CLOCK},{VFLIP}"),
                                              ("", ",csc=auto")):
            result = run(source, f"{turns},csc=auto{again}")
            self.assertEqual(result.tags.location, "top")
            self.assertEqual(result.choices[0][2], "passed on with no copy")


class Unequal(GraphCase):
    """The filter transpose takes no 4:2:2, so a scale upsamples that first, and in its own way."""

    RAMP = Video("yuv422p", 16, 2,
                 pack("yuv422p", [126] * 32 + [*range(64, 192, 16)] * 2 + [128] * 16))

    def assert_ramp(self, data):
        """After a turn clockwise, each row is a column of the source."""
        pixels = colors(Video("rgb24", 2, 16, data))
        self.assertEqual([pixels[2 * column][2] for column in (6, 7)], [94, 111])

    def test_the_users_turn(self):
        command = *self.raw(self.RAMP), "-vf"
        (mend,) = self.advice(r"transpose needs that: put (\S+) ahead of it", *command,
                              f"{BT709},{CLOCK},{TO_RGB24}")
        self.assert_ramp(self.silent(*command, f"{BT709},{mend},{CLOCK},{TO_RGB24}"))
        self.silent(*command, f"{BT709},{mend},{CLOCK},csc=auto:format=yuv422p")

    @needs_link_colors
    def test_a_display_matrix(self):
        turned = "-display_rotation", -90
        option, turn = self.advice(r"put (-.+) before -i, and (\S+) ahead of csc", *turned,
                                   *self.raw(self.RAMP), "-vf", f"{BT709},{TO_RGB24}")
        self.assert_ramp(self.silent(*turned, *option.split(), *self.raw(self.RAMP),
                                     "-vf", f"{BT709},{turn},{TO_RGB24}"))
