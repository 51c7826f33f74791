# SPDX-License-Identifier: LGPL-2.1-or-later

"""Runs ffmpeg and csc-model, in a way that suits every FFmpeg series and the bare components.

CSC_FFMPEG_BINARY and CSC_MODEL name the programs. CSC_EMULATOR and CSC_MODEL_EMULATOR, if set, are
the command lines that run them.
"""

import functools
import os
import re
import shlex
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from video import GREYS, Video, depth, is_rgb, short_name

NO_SCALE = "-noauto_conversion_filters"
TO_RGB = "csc=dir=ycrcb2rgb"
# showinfo logs its colour tags in pieces, so another thread's message can run on from any of them.
COLOR_NAMES = (r"unknown|tv|pc|gbr|fcc|ycgco|chroma-derived-nc|bt470bg|bt2020nc|bt709|bt2020"
               r"|smpte\d+m?")


def program(variable, emulator="CSC_EMULATOR"):
    return [*shlex.split(os.environ.get(emulator, "")), os.environ[variable]]


def ffmpeg_command(*arguments, level="verbose"):
    return [*program("CSC_FFMPEG_BINARY"), "-hide_banner", "-nostdin", "-nostats", "-y",
            "-v", "repeat+" + level, *map(str, arguments)]


def model_command(*arguments):
    return [*program("CSC_MODEL", "CSC_MODEL_EMULATOR"), *map(str, arguments)]


def raw_input(format, size, path):
    return "-f", "rawvideo", "-pixel_format", format, "-video_size", size, "-i", path


def raw_output(graph):
    return "-vf", graph, "-an", "-fps_mode", "passthrough", "-f", "rawvideo", "-"


def assignments(options):
    return [f"{name}={value}" for name, value in options.items()]


def csc(target, **options):
    """The filter that converts to a format."""
    direction = "ycrcb2rgb" if is_rgb(target) else "rgb2ycrcb"
    return "csc=" + ":".join(assignments({"dir": direction, "format": target, **options}))


def auto(**options):
    return "csc=" + ":".join(assignments({"dir": "auto", **options}))


def csc_from(source, target, **options):
    """The filter that converts a video to a format, of either side."""
    same_side = source.format not in GREYS and is_rgb(target) == (
        is_rgb(source.format) or source.format == "pal8")
    return auto(format=target, **options) if same_side else csc(target, **options)


class Tags(NamedTuple):
    matrix: str
    range: str
    location: str


class Result(NamedTuple):
    status: int
    data: bytes
    log: str

    def succeeded(self):
        if self.status:
            raise AssertionError(f"ffmpeg exited with {self.status}:\n{self.log}")
        return self

    def shown(self, field):
        """A field of showinfo's, for each frame."""
        if field.startswith("color_"):
            return re.findall(rf"{field}:({COLOR_NAMES}|\w+)", self.log)
        return re.findall(rf" {field}: *([\w/.-]+)", self.log)

    @property
    def warnings(self):
        """The filter's, in a run at that level."""
        return re.findall(r"\[(?:Parsed_)?csc\S* @ \w+\] (.*\S)", self.log)

    @property
    def video(self):
        """The output, in the format and size that showinfo saw last."""
        format, width, height = re.findall(
            r"fmt:(\w+) (?:\w+:\S+ )+?s:(\d+)x(\d+)", self.log)[-1]
        return Video(short_name(format), int(width), int(height), self.data)

    @property
    def tags(self):
        """The first frame's. FFmpeg 5.1 shows the location only as a property of the stream."""
        locations = self.shown("cl") or re.findall(
            r"\b((?:top|bottom)?left|center|top|bottom)\)", self.log.partition("Output #0")[2])
        return Tags(self.shown("color_space")[0], self.shown("color_range")[0],
                    locations[0] if locations else "unspecified")

    @property
    def plans(self):
        """The filter's verbose lines, each as a dictionary."""
        lines = re.findall(r"(\w+) -> (\w+), (matrix .*)", self.log)
        return [dict(map(str.split, rest.split(", ")), source=source, target=target)
                for source, target, rest in lines]

    @property
    def choices(self):
        """The verbose lines of dir=auto, each as the input, the output and the arithmetic."""
        return re.findall(r"\w+ -> \w+; in: (.*); out: (.*); (.*\S)", self.log)


def ffmpeg(*arguments, stdin=b"", level="verbose"):
    done = subprocess.run(ffmpeg_command(*arguments, level=level), input=stdin, capture_output=True)
    return Result(done.returncode, done.stdout, done.stderr.decode(errors="replace"))


@functools.cache
def pixel_formats():
    """Those that this FFmpeg series has."""
    listing = ffmpeg("-pix_fmts").succeeded().data.decode()
    return {short_name(name) for name in re.findall(r"^[IOHPB.]{5} (\w+)", listing, re.MULTILINE)}


@functools.cache
def negotiates_colors():
    """Whether links have a matrix and a range, as they do from FFmpeg 7."""
    return int(re.search(rb"libavfilter +(\d+)", ffmpeg("-version").data)[1]) >= 10


@functools.cache
def tags_alpha():
    """Whether frames tell premultiplied alpha from straight, as they do from FFmpeg 8.1."""
    return b"alpha_mode" in ffmpeg("-h", "filter=setparams").data


def attempt(source, graph, flags=(), level="verbose", scale=False):
    """Filters raw video. `flags` are global or input options; `scale` lets FFmpeg insert one."""
    return ffmpeg(*(() if scale else (NO_SCALE,)), *flags,
                  *raw_input(source.format, source.size, "-"),
                  *raw_output(graph + ",showinfo=checksum=0"), stdin=source.data, level=level)


def run(source, graph, flags=(), **settings):
    return attempt(source, graph, flags, **settings).succeeded()


def convert(source, target, **options):
    return run(source, csc(target, **options)).video


def compare_command(source_format, target_format, size, source_path, **options):
    """The model's check of standard input. It knows neither yuvj formats nor matrix=auto."""
    if "yuvj" in source_format + target_format:
        options = {"matrix": "bt601", "range": "pc", "chroma_loc": "center", **options}
    if depth(source_format) > 8 or options.get("rgb_range") == "tv" or "dither" in options:
        options = {"matrix": "bt601", **options}
    formats = (format.replace("yuvj", "yuv") for format in (source_format, target_format))
    return model_command("compare", *formats, size, source_path, "-", *assignments(options))


def assert_right(source, result, **options):
    """Fails unless the model accepts the result as this conversion of the source."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "source")
        path.write_bytes(source.data)
        command = compare_command(source.format, result.format, source.size, path, **options)
        done = subprocess.run(command, input=result.data, capture_output=True)
    if done.returncode:
        raise AssertionError(f"{source.format} to {result.format} at {source.size} with {options}: "
                             + done.stderr.decode())


def assert_converts(source, target, **options):
    """Gives the filter and the model the same options."""
    result = convert(source, target, **options)
    assert_right(source, result, **options)
    if result.format != target:
        raise AssertionError(f"asked for {target}, got {result.format}")


def assert_refused(result, cause):
    """Fails unless ffmpeg stopped in good order with a message that matches `cause`."""
    if result.status <= 0 or not re.search(cause, result.log) or "Sanitizer" in result.log:
        raise AssertionError(f"expected {cause!r}, got status {result.status}:\n{result.log}")
