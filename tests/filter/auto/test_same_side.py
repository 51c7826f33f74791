# SPDX-License-Identifier: LGPL-2.1-or-later

"""YCbCr to YCbCr and RGB to RGB in the filter: values worked out by hand, and every format."""

import itertools
import unittest

from batch import Job, filter_all, run_apart
from harness import TO_RGB, assert_right, auto, ffmpeg, pixel_formats, raw_output, run
from video import (DEEP_RGB, DEEP_YCBCR, DEVICE_YCBCR, GREYS, HALF_FLOATS, OLD_YCBCR, RGB_INPUTS,
                   YCBCR_INPUTS, Video, colors, flat, is_rgb, noise, samples)

BT601 = "setparams=colorspace=smpte170m:range=tv,"


class KnownValues(unittest.TestCase):
    def assert_becomes(self, *cases, scale=False):
        """Takes (format, colour, graph, the output's format, its colour, and how near it is)."""
        jobs = [Job(flat(format, color, 16, 16), graph) for format, color, graph, *_ in cases]
        for (*_, format, color, tolerance), outcome in zip(cases, run_apart(jobs, scale)):
            with self.subTest(str(outcome.job)):
                video = outcome.video(format)
                self.assertEqual(len(video.data), len(flat(format, (0, 0, 0), 16, 16).data))
                for component, ideal in zip("rgb" if is_rgb(format) else "yuv", color):
                    for value in set(samples(video, component)):
                        self.assertAlmostEqual(value, ideal, delta=tolerance)

    def test_nothing_is_clipped_on_the_way_to_another_matrix(self):
        for before, after in [((250, 128, 128),) * 2, ((7, 128, 128),) * 2,
                              ((200, 90, 200), (189.42, 97.54, 198.97))]:
            self.assert_becomes(*(
                (source, [value * up for value in before], BT601 + auto(matrix="bt709", format=to),
                 to, [value * down for value in after], 0.55)
                for source, up in [("yuv420p", 1), ("yuyv422", 1), ("p010", 4)]
                for to, down in [("yuv420p", 1), ("nv24", 1), ("yuv422p10", 4)]))

    def test_untagged_hd_is_left_alone(self):
        source = flat("yuv420p", (139, 60, 48), 1280, 720)
        for outcome in run_apart([Job(source, graph) for graph in (
                "csc=auto:format=yuv420p", "csc=auto:format=yuv420p:matrix=bt709:range=tv",
                "csc=matrix=tags:format=yuv420p")], scale=True):
            self.assertTrue(outcome.data == source.data, outcome.job)

    def test_rgb_that_stays_rgb_is_exact(self):
        for csc in "csc=auto", TO_RGB:
            self.assert_becomes(*(
                (source, before, f"{csc}:format={target}", target, after, 0)
                for source, before, target, after in [
                    ("rgb24", (255, 0, 0), "rgb48le", (65535, 0, 0)),
                    ("bgra", (1, 128, 254), "gbrp16", (257, 32896, 65278)),
                    ("gbrap16", (65535,) * 3, "gbrp16", (65535,) * 3),
                    ("gbrp10", (1023, 0, 512), "rgb48be", (65535, 0, 32800)),
                    ("gbrapf32", (4.0, 0.5, -0.25), "gbrpf32", (4.0, 0.5, -0.25)),
                    ("gbrpf32", (4.0, 0.25, -0.25), "rgb24", (255, 64, 0))]), scale=True)

    def test_floats_stay_whole_whatever_their_tags(self):
        self.assert_becomes(*(
            ("gbrpf32", (4.0, 0.25, 0.0), f"{tags},{TO_RGB}:format={target}", target, after, 0)
            for tags in ("setparams=range=pc", "setparams=colorspace=bt709,vflip",
                         "scale,format=gbrpf32,setparams=range=pc")
            for target, after in [("gbrpf32", (4.0, 0.25, 0.0)), ("rgb24", (255, 64, 0))]),
            scale=True)

    def test_ycbcr_that_is_given_to_rgb2ycrcb_still_does_not_roll_over(self):
        self.assert_becomes(("yuv444p", (240, 128, 128),
                             "csc=matrix=bt601:range=pc:saturate=0:format=nv24", "nv24",
                             (255, 128, 128), 0), scale=True)

    def test_saturate_clamps_floats(self):
        self.assert_becomes(("gbrpf32", (4.0, 0.5, -0.25), "csc=auto:saturate=1", "gbrpf32",
                             (1.0, 0.5, 0.0), 0))

    def test_limited_range_in_a_yuvj_format(self):
        self.assert_becomes(*(
            ("yuvj422p", (luma, 128, 128), f"{csc}:in_range=tv:format={target}", target, color, 0)
            for luma, white in [(16, 0), (235, 255)]
            for csc, target, color in [(TO_RGB, "rgb24", (white,) * 3),
                                       ("csc=auto", "rgb24", (white,) * 3),
                                       ("csc=auto", "yuvj420p", (white, 128, 128)),
                                       ("csc=auto", "nv12", (luma, 128, 128))]))


class Pictures(unittest.TestCase):
    def test_a_change_of_matrix_does_not_blur_chroma(self):
        stripes = bytes([90, 200] * 8) * 8
        source = Video("yuv420p", 32, 16, bytes([120]) * 512 + stripes + stripes[::-1])
        for chroma in "linear", "fast", "lanczos":
            result = run(source, BT601 + auto(matrix="bt709", chroma=chroma)).video
            # From H.273: (90,200) is (97.54,198.97), and (200,90) is (196.99,94.44).
            self.assertEqual(samples(result, "u"), [98, 197] * 64)
            self.assertEqual(samples(result, "v"), [199, 94] * 64)

    def test_a_test_picture(self):
        made = ffmpeg("-f", "lavfi", "-i", "testsrc2,format=yuv420p", "-frames:v", 1,
                      *raw_output("null")).succeeded()
        source = Video("yuv420p", 320, 240, made.data)
        assert_right(source, run(source, BT601 + auto(matrix="bt709")).video,
                     in_matrix="bt601", matrix="bt709")

    def test_widening_and_narrowing_gives_the_original(self):
        for range in "tv", "pc":
            source = noise("yuva420p")
            graph = f"setparams=range={range},csc=auto:format=yuva420p16,csc=auto:format=yuva420p"
            self.assertEqual(run(source, graph).video, source)
        source = noise("rgb24")
        there = run(source, "csc=auto:format=gbrpf32,csc=auto:format=x2bgr10le").video
        self.assertEqual(colors(run(there, "csc=auto:format=gbrp").video), colors(source))


class EveryFormat(unittest.TestCase):
    def converted(self, sources, targets, **options):
        """Each source and each target comes up, with no scale."""
        sources, targets = ([name for name in names if name in pixel_formats()]
                            for names in (sources, targets))
        pairs = list(zip(sources, itertools.cycle(targets[3:]))) + list(
            zip(itertools.cycle(sources[5:]), targets))
        jobs = [(noise(source, 36, 9), auto(format=target, **options), target)
                for source, target in pairs]
        for (source, _, _), result in zip(jobs, filter_all(jobs)):
            yield source, result

    def test_ycbcr(self):
        targets = [name for name in YCBCR_INPUTS if "j" not in name] + DEEP_YCBCR + DEVICE_YCBCR
        options = {"in_matrix": "bt601", "in_range": "pc", "in_chroma_loc": "center",
                   "matrix": "bt709", "range": "tv", "chroma_loc": "left"}
        for source, result in self.converted(
                YCBCR_INPUTS + DEEP_YCBCR + DEVICE_YCBCR + OLD_YCBCR, targets, **options):
            assert_right(source, result, **options)

    def test_rgb(self):
        targets = RGB_INPUTS + DEEP_RGB
        for source, result in self.converted([*targets, *HALF_FLOATS, "pal8"], targets):
            assert_right(source, result, matrix="bt709")

    def test_grey(self):
        jobs = [(noise(grey), auto(format=target), target)
                for grey in GREYS if grey in pixel_formats() for target in ("yuva420p10", "rgba")]
        for (source, _, target), result in zip(jobs, filter_all(jobs)):
            assert_right(source, result, matrix="bt709", range="pc" if is_rgb(target) else "tv")


class Options(unittest.TestCase):
    def test_reach_the_library(self):
        colors = {"in_matrix": "bt2020", "in_chroma_loc": "topleft", "matrix": "bt709",
                  "chroma_loc": "left"}
        cases = [{"chroma": "lanczos"}, {"interlaced": 1}, {"dither": "ordered"}, {"round": 0},
                 {"saturate": 0}, {"range": "pc", "in_range": "tv"}]
        source = noise("yuv422p10")
        jobs = [(source, auto(format="nv12", **colors, **options), "nv12") for options in cases]
        results = filter_all(jobs)
        self.assertEqual(len(set(results)), len(cases))
        for options, result in zip(cases, results):
            assert_right(source, result, **colors, **options)

    def test_across_the_sides_the_arithmetic_is_the_accurate_one(self):
        for source, target, direction in ("rgb24", "nv12", "csc=dir=rgb2ycrcb"), (
                "nv12", "rgb24", TO_RGB):
            named = {"matrix" if target == "nv12" else "in_matrix": "bt601"}
            accurate, datasheet, result = filter_all([(noise(source), graph, target) for graph in (
                f"{direction}:format={target}:matrix=bt601", f"{direction}:format={target}",
                auto(format=target, **named))])
            self.assertEqual(result, accurate)
            self.assertNotEqual(result, datasheet)

    def test_slices(self):
        source = noise("yuv420p", 4001, 505)
        options = {"in_matrix": "bt601", "matrix": "bt709", "chroma_loc": "topleft",
                   "in_chroma_loc": "center"}
        result = run(source, auto(format="nv12", **options), ("-filter_threads", 2), level="debug")
        self.assertIn("Slices: 2", result.log)
        assert_right(source, result.video, **options)

    def test_between_flips(self):
        source = noise("yuv422p10", 70, 10)
        result = run(source, "vflip,csc=auto:format=nv12:in_matrix=fcc:matrix=bt709,vflip").video
        assert_right(run(source, "vflip").video, run(result, "vflip").video, in_matrix="fcc",
                     matrix="bt709")
