# SPDX-License-Identifier: LGPL-2.1-or-later

"""The formats of devices and old files: direct, truly sited, and alike on every CPU."""

import itertools
import unittest

from batch import Job, convert_all, run_all, run_apart
from harness import TO_RGB, assert_right, csc, pixel_formats
from tiers import CPU_FLAGS
from video import (DEVICE_YCBCR, GREYS, OLD_YCBCR, SUBSAMPLING, Video, colors, noise, samples)

NOT_IN_EVERY_SERIES = {"vuya", "vuyx"}


def device_formats():
    return [name for name in DEVICE_YCBCR
            if name in pixel_formats() or name not in NOT_IN_EVERY_SERIES]


def conversions():
    """Each format with an 8-bit and a deep one of the other side; grey, once with each side."""
    for format in device_formats():
        yield from [("bgra", format, {}), ("rgb48be", format, {"matrix": "bt709"})]
    for format in device_formats() + OLD_YCBCR:
        yield from [(format, "rgba", {}), (format, "gbrp10", {"matrix": "bt709"})]
    for format in "yuv440p", "yuv410p":
        yield from [(format, "rgb24", {"interlaced": 1}), (format, "bgr0", {"chroma": "fast"})]
    yield from [("pal8", "yuva420p", {}), ("pal8", "p010", {"matrix": "bt709"})]
    for format, ycbcr, rgb in zip(GREYS, itertools.cycle(["yuva420p", "yuva444p10", "nv12"]),
                                  itertools.cycle(["rgba", "rgba64le", "gbrapf32"])):
        yield format, ycbcr, {}
        yield format, rgb, {"matrix": "bt709", "range": "pc"}


class Formats(unittest.TestCase):
    def test_each_is_direct_and_alike_on_every_cpu(self):
        cases = [(noise(source, 68 if source == "pal8" else 67, 13, frames=2), target, options)
                 for source, target, options in conversions()]
        jobs = [(source, csc(target, **options)) for source, target, options in cases]
        (best, _), (plain_c, _) = run_all(jobs), run_all(jobs, CPU_FLAGS["c"])
        for (source, target, options), data, c_data in zip(cases, best, plain_c):
            with self.subTest(source=source.format, target=target, **options):
                assert_right(source, source._replace(format=target, data=data), **options)
                self.assertTrue(data == c_data, "differs from the C tier's")

    def test_next_step_chooses_one(self):
        source = noise("rgba")
        jobs = [Job(source, "csc,vflip,vflip", "-pix_fmt " + name) for name in device_formats()]
        for name, outcome in zip(device_formats(), run_apart(jobs)):
            assert_right(source, outcome.video(name))


class Siting(unittest.TestCase):
    SIZE = 16

    def ramps(self, format, x_step, y_step):
        """Cb climbs by 4 a pixel to the right, and Cr by 4 a row, from 96 at the first sample."""
        places = list(itertools.product(range(0, self.SIZE, y_step), range(0, self.SIZE, x_step)))
        return Video(format, self.SIZE, self.SIZE, bytes(
            [128] * self.SIZE ** 2 + [96 + 4 * x for _, x in places]
            + [96 + 4 * y for y, _ in places]))

    def test_ramps_are_interpolated_from_the_true_positions(self):
        # Where the first chroma sample is, from its block's first pixel (0) to its last (1).
        sites = {"left": (0, 0.5), "center": (0.5, 0.5), "topleft": (0, 0), "bottom": (0.5, 1)}
        cases = [*((format, "", "center" if "j" in format else "left") for format in OLD_YCBCR),
                 ("yuv411p", "-chroma_sample_location center", "center"),
                 ("yuv440p", "-chroma_sample_location topleft", "topleft"),
                 ("yuv410p", "-chroma_sample_location topleft", "topleft"),
                 ("yuv410p", "-chroma_sample_location bottom", "bottom")]
        steps = {format: SUBSAMPLING[format[-4:-1]] for format in OLD_YCBCR}
        outcomes = run_apart([Job(self.ramps(format, *steps[format]), TO_RGB + ":range=pc", "", tag)
                              for format, tag, _ in cases])
        for (format, _, site), outcome in zip(cases, outcomes):
            left, top = (part * (step - 1) for part, step in zip(sites[site], steps[format]))
            pixels = colors(outcome.video("rgb24"))
            with self.subTest(format=format, site=site):
                for x, y in itertools.product(range(4, 12), repeat=2):
                    red, _, blue = pixels[y * self.SIZE + x]
                    self.assertAlmostEqual(blue, 128 + 1.772 * (4 * (x - left) - 32), delta=0.53)
                    self.assertAlmostEqual(red, 128 + 1.402 * (4 * (y - top) - 32), delta=0.53)


class Palette(unittest.TestCase):
    def test_transparency_is_kept(self):
        source = noise("pal8", 68, 3)
        palette = samples(source, "a")
        (result,) = convert_all([(source, "yuva444p", {})])
        self.assertEqual(samples(result, "a"), [palette[index] for index in source.data[:68 * 3]])


class Grey(unittest.TestCase):
    LEVELS = Video("gray", 5, 1, bytes([0, 16, 126, 235, 255]))
    SAME, SQUEEZED, STRETCHED = [*LEVELS.data], [16, 30, 124, 218, 235], [0, 0, 128, 255, 255]

    def outcomes(self, cases, format):
        jobs = [Job(self.LEVELS, f"setparams={tags},{csc(format)}:{options}")
                for tags, options, _ in cases]
        return zip(run_apart(jobs), (levels for _, _, levels in cases))

    def test_to_rgb_in_the_range_of_its_tag(self):
        for outcome, levels in self.outcomes([
            ("range=unknown", "matrix=auto", self.SAME),
            ("range=pc", "matrix=bt709", self.SAME),
            ("range=tv", "matrix=datasheet", self.STRETCHED),
            ("range=unknown", "range=tv", self.STRETCHED),
            ("range=tv", "matrix=auto", self.STRETCHED),
            ("range=tv:colorspace=ycgco", "matrix=tags", self.STRETCHED),
            ("colorspace=gbr", "matrix=auto", self.SAME),
            ("colorspace=bt709", "matrix=bt601", self.SAME),
        ], "rgb24"):
            with self.subTest(str(outcome.job)):
                self.assertEqual(colors(outcome.video("rgb24")), [(v, v, v) for v in levels])
                self.assertEqual(outcome.warnings, [])

    def test_datasheet_warns_that_it_takes_no_full_range(self):
        case = "range=unknown", "matrix=datasheet", self.STRETCHED
        ((outcome, levels),) = self.outcomes([case], "rgb24")
        self.assertEqual(colors(outcome.video("rgb24")), [(v, v, v) for v in levels])
        self.assertRegex("".join(outcome.warnings), "range pc.*override.*range tv")

    def test_to_ycbcr_as_rgb(self):
        for outcome, levels in self.outcomes([
            ("range=unknown", "matrix=bt709", self.SQUEEZED),
            ("range=pc", "matrix=auto", self.SQUEEZED),
            ("range=pc", "range=pc", self.SAME),
            ("range=tv", "rgb_range=tv", self.SAME),
            ("range=tv", "matrix=bt709:range=pc:rgb_range=tv", self.STRETCHED),
            ("range=tv", "matrix=bt709:rgb_range=pc", self.SQUEEZED),
            ("range=unknown", "matrix=bt709:rgb_range=tv", self.SAME),
        ], "yuv444p"):
            with self.subTest(str(outcome.job)):
                self.assertEqual(colors(outcome.video("yuv444p")), [(v, 128, 128) for v in levels])
                self.assertEqual(outcome.warnings, [])
