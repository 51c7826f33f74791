# SPDX-License-Identifier: LGPL-2.1-or-later

"""A command that is changed as its warning says gives the right colours, and no warning."""

from graph_case import BT709, GREEN, GREEN_601, GREEN_709, TO_JPEG, GraphCase, needs_link_colors
from harness import TO_RGB, assert_right
from video import Video, flat, noise, samples

SIZE = 16, 16
PICTURE, VIDEO = flat("rgb24", GREEN, *SIZE), flat("yuv444p", GREEN_709, *SIZE)
OPTIONS = r"[Ss]et (\w+=[^\s,;]*[^\s,;.])"


class AdviceCase(GraphCase):
    def follow(self, source, graph, options="", pattern=OPTIONS, rest=""):
        """Adds the options that the warning names to the csc that ends `graph`."""
        def command(added):
            return *self.raw(source), "-vf", graph + added + rest, *options.split()

        (advised,) = self.advice(pattern, *command(""))
        return self.silent(*command(":" + advised))


class ScaleAfter(AdviceCase):
    def test_options_that_replace_it(self):
        source = noise("rgb24", *SIZE)
        for graph, format, arithmetic in [
            ("csc=format=yuv444p", "yuv420p", {}),
            ("csc=matrix=bt709:format=yuv444p10", "gray", {"matrix": "bt709", "range": "pc"}),
            ("csc=range=tv", "gray", {"matrix": "datasheet"}),
            ("csc=dir=rgb2ycrcb", "yuvj420p", {}),
            ("csc=matrix=datasheet", "yuvj444p", {}),
            ("csc=matrix=gbr", "yuv420p", {"matrix": "bt709"}),
            ("csc=auto:format=rgb24", "rgb565le", {}),
        ]:
            with self.subTest(f"{graph} {format}"):
                data = self.follow(source, graph, "-pix_fmt " + format)
                assert_right(source, Video(format, *SIZE, data), **arithmetic)

    def test_to_jpeg(self):
        data = self.follow(PICTURE, "csc=matrix=bt709", rest="," + TO_JPEG)
        assert_right(PICTURE, Video("yuvj444p", *SIZE, data))

    @needs_link_colors
    def test_a_sink_that_lists_some_matrices(self):
        for tags, color in ("unknown|smpte170m|bt709", GREEN_709), ("unknown", GREEN_601):
            for csc in "csc=matrix=bt2020", "csc=auto:format=yuv444p:matrix=bt2020":
                data = self.follow(PICTURE, csc, rest=",format=color_spaces=" + tags)
                self.assert_flat(data, "yuv444p", color)

    def test_a_sink_that_has_alpha_only_in_rgb(self):
        source, sink = flat("rgba", GREEN, *SIZE), ",format=rgba|yuv420p|yuv444p"
        data = self.follow(source, "csc=matrix=bt601", rest=sink)
        self.assertEqual(data, flat("yuv420p", GREEN_601, *SIZE).data)
        data = self.silent(*self.raw(source), "-vf", "csc=auto:matrix=bt601" + sink)
        self.assert_flat(data, "yuv444p", GREEN_601)

    def test_a_filter_on_the_way_that_needs_the_format(self):
        command = *self.raw(PICTURE), "-pix_fmt", "yuv422p", "-vf"
        for csc in "csc=matrix=bt709", "csc=matrix=bt709:format=yuv444p":
            (mend,) = self.advice(r"[Pp]ut (\S+) at the end of the filters", *command,
                                  csc + ",transpose")
            self.assertEqual(self.silent(*command, f"{csc},transpose,{mend}"),
                             flat("yuv422p", GREEN_709, *SIZE).data)

    def test_a_filter_further_on_that_needs_another(self):
        command, ahead = (*self.raw(PICTURE), "-vf"), "csc=matrix=bt709,format=yuv422p"
        (mend,) = self.advice(r"Put (\S+) ahead of the filter transpose", *command,
                              ahead + ",transpose")
        self.assert_flat(self.silent(*command, f"{ahead},{mend},transpose"), "yuv444p", GREEN_709)

    def test_the_other_side(self):
        command = *self.raw(PICTURE), "-pix_fmt", "bgr24", "-vf"
        (csc,) = self.advice(r"use just (\S+)\.$", *command, "csc")
        self.assert_flat(self.silent(*command, csc), "bgr24", GREEN)

    def test_options_for_ycbcr_with_an_rgb_sink(self):
        command = *self.raw(VIDEO), "-pix_fmt", "rgb24", "-vf"
        self.advice("leave them out", *command, BT709 + ",csc=auto:matrix=bt709")
        for graph in BT709 + ",csc=auto", "csc=auto:in_matrix=bt709":
            self.assert_flat(self.silent(*command, graph), "rgb24", GREEN, 1)

    def test_a_format_that_csc_cannot_write(self):
        command = *self.raw(PICTURE), "-pix_fmt", "yuv411p", "-vf"
        self.advice("put one of your own after csc", *command, "csc")
        result = Video("yuv411p", *SIZE, self.silent(*command, "csc,scale"))
        for component, value in zip("yuv", GREEN_601):
            self.assertAlmostEqual(samples(result, component)[0], value, delta=1)


class ScaleBefore(AdviceCase):
    def test_the_wrong_side(self):
        data = self.follow(VIDEO, BT709 + ",csc=format=yuv444p", pattern=r"set (dir=auto)")
        self.assert_flat(data, "yuv444p", GREEN_709)
        data = self.follow(PICTURE, TO_RGB + ":format=gbrp", pattern=r"set (dir=auto)")
        self.assert_flat(data, "gbrp", GREEN)

    def test_a_format_that_csc_does_not_read(self):
        for format, bytes_of_pixel in ("xyz12le", 6), ("bayer_rggb16le", 2), ("rgb444le", 2):
            for csc in "csc=matrix=bt709:format=yuv444p10", TO_RGB + ":depth=keep", "csc=auto":
                with self.subTest(f"{format} {csc}"):
                    command = *self.raw(Video(format, *SIZE, bytes(256 * bytes_of_pixel))), "-vf"
                    ahead, auto = self.advice(
                        f"from {format} .* does not read that format.*put the filter "
                        r"(\S+) ahead of csc(, and set dir=auto)?\.$", *command, csc)
                    self.silent(*command, f"{ahead},{csc}{':dir=auto' if auto else ''}")


class Frames(AdviceCase):
    def test_lost_depth(self):
        source = noise("rgb48le", *SIZE)
        data = self.follow(source, "csc=matrix=bt709")
        assert_right(source, Video("yuv444p16", *SIZE, data), matrix="bt709")
        data = self.follow(source, "csc=matrix=bt709", pattern=r"or (format=\w+) if")
        assert_right(source, Video("yuv444p", *SIZE, data), matrix="bt709")

    def test_limited_rgb(self):
        source = noise("rgb24", *SIZE)
        for pattern, range in (OPTIONS, "tv"), (r"or else (\S+)\.$", "pc"):
            data = self.follow(source, "setparams=range=tv,csc=matrix=bt709", pattern=pattern)
            assert_right(source, Video("yuv444p", *SIZE, data), matrix="bt709", rgb_range=range)

    def test_planes_that_are_tagged_rgb(self):
        planes = flat("yuv444p", (50, 100, 200), *SIZE)
        for csc in TO_RGB, TO_RGB + ":matrix=tags", "csc=auto:format=rgb24":
            graph = "setparams=colorspace=gbr," + csc
            self.assert_flat(self.follow(planes, graph), "rgb24", (200, 50, 100))
            self.assert_flat(self.follow(VIDEO, graph, pattern=r"as in (\S+)\. If"), "rgb24",
                             GREEN, 1)

    def test_tags_that_are_right_after_all(self):
        command = *self.raw(VIDEO), "-vf"
        self.advice("if not, set matrix=tags and leave range out", *command,
                    f"{BT709},{TO_RGB}:matrix=bt601:range=pc")
        self.assert_flat(self.silent(*command, f"{BT709},{TO_RGB}:matrix=tags"), "rgb24", GREEN, 1)

    def test_jpeg_in_another_matrix(self):
        data = self.follow(PICTURE, "csc=matrix=bt709:range=pc", rest="," + TO_JPEG)
        assert_right(PICTURE, Video("yuvj444p", *SIZE, data))

    def test_hdr(self):
        source = noise("yuv444p10", *SIZE)
        for transfer, name in ("smpte2084", "PQ"), ("arib-std-b67", "HLG"):
            tags = f"setparams=colorspace=bt2020nc:color_primaries=bt2020:color_trc={transfer},"
            for graph in "csc=auto:matrix=bt709", TO_RGB + ":depth=keep,csc=matrix=tags:depth=keep":
                with self.subTest(f"{name} {graph}"):
                    self.follow(source, tags + graph, pattern=rf"HDR \({name}\).*{OPTIONS}")
            self.advice("JPEG|Tone-map it ahead", *self.raw(source), "-vf",
                        f"{tags}csc=auto,{TO_JPEG}")
            # A tone-mapper leaves such a tag.
            self.silent(*self.raw(source), "-vf",
                        f"{tags}setparams=color_trc=bt709,csc=auto,{TO_JPEG}")
            for csc in "csc=auto:format=p010", "csc=auto:format=rgb48le", "csc=auto:format=gray10":
                self.silent(*self.raw(source), "-vf", tags + csc)

    @needs_link_colors
    def test_primaries_that_come_too_late(self):
        data = self.follow(PICTURE, "setparams=color_primaries=bt2020,csc=auto:format=yuv444p",
                           rest=",pad")
        assert_right(PICTURE, Video("yuv444p", *SIZE, data), matrix="bt2020")
