# SPDX-License-Identifier: LGPL-2.1-or-later

"""dither=ordered: where it applies, and what it spares. checksums.py has its formats and tiers."""

import statistics
import unittest

from batch import Job, convert_all, run_all, run_apart
from harness import TO_RGB, assert_refused, assert_right, attempt, csc, run
from video import BLACK, WHITE, colors, flat, noise, repeated, short_name

DITHER = {"dither": "ordered"}
BLOCK = 16, 16


def means(video):
    return [statistics.fmean(component) for component in zip(*colors(video))]


class DitherCase(unittest.TestCase):
    def assert_means(self, video, expected):
        for mean, value in zip(means(video), expected, strict=True):
            self.assertAlmostEqual(mean, value, delta=0.05)


class Values(DitherCase):
    def test_a_flat_colour_keeps_its_fraction(self):
        cases = [("rgb48le", (5000,) * 3, "yuv444p", (16 + 219 * 5000 / 65535, 128, 128)),
                 ("rgb24", (100,) * 3, "yuv444p10", (64 + 876 * 100 / 255, 512, 512)),
                 ("yuv444p", (100, 128, 128), "bgra", (255 * 84 / 219,) * 3),
                 ("p010", (301, 512, 512), "gbrp10", (1023 * 237 / 876,) * 3)]
        results = convert_all([(flat(source, color, *BLOCK), target, DITHER)
                               for source, color, target, _ in cases])
        for (*_, expected), result in zip(cases, results):
            self.assert_means(result, expected)

    def test_only_a_named_datasheet_speckles_white(self):
        rgb, ycbcr = flat("rgb24", WHITE, *BLOCK), flat("yuv444p", (235, 128, 128), *BLOCK)
        results = convert_all([(source, target, {**DITHER, "matrix": matrix})
                               for matrix in ("auto", "datasheet")
                               for source, target in [(rgb, "yuv444p"), (ycbcr, "rgb24")]])
        self.assertEqual([{color[0] for color in colors(result)} for result in results],
                         [{235}, {255}, {235, 236}, {254, 255}])

    def test_every_frame_has_the_same_pattern(self):
        source = noise("rgb48le")
        (one, three), _ = run_all([(frames, csc("nv12", **DITHER))
                                   for frames in (source, repeated(source))])
        self.assertEqual(three, one * 3)

    def test_whole_words_have_nothing_to_round(self):
        source = noise("rgb24")
        plain, dithered, rounded = convert_all([(source, "yuv444p16", options) for options in (
            {}, DITHER, {**DITHER, "round": 1})])
        self.assertEqual(dithered, plain)
        assert_right(source, rounded, round=1, **DITHER)

    def test_is_logged_only_where_it_applies(self):
        _, result = run_all([(noise("rgb24"), graph) for graph in (
            csc("nv12", **DITHER), csc("nv21", dither="none"), csc("yuv444p16", **DITHER))])
        self.assertEqual({short_name(plan["target"]): (plan["matrix"], plan.get("dither"))
                          for plan in result.plans},
                         {"nv12": ("bt601", "ordered"), "nv21": ("datasheet", None),
                          "yuv444p16": ("datasheet", None)})


class Floats(unittest.TestCase):
    def test_are_not_negotiated(self):
        source = noise("yuv444p16")
        result = run(source, TO_RGB + ":dither=ordered:depth=keep,format=gbrpf32|gbrp12").video
        self.assertEqual(result.format, "gbrp12")
        assert_right(source, result, **DITHER)

    def test_a_next_step_that_takes_nothing_else_is_refused(self):
        result = attempt(noise("yuv444p16"), TO_RGB + ":dither=ordered,format=gbrpf32",
                         level="error", scale=True)
        assert_refused(result, "only floats.*dither=ordered")


class GivenRgb(DitherCase):
    def test_is_dithered_where_it_loses_precision(self):
        cases = [("rgb48le", (5000, 30000, 60050), "rgb24", {}, lambda code: code / 257),
                 ("gbrp10", (2, 514, 1021), "bgra", {}, lambda code: code * 255 / 1023),
                 ("gbrp", (4, 100, 251), "rgb24", {"rgb_range": "tv"},
                  lambda code: 16 + code * 219 / 255)]
        outcomes = run_apart([Job(flat(source, color, *BLOCK), csc(target, **DITHER, **options))
                              for source, color, target, options, _ in cases], scale=True)
        for (_, color, target, _, rescale), outcome in zip(cases, outcomes):
            self.assert_means(outcome.video(target), map(rescale, color))

    def test_whole_codes_are_not_speckled(self):
        cases = BLACK, WHITE, (77, 77, 77), (255, 0, 0), (0, 0, 255), (13, 200, 91)
        outcomes = run_apart([Job(flat("rgb48le", [257 * code for code in color], *BLOCK),
                                  csc("rgb24", **DITHER)) for color in cases], scale=True)
        self.assertEqual([set(colors(outcome.video("rgb24"))) for outcome in outcomes],
                         [{color} for color in cases])

    def test_is_left_alone_elsewhere(self):
        cases = [("gbrp", "gbrp10", {}), ("rgb24", "rgb48le", {}),
                 ("gbrp14", "gbrp16", {"rgb_range": "tv"}),
                 ("gbrp16", "rgb48be", {"rgb_range": "tv"})]
        outcomes = run_apart([
            Job(noise(source), "setparams=range=tv," * bool(options)
                + csc(target, dither=dither, **options))
            for source, target, options in cases for dither in ("none", "ordered")], scale=True)
        for plain, dithered in zip(outcomes[::2], outcomes[1::2]):
            self.assertTrue(plain.data == dithered.data, dithered.job)
