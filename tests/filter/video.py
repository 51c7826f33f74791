# SPDX-License-Identifier: LGPL-2.1-or-later

"""Raw video in memory, laid out as FFmpeg's rawvideo has it."""

import hashlib
import re
from typing import NamedTuple

RGB_INPUTS = "rgb24 bgr24 rgba bgra argb abgr rgb0 bgr0 0rgb 0bgr gbrp gbrap".split()
RGB_OUTPUTS = [*RGB_INPUTS, "gbrpf32"]
YCBCR_INPUTS = ("yuv444p yuv422p yuv420p yuva444p yuva422p yuva420p nv12 nv21 yuyv422 uyvy422 "
                "yuvj444p yuvj422p yuvj420p").split()
YCBCR_OUTPUTS = [*YCBCR_INPUTS, "yuv444p16"]

BLACK, WHITE = (0, 0, 0), (255, 255, 255)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


class Video(NamedTuple):
    format: str
    width: int
    height: int
    data: bytes

    @property
    def size(self):
        return f"{self.width}x{self.height}"


def _planes(format, width, height):
    """For each plane, the components that repeat in it, and how many times they do."""
    pixels, half_width = width * height, (width + 1) // 2
    if format in ("yuyv422", "uyvy422"):
        return [(format[:4], half_width * height)]
    if format in ("nv12", "nv21"):
        return [("y", pixels), ("uv" if format == "nv12" else "vu", half_width * -(-height // 2))]
    if planar := re.fullmatch(r"yuv([aj]?)(4\d\d)p", format):
        chroma = {"444": pixels, "422": half_width * height, "420": half_width * -(-height // 2)}
        alpha = [("a", pixels)] if planar[1] == "a" else []
        return [("y", pixels), ("u", chroma[planar[2]]), ("v", chroma[planar[2]]), *alpha]
    if format.startswith("gbr"):
        return [(component, pixels) for component in format.removesuffix("p")]
    return [(format.removesuffix("24"), pixels)]


def flat(format, color, width=1, height=1, alpha=255):
    """One frame of one colour, which is (R, G, B) or (Y, Cb, Cr) as the format is."""
    values = dict(zip("rgbyuva0", (*color, *color, alpha, 255)))
    return Video(format, width, height, b"".join(
        bytes(values[c] for c in components) * count
        for components, count in _planes(format, width, height)))


def noise(format, width=37, height=11, frames=1):
    """Random frames that are the same on every machine."""
    size = sum(len(components) * count for components, count in _planes(format, width, height))
    return Video(format, width, height, hashlib.shake_128(format.encode()).digest(size * frames))


def rgb_rows(rows):
    """An rgb24 frame from rows of (R, G, B)."""
    return Video("rgb24", len(rows[0]), len(rows),
                 b"".join(bytes(pixel) for row in rows for pixel in row))
