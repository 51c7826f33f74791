# SPDX-License-Identifier: LGPL-2.1-or-later

"""RGB that is given to dir=ycrcb2rgb keeps its colours, and JPEG's chroma is sited center."""

import unittest

from batch import Job, run_apart
from harness import TO_RGB, assert_right, csc, run
from video import colors, flat, noise, repeated, samples

WRONG_GUESSES = "matrix=auto", "matrix=bt709", "matrix=tags", "matrix=bt2020:range=pc", "range=tv"


class RgbToRgb(unittest.TestCase):
    def test_passes_through_with_one_warning(self):
        cases = [*(("gbrp", options, "rgb24") for options in WRONG_GUESSES),
                 ("rgb24", "matrix=datasheet", "rgb24"),
                 ("bgr0", "matrix=bt709:format=gbrp", "gbrp"),
                 ("bgra", "matrix=bt709", "rgba"),
                 ("pal8", "matrix=bt709:format=rgb24", "rgb24"),
                 ("rgb48le", "matrix=bt709:format=rgb48be", "rgb48be"),
                 ("gbrp16", "range=pc:format=gbrp16", "gbrp16")]
        outcomes = run_apart([Job(repeated(noise(source, 36, 5)), f"{TO_RGB}:{options}")
                              for source, options, _ in cases], scale=True)
        for (source, _, target), outcome in zip(cases, outcomes):
            with self.subTest(str(outcome.job)):
                result = outcome.video(target)
                self.assertEqual(len(result.data), len(noise(target, 36, 5, frames=3).data))
                self.assertTrue(colors(result) == colors(outcome.job.source), "the colours changed")
                if target == "rgba":
                    self.assertEqual(samples(result, "a"), samples(outcome.job.source, "a"))
                self.assertEqual(len(outcome.warnings), 1, outcome.warnings)
                self.assertRegex(outcome.warnings[0], r"\bdir\b")

    def assert_rescaled(self, *cases):
        """Takes (job, its output's format, what a sample should become, tolerance)."""
        outcomes = run_apart([job for job, *_ in cases], scale=True)
        for (job, target, rescale, tolerance), outcome in zip(cases, outcomes):
            with self.subTest(str(job)):
                pairs = zip(colors(job.source), colors(outcome.video(target)), strict=True)
                self.assertLessEqual(max(abs(rescale(before) - after) for pair in pairs
                                         for before, after in zip(*pair)), tolerance)

    def test_another_depth(self):
        white = flat("gbrp", (255, 255, 255), 16, 16)
        self.assert_rescaled(*(
            (Job(source, csc(target, matrix="bt709")), target, rescale, tolerance)
            for source, target, rescale, tolerance in [
                (white, "rgb48be", lambda _: 65535, 0),
                (white, "gbrpf32", lambda _: 1, 1e-6),
                (noise("gbrp"), "gbrp10", lambda code: code * 1023 / 255, 0.55),
                (noise("bgra"), "rgba64le", lambda code: code * 257, 2),
                (flat("gbrp10", (1023, 3, 514), 16, 16), "rgb24", lambda code: code * 255 / 1023,
                 0.5),
                (noise("rgb48be"), "rgb24", lambda code: code / 257, 0.52)]))

    def test_limited_range_is_reached_once(self):
        graph = csc("rgb24", rgb_range="tv")
        legal = flat("gbrp", (235, 16, 100), 16, 16)
        self.assert_rescaled(
            *((Job(noise("gbrp"), f"{graph}:{options}"), "rgb24",
               lambda code: 16 + code * 219 / 255, 0.52) for options in WRONG_GUESSES),
            (Job(noise("gbrp"), "setparams=range=tv," + graph), "rgb24", lambda code: code, 0),
            (Job(noise("gbrp"), graph, input_options="-color_range tv"), "rgb24",
             lambda code: code, 0),
            (Job(legal, "setparams=range=tv," + csc("gbrp10", rgb_range="tv")), "gbrp10",
             lambda code: 4 * code, 0))


class JpegSiting(unittest.TestCase):
    STALE_TAG = "-chroma_sample_location left"

    def test_tag_on_rgb_does_not_move_it(self):
        source = noise("rgb24")
        result = run(source, csc("yuvj420p"), self.STALE_TAG.split())
        self.assertEqual(result.tags.location, "center")
        assert_right(source, result.video, chroma_loc="center")

    def test_only_the_option_does(self):
        cases = [("rgb48le", csc("yuvj422p"), "yuvj422p", "center"),
                 ("rgb24", "csc=range=pc,format=yuvj420p", "yuvj420p", "center"),
                 ("rgb24", csc("yuvj420p", chroma_loc="topleft"), "yuvj420p", "topleft")]
        outcomes = run_apart([Job(noise(source), graph, input_options=self.STALE_TAG)
                              for source, graph, _, _ in cases])
        for (source, _, target, location), outcome in zip(cases, outcomes):
            assert_right(noise(source), outcome.video(target), chroma_loc=location)
