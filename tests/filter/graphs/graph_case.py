# SPDX-License-Identifier: LGPL-2.1-or-later

"""Commands as people run them: ffmpeg may insert scales, turn pictures and rebuild its graph."""

import itertools
import re
import tempfile
import unittest
from pathlib import Path

from harness import ffmpeg, negotiates_colors, raw_input
from video import Video, colors

TO_RGB24 = "csc=dir=ycrcb2rgb:matrix=tags:format=rgb24"
BT709 = "setparams=colorspace=bt709:range=tv"
# What FFmpeg's JPEG encoder takes.
TO_JPEG = "format=yuvj420p|yuvj422p|yuvj444p"
RAW = "-fps_mode", "passthrough", "-f", "rawvideo"
GREEN = 0, 200, 0
GREEN_601, GREEN_709 = (117, 70, 54), (139, 60, 48)

needs_link_colors = unittest.skipUnless(negotiates_colors(), "links have no colours before 7")


def portable_map(video):
    """A file's suffix and bytes, for one frame of RGB, grey or yuv420p."""
    width, height, data = video[1:]
    if video.format == "yuv420p":
        luma, half = width * height, width // 2
        rows = (data[luma + plane * luma // 4 + y * half:][:half]
                for y in range(height // 2) for plane in range(2))
        return "pgmyuv", b"P5 %d %d 255\n" % (width, height * 3 // 2) + data[:luma] + b"".join(rows)
    depth, top, kind = {"gray": (1, 255, b"GRAYSCALE"), "rgb24": (3, 255, b"RGB"),
                        "rgba": (4, 255, b"RGB_ALPHA"), "rgb48be": (3, 65535, b"RGB")}[video.format]
    header = b"P7\nWIDTH %d\nHEIGHT %d\nDEPTH %d\nMAXVAL %d\nTUPLTYPE %s\nENDHDR\n"
    return "pam", header % (width, height, depth, top, kind) + data


class GraphCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.numbers = itertools.count()

    def new_path(self):
        return self.folder / f"file{next(self.numbers)}"

    def raw(self, video):
        """The arguments that read it."""
        path = self.new_path()
        path.write_bytes(video.data)
        return raw_input(video.format, video.size, path)

    def sequence(self, *frames):
        """The same for frames that may differ in format and size, which rebuilds the graph."""
        stem = self.new_path()
        for number, frame in enumerate(frames):
            suffix, data = portable_map(frame)
            Path(f"{stem}-{number}.{suffix}").write_bytes(data)
        return "-f", "image2", "-i", f"{stem}-%d.{suffix}"

    def run_ffmpeg(self, *arguments):
        """The last output is raw video, on standard output.

        In an FFmpeg that is built without NASM, swscale resizes rightly only if it is bit-exact.
        """
        return ffmpeg(*arguments, "-sws_flags", "bicubic+bitexact", *RAW, "-",
                      level="warning").succeeded()

    def silent(self, *arguments):
        """Returns the last output."""
        result = self.run_ffmpeg(*arguments)
        self.assertEqual(result.warnings, [], arguments)
        return result.data

    def advice(self, pattern, *arguments):
        """Returns the pattern's groups in the one warning."""
        warnings = self.run_ffmpeg(*arguments).warnings
        self.assertEqual(len(warnings), 1, (arguments, warnings))
        self.assertRegex(warnings[0], pattern)
        return re.search(pattern, warnings[0]).groups()

    def assert_flat(self, data, format, color, tolerance=0):
        """Of one frame, or of several with packed pixels. Chroma must not be subsampled."""
        pixels = set(colors(Video(format, len(data) // 3, 1, data)))
        self.assertTrue(pixels)
        self.assertLessEqual(max(abs(a - b) for pixel in pixels for a, b in zip(pixel, color)),
                             tolerance, pixels)
