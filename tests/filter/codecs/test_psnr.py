# SPDX-License-Identifier: LGPL-2.1-or-later

"""What trips through BT.709 4:2:0 leave of two photographs, beside the system's zscale."""

from batch import run_all
from file_case import MEDIA, FileCase, psnr, system_ffmpeg
from harness import csc, raw_output
from video import Video

PHOTOS = ("astronaut.png", 512, 512), ("chelsea.png", 450, 300)
MODES = "fast", "linear", "lanczos"
TRIPS = 1, 5
ZSCALE_TRIP = ("zscale=filter=lanczos:matrix=709:range=limited:chromal=left,format=yuv420p,"
               "zscale=filter=lanczos:matrixin=709:rangein=limited:chromalin=left,format=gbrp")


def csc_trip(chroma):
    return ",".join(csc(target, matrix="bt709", chroma=chroma) for target in ("yuv420p", "gbrp"))


def measure(name, width, height):
    """For each mode and zscale, the PSNR after each number of trips."""
    def by_system(*filters):
        graph = ",".join([f"crop={width}:{height}:0:0,format=gbrp", *filters])
        return system_ffmpeg("-i", MEDIA / name, *raw_output(graph))

    photo = Video("gbrp", width, height, by_system())
    results = {mode: run_all([(photo, ",".join([csc_trip(mode)] * trips)) for trips in TRIPS])[0]
               for mode in MODES}
    results["zscale"] = [by_system(*[ZSCALE_TRIP] * trips) for trips in TRIPS]
    return {mode: [psnr(photo.data, data) for data in outputs] for mode, outputs in results.items()}


class Trips(FileCase):
    def test_lanczos_is_the_best_and_as_good_as_zscales(self):
        if b" zscale " not in system_ffmpeg("-filters"):
            self.skipTest("the system's ffmpeg has no zscale")
        for photo in PHOTOS:
            figures = measure(*photo)
            for mode, (one, five) in figures.items():
                print(f"{photo[0]:14}{mode:8}{one:.2f} dB after one trip, {five:.2f} after five")
            for fast, linear, lanczos, zscale in zip(*figures.values()):
                self.assertAlmostEqual(lanczos, zscale, delta=0.05)
                self.assertGreater(lanczos, max(fast, linear))
