# SPDX-License-Identifier: LGPL-2.1-or-later

"""The matrix and range of the steps beside csc, which FFmpeg 5.1 cannot tell a filter."""

import unittest

from batch import Job, run_apart
from harness import TO_RGB, assert_right, csc, negotiates_colors
from video import flat, noise
from warning_case import WarningCase, job

TO_JPEG = "scale=8:8,format=yuvj420p|yuvj444p"


def setUpModule():
    if not negotiates_colors():
        raise unittest.SkipTest("this series negotiates no matrix or range")


class NextStep(WarningCase):
    def test_matrix_tags_takes_what_is_asked_for(self):
        source = noise("rgb24")
        cases = [("yuv420p", "-colorspace bt2020nc", {"matrix": "bt2020"}),
                 ("yuv420p", "-colorspace smpte170m", {"matrix": "bt601"}),
                 ("p010", "-colorspace bt470bg", {"matrix": "bt601"}),
                 ("yuvj420p", "-colorspace bt709", {"matrix": "bt709"}),
                 ("yuv420p", "-color_range pc", {"matrix": "bt709", "range": "pc"}),
                 ("nv12", "-colorspace fcc -color_range tv", {"matrix": "fcc"})]
        outcomes = run_apart([Job(source, "csc=matrix=tags,vflip,vflip",
                                  f"-pix_fmt {format} {asked}") for format, asked, _ in cases])
        for (format, _, arithmetic), outcome in zip(cases, outcomes):
            with self.subTest(str(outcome.job)):
                assert_right(source, outcome.video(format), **arithmetic)
                self.assertEqual(outcome.warnings, [])

    def test_scale_to_another_matrix_or_range(self):
        self.assert_warnings(
            warned=[(lossy, "lossy scale", rf"\b{option}\b") for lossy, option in [
                (job("rgb24", "csc", "-colorspace bt709"), "matrix"),
                (job("rgb24", "csc=matrix=bt709,vflip", "-colorspace bt2020nc"), "matrix"),
                (job("rgb24", "csc", "-color_range pc"), "range"),
                (job("rgb24", "csc=range=pc", "-color_range tv"), "range")]],
            silent=[job("rgb24", "csc=matrix=bt709", "-colorspace bt709"),
                    job("rgb24", "csc=range=pc", "-color_range pc"),
                    job("rgb24", "csc=range=tv", "-color_range tv"),
                    # Two names of one matrix.
                    job("rgb24", "csc", "-colorspace bt470bg")])

    def test_planes_of_rgb(self):
        self.assert_warnings(warned=[(job("rgb24", "csc", "-colorspace rgb"), "Set matrix=gbr,")],
                             silent=[job("rgb24", "csc=matrix=gbr", "-colorspace rgb")])

    def test_jpeg_behind_a_scale(self):
        self.assert_warnings(
            warned=[(job("rgb24", "csc=matrix=bt709," + TO_JPEG), "matrix=bt601"),
                    (job("yuv420p", f"setparams=colorspace=bt709,{TO_RGB},{TO_JPEG}"), "JPEG")],
            silent=[job("rgb24", "csc=matrix=tags," + TO_JPEG)])


class StepBefore(unittest.TestCase):
    def test_rgb_keeps_its_colours_through_the_users_scale(self):
        source = flat("rgb24", (200, 50, 100), 16, 16)
        jobs = [Job(source, f"{scale},{csc('rgb24')}:{options}")
                for scale in ("scale", "scale=out_color_matrix=bt709:out_range=pc")
                for options in ("matrix=bt709", "matrix=datasheet", "matrix=bt2020:range=pc")]
        for outcome in run_apart(jobs):
            with self.subTest(str(outcome.job)):
                for value, expected in zip(outcome.data[:3], source.data[:3], strict=True):
                    self.assertAlmostEqual(value, expected, delta=2)  # both steps round
