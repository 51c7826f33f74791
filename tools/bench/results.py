# SPDX-License-Identifier: LGPL-2.1-or-later

"""The output of csc-bench --json."""

import json
import re
from pathlib import Path
from typing import NamedTuple

TIERS = re.findall(r"^RUNG\((\w+),", (Path(__file__).parents[2] / "simd/tiers.def").read_text(),
                   re.MULTILINE)
CHANGES = {"matrix": "601 to 709", "range": "full to limited", "both": "full 601 to limited 709"}


class Job(NamedTuple):
    size: str
    pair: str
    matrix: str
    chroma: str  # "any" for 4:4:4
    dither: str = "none"
    alpha: str = "plain"

    @property
    def conversion(self) -> str:
        source, target, *change = self.pair.split(":")
        formats = source if source == target else f"{source} to {target}"
        return ", ".join([formats, *map(CHANGES.__getitem__, change)])

    @property
    def label(self) -> str:
        chroma = "" if self.chroma == "any" else " " + self.chroma
        return f"{self.conversion}, {self.matrix}{chroma}"


class Results:
    def __init__(self, path: Path) -> None:
        run = json.loads(path.read_text())
        self.cpu: str = run["cpu"]
        self.versions: dict[str, str | None] = run["versions"]
        self._rows = run["results"]
        names = {row["name"] for row in self._rows}
        self.tiers = [tier for tier in TIERS if tier in names]
        self.best = self.tiers[-1]

    def jobs(self, *sizes: str) -> list[Job]:
        return list(dict.fromkeys(
            Job(*(row[field] for field in Job._fields))
            for row in self._rows if row["name"] == self.best and row["size"] in sizes))

    def rate(self, job: Job, name: str) -> float | None:
        """The best median of any setting and any pass, in Gpixel/s."""
        return max((row["median"] for row in self._rows
                    if (row["name"], row["size"], row["pair"]) == (name, job.size, job.pair)
                    and (row["dither"], row["alpha"]) == (job.dither, job.alpha)
                    and row["matrix"] in (job.matrix, "any")
                    and row["chroma"] in (job.chroma, "any")), default=None)

    def share(self, job: Job, other: Job, name: str) -> float | None:
        ours, theirs = self.rate(job, name), self.rate(other, name)
        return ours / theirs if ours and theirs else None

    def ratio(self, job: Job, name: str, other: str) -> float | None:
        ours, theirs = self.rate(job, name), self.rate(job, other)
        return ours / theirs if ours and theirs else None
