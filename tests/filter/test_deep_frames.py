# SPDX-License-Identifier: LGPL-2.1-or-later

"""Deep frames that are tagged, interlaced, upside down or offset."""

import unittest

from batch import filter_all, run_all
from harness import TO_RGB, Tags, assert_refused, assert_right, attempt, csc, run
from video import Video, flat, noise


class Tagged(unittest.TestCase):
    def test_tags_written(self):
        for source, target, options, tags in [
            ("rgb24", "yuv420p10", {}, "smpte170m tv left"),
            ("rgb48be", "yuv444p12", {"range": "pc"}, "smpte170m pc unspecified"),
            ("gbrpf32", "p010", {"matrix": "bt2020", "chroma_loc": "topleft"},
             "bt2020nc tv topleft"),
            ("gbrp10", "y210", {"matrix": "bt709", "chroma": "fast"}, "bt709 tv center"),
            ("rgb48le", "p016", {"interlaced": 1, "chroma_loc": "top"}, "smpte170m tv center"),
            ("p010", "rgb48be", {}, "gbr pc unspecified"),
        ]:
            self.assertEqual(run(noise(source), csc(target, **options)).tags, Tags(*tags.split()))

    def test_hdr_tags_pass_through(self):
        hdr = "setparams=colorspace=bt2020nc:color_primaries=bt2020:color_trc=smpte2084"
        result = run(noise("p010"), f"{hdr},{csc('rgb48le')},{csc('p010', matrix='bt2020')}")
        self.assertEqual(result.shown("color_primaries") + result.shown("color_trc"),
                         ["bt2020", "smpte2084"])

    def test_tags_read(self):
        cases = [(noise(source), target, tags, options)
                 for source, target in [("p010", "rgb24"), ("yuv420p16", "rgb48le")]
                 for tags, options in [
                     ("setparams=colorspace=smpte170m:range=tv", {"matrix": "bt601"}),
                     ("setparams=colorspace=bt709:range=pc", {"matrix": "bt709", "range": "pc"}),
                     ("setparams=colorspace=bt2020nc", {"matrix": "bt2020"}),
                     ("setfield=bff", {"interlaced": 1})]]
        results = filter_all([(source, f"{tags},{csc(target)}", target)
                              for source, target, tags, _ in cases])
        for (source, _, _, options), result in zip(cases, results):
            assert_right(source, result, **options)

    def test_chroma_location_read(self):
        source = noise("yuv420p10")
        result = run(source, csc("rgb48le"), ("-chroma_sample_location", "topleft"))
        assert_right(source, result.video, chroma_loc="topleft")

    def test_missing_matrix(self):
        for format, scale, tag in [("yuv420p10", 1, "smpte2085"), ("p016", 64, "ictcp"),
                                   ("yuv444p12", 4, "bt2020c")]:
            frame = flat(format, [scale * code for code in (252, 408, 960)], 67, 3)
            red = frame._replace(data=frame.data * 3)
            graph = f"setparams=colorspace={tag},{TO_RGB}:format=rgb24"
            assert_refused(attempt(red, graph), f"tagged {tag}.*matrix option")

            result = run(red, graph + ":matrix=bt709", level="warning")
            self.assertEqual(result.data, flat("rgb24", (255, 1, 0), 67, 3).data * 3)
            self.assertRegex(result.log, rf"\A.*tagged matrix {tag}.*the options override.*\n\Z")

    def test_verbose_line_has_what_auto_chose(self):
        for source, target, options, chosen in [
            ("rgb24", "yuv420p10", {}, "datasheet 1 1"),
            ("rgb24", "p016", {}, "datasheet 0 0"),
            ("rgb48le", "yuv444p16", {}, "bt601 1 1"),
            ("rgb48le", "yuv444p16", {"matrix": "datasheet"}, "datasheet 0 0"),
            ("nv12", "rgb48le", {}, "datasheet 1 1"),
            ("p010", "gbrapf32", {}, "bt601 0 0"),
        ]:
            (plan,) = run(noise(source), csc(target, **options)).plans
            self.assertEqual("{matrix} {round} {saturate}".format(**plan), chosen, (source, target))

    def test_an_ordinary_conversion_is_silent(self):
        graph = "setparams=colorspace=bt709:range=tv," + csc("rgb48le")
        self.assertEqual(run(noise("yuv422p10"), graph, level="warning").log, "")


class Geometry(unittest.TestCase):
    def test_before_and_after(self):
        """The other filter moves the same samples whether it comes before csc or after it."""
        for source, target, others in [
            ("rgb48be", "yuv444p10", ["vflip", "crop=61:7:1:1"]),
            ("p410", "x2rgb10le", ["vflip", "crop=61:7:1:1"]),
            ("gbrapf32", "yuva444p16", ["vflip", "crop=61:7:1:1"]),
            ("yuv444p12", "gbrp10", ["pad=83:14:5:3,crop=61:7:6:4"]),
        ]:
            source, convert = noise(source, 70, 9), csc(target, matrix="bt709")
            for other in others:
                (moved, before, after), _ = run_all([(source, other),
                                                     (source, f"{other},{convert}"),
                                                     (source, f"{convert},{other}")])
                size = (70, 9) if other == "vflip" else (61, 7)
                assert_right(Video(source.format, *size, moved), Video(target, *size, before),
                             matrix="bt709")
                self.assertTrue(before == after, (source.format, other))

    def test_subsampled_between_flips(self):
        for source, target in ("rgba64le", "p010"), ("yuv420p10", "rgb48be"):
            source = noise(source, 70, 10)
            flipped, result = filter_all([(source, "vflip", source.format),
                                          (source, f"vflip,{csc(target)},vflip", target)])
            assert_right(flipped, run(result, "vflip").video)
