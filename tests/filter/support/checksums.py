#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later

"""Prints checksums and tags that every FFmpeg series must give on every CPU.

The output should equal checksums.txt. Arguments go to ffmpeg, and harness.py says how it is found.
"""

import array
import hashlib
import sys
from pathlib import Path

from batch import run_all
from harness import csc, csc_from, run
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


# These share one ffmpeg, which does not tell their tags apart.
DEEP_CONVERSIONS = """
    rgb24 yuv420p10
    bgra p010 matrix=bt709 chroma=fast
    rgba yuva420p16 matrix=bt709 range=pc
    gbrp yuv444p12 matrix=fcc round=0
    x2rgb10le p010 matrix=bt2020 chroma_loc=topleft
    x2bgr10le y210 matrix=bt709
    gbrp10 nv12
    gbrp9 yuv422p14 matrix=smpte240m chroma_loc=center
    gbrap12 yuva444p10 range=pc saturate=0
    gbrp14 p216 matrix=bt709
    rgb48le yuv422p10 matrix=bt709
    rgb48be p010 matrix=bt2020
    bgr48le yuv420p matrix=bt709 interlaced=1
    bgr48be p416 matrix=datasheet
    rgba64be yuva444p16 matrix=bt709
    bgra64le yuva420p9 chroma=fast
    gbrpf32 yuv420p10 matrix=bt2020
    gbrapf32 yuva422p16 matrix=bt709 range=pc
    gbrpf32 yuv444p round=0 saturate=0
    yuv420p rgb48le
    nv12 x2rgb10le matrix=bt709
    yuva420p gbrapf32 matrix=bt709
    yuv420p10 bgra matrix=bt709 chroma=fast
    yuv420p10 rgb48be matrix=bt2020 chroma_loc=topleft
    yuv420p10 gbrpf32 matrix=bt2020
    p010 rgb24 matrix=bt709
    p010 bgra matrix=datasheet
    p010 x2bgr10le matrix=bt2020 interlaced=1
    yuv422p10 rgb48le matrix=bt709
    y210 bgr48be range=pc
    p210 gbrp10 chroma=fast round=0
    p410 argb matrix=fcc saturate=0
    yuva420p9 gbrap16 chroma_loc=bottom
    yuva444p12 rgba64be matrix=bt709
    yuv420p14 gbrp12 matrix=smpte240m chroma_loc=center
    p016 bgr24 matrix=bt709
    yuva422p16 bgra64le matrix=bt2020 range=pc
    yuva444p16 gbrapf32 round=1 saturate=1
""".strip().splitlines()

# And so do these.
QUALITY_CONVERSIONS = """
    bgra yuv420p chroma=lanczos
    rgb24 nv12 chroma=lanczos matrix=bt709 interlaced=1
    gbrp uyvy422 chroma=lanczos matrix=bt709 range=pc chroma_loc=center
    x2rgb10le p010 chroma=lanczos matrix=bt2020 chroma_loc=topleft
    gbrapf32 yuva420p16 chroma=lanczos matrix=bt709
    yuv420p rgb24 chroma=lanczos
    nv12 bgra chroma=lanczos matrix=bt709 interlaced=1
    yuv410p gbrp chroma=lanczos matrix=bt709
    p010 rgb48le chroma=lanczos matrix=bt2020 chroma_loc=topleft
    yuv422p10 gbrpf32 chroma=lanczos matrix=bt709
    rgb24 yuv444p dither=ordered
    bgra nv12 dither=ordered matrix=datasheet
    rgba64le yuva420p dither=ordered matrix=bt709 chroma=fast
    gbrpf32 yuv422p10 dither=ordered matrix=bt709
    rgb48be yuv420p10 dither=ordered matrix=bt2020 chroma=lanczos
    yuv420p bgra dither=ordered
    yuv444p rgb24 dither=ordered matrix=datasheet
    p010 x2rgb10le dither=ordered matrix=bt2020 chroma=fast
    yuva444p16 gbrap12 dither=ordered matrix=bt709 rgb_range=tv
    yuv420p10 rgb24 dither=ordered matrix=bt709 chroma=lanczos
    bgra nv12 chroma=matched matrix=bt709
    rgb24 yuv420p chroma=matched interlaced=1
    rgb48le yuv422p10 chroma=matched matrix=bt2020 chroma_loc=center
    rgba yuv420p background=0xff8000 matrix=bt709
    bgra nv12 background=0x204060 matrix=bt709 in_alpha=premultiplied chroma=matched
    gbrapf32 yuv444p10 background=0xffffff matrix=bt709
    yuva420p rgb24 background=0x00c000 matrix=bt709
    rgba yuva420p alpha=weighted matrix=bt709
    rgba64le yuva422p10 alpha=weighted matrix=bt709 chroma=lanczos
""".strip().splitlines()

# These stay on their side. The model knows no tags, so each names all that it changes.
SAME_SIDE_CONVERSIONS = """
    yuv420p yuv420p in_matrix=bt601 matrix=bt709
    nv12 nv12 in_matrix=bt709 matrix=bt2020 chroma=fast
    yuv420p nv21 in_matrix=bt601 matrix=bt709 interlaced=1
    yuv422p nv12 in_matrix=bt601 in_range=pc matrix=bt709 range=tv
    yuv411p yuv420p in_matrix=bt601 matrix=bt709 chroma=lanczos
    yuv420p yuv420p in_range=pc range=tv
    nv12 yuv420p
    yuyv422 yuv420p
    yuv444p yuv420p
    yuv420p uyvy422 chroma=fast
    yuv420p yuv444p chroma=lanczos
    yuv420p yuv420p in_chroma_loc=center chroma_loc=topleft
    nv12 p010
    p010 yuv420p
    yuv422p10 nv12 dither=ordered
    yuv420p10 nv12 in_matrix=bt2020 matrix=bt709 round=0
    yuva444p12 yuva420p10 in_matrix=bt709 matrix=bt2020 range=pc in_range=tv
    p216 yuv444p16 in_matrix=fcc matrix=smpte240m chroma=lanczos
    yuva420p yuva444p16 in_range=pc range=pc
    rgb24 bgra
    rgba gbrap16
    gbrp10 rgb48be
    rgb48le x2rgb10le dither=ordered
    bgr0 rgb24 rgb_range=tv in_range=pc
    rgba64be gbrapf32
    gbrpf32 gbrp12
    yuv444p nv12 chroma=matched
    yuva444p10 yuv420p background=0x0000ff in_matrix=bt709 matrix=bt709
    yuva444p yuva420p alpha=weighted
    argb rgb24 background=0x808000
""".strip().splitlines()

BATCHED_CONVERSIONS = DEEP_CONVERSIONS + QUALITY_CONVERSIONS + SAME_SIDE_CONVERSIONS


def conversions(listed=CONVERSIONS):
    for line in listed:
        source, target, *options = line.split()
        yield noise(source, *SIZE, frames=2), target, dict(item.split("=") for item in options)


def little_endian(result):
    if not result.shown("fmt")[-1].endswith("be"):
        return result.data
    samples = array.array("I" if result.video.format == "gbrpf32" else "H", result.data)
    samples.byteswap()
    return samples.tobytes()


def checksum(data):
    return hashlib.sha256(data).hexdigest()[:16]


def line(source, target, options, flags):
    graph = csc(target, **options)
    result = run(source, graph, flags)
    # The range of floats is left to FFmpeg's link, which tests/avfilter holds the frame to.
    tags = result.tags._replace(range="-") if target == "gbrpf32" else result.tags
    return " ".join([checksum(little_endian(result)), *tags, source.format, graph])


def batched_lines(flags):
    jobs = [(source, csc_from(source, target, **options))
            for source, target, options in conversions(BATCHED_CONVERSIONS)]
    outputs, _ = run_all(jobs, flags)
    return [" ".join([checksum(data), source.format, graph])
            for (source, graph), data in zip(jobs, outputs)]


def lines(flags=()):
    return [line(*conversion, flags) for conversion in conversions()] + batched_lines(flags)


def committed_lines():
    return Path(__file__).with_suffix(".txt").read_text().splitlines()


if __name__ == "__main__":
    print(*lines(sys.argv[1:]), sep="\n")
