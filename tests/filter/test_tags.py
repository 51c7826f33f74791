# SPDX-License-Identifier: LGPL-2.1-or-later

"""The tags that the filter reads and writes, and what it says about them."""

import unittest

from harness import Tags, assert_refused, assert_right, attempt, csc, run
from video import BLACK, WHITE, flat, noise, rgb_rows

RGB, YCBCR = noise("rgb24"), noise("yuv420p", frames=3)
BT709_FULL = "colorspace=bt709:range=pc"


class Written(unittest.TestCase):
    def test_ycbcr(self):
        for target, options, tags in [
            ("yuv444p", {}, "smpte170m tv unspecified"),
            ("yuv444p16", {"chroma_loc": "top"}, "smpte170m tv unspecified"),
            ("yuv420p", {}, "smpte170m tv left"),
            ("yuv420p", {"range": "pc"}, "smpte170m pc left"),
            ("yuvj420p", {}, "smpte170m pc center"),
            ("yuvj422p", {"chroma_loc": "left", "matrix": "bt709"}, "bt709 pc left"),
            ("nv12", {"matrix": "bt470bg", "chroma_loc": "bottom"}, "bt470bg tv bottom"),
            ("nv12", {"matrix": "bt2020", "chroma_loc": "topleft"}, "bt2020nc tv topleft"),
            ("yuyv422", {"matrix": "smpte240m", "chroma": "fast"}, "smpte240m tv center"),
            ("nv21", {"matrix": "fcc", "chroma": "fast", "chroma_loc": "top"}, "fcc tv center"),
            ("yuv420p", {"interlaced": 1, "chroma_loc": "topleft"}, "smpte170m tv left"),
            ("yuv420p", {"interlaced": 1, "chroma_loc": "bottom"}, "smpte170m tv center"),
        ]:
            with self.subTest(target=target, **options):
                self.assertEqual(run(RGB, csc(target, **options)).tags, Tags(*tags.split()))

    def test_rgb(self):
        result = run(YCBCR, "setparams=colorspace=bt709:range=tv," + csc("bgra"),
                     ("-chroma_sample_location", "topleft"))
        self.assertEqual(result.tags, Tags("gbr", "pc", "unspecified"))

    def test_everything_else_passes_through(self):
        fields = "pts", "sar", "i", "color_primaries", "color_trc"
        for source, target in (RGB, "nv12"), (YCBCR, "rgb24"):
            for transfer in "unknown", "smpte2084":
                tag = f"setparams=color_primaries=bt2020:color_trc={transfer}:field_mode=bff"
                before = run(source, tag)
                after = run(source, f"{tag},{csc(target, matrix='bt709')}")
                self.assertEqual(after.shown("color_trc")[0], transfer)
                for field in fields:
                    self.assertEqual(after.shown(field)[-1], before.shown(field)[-1])

    def test_later_scale_does_not_squeeze_twice(self):
        source = rgb_rows([[BLACK] * 8 + [WHITE] * 8] * 8)
        for graph in "csc", "csc=range=pc", "csc,csc=dir=ycrcb2rgb":
            result = run(source, graph + ",scale=out_range=tv,format=yuv444p")
            self.assertEqual(set(result.data[:128]), {16, 235}, graph)

    def test_later_scale_does_not_inherit_rgb_tags(self):
        result = run(YCBCR, "csc=dir=ycrcb2rgb,scale,format=yuv444p")
        self.assertNotEqual(result.tags.matrix, "gbr")
        self.assertNotEqual(result.tags.range, "pc")


class Automatic(unittest.TestCase):
    def test_forward_ignores_the_neighbours(self):
        for graph in (f"setparams={BT709_FULL},csc", f"csc,setparams={BT709_FULL}"):
            assert_right(RGB, run(RGB, graph).video)
        result = run(YCBCR, f"setparams={BT709_FULL},csc=dir=ycrcb2rgb,csc")
        self.assertEqual([plan["matrix"] for plan in result.plans], ["bt709", "datasheet"])
        self.assertEqual(result.tags[:2], ("smpte170m", "tv"))

    def test_forward_in_full_range_is_bt601(self):
        assert_right(RGB, run(RGB, "csc=range=pc").video, matrix="bt601", range="pc")

    def test_inverse_follows_the_tags(self):
        for tag, limited, full in [
            ("unknown", "datasheet", "bt601"), ("gbr", "datasheet", "bt601"),
            ("smpte170m", "datasheet", "bt601"), ("bt470bg", "datasheet", "bt601"),
            ("bt709", "bt709", "bt709"), ("bt2020nc", "bt2020", "bt2020"),
            ("smpte240m", "smpte240m", "smpte240m"), ("fcc", "fcc", "fcc"),
        ]:
            for range_tag, matrix, range in ("unknown", limited, "tv"), ("pc", full, "pc"):
                with self.subTest(tag=tag, range=range_tag):
                    result = run(YCBCR, f"setparams=colorspace={tag}:range={range_tag},"
                                 + csc("rgb24"))
                    assert_right(YCBCR, result.video, matrix=matrix, range=range)
                    self.assertEqual(result.plans[0]["matrix"], matrix)

    def test_jpeg_is_full_range(self):
        source = noise("yuvj420p")
        tagged = run(source._replace(format="yuv420p"), "setparams=range=pc," + csc("rgb24"),
                     ("-chroma_sample_location", "center"))
        self.assertEqual(run(source, csc("rgb24")).video, tagged.video)
        self.assertEqual(run(flat("yuvj420p", (16, 128, 128)), csc("rgb24")).data, bytes([16] * 3))

    def test_missing_matrix(self):
        for tag in "smpte2085", "ictcp", "bt2020c":
            graph = f"setparams=colorspace={tag},"
            assert_refused(attempt(YCBCR, graph + csc("rgb24")), f"tagged {tag}.*matrix option")
            assert_right(YCBCR, run(YCBCR, graph + csc("rgb24", matrix="fcc")).video, matrix="fcc")

    def test_chroma_location(self):
        for source, target in (YCBCR, "rgb24"), (noise("yuvj420p"), "rgb24"), (RGB, "yuv420p"):
            flags = "-chroma_sample_location", "bottomleft"
            assert_right(source, run(source, csc(target), flags).video, chroma_loc="bottomleft")
            assert_right(source, run(source, csc(target, chroma_loc="top"), flags).video,
                         chroma_loc="top")


class Overrides(unittest.TestCase):
    def assert_outcome(self, tags, options, arithmetic, warnings, source=YCBCR):
        result = run(source, f"setparams={tags},{csc('rgb24', **options)}", level="warning")
        assert_right(source, source._replace(format="rgb24", data=result.data), **arithmetic)
        self.assertEqual(result.log.count("the options override"), warnings, result.log)

    def test_options_win_with_one_warning(self):
        for tags, options, arithmetic in [
            (BT709_FULL, {"matrix": "fcc"}, {"matrix": "fcc", "range": "pc"}),
            (BT709_FULL, {"range": "tv"}, {"matrix": "bt709"}),
            (BT709_FULL, {"matrix": "bt2020", "range": "tv"}, {"matrix": "bt2020"}),
            ("range=pc", {"matrix": "datasheet"}, {}),
            ("range=pc", {"range": "tv"}, {}),
            ("range=tv", {"range": "pc"}, {"matrix": "bt601", "range": "pc"}),
        ]:
            with self.subTest(tags=tags, **options):
                self.assert_outcome(tags, options, arithmetic, 1)
        self.assert_outcome("range=auto", {"range": "tv"}, {"matrix": "datasheet", "range": "tv"},
                            1, noise("yuvj444p"))

    def test_no_warning_without_disagreement(self):
        for tags, options in [(BT709_FULL, {"matrix": "bt709", "range": "pc"}),
                              ("colorspace=unknown", {"matrix": "bt709", "range": "pc"}),
                              ("colorspace=gbr", {"matrix": "bt709"}),
                              ("colorspace=bt470bg:range=tv", {"matrix": "bt601"}),
                              ("colorspace=bt470bg:range=tv", {"matrix": "datasheet"})]:
            with self.subTest(tags=tags, **options):
                self.assert_outcome(tags, options, options, 0)


class VerboseLine(unittest.TestCase):
    def test_once_for_many_frames(self):
        graph = csc("bgra", matrix="bt709", round=0)
        self.assertEqual(run(YCBCR, graph, ("-cpuflags", 0)).plans, [{
            "source": "yuv420p", "target": "bgra", "matrix": "bt709", "range": "tv", "round": "0",
            "saturate": "1", "chroma": "linear", "chroma_loc": "left", "interlaced": "0",
            "tier": "c"}])
        self.assertNotIn("Parsed_csc", run(YCBCR, graph, level="info").log)
