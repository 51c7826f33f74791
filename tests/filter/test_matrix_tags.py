# SPDX-License-Identifier: LGPL-2.1-or-later

"""matrix=tags: accurate arithmetic, with the matrix that a player would take."""

import unittest

from batch import Job, run_apart
from harness import Tags, assert_refused, assert_right, attempt, csc, run
from video import flat, noise

RGB = noise("rgb24")


class ToRgb(unittest.TestCase):
    def assert_chosen(self, *cases):
        """Takes (source, its tags, the arithmetic that is due)."""
        outcomes = run_apart([Job(source, f"setparams={tags},{csc('rgb24', matrix='tags')}")
                              for source, tags, _ in cases])
        for (source, tags, arithmetic), outcome in zip(cases, outcomes):
            with self.subTest(str(outcome.job)):
                assert_right(source, outcome.video("rgb24"), **arithmetic)
                is_guess = "unknown" in tags and "yuvj" not in source.format
                self.assertEqual(len(outcome.warnings), is_guess, outcome.warnings)

    def test_tag_wins_at_any_size(self):
        small, wide = noise("yuv420p"), noise("yuv420p", 1280, 2)
        self.assert_chosen(
            (small, "colorspace=bt709", {"matrix": "bt709"}),
            (small, "colorspace=bt2020nc:range=pc", {"matrix": "bt2020", "range": "pc"}),
            (small, "colorspace=smpte240m", {"matrix": "smpte240m"}),
            (noise("p010"), "colorspace=fcc", {"matrix": "fcc"}),
            (wide, "colorspace=smpte170m", {"matrix": "bt601"}),
            (wide, "colorspace=bt470bg:range=tv", {"matrix": "bt601"}),
            (noise("yuvj420p"), "colorspace=bt709", {"matrix": "bt709"}))

    def test_untagged_goes_by_its_size(self):
        self.assert_chosen(*(
            (noise(format, width, height), "colorspace=unknown", {"matrix": matrix})
            for format, width, height, matrix in [
                ("yuv420p", 1279, 2, "bt601"), ("yuv420p", 1280, 2, "bt709"),
                ("yuv420p", 2, 576, "bt601"), ("yuv420p", 2, 577, "bt709"),
                ("yuv422p10", 1279, 1, "bt601"), ("yuv422p10", 1280, 1, "bt709"),
                ("yuvj420p", 1280, 2, "bt601"), ("yuvj440p", 2, 577, "bt601")]))

    def test_untagged_hd_red(self):
        red = flat("yuv420p", (63, 102, 240), 1280, 720)
        by_default, by_tags = run_apart([Job(red, csc("rgb24", matrix=matrix) + ",crop=2:2")
                                         for matrix in ("auto", "tags")])
        self.assertEqual(by_default.data, bytes([233, 0, 2] * 4))
        self.assertEqual(by_tags.data, bytes([255, 1, 0] * 4))

    def test_missing_matrix_is_refused(self):
        graph = "setparams=colorspace=ictcp," + csc("rgb24", matrix="tags")
        assert_refused(attempt(noise("yuv420p"), graph), "tagged ictcp.*matrix option")


class ToYcbcr(unittest.TestCase):
    def test_bt709_but_for_jpeg(self):
        for graph, matrix, range, tags in [
            ("setparams=colorspace=smpte170m,csc=matrix=tags", "bt709", "tv",
             "bt709 tv unspecified"),
            ("csc=matrix=tags:range=pc:format=p010", "bt709", "pc", "bt709 pc left"),
            ("csc=matrix=tags:format=yuvj422p", "bt601", "pc", "smpte170m pc center"),
            ("csc=matrix=tags,format=yuvj420p", "bt601", "pc", "smpte170m pc center"),
        ]:
            with self.subTest(graph):
                result = run(RGB, graph)
                assert_right(RGB, result.video, matrix=matrix, range=range)
                self.assertEqual(result.tags, Tags(*tags.split()))

    def test_limited_range_if_the_next_step_takes_it(self):
        (outcome,) = run_apart([Job(RGB, "csc=matrix=tags,format=yuvj420p|yuv420p")])
        assert_right(RGB, outcome.video("yuv420p"), matrix="bt709")
