#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later

"""Prints checksums and tags that every FFmpeg series must give on every CPU.

The output should equal checksums.txt. Arguments go to ffmpeg, and harness.py says how it is found.
"""

import array
import hashlib
import sys
from pathlib import Path

from harness import csc, run
from video import noise

# Wide enough for several turns of the widest kernel, and odd, so that each has a tail.
SIZE = 211, 19

CONVERSIONS = """
    rgb24 yuv444p
    bgr24 yuv444p round=0
    rgba yuva444p saturate=0
    argb yuv444p16
    gbrp yuv444p16 round=1 saturate=1
    bgra yuv420p
    abgr yuva420p chroma_loc=topleft
    rgb0 nv12 chroma=fast
    bgr0 nv21 interlaced=1
    0rgb yuyv422
    0bgr uyvy422 chroma_loc=center
    gbrap yuva422p chroma=fast
    rgb24 yuv444p matrix=bt601
    bgra nv12 matrix=bt709
    bgra nv12 matrix=bt709 chroma=fast
    rgb24 yuv420p matrix=bt2020 chroma_loc=top
    bgr24 yuv422p matrix=smpte240m range=pc
    gbrp yuv420p matrix=fcc chroma_loc=bottomleft
    rgba yuv444p16 matrix=bt709 range=pc
    rgb24 yuvj420p
    bgra yuvj444p
    argb yuv420p matrix=bt709 interlaced=1 chroma_loc=center
    yuv444p rgb24
    yuv444p bgr24 round=0 saturate=0
    yuva444p rgba saturate=0
    yuv444p gbrpf32
    yuv420p gbrpf32 round=1 saturate=1
    yuv420p bgra
    yuva420p abgr chroma_loc=bottom
    nv12 rgb0 chroma=fast
    nv21 bgr0 interlaced=1
    yuyv422 0rgb
    uyvy422 0bgr chroma_loc=center
    yuva422p gbrap chroma=fast
    yuv444p gbrp matrix=bt601
    nv12 rgb24 matrix=bt709
    yuv420p bgra matrix=bt709 chroma=fast
    yuv420p argb matrix=bt2020 chroma_loc=topleft
    yuv422p bgr24 matrix=smpte240m range=pc
    yuv444p gbrpf32 matrix=fcc
    yuvj420p rgb24
    yuvj422p bgra
    yuv420p rgba matrix=bt709 interlaced=1 round=0
""".strip().splitlines()


def conversions():
    for line in CONVERSIONS:
        source, target, *options = line.split()
        yield noise(source, *SIZE, frames=2), target, dict(item.split("=") for item in options)


def little_endian(result):
    if not result.shown("fmt")[-1].endswith("be"):
        return result.data
    samples = array.array("I" if result.video.format == "gbrpf32" else "H", result.data)
    samples.byteswap()
    return samples.tobytes()


def line(source, target, options, flags):
    graph = csc(target, **options)
    result = run(source, graph, flags)
    # The range of floats is left to FFmpeg's link, which tests/avfilter holds the frame to.
    tags = result.tags._replace(range="-") if target == "gbrpf32" else result.tags
    checksum = hashlib.sha256(little_endian(result)).hexdigest()[:16]
    return " ".join([checksum, *tags, source.format, graph])


def lines(flags=()):
    return [line(*conversion, flags) for conversion in conversions()]


def committed_lines():
    return Path(__file__).with_suffix(".txt").read_text().splitlines()


if __name__ == "__main__":
    print(*lines(sys.argv[1:]), sep="\n")
