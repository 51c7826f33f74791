# SPDX-License-Identifier: LGPL-2.1-or-later

"""RGB that is given to dir=ycrcb2rgb keeps its colours, and JPEG's chroma is centred."""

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

    def test_keeps_its_colour_in_another_depth_or_range(self):
        color = 200, 50, 100
        limited = [16 + value * 219 / 255 for value in color]
        source, deep = flat("gbrp", color, 16, 16), flat("gbrp16", [257 * v for v in color], 16, 16)
        # swscale does part of the work here, and rounds more than once.
        cases = [*((source, options + ":rgb_range=tv", limited, 1.5) for options in WRONG_GUESSES),
                 (deep, "matrix=bt709:range=pc", color, 1)]
        outcomes = run_apart([Job(source, f"{csc('rgb24')}:{options}")
                              for source, options, _, _ in cases], scale=True)
        for (_, _, ideal, delta), outcome in zip(cases, outcomes):
            with self.subTest(str(outcome.job)):
                for result in set(colors(outcome.video("rgb24"))):
                    for value, expected in zip(result, ideal):
                        self.assertAlmostEqual(value, expected, delta=delta)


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
