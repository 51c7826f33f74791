# SPDX-License-Identifier: LGPL-2.1-or-later

"""What commands negotiated in versions 1.0 and 1.1, as recorded in released_*.txt.

A line has the input's format, the arguments, the output's format, matrix and range, and the route.
The route is each conversion that csc made. It is "scale" if one had to convert for csc: then only
the output is promised, as the samples may get nearer the truth.

To add a line, write its first two fields, and run this on the file with 1.1's ffmpeg.
"""

import re
import sys
from pathlib import Path

from harness import NO_SCALE, ffmpeg, raw_input

SEPARATOR = " | "
NO_INPUT = "-"
# One 16x16 frame of the widest format.
ZEROS = bytes(16 * 16 * 16)


def attempt(source, arguments, *flags):
    inputs = () if source == NO_INPUT else raw_input(source, "16x16", "-")
    muxer = "null" if "-c:v" in arguments else "rawvideo"
    return ffmpeg(*flags, *inputs, *arguments.split(), "-frames:v", 1, "-f", muxer, "-",
                  stdin=ZEROS)


def output_of(result):
    """As the encoder got it, which showinfo cannot see: a scale may come after the last filter."""
    stream = result.succeeded().log.partition("Output #0")[2]
    format, details = re.search(r"Video: .*?, (\w+)(?:\((.*?)\))?, 16x16", stream).groups("")
    matrix = re.search(r"(\w+)/\w+/\w+", details)
    range = re.search(r"\b(tv|pc)\b", details)
    # The range of floats is left to FFmpeg's link, and differs between the series.
    return " ".join([format, matrix[1] if matrix else "unknown",
                     "-" if "f32" in format else range[1] if range else "unknown"])


def route_of(result):
    return ", ".join(sorted("{source} {matrix} {target}".format(**plan) for plan in result.plans))


def outcome(source, arguments, needed_scale):
    if needed_scale:
        return [output_of(attempt(source, arguments)), "scale"]
    result = attempt(source, arguments, NO_SCALE)
    return [output_of(result), route_of(result)]


def recorded(name):
    lines = Path(__file__).with_name(name).read_text().splitlines()
    return [line.split(SEPARATOR) for line in lines if SEPARATOR in line]


def record(line):
    command = line.split(SEPARATOR)
    needed_scale = attempt(*command, NO_SCALE).status != 0
    return SEPARATOR.join(command + outcome(*command, needed_scale))


if __name__ == "__main__":
    for line in Path(sys.argv[1]).read_text().splitlines():
        print(record(line) if line.count(SEPARATOR) == 1 else line)
