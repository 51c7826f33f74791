# SPDX-License-Identifier: LGPL-2.1-or-later

"""Graphs with several inputs or branches come out right, or say how they would."""

from graph_case import (BT709, GREEN, GREEN_601, GREEN_709, RAW, TO_JPEG, GraphCase,
                        needs_link_colors)
from harness import TO_RGB, assert_right
from video import Video, flat, noise, samples

SIZE = 16, 16
PICTURE = flat("rgb24", GREEN, *SIZE)


class Logo(GraphCase):
    """Laid over video with no tag, which players take for the matrix of its size."""

    def command(self, width, csc, after=""):
        return (*self.raw(flat("yuv420p", (16, 128, 128), width, 16)),
                *self.raw(flat("rgba", GREEN, *SIZE)), "-filter_complex",
                f"[1]{csc}:format=yuva420p{after}[logo];[0][logo]overlay,crop=16:16:0:0")

    def assert_logo(self, data, color, tolerance=0):
        for found, right in zip(data, flat("yuv420p", color, *SIZE).data, strict=True):
            self.assertAlmostEqual(found, right, delta=tolerance)

    @needs_link_colors
    def test_takes_that_matrix(self):
        for csc in "csc=matrix=tags", "csc=auto":
            for width, color in (640, GREEN_601), (1280, GREEN_709):
                self.assert_logo(self.silent(*self.command(width, csc)), color)

    @needs_link_colors
    def test_another_is_warned_of(self):
        for width, matrix, color in (640, "bt709", GREEN_601), (1280, "bt601", GREEN_709):
            (option,) = self.advice(r"Set (\S+),", *self.command(width, "csc=matrix=" + matrix))
            self.assert_logo(self.silent(*self.command(width, "csc=" + option)), color)

    @needs_link_colors
    def test_in_a_branch(self):
        *inputs, graph = self.command(1280, "csc=matrix=tags", ",split[spare]")
        self.assert_logo(self.silent(*inputs, graph + "[out]", "-map", "[spare]", *RAW,
                                     self.new_path(), "-map", "[out]"), GREEN_709)

    @needs_link_colors
    def test_a_scale_of_the_users_that_leaves_no_tag(self):
        csc, scale = "csc=matrix=bt601", ",scale=16:16:flags=bitexact"
        (mend,) = self.advice(r"taken for bt709, which it is not. Put (\S+) after that scale",
                              *self.command(1280, csc, scale))
        self.assert_logo(self.silent(*self.command(1280, csc, f"{scale},{mend}")), GREEN_709, 1)
        self.assert_logo(self.silent(*self.command(640, csc, scale)), GREEN_601)


class Inputs(GraphCase):
    VIDEO = flat("yuv444p", GREEN_709, *SIZE)

    def command(self, other, ahead, order, csc):
        return (*self.raw(self.VIDEO), *self.raw(other), "-filter_complex",
                f"[1]{ahead}[other];[0]null[video];{order}concat,{csc}:format=rgb24")

    def test_a_scale_that_ffmpeg_put_on_either(self):
        for csc in TO_RGB + ":matrix=bt709", "csc=auto:in_matrix=bt709":
            for order in "[video][other]", "[other][video]":
                with self.subTest(f"{order}{csc}"):
                    (mend,) = self.advice(r"on input 2 of 2 of the filter concat .* Put (\S+) on",
                                          *self.command(PICTURE, "null", order, csc))
                    self.assert_flat(self.silent(*self.command(PICTURE, mend, order, csc)), "rgb24",
                                     GREEN, 1)

    @needs_link_colors
    def test_a_scale_of_the_users(self):
        order, csc = "[video][other]", TO_RGB + ":matrix=bt709"
        (mend,) = self.advice(r"gives bt601 with no tag.*Put (\S+) on that",
                              *self.command(PICTURE, "scale", order, csc))
        self.assert_flat(self.silent(*self.command(PICTURE, "scale," + mend, order, csc)), "rgb24",
                         GREEN, 1)

    @needs_link_colors
    def test_a_tag_that_is_dropped(self):
        other, tags = flat("yuv444p", GREEN_601, *SIZE), "setparams=colorspace=smpte170m"
        order, csc = "[video][other]", "csc=auto:in_matrix=bt709"
        (mend,) = self.advice(r"on input 2 of 2 .*Put (\S+) on that",
                              *self.command(other, tags, order, csc))
        self.assert_flat(self.silent(*self.command(other, f"{tags},{mend}", order, csc)), "rgb24",
                         GREEN, 2)

    def test_pictures_that_agree_are_silent(self):
        graph = f"{BT709},split,concat,csc=auto:format=rgb24"
        self.assert_flat(self.silent(*self.raw(self.VIDEO), "-filter_complex", graph), "rgb24",
                         GREEN, 1)


class Branches(GraphCase):
    def command(self, csc, end):
        return (*self.raw(PICTURE), "-filter_complex",
                f"{csc},split[a][b];[a]scale=8:8:flags=bitexact,{end}[thumbnail]",
                "-map", "[b]", *RAW, self.new_path(), "-map", "[thumbnail]")

    def test_jpeg_on_any(self):
        for csc in "csc=matrix=tags", "csc=auto:format=yuv444p", "csc=matrix=bt709":
            with self.subTest(csc):
                (mend,) = self.advice(r"JPEG.*not as bt709. End its filters with (\S+)\.$",
                                      *self.command(csc, TO_JPEG))
                data = self.silent(*self.command(csc, f"{mend},{TO_JPEG}"))
                # BT.601 in full range.
                self.assert_flat(data, "yuvj444p", (117.4, 61.7, 44.3), 1.5)
        self.silent(*self.command("csc=matrix=bt601", TO_JPEG))

    @needs_link_colors
    def test_jpeg_whose_format_is_named(self):
        named = "format=yuvj444p"
        self.advice("JPEG.*not as bt709",
                    *self.command("csc=matrix=tags", named + ":color_ranges=pc"))
        self.silent(*self.command("csc=matrix=tags", named))

    def test_branches_that_need_different_formats(self):
        source = noise("rgb24", *SIZE)

        def command(end):
            return (*self.raw(source), "-filter_complex",
                    f"csc=matrix=bt709,split[a][b];[a]{end}[c];[b]{end}[d]", "-map", "[c]",
                    "-pix_fmt", "yuv420p", *RAW, self.new_path(), "-map", "[d]",
                    "-pix_fmt", "yuv444p")

        (mend,) = self.advice(r"Put (\S+) at the end of each branch", *command("null"))
        assert_right(source, Video("yuv444p", *SIZE, self.silent(*command(mend))), matrix="bt709")

    def test_each_csc_warns_of_lost_depth(self):
        source = noise("rgb48le", *SIZE)
        for chains in (("split[a][b]", "[a]{0}[c]", "[b]{0}[d]", "[c][d]hstack"),
                       ("[c][d]hstack", "[b]{0}[d]", "[a]{0}[c]", "[0]split[a][b]"),
                       ("split[a][b]", "[a]{0}[c]", "[c][d]hstack", "[b]{0}[d]")):
            for csc in "csc=dir=rgb2ycrcb", "csc=matrix=tags":
                with self.subTest(f"{csc} {chains}"):
                    command, graph = (*self.raw(source), "-filter_complex"), ";".join(chains)
                    warnings = self.run_ffmpeg(*command, graph.format(csc)).warnings
                    self.assertEqual(["Set depth=keep" in text for text in warnings], [True, True])
                    kept = self.silent(*command, graph.format(csc + ":depth=keep"))
                    self.assertGreater(max(samples(Video("yuv444p16", 32, 16, kept), "y")), 255)
