# SPDX-License-Identifier: LGPL-2.1-or-later

"""Each option's values, its help, and the errors."""

import itertools
import re
import unittest

from batch import Job, run_apart
from harness import assert_converts, assert_refused, assert_right, attempt, convert, csc, ffmpeg
from video import noise

MATRICES = "bt601", "bt709", "bt2020", "smpte240m", "fcc", "ycgco"
OTHER_NAMES = "smpte170m", "bt470bg", "bt2020nc", "gbr", "chroma-derived-nc"
LOCATIONS = "left", "center", "topleft", "top", "bottomleft", "bottom"
BOTH_WAYS = (noise("rgb24"), "yuv420p"), (noise("yuv420p"), "rgb24")


class Values(unittest.TestCase):
    def test_stages(self):
        for source, target in [("rgb24", "yuv444p"), ("rgb24", "yuv444p16"),
                               ("yuv444p", "rgb24"), ("yuv444p", "gbrpf32")]:
            for round, saturate in itertools.product(("auto", 0, 1), repeat=2):
                assert_converts(noise(source), target, round=round, saturate=saturate)

    def test_matrices_and_ranges(self):
        for source, target in BOTH_WAYS:
            assert_converts(source, target, matrix="datasheet", range="tv")
            for matrix, range in itertools.product(MATRICES, ("tv", "pc")):
                assert_converts(source, target, matrix=matrix, range=range)

    def test_resampling(self):
        for source, target in BOTH_WAYS:
            for location, interlaced in itertools.product(LOCATIONS, (0, 1)):
                assert_converts(source, target, chroma_loc=location, interlaced=interlaced)
            for interlaced in 0, 1:
                result = convert(source, target, chroma="fast", chroma_loc="top",
                                 interlaced=interlaced)
                assert_right(source, result, chroma="fast", interlaced=interlaced)

    def test_other_spellings(self):
        defaults = dict.fromkeys(("matrix", "range", "chroma_loc", "interlaced"), "auto")
        for spelling, meaning in [
            ({"matrix": "smpte170m", "range": "limited"}, {"matrix": "bt601"}),
            ({"matrix": "bt470bg", "range": "full"}, {"matrix": "bt601", "range": "pc"}),
            ({"matrix": "bt2020nc"}, {"matrix": "bt2020"}),
            ({**defaults, "chroma": "linear", "dither": "none"}, {}),
        ]:
            for source, target in BOTH_WAYS:
                assert_right(source, convert(source, target, **spelling), **meaning)

    def test_ffmpegs_spellings(self):
        cases = [("rgb24", "dir=rgb2yuv:range=jpeg", "yuv444p", {"matrix": "bt601", "range": "pc"}),
                 ("rgb24", "dir=rgb2ycbcr:range=mpeg", "yuv444p", {}),
                 ("yuv420p", "dir=yuv2rgb:range=jpeg", "rgb24", {"matrix": "bt601", "range": "pc"}),
                 ("yuv420p", "dir=ycbcr2rgb:range=mpeg", "rgb24", {})]
        outcomes = run_apart([Job(noise(source), "csc=" + options)
                              for source, options, *_ in cases])
        for (source, _, target, meaning), outcome in zip(cases, outcomes):
            assert_right(noise(source), outcome.video(target), **meaning)

    def test_by_position(self):
        source, released = noise("yuv420p"), "csc=ycrcb2rgb:0:1:bgra:bt709:pc:linear:center:1"
        options = {"round": 0, "saturate": 1, "matrix": "bt709", "range": "pc",
                   "chroma_loc": "center", "interlaced": 1}
        short, long, named, last, last_named = run_apart([Job(source, graph) for graph in (
            released, released + ":auto:tv", csc("bgra", **options),
            "csc=ycrcb2rgb:1:1:bgra:bt709:tv:lanczos:left:0:auto:pc:ordered",
            csc("bgra", matrix="bt709", chroma="lanczos", dither="ordered"))])
        self.assertEqual(last.data, last_named.data)
        self.assertEqual(short.data, named.data)
        assert_right(source, long.video("bgra"), rgb_range="tv", **options)


class Errors(unittest.TestCase):
    def assert_error(self, graph, cause, source=noise("rgb24")):
        result = attempt(source, graph, level="error")
        assert_refused(result, cause)
        self.assertEqual(result.data, b"")

    def test_unknown_values(self):
        for option in ("dir round saturate format matrix range chroma chroma_loc interlaced "
                       "depth rgb_range dither in_matrix in_range in_chroma_loc alpha "
                       "in_alpha").split():
            self.assert_error(f"csc={option}=wrong", '(?i)parse.*"wrong"')
        self.assert_error("csc=dir=2", "'dir' out of range")
        self.assert_error("csc=matrix=14", "matrix=ictcp is not one that csc has")

    def assert_listing(self, options, cause, values):
        result = attempt(noise("rgb24"), "csc=" + options, level="error")
        assert_refused(result, cause)
        self.assertNotIn("Undefined constant", result.log)
        words = set(re.findall(r"\w+", result.log))
        self.assertLessEqual(set(values), words, result.log)
        return words

    def test_likely_values_get_a_list(self):
        for option, likely, values in [
            ("matrix", "ycgco-re 709 rec709 ictcp bt2020c", ["datasheet", "tags", *MATRICES]),
            ("chroma", "bicubic bilinear nearest sharp", ["linear", "fast", "lanczos", "matched"]),
            ("alpha", "straight premultiplied drop", ["plain", "weighted"]),
            ("dither", "error_diffusion bayer auto", ["none", "ordered"]),
            ("chroma_loc", "centre", LOCATIONS),
            ("range", "studio", ["tv", "pc"]),
            ("rgb_range", "legal", ["tv", "pc"]),
            ("dir", "inverse", ["rgb2ycrcb", "yuv2rgb"]),
            ("depth", "10", ["auto", "keep"]),
        ]:
            for value in likely.split():
                with self.subTest(option=option, value=value):
                    self.assert_listing(f"{option}={value}", f"{option}.*is not one", values)

    def test_formats(self):
        ycbcr, rgb = ["yuv420p", "nv12", "nv24"], ["rgb24", "gbrp"]
        for options, cause, values, others in [
            ("format=bgra", "format=bgra is on the wrong side: dir=rgb2ycrcb", ycbcr, rgb),
            ("dir=ycrcb2rgb:format=p010le", "p010le is on the wrong side: dir=ycrcb2", rgb, ycbcr),
            ("format=yuv410p", "format=yuv410p is not one that csc can write", ycbcr, rgb),
            ("format=grayf32le", "format=grayf32le .*csc can", ycbcr, rgb),
            ("dir=ycrcb2rgb:format=gray", "gray is on the wrong side: dir=ycrcb2", rgb, ycbcr),
            ("dir=ycrcb2rgb:format=pal8", "format=pal8 .*csc can", rgb, ycbcr),
        ]:
            with self.subTest(options):
                words = self.assert_listing(options, cause, values)
                self.assertFalse(words & {*others, "yuv411p", "ya8"})

    def test_contradictions(self):
        for graph in (csc("yuv444p", matrix="datasheet", range="pc"),
                      csc("rgb24", matrix="datasheet", range="pc"),
                      csc("yuvj420p", matrix="datasheet")):
            self.assert_error(graph, "matrix=datasheet is always limited range")
        self.assert_error(csc("yuvj420p", range="tv"), "yuvj420p is full range.*range=tv")
        self.assert_error(csc("nv12", matrix="datasheet", rgb_range="tv"), "datasheet.*rgb_range")
        self.assert_error(csc("nv12", dither="ordered", round=0), "dither=ordered.*round=0")
        self.assert_error(csc("gbrpf32", dither="ordered"), "gbrpf32.* floats.*dither=ordered")

    def test_no_timeline(self):
        self.assert_error("csc=enable=0", "(?i)timeline.*not supported|enable.*not found")

    def test_size_limit(self):
        for width, height in (65536, 1), (1, 65536):
            assert_converts(noise("rgb24", width, height), "yuv420p")
        for width, height in (65537, 1), (1, 65537):
            self.assert_error("csc", f"{width}x{height}: .*65536", noise("rgb24", width, height))


class Help(unittest.TestCase):
    def test_lists_every_option_with_its_default_and_values(self):
        text = ffmpeg("-h", "filter=csc").succeeded().data.decode().replace("\r\n", "\n")
        self.assertIn("slice threading supported", text)
        found = re.findall(r"^ +(\w+) +<\w+> +\S+ \w.*\(default \"?(\w+)\"?\)\n((?: {5}\S.*\n)*)",
                           text, re.MULTILINE)
        self.assertEqual({name: (default, {line.split()[0] for line in values.splitlines()})
                          for name, default, values in found}, {
            "dir": ("rgb2ycrcb", {"auto", "rgb2ycrcb", "ycrcb2rgb", "rgb2ycbcr", "ycbcr2rgb",
                                  "rgb2yuv", "yuv2rgb"}),
            "round": ("auto", set()),
            "saturate": ("auto", set()),
            "format": ("none", set()),
            "matrix": ("auto", {"auto", "datasheet", "tags", *MATRICES, *OTHER_NAMES}),
            "range": ("auto", {"auto", "tv", "limited", "pc", "full", "mpeg", "jpeg"}),
            "chroma": ("linear", {"linear", "fast", "lanczos", "matched"}),
            "chroma_loc": ("auto", {"auto", *LOCATIONS}),
            "interlaced": ("auto", set()),
            "depth": ("auto", {"auto", "keep"}),
            "rgb_range": ("auto", {"auto", "tv", "limited", "pc", "full", "mpeg", "jpeg"}),
            "dither": ("none", {"none", "ordered"}),
            "in_matrix": ("auto", {"auto", *MATRICES, *OTHER_NAMES}),
            "in_range": ("auto", {"auto", "tv", "limited", "pc", "full", "mpeg", "jpeg"}),
            "in_chroma_loc": ("auto", {"auto", *LOCATIONS}),
            "in_clip": ("false", set()),
            "background": ("none", set()),
            "alpha": ("plain", {"plain", "weighted"}),
            "in_alpha": ("auto", {"auto", "straight", "premultiplied"}),
        })
