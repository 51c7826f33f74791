#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later

"""Draws docs/quality.png: what the options for chroma, alpha and dither do to a picture."""

import math
import struct
import subprocess
import zlib
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
FIGURE = TOOLS.parent / "docs" / "quality.png"

Color = tuple[int, ...]
Picture = list[list[Color]]

PAPER, INK = (255, 255, 255), (32, 32, 32)
RED, BLUE, HIDDEN_GREEN = (230, 20, 20), (20, 60, 230), (0, 255, 0, 0)
WIDTH, MARGIN, LINE = 848, 16, 24
EDGE_SIZE, EDGE_ZOOM = 16, 12
RAMP_WIDTH, RAMP_HEIGHT, RAMP_ZOOM = 204, 16, 4
RAMP_FIRST, RAMP_CODES, CONTRAST = 16, 4, 40  # in 8-bit codes

# Five columns for each character, each a byte with its top pixel in the lowest bit.
FONT = {
    " ": "0000000000", ",": "00a0600000", ":": "0036360000", "=": "1414141414",
    "0": "3e5149453e", "1": "00427f4000", "2": "4261514946", "4": "1814127f10", "6": "3c4a494930",
    "8": "3649494936", "a": "2054545478", "b": "7f48444438", "c": "3844444420", "d": "384444487f",
    "e": "3854545418", "f": "087e090102", "g": "18a4a4a47c", "h": "7f08040478", "i": "00447d4000",
    "k": "7f10284400", "l": "00417f4000", "m": "7c04180478", "n": "7c08040478", "o": "3844444438",
    "p": "fc24242418", "r": "7c08040408", "s": "4854545420", "t": "043f444020", "u": "3c4040207c",
    "v": "1c2040201c", "w": "3c4030403c", "y": "1ca0a0a07c", "z": "4464544c44",
}


def run_ffmpeg(data: bytes, format: str, width: int, height: int, graph: str) -> bytes:
    return subprocess.check_output(
        [str(TOOLS / "ffmpeg"), "-v", "error", "-noauto_conversion_filters", "-f", "rawvideo",
         "-pixel_format", format, "-video_size", f"{width}x{height}", "-i", "-", "-vf", graph,
         "-f", "rawvideo", "-"], input=data)


def row_bytes(row: list[Color]) -> bytes:
    return b"".join(map(bytes, row))


def ring() -> list[list[float]]:
    """How much of each pixel it covers, smoothed as a camera or a renderer would."""
    return [[min(max(3 - abs(math.hypot(x + 2, y + 2) - 13), 0), 1) for x in range(EDGE_SIZE)]
            for y in range(EDGE_SIZE)]


def mixed(color: Color, background: Color, share: float) -> Color:
    return tuple(round(a * share + b * (1 - share)) for a, b in zip(color, background))


def on_paper(picture: Picture) -> Picture:
    return [[mixed(pixel, PAPER, pixel[3] / 255) for pixel in row] for row in picture]


def after_trip(picture: Picture, down: str, up: str = "linear") -> Picture:
    """Both have alpha, which is opaque unless the format in `down` keeps it."""
    data = run_ffmpeg(b"".join(map(row_bytes, picture)), "rgba", EDGE_SIZE, EDGE_SIZE,
                      f"csc=auto:{down},csc=auto:format=rgba:chroma={up}")
    pixels: list[Color] = list(struct.iter_unpack("4B", data))
    return [pixels[start:start + EDGE_SIZE] for start in range(0, len(pixels), EDGE_SIZE)]


def ramp() -> list[int]:
    return [round(257 * (RAMP_FIRST + RAMP_CODES * x / (RAMP_WIDTH - 1)))
            for x in range(RAMP_WIDTH)] * RAMP_HEIGHT


def luma_of(greys: list[int], dither: str) -> list[float]:
    """In full range, which has the scale of the greys."""
    data = run_ffmpeg(b"".join(struct.pack("<H", grey) * 3 for grey in greys), "rgb48le",
                      RAMP_WIDTH, RAMP_HEIGHT,
                      f"csc=matrix=bt709:range=pc:format=yuv444p:dither={dither}")
    return list(data[:len(greys)])


def stretched(codes: list[float]) -> Picture:
    middle = RAMP_FIRST + RAMP_CODES / 2
    pixels: list[Color] = [(round(128 + CONTRAST * (code - middle)),) * 3 for code in codes]
    return [pixels[start:start + RAMP_WIDTH] for start in range(0, len(pixels), RAMP_WIDTH)]


def enlarged(picture: Picture, zoom: int) -> Picture:
    return [[pixel for pixel in row for _ in range(zoom)] for row in picture for _ in range(zoom)]


def lettering(text: str) -> Picture:
    columns = b"".join(bytes.fromhex(FONT[character] + "00") for character in text)
    rows: Picture = [[INK if column >> y & 1 else PAPER for column in columns] for y in range(8)]
    return enlarged(rows, 2)


def paste(page: Picture, picture: Picture, left: int, top: int) -> None:
    page += ([PAPER] * WIDTH for _ in range(top + len(picture) + MARGIN - len(page)))
    for y, row in enumerate(picture, top):
        page[y][left:left + len(row)] = row


def add_row(page: Picture, panels: dict[str, Picture]) -> None:
    """Puts the panels side by side at the foot of the page, each under its label."""
    left, top = MARGIN, len(page)
    for label, picture in panels.items():
        paste(page, lettering(label), left, top)
        paste(page, picture, left, top + LINE)
        left += len(picture[0]) + MARGIN


def add_heading(page: Picture, text: str) -> None:
    top = len(page) + MARGIN
    paste(page, lettering(text), MARGIN, top)
    paste(page, [[INK] * (WIDTH - 2 * MARGIN)], MARGIN, top + LINE - 4)


def add_edges(page: Picture, heading: str, edges: dict[str, Picture]) -> None:
    add_heading(page, heading)
    add_row(page, {label: enlarged(on_paper(edge), EDGE_ZOOM) for label, edge in edges.items()})


def draw() -> Picture:
    page: Picture = []
    edge: Picture = [[(*mixed(RED, BLUE, share), 255) for share in row] for row in ring()]
    add_edges(page, f"to 4:2:0 and back the same way, enlarged {EDGE_ZOOM} times", {
        "original": edge,
        **{f"chroma={chroma}": after_trip(edge, f"format=yuv420p:chroma={chroma}", chroma)
           for chroma in ("fast", "linear", "lanczos")}})
    add_edges(page, "to 4:2:0, and back as a browser does it", {
        f"chroma={chroma}": after_trip(edge, f"format=yuv420p:chroma={chroma}")
        for chroma in ("fast", "linear", "lanczos", "matched")})

    logo: Picture = [[(*RED, round(255 * share)) if share else HIDDEN_GREEN for share in row]
                     for row in ring()]
    add_edges(page, "with green hidden under alpha 0: to yuv420p, and to yuva420p", {
        "background=none": after_trip(logo, "format=yuv420p"),
        "background=white": after_trip(logo, "format=yuv420p:background=white"),
        "alpha=plain": after_trip(logo, "format=yuva420p"),
        "alpha=weighted": after_trip(logo, "format=yuva420p:alpha=weighted")})

    ramps = {"original": [grey / 257 for grey in ramp()],
             **{f"dither={dither}": luma_of(ramp(), dither) for dither in ("none", "ordered")}}
    add_heading(page, f"16 bits to 8, enlarged {RAMP_ZOOM} times, "
                      f"contrast stretched {CONTRAST} times")
    for label, codes in ramps.items():
        add_row(page, {label: enlarged(stretched(codes), RAMP_ZOOM)})
    return page


def png(picture: Picture) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        body = kind + data
        return struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))

    header = struct.pack(">IIBBBBB", len(picture[0]), len(picture), 8, 2, 0, 0, 0)
    rows = b"".join(b"\0" + row_bytes(row) for row in picture)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 9))
            + chunk(b"IEND", b""))


if __name__ == "__main__":
    FIGURE.write_bytes(png(draw()))
