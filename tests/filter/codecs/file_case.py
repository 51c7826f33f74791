# SPDX-License-Identifier: LGPL-2.1-or-later

"""Real pictures and clips, with the system's own ffmpeg as an outside witness."""

import json
import math
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import NO_SCALE, ffmpeg, raw_input, raw_output
from project import sample_media

MEDIA = sample_media()
PHOTO, CLIP, CLIP_444 = MEDIA / "chelsea.png", MEDIA / "realshort.mp4", MEDIA / "cockatoo.mp4"
# By way of ffprobe, as the first ffmpeg on the path may be a link to ours.
SYSTEM_FFPROBE = shutil.which("ffprobe")
SYSTEM_FFMPEG = SYSTEM_FFPROBE and shutil.which("ffmpeg", path=Path(SYSTEM_FFPROBE).parent)


def decode(path, graph="null", frames=3):
    return ffmpeg(NO_SCALE, "-i", path, "-frames:v", frames,
                  *raw_output(graph + ",showinfo=checksum=0")).succeeded()


def system_ffmpeg(*arguments):
    return subprocess.check_output([SYSTEM_FFMPEG, "-nostdin", "-v", "error", *map(str, arguments)])


def system_frame(path):
    report = subprocess.check_output([SYSTEM_FFPROBE, "-v", "error", "-select_streams", "v",
                                      "-show_frames", "-of", "json", path])
    return json.loads(report)["frames"][0]


def system_tags(path):
    frame = system_frame(path)
    return frame.get("color_space"), frame.get("color_range"), frame.get("chroma_location")


def psnr(a, b):
    squares = sum((x - y) ** 2 for x, y in zip(a, b, strict=True))
    return 10 * math.log10(255 ** 2 * len(a) / max(squares, 1))


@unittest.skipUnless(PHOTO.exists() and SYSTEM_FFMPEG,
                     "python3-imageio or the system's ffmpeg is not installed")
class FileCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def require(self, *libraries):
        """A build has them all, unless its options say otherwise."""
        configuration = ffmpeg("-version").data.decode().split()
        for library in libraries:
            if "--enable-" + library not in configuration:
                self.skipTest(f"this ffmpeg is built without {library}")

    def input_of(self, video, frames=1, rate=25):
        path = self.folder / "raw"
        path.write_bytes(video.data * frames)
        return "-framerate", rate, *raw_input(video.format, video.size, path)

    def saved_by_system(self, name, video, *options):
        system_ffmpeg(NO_SCALE, *self.input_of(video), *options, self.folder / name)
        return self.folder / name

    def made_by_system(self, name, source, *options):
        system_ffmpeg("-i", source, "-an", "-frames:v", 3, *options, self.folder / name)
        return self.folder / name

    def encode(self, name, graph, *options, source=("-i", PHOTO)):
        ffmpeg(NO_SCALE, *source, "-vf", graph, *options, self.folder / name).succeeded()
        return self.folder / name

    def assert_looks_like_photo(self, path):
        """The decoder follows the tags, so a wrong matrix or range falls below the limit."""
        seen = system_ffmpeg("-i", path, "-sws_flags", "accurate_rnd+full_chroma_int",
                             *raw_output("crop=450:300:0:0,format=rgb24"))
        self.assertGreater(psnr(seen, decode(PHOTO, "crop=450:300:0:0").data), 41)
