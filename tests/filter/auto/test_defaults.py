# SPDX-License-Identifier: LGPL-2.1-or-later

"""What dir=auto makes of all that is not named: each rule, and that it beats the next."""

from auto_case import AutoCase
from harness import negotiates_colors

HD = 1280, 4
JPEG_FORMATS = "format=yuvj420p|yuvj422p|yuvj444p"


class Format(AutoCase):
    def test_option(self):
        self.assert_gives("yuv422p10 bt709 tv", "csc=auto:format=nv16", "nv16 bt709 tv")
        self.assert_gives("yuv420p bt709 tv", "csc=auto:format=bgra", "bgra gbr pc")
        self.assert_gives("rgb24", "csc=auto:format=gbrp10", "gbrp10 gbr pc")

    def test_the_inputs_if_the_next_step_takes_it(self):
        for format in "yuv420p", "nv12", "yuyv422", "yuva444p10", "p010":
            self.assert_passed_on(format + " bt709 tv topleft", "csc=auto")
        for format in "rgb24", "bgra", "rgb48be", "gbrapf32":
            self.assert_passed_on(format + " gbr pc", "csc=auto")

    def test_else_the_nearest(self):
        for source, taken, nearest in [
            ("yuv420p10", "yuv420p|rgb24|p010", "p010"),
            ("yuv420p10", "yuv420p|yuv420p16", "yuv420p16"),
            ("yuva420p", "nv12|yuva420p10", "yuva420p10"),
            ("yuyv422", "yuv420p|yuv422p|yuv444p|rgb24", "yuv422p"),
            ("nv12", "yuv444p|yuv420p|gbrp", "yuv420p"),
        ]:
            self.assert_gives(source + " bt709 tv left", f"csc=auto,format={taken}",
                              nearest + " bt709 tv left")
        self.assert_gives("rgb48le", "csc=auto,format=yuv444p16|rgb24|gbrp16", "gbrp16 gbr pc")

    def test_a_ycbcr_option_rules_rgb_out(self):
        for option, tags in [("matrix=bt601", "smpte170m tv"), ("range=pc", "bt709 pc"),
                             ("chroma_loc=center", "bt709 tv")]:
            self.assert_gives("rgb24", f"csc=auto:{option},format=rgb24|yuv444p", "yuv444p " + tags)

    def test_tags_and_keep_change_nothing(self):
        for source in "rgb48le gbr pc", "p010 fcc pc":
            self.assert_passed_on(source, "csc=auto:matrix=tags:depth=keep")

    def test_a_frame_that_is_right_already(self):
        for options in "", ":chroma=lanczos:dither=ordered", ":chroma_loc=left:interlaced=1":
            self.assert_passed_on("nv12 bt709 tv left",
                                  "csc=auto:format=nv12:matrix=bt709:range=tv" + options)


class Matrix(AutoCase):
    def test_option(self):
        self.assert_gives("yuv420p smpte170m tv", "csc=auto:matrix=bt709", "yuv420p bt709 tv")
        self.assert_gives("yuv420p bt709 tv", "csc=auto:matrix=bt470bg", "yuv420p bt470bg tv")
        self.assert_gives("yuv444p fcc tv", "csc=auto:matrix=bt709:format=yuvj444p",
                          "yuvj444p bt709 pc")
        self.assert_gives("rgb24", "setparams=color_primaries=bt2020,csc=auto:matrix=smpte240m",
                          "yuv444p smpte240m tv")

    def test_next_step(self):
        if not negotiates_colors():
            self.skipTest("this series negotiates no matrix")
        for source, taken, target in [
            ("yuv444p bt709 tv", "color_spaces=bt2020nc", "yuv444p bt2020nc tv"),
            ("yuv444p bt709 tv", "color_spaces=fcc|bt709", "yuv444p bt709 tv"),
            ("yuv444p bt470bg tv", "color_spaces=smpte170m", "yuv444p smpte170m tv"),
            ("yuv444p fcc tv", "yuvj444p:color_spaces=bt709", "yuvj444p bt709 pc"),
            ("rgb24", "yuv444p:color_spaces=smpte170m", "yuv444p smpte170m tv"),
        ]:
            self.assert_gives(source, f"csc=auto,format={taken}", target)

    def test_bt601_for_jpeg(self):
        for graph in "csc=auto:format=yuvj444p", "csc=auto," + JPEG_FORMATS:
            for source in "yuv444p bt709 tv", "yuvj444p bt709 pc", "yuv444p bt470bg tv", "rgb24":
                self.assert_gives(source, graph, "yuvj444p smpte170m pc")

    def test_the_inputs(self):
        for matrix in "bt470bg", "smpte170m", "bt709", "bt2020nc", "smpte240m", "fcc":
            self.assert_gives(f"yuv420p10 {matrix} tv", "csc=auto:format=nv12", f"nv12 {matrix} tv")
        self.assert_gives("yuvj444p bt709 pc", "csc=auto:format=nv24", "nv24 bt709 tv")
        self.assert_gives("yuvj444p bt709 pc", "csc=auto", "yuvj444p bt709 pc")

    def test_one_that_csc_lacks_can_be_kept(self):
        self.assert_gives("yuv420p10 ictcp tv", "csc=auto:format=nv12", "nv12 ictcp tv",
                          taken="bt709 tv left", matrix="bt709")

    def test_from_rgb_by_the_primaries(self):
        for primaries, matrix in [("bt2020", "bt2020nc"), ("bt709", "bt709"),
                                  ("smpte170m", "bt709"), ("unknown", "bt709")]:
            for graph in "csc=auto:format=yuv444p10", "csc=auto,format=yuv444p10":
                self.assert_gives("rgb48le", f"setparams=color_primaries={primaries},{graph}",
                                  f"yuv444p10 {matrix} tv")


class Range(AutoCase):
    def test_option(self):
        self.assert_gives("nv12 bt709 tv", "csc=auto:range=pc", "nv12 bt709 pc")
        self.assert_gives("p010 bt709 pc", "csc=auto:range=tv", "p010 bt709 tv")
        self.assert_gives("yuvj444p bt709 pc", "csc=auto:range=tv", "yuv444p bt709 tv")
        self.assert_gives("yuvj444p bt709 pc", "csc=auto:range=pc:format=nv24", "nv24 bt709 pc")

    def test_next_step(self):
        if not negotiates_colors():
            self.skipTest("this series negotiates no range")
        for source, range, target in [("nv12 bt709 tv", "pc", "nv12 bt709 pc"),
                                      ("nv12 bt709 pc", "tv", "nv12 bt709 tv"),
                                      ("nv12 bt709 pc", "tv|pc", "nv12 bt709 pc"),
                                      ("yuvj444p bt709 pc", "pc", "nv24 bt709 pc"),
                                      ("rgb24", "pc", "nv24 bt709 pc")]:
            self.assert_gives(source, f"csc=auto,format={target[:4]}:color_ranges={range}", target)

    def test_full_for_yuvj(self):
        for graph in "csc=auto:format=yuvj444p", "csc=auto,format=yuvj444p":
            self.assert_gives("yuv444p smpte170m tv", graph, "yuvj444p smpte170m pc")

    def test_limited_from_rgb_grey_and_yuvj(self):
        for graph in "csc=auto:format=yuv444p", "csc=auto,format=yuv444p":
            for source in "rgb24", "gbrpf32", "gray", "gray16le", "yuvj444p bt709 pc":
                self.assert_gives(source, graph, "yuv444p bt709 tv")
        self.assert_gives("gray", "csc=auto,format=yuvj444p|yuv444p", "yuv444p bt709 tv")

    def test_the_inputs(self):
        for range in "tv", "pc":
            self.assert_gives(f"yuv444p12 bt709 {range}", "csc=auto:format=nv24:matrix=bt2020",
                              f"nv24 bt2020nc {range}")


class RgbRange(AutoCase):
    def test_is_of_the_rgb_side(self):
        self.assert_gives("nv12 bt709 tv", "csc=auto:format=rgb24:rgb_range=tv", "rgb24 gbr tv")
        self.assert_gives("rgb24", "csc=auto:format=yuv444p:rgb_range=tv", "yuv444p bt709 tv",
                          taken="bt709 tv left")

    def test_is_the_outputs_if_both_are_rgb(self):
        self.assert_gives("rgb24", "csc=auto:rgb_range=tv", "rgb24 gbr tv")
        self.assert_gives("gbrp gbr tv", "csc=auto:rgb_range=pc", "gbrp gbr pc")
        self.assert_gives("gbrp", "csc=auto:in_range=tv", "gbrp gbr pc", taken="bt709 tv left")

    def test_is_kept_between_rgb_formats_that_have_one(self):
        self.assert_gives("gbrp gbr tv", "csc=auto:format=gbrp10", "gbrp10 gbr tv")
        self.assert_gives("gbrp gbr tv", "csc=auto:format=gbrpf32", "gbrpf32 gbr pc")

    def test_grey_goes_by_its_tag(self):
        self.assert_gives("gray unknown tv", "csc=auto:format=nv24", "nv24 bt709 tv")
        self.assert_gives("gray10 unknown tv", "csc=auto:format=rgb24", "rgb24 gbr pc")


class Siting(AutoCase):
    def assert_sited(self, *cases, **arithmetic):
        """Takes the source's format and location, options, and the target's two."""
        for source, options, target in map(str.split, cases):
            (source, before), (target, after) = source.split("/"), target.split("/")
            graph = f"csc=auto:format={target}:matrix=bt709:range=pc:{options}"
            self.assert_gives(f"{source} smpte170m pc {before}", graph,
                              f"{target} bt709 pc {after}", **arithmetic)

    def test_option(self):
        self.assert_sited("yuv420p/left chroma_loc=topleft nv12/topleft",
                          "yuv444p/unspecified chroma_loc=bottom yuv420p/bottom",
                          "yuv422p/center chroma_loc=left yuyv422/left",
                          "yuv420p/center chroma_loc=left yuvj420p/left")

    def test_center_for_jpeg(self):
        for graph in "csc=auto:format=yuvj420p", "csc=auto," + JPEG_FORMATS:
            self.assert_gives("nv12 smpte170m tv left", graph, "yuvj420p smpte170m pc center")
        self.assert_gives("rgb24", "csc=auto:format=yuvj422p", "yuvj422p smpte170m pc center")

    def test_an_axis_that_stays_subsampled_keeps_its_position(self):
        self.assert_sited(*(f"yuv420p/{place} chroma=linear p010/{place}" for place in (
            "left", "center", "topleft", "top", "bottomleft", "bottom")))
        self.assert_sited("yuv420p/top chroma=linear yuv422p/center",
                          "yuv420p/bottomleft chroma=linear yuv422p/left",
                          "yuv410p/top chroma=linear yuv420p/top",
                          "yuvj420p/unspecified chroma=linear nv12/center")

    def test_a_newly_subsampled_axis_takes_lefts(self):
        self.assert_sited("yuv444p/top chroma=linear yuv420p/left",
                          "yuv444p/center chroma=linear yuv422p/left",
                          "yuv422p/topleft chroma=linear yuv420p/left",
                          "yuv422p/top chroma=linear yuv420p/center",
                          "yuv411p/topleft chroma=linear yuv420p/left",
                          "yuv440p/top chroma=linear yuv420p/topleft")
        self.assert_gives("rgb24 gbr pc center", "csc=auto:format=nv12", "nv12 bt709 tv left")

    def test_the_tag_says_where_fast_chroma_really_is(self):
        self.assert_sited("yuv444p/left chroma=fast:chroma_loc=left yuv420p/center",
                          "yuv422p/left chroma=fast yuv420p/left",
                          "yuv420p/topleft chroma=fast:chroma_loc=center nv12/topleft",
                          chroma="fast")

    def test_fields_have_one_vertical_siting(self):
        self.assert_sited("yuv422p/left interlaced=1:chroma_loc=topleft yuv420p/left",
                          "yuv420p/left interlaced=1:chroma_loc=top nv12/center", interlaced=1)

    def test_444_has_none(self):
        self.assert_sited("yuv420p/topleft chroma_loc=center yuv444p/unspecified")


class Untagged(AutoCase):
    def test_stays_so_while_nothing_depends_on_it(self):
        for size in (38, 12), HD:
            self.assert_gives("yuv420p", "csc=auto:format=nv12", "nv12", size=size)
            self.assert_gives("yuv420p10", "csc=auto:format=yuv420p", "yuv420p", size=size)
            self.assert_gives("yuv420p", "csc=auto:range=pc", "yuv420p unknown pc", size=size)
            self.assert_gives("yuv422p", "csc=auto:format=nv12", "nv12 unknown unknown left",
                              size=size)

    def test_is_guessed_as_players_do(self):
        for format, size, taken in [("yuv444p", (1279, 2), "bt601 tv left"),
                                    ("yuv444p", HD, "bt709 tv left"),
                                    ("yuv444p", (2, 577), "bt709 tv left"),
                                    ("yuvj444p", HD, "bt601 pc center")]:
            self.assert_gives(format, "csc=auto:format=rgb24", "rgb24 gbr pc", taken, size)
            self.assert_gives(format, "csc=auto:matrix=bt2020:range=tv", "yuv444p bt2020nc tv",
                              taken, size)
