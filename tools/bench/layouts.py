# SPDX-License-Identifier: LGPL-2.1-or-later

"""Holds the rarer layouts of 8 bits against the main pairs."""

from results import Job, Results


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


def shares_of_main_pairs(results: Results) -> dict[Job, float]:
    """The best tier's speed on each other layout, over that on the nearest main pair."""
    shares = {}
    for job in results.jobs("1080p"):
        nearest = job._replace(pair=nearest_main_pair(job.pair))
        ours, theirs = results.rate(job, results.best), results.rate(nearest, results.best)
        if nearest != job and ours and theirs:
            shares[job] = ours / theirs
    return shares
