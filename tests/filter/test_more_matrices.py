# SPDX-License-Identifier: LGPL-2.1-or-later

"""YCgCo, planes of G, B and R, the matrix of the primaries, and floats that are clipped first."""

import unittest

from auto_case import AutoCase
from harness import TO_RGB, assert_refused, assert_right, attempt, csc, run
from video import colors, flat, noise

TO_RGB24 = TO_RGB + ":format=rgb24", TO_RGB + ":format=rgb24:matrix=tags", "csc=auto:format=rgb24"


class Ycgco(AutoCase):
    def test_by_its_tag(self):
        for graph in TO_RGB24:
            result = run(flat("yuv444p", (100, 78, 178)),
                         "setparams=colorspace=ycgco:range=pc," + graph)
            self.assertEqual(colors(result.video), [(200, 50, 100)])

    def test_to_and_from_the_others(self):
        self.assert_gives("rgb24", "csc=auto:format=nv12:matrix=ycgco", "nv12 ycgco tv left")
        self.assert_gives("p010 ycgco pc left", "csc=auto:matrix=bt709", "p010 bt709 pc left")
        self.assert_gives("nv12 bt709 tv left", "csc=auto:matrix=ycgco", "nv12 ycgco tv left")

    def test_kept_in_another_range(self):
        self.assert_gives("yuv444p ycgco pc", "csc=auto:range=tv", "yuv444p ycgco tv")


class Gbr(AutoCase):
    PLANES = flat("yuv444p", (50, 100, 200))

    def test_untagged_planes_are_full_range(self):
        for graph in [*(graph + ":in_matrix=gbr" for graph in TO_RGB24),
                      TO_RGB24[0] + ":matrix=gbr"]:
            self.assertEqual(colors(run(self.PLANES, graph).video), [(200, 50, 100)])

    def test_as_the_output(self):
        self.assert_gives("rgb24", "csc=auto:matrix=gbr:range=pc", "yuv444p gbr pc", matrix="gbr")
        self.assert_gives("rgb24", "csc=matrix=gbr:format=yuv444p10", "yuv444p10 gbr tv",
                          matrix="gbr")
        self.assert_gives("nv12 bt709 tv", "csc=auto:matrix=gbr,format=yuv420p|yuv444p",
                          "yuv444p gbr tv", matrix="gbr")

    def test_kept_only_at_444(self):
        self.assert_gives("yuv444p unknown tv", "csc=auto:in_matrix=gbr:format=yuv444p10",
                          "yuv444p10 gbr tv", "gbr tv left", matrix="gbr")
        for graph in "csc=auto:in_matrix=gbr:format=nv12", "csc=auto:in_matrix=gbr,format=nv12":
            self.assert_gives("yuv444p", graph, "nv12 bt709 tv left", "gbr pc left")

    def test_subsampled_is_refused(self):
        assert_refused(attempt(noise("rgb24"), csc("nv12", matrix="gbr")), "gbr needs 4:4:4")
        assert_refused(attempt(noise("nv12"), csc("rgb24", in_matrix="gbr")), "gbr needs 4:4:4")

    def test_the_tag_of_grey_does_not_ask_for_it(self):
        self.assert_gives("gray gbr", "csc=auto:format=yuv444p", "yuv444p bt709 tv")


class ChromaDerived(unittest.TestCase):
    def test_both_ways(self):
        for primaries in "bt709", "bt2020":
            tags = f"setparams=color_primaries={primaries}"
            for graph in TO_RGB24:
                source = noise("yuv420p10")
                result = run(source, f"{tags}:colorspace=chroma-derived-nc,{graph}")
                assert_right(source, result.video, matrix=primaries)
            for direction in "auto", "rgb2ycrcb":
                source = noise("rgb24")
                result = run(source, f"{tags},csc={direction}:format=p010:matrix=chroma-derived-nc")
                self.assertEqual(result.tags.matrix, "chroma-derived-nc")
                assert_right(source, result.video, matrix=primaries)

    def test_between_matrices(self):
        source = noise("nv12")
        tags = "setparams=color_primaries=bt2020:colorspace=chroma-derived-nc,"
        assert_right(source, run(source, tags + "csc=auto:matrix=bt709").video, in_matrix="bt2020",
                     matrix="bt709")
        self.assertEqual(run(source, tags + "csc=auto:matrix=bt2020").data, source.data)

    def test_other_primaries_are_refused_by_name(self):
        graph = "setparams=color_primaries=smpte432:colorspace=chroma-derived-nc,csc=auto:format="
        assert_refused(attempt(noise("nv12"), graph + "rgb24"),
                       "are smpte432.* the in_matrix option")
        run(noise("nv12"), graph + "rgb24:in_matrix=bt709")
        run(noise("nv12"), graph + "p010")
        assert_refused(attempt(noise("rgb24"), csc("nv12", matrix="chroma-derived-nc")),
                       "are unknown.* the matrix option")


class Clip(unittest.TestCase):
    def test_a_highlight_is_white(self):
        for graph in "csc=matrix=tags:format=yuv444p", "csc=auto:format=yuv444p":
            for option, color in (":in_clip=1", (235, 128, 128)), ("", (255, 102, 240)):
                result = run(flat("gbrpf32", (2, 1, 1)), graph + option)
                self.assertEqual(colors(result.video), [color])

    def test_floats_that_stay_floats(self):
        for graph in "csc=auto", TO_RGB + ":format=gbrpf32":
            for option in "in_clip=1", "saturate=1":
                result = run(flat("gbrpf32", (4, 0.5, -0.25)), f"{graph}:{option}")
                self.assertEqual(colors(result.video), [(1, 0.5, 0)])

    def test_floats_come_through_other_filters_unscaled(self):
        for ahead in "vflip", "split[a][b];[a][b]hstack,crop=1:1", "format=gbrapf32,null":
            result = run(flat("gbrapf32", (4, 0.5, -0.25)), f"{ahead},{TO_RGB}:format=gbrpf32")
            self.assertEqual(colors(result.video), [(4, 0.5, -0.25)])

    def test_integers_are_left_alone(self):
        self.assertEqual(run(noise("p010"), "csc=auto:in_clip=1").choices[0][2],
                         "passed on with no copy")
