# SPDX-License-Identifier: LGPL-2.1-or-later

"""Raw video in memory, laid out as FFmpeg's rawvideo has it.

A format's name has le or be only if csc takes that byte order on every CPU. The width of pal8 must
be a multiple of 4, as FFmpeg's raw decoder takes its rows for padded.
"""

import hashlib
import re
import struct
import sys
from typing import NamedTuple

RGB_INPUTS = "rgb24 bgr24 rgba bgra argb abgr rgb0 bgr0 0rgb 0bgr gbrp gbrap".split()
RGB_OUTPUTS = [*RGB_INPUTS, "gbrpf32"]
YCBCR_INPUTS = ("yuv444p yuv422p yuv420p yuva444p yuva422p yuva420p nv12 nv21 yuyv422 uyvy422 "
                "yuvj444p yuvj422p yuvj420p").split()
YCBCR_OUTPUTS = [*YCBCR_INPUTS, "yuv444p16"]

HALF_FLOATS = ["gbrpf16", "gbrapf16"]
DEEP_RGB = """
    gbrp9 gbrp10 gbrp12 gbrp14 gbrp16 gbrap10 gbrap12 gbrap14 gbrap16 gbrpf32 gbrapf32
    rgb48le rgb48be bgr48le bgr48be rgba64le rgba64be bgra64le bgra64be x2rgb10le x2bgr10le
""".split()
DEEP_YCBCR = [
    *(f"yuv{chroma}p{bits}" for bits in (9, 10, 12, 14, 16) for chroma in (444, 422, 420)),
    *(f"yuva{chroma}p{bits}" for bits in (9, 10, 16) for chroma in (444, 422, 420)),
    *"yuva444p12 yuva422p12 p010 p012 p016 p210 p216 p410 p416 y210".split()]

DEVICE_YCBCR = "nv16 nv24 nv42 yvyu422 vuya vuyx".split()
OLD_YCBCR = "yuv440p yuv411p yuv410p yuvj440p yuvj411p".split()
GREYS = "gray gray9 gray10 gray12 gray14 gray16le gray16be ya8 ya16le ya16be".split()

SUBSAMPLING = {"444": (1, 1), "422": (2, 1), "420": (2, 2),
               "440": (1, 2), "411": (4, 1), "410": (4, 4)}
PACKED_422 = {"yuyv422": "yuyv", "uyvy422": "uyvy", "yvyu422": "yvyu", "y210": "yuyv"}
SEMI_PLANAR = {"nv12": ("uv", "420"), "nv21": ("vu", "420"), "nv16": ("uv", "422"),
               "nv24": ("uv", "444"), "nv42": ("vu", "444")}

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


def short_name(format):
    """Our name for one of FFmpeg's."""
    return format if format in DEEP_RGB + GREYS or "565" in format else re.sub("[lb]e$", "", format)


def is_rgb(format):
    return bool(re.search("rgb|bgr|gbr", format))


def is_float(format):
    return bool(re.search(r"pf\d\d", format))


def has_alpha(format):
    return "a" in format.removeprefix("gray")


def depth(format):
    if re.search("48|64", format):
        return 16
    bits = re.search(r"(?:pf?|^[py]\d|x2...|gray|ya)(9|1\d|32)(?:[lb]e)?$", format)
    return int(bits[1]) if bits else 8


def _planes(format, width, height):
    """For each plane, the components that repeat in it, and how many times they do."""
    pixels = width * height
    chroma = {name: -(-width // x) * -(-height // y) for name, (x, y) in SUBSAMPLING.items()}
    if format in PACKED_422:
        return [(PACKED_422[format], chroma["422"])]
    if format in SEMI_PLANAR:
        order, subsampling = SEMI_PLANAR[format]
        return [("y", pixels), (order, chroma[subsampling])]
    if semi_planar := re.match(r"p(\d)", format):
        return [("y", pixels), ("uv", chroma[{"0": "420", "2": "422", "4": "444"}[semi_planar[1]]])]
    if planar := re.match(r"yuv([aj]?)(4\d\d)p", format):
        alpha = [("a", pixels)] if planar[1] == "a" else []
        return [("y", pixels), ("u", chroma[planar[2]]), ("v", chroma[planar[2]]), *alpha]
    if format.startswith("vuy"):
        return [(format.replace("x", "0"), pixels)]
    if format in GREYS:
        return [("ya" if has_alpha(format) else "y", pixels)]
    if format == "pal8":
        return [("i", pixels), ("bgra" if sys.byteorder == "little" else "argb", 256)]
    if format.startswith("gbr"):
        return [(component, pixels) for component in format.partition("p")[0]]
    if format.startswith("x2"):
        return [("x", pixels)]
    return [(re.match("[rgba0]+", format)[0], pixels)]


def _struct_format(format, count):
    order = {"le": "<", "be": ">"}.get(format[-2:], "=")
    if is_float(format):
        return f"{order}{count}{'f' if depth(format) == 32 else 'e'}"
    return f"{order}{count}{'I' if format.startswith('x2') else 'H' if depth(format) > 8 else 'B'}"


def _unused_low_bits(format):
    return 16 - depth(format) if re.match(r"[py]\d", format) else 0


def pack(format, values):
    """Samples in the order of memory, as bytes."""
    scale = 1 << _unused_low_bits(format)
    return struct.pack(_struct_format(format, len(values)), *(value * scale for value in values))


def samples(video, component):
    """One of r, g, b, y, u, v or a, from the first frame. Stray low bits show as a fraction."""
    count = len(video.data) // struct.calcsize(_struct_format(video.format, 1))
    values = struct.unpack(_struct_format(video.format, count), video.data)
    scale, start = 1 << _unused_low_bits(video.format), 0
    for components, repeats in _planes(*video[:3]):
        end = start + len(components) * repeats
        if component in components:
            step = len(components) // components.count(component)
            return [v / scale for v in values[start + components.index(component):end:step]]
        start = end
    raise ValueError(f"{video.format} has no plane with {component}")


def colors(video):
    """Each pixel of the first frame as (R, G, B) or (Y, Cb, Cr). Chroma must not be subsampled."""
    if video.format == "pal8":
        palette = list(zip(*(samples(video, component) for component in "rgb")))
        return [palette[index] for index in video.data[:video.width * video.height]]
    return list(zip(*(samples(video, c) for c in ("rgb" if is_rgb(video.format) else "yuv"))))


def flat(format, color, width=1, height=1, alpha=None):
    """One frame of one colour, which is (R, G, B) or (Y, Cb, Cr) as the format is."""
    opaque = 1 if is_float(format) else (1 << depth(format)) - 1
    values = dict(zip("rgbyuva0", (*color, *color, opaque if alpha is None else alpha, 255)))
    if format.startswith("x2"):
        values["x"] = sum(values[c] << shift for c, shift in zip(format[2:5], (20, 10, 0)))
        values["x"] |= 3 << 30
    return Video(format, width, height, b"".join(
        pack(format, [values[c] for c in components]) * count
        for components, count in _planes(format, width, height)))


def noise(format, width=37, height=11, frames=1):
    """Random frames that are the same on every machine.

    The bits outside a sample are random too, and floats go an eighth beyond 0 and 1.
    """
    count = frames * sum(len(components) * n for components, n in _planes(format, width, height))
    random = hashlib.shake_128(format.encode())
    if is_float(format):
        words = struct.unpack(f"<{count}H", random.digest(2 * count))
        return Video(format, width, height, pack(format, [w * 1.25 / 65536 - 0.125 for w in words]))
    size = struct.calcsize(_struct_format(format, count))
    return Video(format, width, height, random.digest(size))


def repeated(video, times=3):
    return video._replace(data=video.data * times)


def rgb_rows(rows):
    """An rgb24 frame from rows of (R, G, B)."""
    return Video("rgb24", len(rows[0]), len(rows),
                 b"".join(bytes(pixel) for row in rows for pixel in row))
