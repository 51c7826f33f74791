# SPDX-License-Identifier: LGPL-2.1-or-later

"""Usage: report.py RESULTS DOCS

Rewrites the tables in the pages of DOCS, and DOCS/performance.svg, from the files that
tools/benchmark --docs leaves in the folder RESULTS.
"""

import re
import statistics
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import chart
from layouts import RARER, shares_of_main_pairs, shares_of_twins
from markdown import table
from results import Job, Results

PEERS = "libyuv", "zimg", "swscale"
MATRICES = "datasheet", "bt709"


def number(results: Results, job: Job, name: str) -> str:
    rate = results.rate(job, name)
    return "" if not rate else f"{rate:.2f}" if rate < 1 else f"{rate:.1f}"


def numbers(results: Results, jobs: Iterable[Job], name: str) -> str:
    return " / ".join(filter(None, (number(results, job, name) for job in jobs)))


def accurate_jobs(results: Results) -> list[Job]:
    return [job for job in results.jobs("1080p") if job.matrix == "bt709"]


def vector_tiers(results: Results) -> list[str]:
    return [tier for tier in results.tiers if tier != "c"]


def main_table(results: Results) -> str:
    tiers, others, large = vector_tiers(results), (*PEERS, "floor"), ("libyuv", "floor")

    def row(job: Job) -> list[str]:
        at_4k = job._replace(size="4k")
        both = [job._replace(matrix=matrix) for matrix in MATRICES]
        return [job.conversion, job.chroma.replace("any", ""),
                *(numbers(results, both, tier) for tier in tiers),
                *(number(results, job, name) for name in others),
                *(number(results, at_4k, name) for name in (results.best, *large))]

    return table(["conversion", "chroma", *tiers, *others,
                  *(f"4K {name}" for name in (results.best, *large))],
                 [row(job) for job in accurate_jobs(results)], 2)


def both_chromas_table(results: Results) -> str:
    """Fast and linear chroma share a row."""
    def chromas(job: Job) -> list[Job]:
        return [job] if job.chroma == "any" else [job, job._replace(chroma="linear")]

    names = [*vector_tiers(results), *PEERS]
    return table(["conversion", *names, "floor"],
                 [[job.conversion,
                   *(numbers(results, chromas(job), name) for name in names),
                   number(results, job, "floor")]
                  for job in accurate_jobs(results) if job.chroma != "linear"], 1)


def losses_table(runs: Sequence[Results]) -> str:
    rows = [[job.size, job.label, peer, f"{ratio:.2f}"]
            for results in runs for job in results.jobs("1080p", "4k") for peer in PEERS
            if (ratio := results.ratio(job, results.best, peer)) and ratio < 0.995]
    return table(["size", "job", "peer", "csc / peer"], rows, 3) if rows else "None."


def range_row(title: str, unit: str, figures: dict[Job, float | None]) -> list[str]:
    known = {job: figure for job, figure in figures.items() if figure}
    if not known:
        return [title, unit, "not measured", "", "", ""]
    values = sorted(known.values())
    return [title, unit, min(known, key=known.__getitem__).label,
            *(f"{value:.2f}" for value in (values[0], statistics.median(values), values[-1]))]


def others_table(rare: Results, rare_same: Results, quality: Results, layouts: Results) -> str:
    def over_zimg(results: Results, jobs: Iterable[Job]) -> dict[Job, float | None]:
        return {job: results.ratio(job, results.best, "zimg") for job in jobs}

    old = [job for job in accurate_jobs(rare) if not rare.rate(job, "zimg")]
    lanczos = [job for job in quality.jobs("1080p")
               if (job.chroma, job.dither, job.alpha) == ("lanczos", "none", "plain")]
    return table(["jobs", "figure", "slowest", "least", "median", "most"], [
        range_row("Other 8-bit layouts", "of the nearest main pair",
                  dict(shares_of_main_pairs(layouts))),
        range_row("Other deep pairs", "times zimg", over_zimg(rare, accurate_jobs(rare))),
        range_row("Other same-side jobs", "times zimg",
                  over_zimg(rare_same, accurate_jobs(rare_same))),
        range_row("Formats that are only read", "Gpixel/s",
                  {job: rare.rate(job, rare.best) for job in old}),
        range_row("Lanczos", "Gpixel/s", {job: quality.rate(job, quality.best) for job in lanczos}),
        *(range_row(f"Lanczos, {matrix}", "times zimg's",
                    over_zimg(quality, (job for job in lanczos if job.matrix == matrix)))
          for matrix in MATRICES),
        range_row("Dither", "of the speed without",
                  {job: quality.share(job, job._replace(dither="none"), quality.best)
                   for job in quality.jobs("1080p") if job.dither != "none"}),
    ], 3)


def picture_table(quality: Results) -> str:
    """A column for each chroma, for the pairs that have them all."""
    def cell(job: Job) -> str:
        share = quality.share(job, job._replace(alpha="plain"), quality.best)
        return number(quality, job, quality.best) + f" ({share:.2f})" * (job.alpha != "plain")

    chromas = "fast", "linear", "lanczos", "matched"
    return table(["conversion", "alpha", *chromas],
                 [[job.conversion, job.alpha, *(cell(job._replace(chroma=c)) for c in chromas)]
                  for job in accurate_jobs(quality)
                  if (job.chroma, job.dither) == ("matched", "none")], 2)


def rarer_table(results: Results) -> str:
    tiers = [tier for tier in vector_tiers(results) if not tier.startswith("sse")]
    return f"{results.cpu}:\n\n" + table(
        ["formats", "tier", "slowest", "least", "median", "most"],
        [range_row(kind, tier, shares_of_twins(results, twins, tier))
         for kind, twins in RARER.items() for tier in tiers], 3)


def sections(folder: Path) -> dict[str, str]:
    main, deep, same, rare, rare_same, quality, layouts = (
        Results(folder / f"{name}.json")
        for name in ("main", "deep", "same", "rare", "rare-same", "quality", "layouts"))
    versions = ", ".join(f"{name} {version or 'missing'}"
                         for name, version in main.versions.items())
    return {
        "versions": f"{main.cpu}; {versions}.",
        "main": main_table(main),
        "deep": both_chromas_table(deep),
        "same": both_chromas_table(same),
        "others": others_table(rare, rare_same, quality, layouts),
        "picture": picture_table(quality),
        "rarer": rarer_table(Results(folder / "rarer.json")),
        "losses": losses_table((main, deep, same)),
        **{path.stem: path.read_text().strip() for path in folder.glob("*.md")},
    }


def fill(page: str, generated: dict[str, str]) -> str:
    return re.sub(r"(?s)<!-- (\S+) -->\n.*?<!-- end -->",
                  lambda marked: f"<!-- {marked[1]} -->\n\n{generated[marked[1]]}\n\n<!-- end -->",
                  page)


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    folder, docs = map(Path, sys.argv[1:])
    generated = sections(folder)
    for page in docs.glob("*.md"):
        page.write_text(fill(page.read_text(), generated))
    (docs / "performance.svg").write_text(
        chart.draw(Results(folder / "main.json"), Results(folder / "same.json")))


if __name__ == "__main__":
    main()
