# SPDX-License-Identifier: LGPL-2.1-or-later

"""The scale that ffmpeg puts at an output, for -s or after a rebuild, does none of csc's work."""

from graph_case import BT709, GREEN, GREEN_601, RAW, TO_JPEG, GraphCase, needs_link_colors
from harness import TO_RGB, assert_right
from video import Video, flat, noise, samples

SIZE = 32, 16
RGB, YCBCR = noise("rgb24", *SIZE), noise("yuv420p", *SIZE)
OTHER_RGB, OTHER_YCBCR = noise("rgba", *SIZE), noise("yuv420p", 16, 8)


def thirds(data):
    size = len(data) // 3
    return [data[start:start + size] for start in range(0, len(data), size)]


class Rebuilt(GraphCase):
    def assert_kept(self, first, between, graph, options, format, **arithmetic):
        """The first picture comes again after another, by which time the graph is rebuilt twice."""
        with self.subTest(f"{graph} {options}"):
            before, _, after = thirds(self.run_ffmpeg(
                *self.sequence(first, between, first), "-vf", graph, *options.split()).data)
            self.assertTrue(before == after, "equal frames gave different output")
            assert_right(first, Video(format, *SIZE, after), **arithmetic)

    def test_to_ycbcr(self):
        for graph, format, arithmetic in [
            ("csc=matrix=tags:chroma=lanczos", "yuv420p", {"matrix": "bt709", "chroma": "lanczos"}),
            ("csc=auto:chroma=lanczos", "nv12", {"matrix": "bt709", "chroma": "lanczos"}),
            ("csc", "yuv422p", {}),
            ("csc,vflip,vflip", "yuv420p10", {}),
            ("csc=matrix=bt2020:depth=keep,null", "p010", {"matrix": "bt2020"}),
            ("csc=matrix=tags", "yuvj420p", {}),
            ("csc=auto", "yuvj422p", {}),
            ("csc", "gray", {"matrix": "bt601", "range": "pc"}),
            ("csc=auto", "gray16le", {"matrix": "bt709", "range": "pc"}),
        ]:
            self.assert_kept(RGB, OTHER_RGB, graph, "-pix_fmt " + format, format, **arithmetic)

    def test_to_rgb(self):
        for graph in TO_RGB, TO_RGB + ":matrix=tags", "csc=auto":
            for format in "gbrp10", "bgra", "rgb565le":
                self.assert_kept(YCBCR, OTHER_YCBCR, f"{BT709},{graph}", "-pix_fmt " + format,
                                 format, matrix="bt709")

    def test_on_one_side(self):
        self.assert_kept(YCBCR, OTHER_YCBCR, BT709 + ",csc=auto:matrix=bt601", "-pix_fmt yuv444p10",
                         "yuv444p10", in_matrix="bt709", matrix="bt601")
        self.assert_kept(YCBCR, OTHER_YCBCR, "setparams=colorspace=gbr,csc=auto",
                         "-pix_fmt yuv444p", "yuv444p")
        for graph in TO_RGB, "csc=auto":
            self.assert_kept(RGB, OTHER_RGB, graph, "-pix_fmt rgb48le", "rgb48le")

    def test_a_later_format_becomes_the_first_ones(self):
        deep = noise("rgb48be", *SIZE)
        _, second, _ = thirds(self.silent(*self.sequence(RGB, deep, RGB),
                                          "-vf", "csc=auto:matrix=bt709"))
        assert_right(deep, Video("yuv444p", *SIZE, second), matrix="bt709")

    @needs_link_colors
    def test_the_next_steps_tags(self):
        for graph in "csc=matrix=tags", "csc=auto":
            self.assert_kept(RGB, OTHER_RGB, graph,
                             "-pix_fmt yuv420p -colorspace bt2020nc -color_range pc", "yuv420p",
                             matrix="bt2020", range="pc")

    @needs_link_colors
    def test_full_range_video_is_not_taken_for_jpeg(self):
        for matrix in "bt709", "smpte170m":
            self.assert_kept(YCBCR, OTHER_YCBCR, f"setparams=colorspace={matrix}:range=pc,csc=auto",
                             "", "yuv420p")

    @needs_link_colors
    def test_nor_is_its_siting_moved(self):
        for format, frames in (("yuv420p", (YCBCR, OTHER_YCBCR, YCBCR)),
                               ("yuvj420p", (RGB, OTHER_RGB, RGB))):
            graph = f"csc=auto:in_matrix=bt709:matrix=bt601:range=pc:format={format}"
            before, _, after = thirds(self.silent(*self.sequence(*frames), "-vf", graph))
            self.assertTrue(before == after, format)
        self.assert_kept(RGB, OTHER_RGB, "csc=auto",
                         "-pix_fmt yuv420p -colorspace smpte170m -color_range pc", "yuv420p",
                         matrix="bt601", range="pc")

    def test_the_tags_of_rgb_or_grey_are_not_asked_of_ycbcr(self):
        green = flat("rgb24", GREEN, *SIZE)
        frames = self.sequence(green, flat("rgba", GREEN, *SIZE), green)
        for csc in "csc=auto:format=yuv444p", "csc=auto:format=yuv420p", "csc=matrix=tags":
            for format in "rgb24", "gray":
                with self.subTest(f"{csc} {format}"):
                    before, _, after = thirds(
                        self.run_ffmpeg(*frames, "-vf", csc, "-pix_fmt", format).data)
                    for first, last in zip(before, after):
                        self.assertAlmostEqual(first, last, delta=1)

    def test_several_outputs(self):
        other = self.new_path()
        packed = self.silent(*self.sequence(RGB, OTHER_RGB, RGB), "-filter_complex",
                             "csc=matrix=tags:chroma=lanczos,split[a][b]",
                             "-map", "[a]", "-pix_fmt", "yuv420p", *RAW, other,
                             "-map", "[b]", "-pix_fmt", "nv12")
        for format, data in ("yuv420p", other.read_bytes()), ("nv12", packed):
            before, _, after = thirds(data)
            self.assertTrue(before == after, "equal frames gave different output")
            assert_right(RGB, Video(format, *SIZE, after), matrix="bt709", chroma="lanczos")

    def test_limited_grey_loses_only_its_tag(self):
        command = (*self.sequence(RGB, OTHER_RGB, RGB), "-vf", "csc=auto:format=gray:range=tv")
        result = self.run_ffmpeg(*command)
        self.assertRegex(result.warnings[0], "tags it as full. Add -noautoscale")
        self.assertTrue(result.data == self.silent(*command, "-noautoscale"))
        assert_right(RGB, Video("gray", *SIZE, thirds(result.data)[2]), matrix="bt709")

    @needs_link_colors
    def test_primaries_that_the_first_graph_did_not_foresee(self):
        frames = self.sequence(RGB, OTHER_RGB, RGB)
        graph = "setparams=color_primaries=bt2020,csc=auto"
        result = self.run_ffmpeg(*frames, "-vf", graph, "-pix_fmt", "yuv444p")
        self.assertRegex(result.warnings[0], "Set matrix=bt2020")
        self.assert_kept(RGB, OTHER_RGB, graph + ":matrix=bt2020", "-pix_fmt yuv444p", "yuv444p",
                         matrix="bt2020")


class Resized(GraphCase):
    def assert_only_resizes(self, source, graph, options, named):
        """The scale gives what it gives after a csc that is told everything."""
        with self.subTest(f"{graph} {options}"):
            command = *self.raw(source), "-s", "16x8", *options.split()
            self.assertTrue(self.silent(*command, "-vf", graph) ==
                            self.silent(*command, "-vf", f"{graph}:{named}"), "the scale did more")

    def test_format(self):
        for graph in "csc=dir=rgb2ycrcb", "csc=matrix=tags", "csc=auto":
            self.assert_only_resizes(RGB, graph, "-pix_fmt yuv420p10", "format=yuv420p10")
        for graph in TO_RGB, "csc=auto":
            self.assert_only_resizes(YCBCR, f"{BT709},{graph}", "-pix_fmt gbrp10", "format=gbrp10")

    @needs_link_colors
    def test_matrix_and_range(self):
        options = "-pix_fmt yuv420p -colorspace bt2020nc -color_range pc"
        for graph, source in [("csc=matrix=tags", RGB), ("csc=auto", RGB),
                              (BT709 + ",csc=auto", YCBCR)]:
            command = *self.raw(source), "-s", "16x8", *options.split(), "-vf"
            named = graph.replace("matrix=tags", "dir=rgb2ycrcb") + ":matrix=bt2020:range=pc"
            self.assertTrue(self.silent(*command, graph) ==
                            self.silent(*command, named + ":format=yuv420p"), graph)

    def test_what_csc_is_told_to_leave_to_it_is_warned_of(self):
        command = *self.raw(RGB), "-s", "16x8", "-pix_fmt", "yuv420p", "-vf"
        (option,) = self.advice(r"lossy scale after csc.*Set (\S+),", *command,
                                "csc=format=yuv444p")
        self.silent(*command, "csc=" + option)

    def test_an_output_that_is_not_resized_keeps_its_format(self):
        data = self.run_ffmpeg(*self.raw(RGB), "-filter_complex", "csc,split[a][b]",
                               "-map", "[a]", "-s", "16x8", "-pix_fmt", "yuv420p", *RAW,
                               self.new_path(), "-map", "[b]").data
        assert_right(RGB, Video("yuv444p", *SIZE, data))

    def test_the_output_that_takes_most_gets_it(self):
        data = self.run_ffmpeg(*self.raw(RGB), "-filter_complex", "csc,split[a][b]",
                               "-map", "[a]", "-s", "16x8", "-pix_fmt", "yuv420p", *RAW,
                               self.new_path(), "-map", "[b]", "-s", "32x16",
                               "-pix_fmt", "yuv444p").data
        assert_right(RGB, Video("yuv444p", *SIZE, data))

    def test_outputs_that_each_take_more_of_something(self):
        source = noise("rgb48le", *SIZE)
        for formats in ("yuv420p16le", "yuv444p"), ("rgb48le", "yuv420p"):
            for first, second in formats, formats[::-1]:
                warnings = self.run_ffmpeg(
                    *self.raw(source), "-filter_complex", "csc=depth=keep,split[a][b]",
                    "-map", "[a]", "-s", "16x8", "-pix_fmt", first, *RAW, self.new_path(),
                    "-map", "[b]", "-s", "16x8", "-pix_fmt", second).warnings
                self.assertRegex(warnings[0], "from yuv444p16.* end of each branch")

    @needs_link_colors
    def test_one_outputs_tags_are_not_given_to_another(self):
        data = self.run_ffmpeg(*self.raw(RGB), "-filter_complex", "csc=matrix=tags,split[a][b]",
                               "-map", "[a]", "-s", "16x8", "-pix_fmt", "yuv444p", "-colorspace",
                               "bt2020nc", "-color_range", "pc", *RAW, self.new_path(),
                               "-map", "[b]", "-s", "32x16", "-pix_fmt", "yuv444p").data
        assert_right(RGB, Video("yuv444p", *SIZE, data), matrix="bt709")

    def test_jpeg(self):
        data = self.silent(*self.raw(flat("rgb24", GREEN, *SIZE)), "-vf", "csc=auto," + TO_JPEG,
                           "-s", "16x8", "-pix_fmt", "yuvj444p")
        self.assertEqual(set(samples(Video("yuvj444p", 16, 8, data), "y")), {GREEN_601[0]})
