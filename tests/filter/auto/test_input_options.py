# SPDX-License-Identifier: LGPL-2.1-or-later

"""in_matrix, in_range and in_chroma_loc say what the input is, under every dir, and in silence."""

from auto_case import AutoCase, picture, tagged
from batch import Job, run_apart
from harness import TO_RGB
from video import flat, noise

WRONG = "yuv420p bt709 pc center"
RIGHT = "in_matrix=bt2020:in_range=tv:in_chroma_loc=topleft"
TAKEN = "bt2020 tv topleft"


class InputOptions(AutoCase):
    def test_each_overrides_its_own_tag(self):
        for csc_filter in "csc=auto", TO_RGB, TO_RGB + ":matrix=tags":
            for options, taken in [("in_matrix=fcc", "fcc pc center"),
                                   ("in_range=tv", "bt709 tv center"),
                                   ("in_chroma_loc=bottom", "bt709 pc bottom"), (RIGHT, TAKEN)]:
                self.assert_gives(WRONG, f"{csc_filter}:format=rgb24:{options}", "rgb24 gbr pc",
                                  taken)

    def test_override_a_yuvj_format_and_a_matrix_that_csc_lacks(self):
        for csc_filter in "csc=auto", TO_RGB:
            for source in "yuvj420p", "yuv420p ictcp":
                self.assert_gives(source, f"{csc_filter}:format=rgb24:{RIGHT}", "rgb24 gbr pc",
                                  TAKEN)

    def test_what_they_name_is_what_is_kept(self):
        self.assert_gives(WRONG, "csc=auto:" + RIGHT, "yuv420p bt2020nc tv topleft", TAKEN)
        self.assert_gives(WRONG, f"csc=auto:{RIGHT},format=p010", "p010 bt2020nc tv topleft", TAKEN)
        self.assert_gives(WRONG, f"csc=auto:{RIGHT}:matrix=bt709:range=pc:chroma_loc=center", WRONG,
                          TAKEN)

    def test_in_range_is_of_rgb_and_grey_too(self):
        for csc_filter in "csc=auto", "csc=dir=rgb2ycrcb":
            for source in "rgb24", "gray":
                self.assert_gives(source, csc_filter + ":matrix=bt709:format=nv24:in_range=tv",
                                  "nv24 bt709 tv", "bt709 tv left")

    def test_rgb_ignores_the_others_so_that_one_command_serves_a_mixed_batch(self):
        self.assert_gives("rgb24", "csc=auto:format=nv12:in_matrix=fcc:in_chroma_loc=top",
                          "nv12 bt709 tv left")

    def test_ycbcr_that_is_given_to_rgb2ycrcb(self):
        for graph, target in [("csc=matrix=bt709:format=nv12", "nv12 bt709 tv topleft"),
                              ("csc=matrix=bt709", "yuv420p bt709 tv topleft"),
                              ("csc=range=pc:format=yuv444p", "yuv444p smpte170m pc")]:
            self.assert_gives(WRONG, f"{graph}:{RIGHT}", target, TAKEN)

    def test_a_scale_ahead_does_not_make_rgb_of_what_they_describe(self):
        # Built without NASM, swscale resizes wrongly unless it is told to be exact.
        graph = ("scale=8:8:flags=bitexact,"
                 "csc=matrix=bt709:in_matrix=bt709:in_range=tv:format=yuv444p")
        (outcome,) = run_apart([Job(flat("yuv444p", (139, 60, 48), 16, 16), graph)])
        self.assertEqual(outcome.data, flat("yuv444p", (139, 60, 48), 8, 8).data)

    def test_bt601_to_rgb_is_still_the_datasheet(self):
        self.assert_gives(WRONG, f"{TO_RGB}:format=rgb24:in_matrix=bt601:in_range=tv",
                          "rgb24 gbr pc", "datasheet tv center")

    def test_no_warning(self):
        jobs = [Job(noise("yuv420p"), graph, input_options=" ".join(flags))
                for graph, flags in (tagged(picture(WRONG), f"{csc_filter}:{RIGHT}")
                                     for csc_filter in ("csc=auto", TO_RGB))]
        self.assertEqual([outcome.warnings for outcome in run_apart(jobs)], [[], []])
