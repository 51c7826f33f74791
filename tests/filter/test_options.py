# SPDX-License-Identifier: LGPL-2.1-or-later

"""Each option's values, its help, and the errors."""

import itertools
import re
import unittest

from harness import (assert_converts, assert_refused, assert_right, attempt, convert, csc, ffmpeg,
                     run)
from video import noise

MATRICES = "bt601", "bt709", "bt2020", "smpte240m", "fcc"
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
            ({**defaults, "chroma": "linear"}, {}),
        ]:
            for source, target in BOTH_WAYS:
                assert_right(source, convert(source, target, **spelling), **meaning)

    def test_by_position(self):
        source = noise("yuv420p")
        result = run(source, "csc=ycrcb2rgb:0:1:bgra:bt709:pc:linear:center:1").video
        self.assertEqual(result, convert(source, "bgra", round=0, saturate=1, matrix="bt709",
                                         range="pc", chroma_loc="center", interlaced=1))


class Errors(unittest.TestCase):
    def assert_error(self, graph, cause, source=noise("rgb24")):
        result = attempt(source, graph, level="error")
        assert_refused(result, cause)
        self.assertEqual(result.data, b"")

    def test_unknown_values(self):
        for option in ("dir round saturate format matrix range chroma chroma_loc interlaced "
                       "depth").split():
            self.assert_error(f"csc={option}=wrong", '(?i)parse.*"wrong"')
        self.assert_error("csc=dir=2", "'dir' out of range")
        self.assert_error("csc=matrix=8", "matrix=ycgco is not one that csc has")

    def test_formats(self):
        self.assert_error("csc=format=bgra", "format=bgra is on the wrong side: dir=rgb2ycrcb")
        self.assert_error("csc=dir=ycrcb2rgb:format=nv12", "nv12 is on the wrong side: dir=ycrcb2")
        self.assert_error("csc=format=yuv410p", "format=yuv410p is not one that csc can write")

    def test_contradictions(self):
        for graph in (csc("yuv444p", matrix="datasheet", range="pc"),
                      csc("rgb24", matrix="datasheet", range="pc"),
                      csc("yuvj420p", matrix="datasheet")):
            self.assert_error(graph, "matrix=datasheet is always limited range")
        self.assert_error(csc("yuvj420p", range="tv"), "yuvj420p is full range.*range=tv")

    def test_no_timeline(self):
        self.assert_error("csc=enable=0", "(?i)timeline.*not supported|enable.*not found")

    def test_size_limit(self):
        for width, height in (65536, 1), (1, 65536):
            assert_converts(noise("rgb24", width, height), "yuv420p")
        for width, height in (65537, 1), (1, 65537):
            self.assert_error("csc", f"{width}x{height}: .*65536", noise("rgb24", width, height))


class Help(unittest.TestCase):
    def test_lists_every_option_with_its_default_and_values(self):
        text = ffmpeg("-h", "filter=csc").succeeded().data.decode()
        self.assertIn("slice threading supported", text)
        found = re.findall(r"^ +(\w+) +<\w+> +\S+ \w.*\(default (\w+)\)\n((?: {5}\S.*\n)*)", text,
                           re.MULTILINE)
        self.assertEqual({name: (default, {line.split()[0] for line in values.splitlines()})
                          for name, default, values in found}, {
            "dir": ("rgb2ycrcb", {"rgb2ycrcb", "ycrcb2rgb"}),
            "round": ("auto", set()),
            "saturate": ("auto", set()),
            "format": ("none", set()),
            "matrix": ("auto", {"auto", "datasheet", *MATRICES,
                                "smpte170m", "bt470bg", "bt2020nc"}),
            "range": ("auto", {"auto", "tv", "limited", "pc", "full"}),
            "chroma": ("linear", {"linear", "fast"}),
            "chroma_loc": ("auto", {"auto", *LOCATIONS}),
            "interlaced": ("auto", set()),
            "depth": ("auto", {"auto", "keep"}),
        })
