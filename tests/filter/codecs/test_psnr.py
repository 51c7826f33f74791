# SPDX-License-Identifier: LGPL-2.1-or-later

"""What trips through BT.709 4:2:0 leave of two photographs, beside the system's zscale."""

import unittest

from batch import run_all
from file_case import MEDIA, FileCase, psnr, system_ffmpeg
from harness import csc, raw_output
from video import Video

PHOTOS = ("astronaut.png", 512, 512), ("chelsea.png", 450, 300)
# How chroma is subsampled, and how the decoder undoes that. `fast` repeats it.
MODES = [(down, up) for down in ("fast", "linear", "lanczos", "matched")
         for up in ("linear", "fast", "lanczos")]
TRIPS = 1, 5
ZSCALE_TRIP = ("zscale=filter=lanczos:matrix=709:range=limited:chromal=left,format=yuv420p,"
               "zscale=filter=lanczos:matrixin=709:rangein=limited:chromalin=left,format=gbrp")


def csc_trip(down, up):
    return ",".join([csc("yuv420p", matrix="bt709", chroma=down),
                     csc("gbrp", matrix="bt709", chroma=up)])


def measure(name, width, height):
    """For each mode and zscale, the PSNR after each number of trips."""
    def by_system(*filters):
        graph = ",".join([f"crop={width}:{height}:0:0,format=gbrp", *filters])
        return system_ffmpeg("-i", MEDIA / name, *raw_output(graph))

    photo = Video("gbrp", width, height, by_system())
    outputs = iter(run_all([(photo, ",".join([csc_trip(*mode)] * trips))
                            for mode in MODES for trips in TRIPS])[0])
    results = {mode: [next(outputs) for _ in TRIPS] for mode in MODES}
    results["zscale", "zscale"] = [by_system(*[ZSCALE_TRIP] * trips) for trips in TRIPS]
    return {mode: [psnr(photo.data, data) for data in outputs] for mode, outputs in results.items()}


class Trips(FileCase):
    @classmethod
    def setUpClass(cls):
        if b" zscale " not in system_ffmpeg("-filters"):
            raise unittest.SkipTest("the system's ffmpeg has no zscale")
        cls.figures = {name: measure(name, *size) for name, *size in PHOTOS}
        for name, figures in cls.figures.items():
            for (down, up), (one, five) in figures.items():
                print(f"{name:14}{down:8}back through {up:8}"
                      f"{one:.2f} dB after one trip, {five:.2f} after five")

    def assert_best(self, best, rivals):
        for name, figures in self.figures.items():
            for rival in set(rivals) - {best}:
                for ours, theirs in zip(figures[best], figures[rival]):
                    self.assertGreater(ours, theirs, (name, rival))

    def test_lanczos_both_ways_is_as_good_as_zscales(self):
        self.assert_best(("lanczos", "lanczos"), [("fast", "fast"), ("linear", "linear")])
        for figures in self.figures.values():
            for ours, theirs in zip(figures["lanczos", "lanczos"], figures["zscale", "zscale"]):
                self.assertAlmostEqual(ours, theirs, delta=0.05)

    def test_matched_is_the_best_for_a_bilinear_decoder(self):
        self.assert_best(("matched", "linear"), [mode for mode in MODES if mode[1] == "linear"])
        one, five = self.figures["astronaut.png"]["matched", "linear"]
        self.assertGreaterEqual(one, 41.35)
        self.assertGreaterEqual(five, 40.4)

    def test_fast_is_the_best_for_a_decoder_that_repeats(self):
        self.assert_best(("fast", "fast"), [mode for mode in MODES if mode[1] == "fast"])
