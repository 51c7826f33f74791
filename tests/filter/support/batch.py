# SPDX-License-Identifier: LGPL-2.1-or-later

"""Many conversions in one ffmpeg, which takes longer to start than to convert."""

import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from harness import NO_SCALE, assert_right, csc_from, ffmpeg, raw_input
from video import Video


class Job(NamedTuple):
    source: Video
    graph: str
    output_options: str = ""
    input_options: str = ""

    def __str__(self):
        return (f"{self.source.format} {self.source.size} {self.input_options} "
                f"-vf {self.graph} {self.output_options}")


class Outcome(NamedTuple):
    job: Job
    data: bytes
    warnings: list

    def video(self, format):
        return self.job.source._replace(format=format, data=self.data)


def run_apart(jobs, scale=False):
    """Gives each job a graph of its own, so that it negotiates as it would alone.

    The warnings are csc's. `scale` lets FFmpeg insert one.
    """
    sources = list(dict.fromkeys((job.source, job.input_options) for job in jobs))
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["-filter_threads", 1, *(() if scale else (NO_SCALE,))]
        for i, (source, options) in enumerate(sources):
            Path(folder, f"in{i}").write_bytes(source.data)
            arguments += [*options.split(),
                          *raw_input(source.format, source.size, Path(folder, f"in{i}"))]
        for i, job in enumerate(jobs):
            arguments += ["-map", sources.index((job.source, job.input_options)),
                          "-vf", re.sub(r"\bcsc\b", f"csc@{i}", job.graph),
                          *job.output_options.split(), "-fps_mode", "passthrough", "-threads", 1,
                          "-f", "rawvideo", Path(folder, f"out{i}")]
        log = ffmpeg(*arguments, level="warning").succeeded().log
        return [Outcome(job, Path(folder, f"out{i}").read_bytes(),
                        re.findall(rf"\[csc@{i} @ \w+\] (.*)", log)) for i, job in enumerate(jobs)]


def run_all(jobs, flags=()):
    """Takes (source, graph) pairs. Returns the bytes that each gave, and ffmpeg's result."""
    sources = list(dict.fromkeys(source for source, _ in jobs))
    with tempfile.TemporaryDirectory() as folder:
        inputs, chains, outputs = [], [], []
        for i, source in enumerate(sources):
            Path(folder, f"in{i}").write_bytes(source.data)
            inputs += raw_input(source.format, source.size, Path(folder, f"in{i}"))
        for i, (source, graph) in enumerate(jobs):
            chains.append(f"[{sources.index(source)}:v]{graph}[out{i}]")
            outputs += ["-map", f"[out{i}]", "-fps_mode", "passthrough", "-threads", 1,
                        "-f", "rawvideo", Path(folder, f"out{i}")]
        result = ffmpeg(NO_SCALE, *flags, *inputs, "-filter_complex", ";".join(chains), *outputs)
        result.succeeded()
        return [Path(folder, f"out{i}").read_bytes() for i in range(len(jobs))], result


def filter_all(jobs):
    """Takes (source, graph, the format that it ends in), and returns videos of the same size."""
    outputs, _ = run_all([(source, graph) for source, graph, _ in jobs])
    return [source._replace(format=format, data=data)
            for (source, _, format), data in zip(jobs, outputs)]


def convert_all(conversions):
    """Takes (source, target, options)."""
    return filter_all([(source, csc_from(source, target, **options), target)
                       for source, target, options in conversions])


def assert_all_convert(conversions):
    """Gives the filter and the model the same options."""
    for (source, _, options), result in zip(conversions, convert_all(conversions)):
        assert_right(source, result, **options)
