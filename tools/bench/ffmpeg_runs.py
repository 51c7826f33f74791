# SPDX-License-Identifier: LGPL-2.1-or-later

"""Times whole ffmpeg runs with csc and with its peers, less a run that converts nothing."""

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

from markdown import table

# One frame is made and then repeated, so that the source costs almost nothing.
SOURCE = "testsrc2=size={size},{picture},trim=end_frame=1,loop=loop={loops}:size=1"
RUN_SECONDS = 0.4
SHORT_RUN = 12  # frames; enough to fill the queues

NEW_ENGINE = "scale=flags=unstable+accurate_rnd:sws_dither=none"
INTERPOLATED = "scale=flags=bilinear+accurate_rnd+full_chroma_int"
# zscale has only planar formats, so it is given those and spared the packing.
PLANAR = {"rgb24": "gbrp", "bgra": "gbrp", "nv12": "yuv420p", "p010": "yuv420p10",
          "rgb48": "gbrp16", "rgb48be": "gbrp16", "yuyv422": "yuv422p"}


def is_rgb(format: str) -> bool:
    return format.startswith(("rgb", "bgr", "gbr"))


class Job(NamedTuple):
    source: str
    target: str
    chroma: str
    size: str = "1920x1080"

    @property
    def forward(self) -> bool:
        return is_rgb(self.source)

    @property
    def picture(self) -> str:
        return "format=" + self.source

    @property
    def matrices(self) -> list[str]:
        """The datasheet's inputs have 8 bits."""
        return ["bt709"] if self.source.endswith(("10", "48")) else ["datasheet", "bt709"]

    def filters(self) -> dict[str, list[str]]:
        """Each contender's settings, of which the fastest counts."""
        csc = f"csc=dir={'rgb2ycrcb' if self.forward else 'ycrcb2rgb'}:chroma={self.chroma or 0}"
        if not self.chroma:
            scale = ["scale", NEW_ENGINE]
        elif self.forward:
            scale = ["scale", "scale=flags=area"]
        else:
            scale = ["scale=flags=neighbor" if self.chroma == "fast" else INTERPOLATED]
        zscale = "zscale=filter=" + ("point" if self.chroma == "fast" else "bilinear")
        zscale += ":matrix=170m:range=limited" if self.forward else ":matrixin=170m:rangein=limited"
        return {"datasheet": [csc], "bt709": [csc + ":matrix=bt709"], "scale": scale,
                "zscale": [zscale]}


class SameSideJob(NamedTuple):
    """To BT.709 in limited range, with each filter's usual chroma; or from RGB to RGB."""
    source: str
    target: str
    matrix: str = "bt709"  # the source's
    size: str = "1920x1080"

    @property
    def picture(self) -> str:
        matrix = "" if is_rgb(self.source) else ":matrix=" + self.matrix
        return f"format=rgb24,csc=auto:format={self.source}{matrix}"

    @property
    def conversion(self) -> str:
        return f"{self.source} to {self.target}" + ", 601 to 709" * (self.matrix != "bt709")

    def filters(self) -> dict[str, list[str]]:
        if is_rgb(self.source):
            return {"csc": ["csc=auto"], "scale": ["scale", NEW_ENGINE], "zscale": ["zscale"]}
        scale = "scale=out_color_matrix=bt709:out_range=tv"
        filters = {"csc": ["csc=auto:matrix=bt709:range=tv"],
                   "scale": [scale, scale + ":flags=bilinear"],
                   "zscale": ["zscale=filter=bilinear:matrix=709:range=limited"]}
        if self.matrix != "bt709":
            filters["colorspace"] = ["colorspace=all=bt709:iprimaries=bt709:itrc=bt709:range=tv:"
                                     "fast=1:format=" + PLANAR.get(self.target, self.target)]
        return filters


class BackgroundJob(NamedTuple):
    """A transparent picture on a colour."""
    source: str = "rgba"
    target: str = "yuv420p"
    size: str = "1920x1080"

    @property
    def picture(self) -> str:
        """Its alpha varies, as overlay has short cuts for none and for full."""
        return ("format=rgb24,split[a][b];[b]csc=auto:format=gray[alpha];"
                f"[a]csc=auto:format={self.source}[colours];[colours][alpha]alphamerge")

    def filters(self) -> dict[str, list[str]]:
        canvas = f"color=orange:size={self.size}"
        on_canvas = "null[top];{}[canvas];[canvas][top]overlay=shortest=1:format={}"
        return {"csc": ["csc=auto:background=orange"],
                "overlay": ["scale,format=yuva420p," + on_canvas.format(canvas, "yuv420"),
                            on_canvas.format(canvas + ",format=rgb24", "rgb") + ",scale"]}


AnyJob = Job | SameSideJob | BackgroundJob
Times = dict[tuple[str, int], float]  # by contender and threads

JOBS = [Job("rgb24", "yuv444p", ""), Job("bgra", "yuv444p", ""),
        Job("yuv444p", "rgb24", ""), Job("yuv444p", "bgra", ""),
        *(Job(source, target, chroma)
          for source, target in [("bgra", "nv12"), ("nv12", "rgb24"), ("yuv420p", "bgra"),
                                 ("p010", "rgb24"), ("yuv422p10", "rgb48"), ("rgb48", "yuv422p10")]
          for chroma in ("fast", "linear"))]
SAME_SIDE_JOBS = [SameSideJob("yuv420p", "yuv420p", "bt601"),
                  SameSideJob("yuvj422p", "nv12", "bt601"),
                  *(SameSideJob(source, "yuv420p")
                    for source in ("yuvj420p", "yuv422p10", "p010", "yuyv422", "yuv444p")),
                  SameSideJob("gbrp10", "rgb48be")]
THREAD_SIZES = "64x64", "640x360", "1280x720", "1920x1080", "2560x1440", "3840x2160"


class Run:
    """One filter, on enough frames to last about RUN_SECONDS.

    A short run is taken off, for FFmpeg's start and the page faults of its new buffers.
    """

    def __init__(self, ffmpeg: str, job: AnyJob, graph: str, threads: int) -> None:
        self.ffmpeg, self.job, self.threads = ffmpeg, job, threads
        self.graph = f"{graph},format={job.target}"
        self.samples: list[float] = []
        # From the pixels for csc, as a first timing of so little would be mostly noise.
        pixels = math.prod(map(int, job.size.split("x")))
        self.frames = min(10000, round(RUN_SECONDS * 7e9 / pixels))
        if not graph.startswith("csc"):
            self.frames = 40
            self.frames = round(RUN_SECONDS / max(self.frame_seconds(self.graph), 4e-4))

    def seconds(self, graph: str, frames: int) -> float:
        source = SOURCE.format(size=self.job.size, picture=self.job.picture, loops=frames - 1)
        command = [self.ffmpeg, "-nostdin", "-v", "error", "-noauto_conversion_filters",
                   "-filter_complex_threads", str(self.threads),
                   "-filter_complex", f"{source},{graph}", "-f", "null", "-"]
        start = time.perf_counter()
        if subprocess.run(command).returncode:
            sys.exit(f"ffmpeg failed on {graph}")
        return time.perf_counter() - start

    def frame_seconds(self, graph: str) -> float:
        long, short = (self.seconds(graph, SHORT_RUN + more) for more in (self.frames, 0))
        return (long - short) / self.frames

    def sample(self) -> None:
        self.samples.append(1000 * (self.frame_seconds(self.graph) - self.frame_seconds("null")))


def as_given_to(name: str, job: AnyJob) -> AnyJob:
    if name not in ("zscale", "colorspace"):
        return job
    return job._replace(source=PLANAR.get(job.source, job.source),
                        target=PLANAR.get(job.target, job.target))


def race(ffmpeg: str, job: AnyJob, names: list[str], threads: list[int],
         repeats: int) -> Times:
    """Milliseconds a frame: the median of interleaved runs."""
    if sys.stderr.isatty():
        print(f"\r\033[K{job.source} to {job.target} {job.size}", end="", file=sys.stderr)
    runs = {(name, count): [Run(ffmpeg, as_given_to(name, job), graph, count)
                            for graph in job.filters()[name]]
            for name in names for count in threads}
    for _ in range(repeats):
        for settings in runs.values():
            for run in settings:
                run.sample()
    if sys.stderr.isatty():
        print("\r\033[K", end="", file=sys.stderr)
    return {key: min(statistics.median(run.samples) for run in settings)
            for key, settings in runs.items()}


def same_side_table(results: dict[SameSideJob, Times]) -> str:
    names = "csc", "scale", "zscale", "colorspace"
    return table(["conversion", *names, "ratio"],
                 [[job.conversion,
                   *(f"{times[name, 1]:.2f}" if (name, 1) in times else "" for name in names),
                   f"{times['scale', 1] / times['csc', 1]:.1f}"]
                  for job, times in results.items()], 1)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/benchmark --ffmpeg", add_help=False)
    parser.add_argument("ffmpeg", help=argparse.SUPPRESS)
    parser.add_argument("--repeats", type=int, default=5, choices=range(1, 100), metavar="N")
    parser.add_argument("--json", action="store_true")
    parser.add_argument("--no-sizes", action="store_true")
    options = parser.parse_args()

    threads = sorted({1, os.cpu_count() or 1})
    peers = ["scale", "zscale"]
    main_times = {job: race(options.ffmpeg, job, job.matrices + peers, threads, options.repeats)
                  for job in JOBS}
    same_side_times = {job: race(options.ffmpeg, job, [*job.filters()], [1], options.repeats)
                       for job in SAME_SIDE_JOBS}
    background = BackgroundJob()
    background_times = race(options.ffmpeg, background, ["csc", "overlay"], [1], options.repeats)
    size_times = {job: race(options.ffmpeg, job, ["bt709"], threads, options.repeats)
                  for job in (Job("bgra", "nv12", "fast", size) for size in THREAD_SIZES)
                  if not options.no_sizes}

    if options.json:
        every: list[tuple[AnyJob, Times]] = [*main_times.items(), *same_side_times.items(),
                                             (background, background_times), *size_times.items()]
        print(json.dumps([{**job._asdict(), "name": name, "threads": count, "milliseconds": value}
                          for job, times in every
                          for (name, count), value in times.items()], indent=1))
        return

    version = subprocess.check_output([options.ffmpeg, "-version"], text=True).split()[2]
    print(f"Milliseconds a 1080p frame in FFmpeg {version}, and the fastest `scale` over csc:\n")
    print(table(["conversion", "chroma", "csc", "scale", "zscale",
                 *(f"ratio, {count} thread{'s' * (count > 1)}" for count in threads)],
                [[f"{job.source} to {job.target}", job.chroma,
                  " / ".join(f"{times[name, 1]:.2f}" for name in job.matrices),
                  *(f"{times[name, 1]:.2f}" for name in peers),
                  *(" / ".join(f"{times['scale', count] / times[name, count]:.1f}"
                               for name in job.matrices) for count in threads)]
                 for job, times in main_times.items()], 2))
    print("\nThe same with `csc=auto`, on one thread:\n")
    print(same_side_table(same_side_times))
    ours, theirs = background_times["csc", 1], background_times["overlay", 1]
    print(f"\nFrom {background.source} to {background.target} on a colour, `background` takes "
          f"{ours:.2f}, and `overlay` {theirs:.2f}: a ratio of {theirs / ours:.1f}.")
    if options.no_sizes:
        return
    print("\nMilliseconds a frame by size, for bgra to nv12 with bt709 and fast chroma:\n")
    print(table(["threads", *THREAD_SIZES],
                [[str(count), *(f"{times['bt709', count]:.3f}" for times in size_times.values())]
                 for count in threads], 1))


if __name__ == "__main__":
    main()
