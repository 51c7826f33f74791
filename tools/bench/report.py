# SPDX-License-Identifier: LGPL-2.1-or-later

"""Usage: report.py RESULTS DOCS [quality]

Rewrites the tables in the pages of DOCS, and DOCS/performance.svg, from the files that
tools/benchmark --docs leaves in the folder RESULTS. With quality, it rewrites that block alone.
"""

import re
import sys
from pathlib import Path

import chart
from markdown import table
from results import Job, Results
from targets import all_targets

PEERS = "libyuv", "zimg", "swscale"


def number(results: Results, job: Job, name: str) -> str:
    rate = results.rate(job, name)
    return "" if not rate else f"{rate:.2f}" if rate < 1 else f"{rate:.1f}"


def rates_table(results: Results, size: str, tiers: list[str], others: tuple[str, ...]) -> str:
    rows = [[job.conversion, job.chroma.replace("any", ""),
             *(" / ".join(number(results, job._replace(matrix=matrix), tier)
                          for matrix in ("datasheet", "bt709"))
               for tier in tiers),
             *(number(results, job, name) for name in others)]
            for job in results.jobs(size) if job.matrix == "datasheet"]
    spreads = results.spreads(size)
    return (table(["conversion", "chroma", *tiers, *others], rows, 2)
            + f"\n\nSpread: {spreads[len(spreads) // 2]:.0%} typical, {spreads[-1]:.0%} at most.")


def deep_table(results: Results, others: tuple[str, ...]) -> str:
    names = [*results.tiers[1:], *others]
    return table(["conversion", "chroma", *names],
                 [[job.conversion, job.chroma.replace("any", ""),
                   *(number(results, job, name) for name in names)]
                  for job in results.jobs("1080p") if job.matrix == "bt709"], 2)


def losses_table(results: Results) -> str:
    """The best tier anywhere, and AVX2, which is what Debian's libyuv uses."""
    rows = [[tier, job.size, job.label, peer, f"{ratio:.2f}"]
            for tier in reversed(results.tiers) if tier in ("avx2", results.best)
            for job in results.jobs("strip", "1080p", "4k") for peer in PEERS
            if (ratio := results.ratio(job, tier, peer)) and ratio < 0.995]
    return table(["tier", "size", "job", "peer", "csc / peer"], rows, 4) if rows else "None."


def ratio_text(ours: float | None, theirs: float | None) -> str:
    return f"{ours / theirs:.2f}" if ours and theirs else ""


def lanczos_table(results: Results) -> str:
    tiers = [tier for tier in results.tiers if tier != "c"]
    peers = {tier: "zimg-avx2" if tier == "avx2" else "zimg" for tier in tiers if tier != "sse2"}
    names = [*tiers, *peers.values()]

    def ratios(job: Job, tier: str, peer: str) -> str:
        texts = (ratio_text(results.rate(job._replace(matrix=matrix), tier),
                            results.rate(job, peer)) for matrix in ("datasheet", "bt709"))
        return " / ".join(filter(None, texts))

    return table(["Lanczos", *names, *(f"{tier} over {peer}" for tier, peer in peers.items())],
                 [[job.conversion, *(number(results, job, name) for name in names),
                   *(ratios(job, *pair) for pair in peers.items())]
                  for job in results.jobs("1080p")
                  if (job.matrix, job.chroma, job.dither) == ("bt709", "lanczos", "none")], 1)


def dither_table(results: Results) -> str:
    tiers = [tier for tier in results.tiers if tier != "c"]
    pairs: dict[str, list[Job]] = {}
    for job in results.jobs("1080p"):
        if job.dither != "none":
            pairs.setdefault(job.conversion, []).append(job)

    def cell(jobs: list[Job], tier: str) -> str:
        return ", ".join(ratio_text(results.rate(job, tier),
                                    results.rate(job._replace(dither="none"), tier))
                         for job in jobs)

    return table(["dither / none: fast, linear, lanczos", *tiers],
                 [[conversion, *(cell(jobs, tier) for tier in tiers)]
                  for conversion, jobs in pairs.items()], 1)


def quality_section(folder: Path) -> dict[str, str]:
    results = Results(folder / "quality.json")
    return {"quality": f"{lanczos_table(results)}\n\n{dither_table(results)}"}


def sections(folder: Path) -> dict[str, str]:
    main, scaling, layouts, deep, rare, old = (
        Results(folder / f"{name}.json")
        for name in ("main", "scaling", "layouts", "deep", "rare", "old"))
    versions = ", ".join(f"{name} {version or 'missing'}"
                         for name, version in main.versions.items())
    return {
        "versions": f"{main.cpu}; {versions}.",
        "strip": rates_table(main, "strip", main.tiers, (*PEERS, "sws-sse2", "floor")),
        "1080p": rates_table(main, "1080p", main.tiers[1:], (*PEERS, "floor")),
        "4k": rates_table(main, "4k", main.tiers[1:], (*PEERS, "floor")),
        "deep": deep_table(deep, (*PEERS, "floor")),
        "rare": deep_table(rare, ("zimg", "zimg-avx2")),
        "old": deep_table(old, ()),
        "targets": table(["ratio", "worst job", "aim", "measured", "jobs that meet it"],
                         [target.row() for target in all_targets(main, scaling, layouts)], 2),
        "losses": losses_table(main),
        **quality_section(folder),
        **{path.stem: path.read_text().strip() for path in folder.glob("*.md")},
    }


def main() -> None:
    quality_alone = sys.argv[3:] == ["quality"]
    if len(sys.argv) != 3 and not quality_alone:
        sys.exit(__doc__)
    folder, docs = map(Path, sys.argv[1:3])
    generated = quality_section(folder) if quality_alone else sections(folder)

    def filled(marked: re.Match[str]) -> str:
        if quality_alone and marked[1] not in generated:
            return marked[0]
        return f"<!-- {marked[1]} -->\n\n{generated[marked[1]]}\n\n<!-- end -->"

    for page in docs.glob("*.md"):
        page.write_text(re.sub(r"(?s)<!-- (\S+) -->\n.*?<!-- end -->", filled, page.read_text()))
    if not quality_alone:
        (docs / "performance.svg").write_text(chart.draw(Results(folder / "main.json")))


if __name__ == "__main__":
    main()
