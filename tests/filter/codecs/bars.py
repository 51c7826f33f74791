# SPDX-License-Identifier: LGPL-2.1-or-later

"""Colour bars from the equations, and what the system's ffmpeg sees of them in a file."""

from file_case import FileCase, system_ffmpeg
from harness import raw_output
from video import Video, has_alpha, is_rgb, pack, samples

LUMA_WEIGHTS = {"bt601": (0.299, 0.114), "bt709": (0.2126, 0.0722), "bt2020": (0.2627, 0.0593)}
TAGS = {"bt601": "smpte170m", "bt709": "bt709", "bt2020": "bt2020nc"}
# Half floats hold these exactly, and the wrong matrix moves them by 10 codes or more.
BARS = [(r, g, b) for r in (0.125, 0.75) for g in (0.125, 0.75) for b in (0.125, 0.75)]
SMALL, PAL, NTSC, HD = (256, 128), (720, 576), (720, 480), (1280, 720)


def to_ycbcr(color, matrix):
    """From 0..1 to the codes of 8-bit limited range, unrounded."""
    (r, g, b), (kr, kb) = color, LUMA_WEIGHTS[matrix]
    y = kr * r + (1 - kr - kb) * g + kb * b
    return 16 + 219 * y, 128 + 112 * (b - y) / (1 - kb), 128 + 112 * (r - y) / (1 - kr)


def scaled(colors, factor):
    return [[value * factor for value in color] for color in colors]


def ycbcr_bars(matrix):
    return [to_ycbcr(color, matrix) for color in BARS]


def components(format):
    return ("rgb" if is_rgb(format) else "yuv") + ("a" if has_alpha(format) else "")


def draw(format, colors, width, height):
    """Vertical bars in a planar 4:4:4 format."""
    planes = format.partition("p")[0] if is_rgb(format) else components(format)
    data = b""
    for index in map(components(format).index, planes):
        row = [colors[x * len(colors) // width][index] for x in range(width)]
        data += pack(format, row if "f32" in format else [*map(round, row)]) * height
    return Video(format, width, height, data)


class BarsCase(FileCase):
    def seen_by_system(self, path, format, size):
        return Video(format, *size, system_ffmpeg(
            "-i", path, "-sws_flags", "accurate_rnd+full_chroma_int", "-pix_fmt", format,
            *raw_output("null")))

    def assert_bars(self, video, colors, tolerance, frames=1):
        """Looks at the middle of each bar, in the last frame."""
        frame_size = len(draw(video.format, [(0,) * 4], video.width, 1).data) * video.height
        self.assertEqual(len(video.data), frames * frame_size)
        last = video._replace(data=video.data[-frame_size:])
        middle_row = video.height // 2 * video.width
        for index, component in enumerate(components(video.format)):
            values = samples(last, component)
            for bar, color in enumerate(colors):
                x = (2 * bar + 1) * video.width // (2 * len(colors))
                self.assertAlmostEqual(values[middle_row + x], color[index], delta=tolerance,
                                       msg=f"{component} of bar {bar}")
