# SPDX-License-Identifier: LGPL-2.1-or-later

"""The speeds that csc aims for, and how a run of csc-bench measures up."""

from collections.abc import Iterator
from typing import NamedTuple

from results import Job, Results


class Target(NamedTuple):
    where: str
    least: float
    ratios: dict[Job, float | None]

    def row(self) -> list[str]:
        known = {job: ratio for job, ratio in self.ratios.items() if ratio}
        if not known:
            return [self.where, "not measured", f"{self.least:g}", "", ""]
        met = sum(ratio >= self.least for ratio in known.values())
        worst = min(known, key=known.__getitem__)
        return [self.where, worst.label, f"{self.least:g}",
                f"{known[worst]:.2f} to {max(known.values()):.2f}", f"{met} of {len(known)}"]


def nearest_main_pair(pair: str) -> str:
    """By the bytes of a pixel. 4:2:2 is held to 4:2:0, which is the faster of its neighbours."""
    source, target = pair.split(":")
    forward = "g" in source
    rgb, ycbcr = (source, target) if forward else (target, source)
    rgb = "rgb24" if rgb in ("rgb24", "bgr24", "gbrp") else "bgra"
    has_nv12 = ycbcr.startswith("nv") and forward == (rgb == "bgra")
    full_chroma = "444" in ycbcr or ycbcr in ("nv24", "nv42", "vuya", "vuyx")
    ycbcr = "yuv444p" if full_chroma else "nv12" if has_nv12 else "yuv420p"
    return f"{rgb}:{ycbcr}" if forward else f"{ycbcr}:{rgb}"


def against_job(results: Results, job: Job, other: Job) -> float | None:
    ours, theirs = results.rate(job, results.best), results.rate(other, results.best)
    return ours / theirs if ours and theirs else None


def all_targets(main: Results, scaling: Results, layouts: Results) -> Iterator[Target]:
    def versus(where: str, least: float, jobs: list[Job], name: str, other: str) -> Target:
        return Target(where, least, {job: main.ratio(job, name, other) for job in jobs})

    def fast(size: str, *matrices: str) -> list[Job]:
        return [job for job in main.jobs(size)
                if job.chroma != "linear" and (not matrices or job.matrix in matrices)]

    best, strip = main.best, main.jobs("strip")
    full = [job for job in main.jobs("1080p") if job.chroma == "any"]
    linear = [job for job in main.jobs("1080p") if job.chroma == "linear"]
    yield versus(f"{best} / libyuv: 1080p, 4:4:4", 1.5, full, best, "libyuv")
    yield versus(f"{best} / floor: 1080p, 4:4:4 and fast", 0.85, fast("1080p"), best, "floor")
    yield versus(f"{best} / floor: 4K, 4:4:4 and fast", 0.85, fast("4k"), best, "floor")
    yield versus(f"{best} / floor: 1080p, linear", 0.7, linear, best, "floor")
    for matrix, least in ("datasheet", 1.3), ("bt709", 1.0):
        yield versus(f"avx2 / libyuv: strip, {matrix}, 4:4:4 and fast", least,
                     fast("strip", matrix), "avx2", "libyuv")
    yield versus("sse2 / swscale at SSE2: strip", 1, strip, "sse2", "sws-sse2")
    for lower, tier in zip(main.tiers, main.tiers[1:]):
        yield versus(f"{tier} / {lower}: strip", 4 if lower == "c" else 1, strip, tier, lower)

    yield Target("8K / 4K", 0.87, {job: against_job(scaling, job, job._replace(size="4k"))
                                   for job in scaling.jobs("8k")})
    yield Target("other layouts / the nearest main pair: 1080p", 0.5, {
        job: against_job(layouts, job, job._replace(pair=nearest_main_pair(job.pair)))
        for job in layouts.jobs("1080p") if job.pair != nearest_main_pair(job.pair)})
