# SPDX-License-Identifier: LGPL-2.1-or-later

"""Bar charts, in one SVG, of csc-bench's results at 1080p, with fast chroma where there is any."""

from html import escape
from typing import NamedTuple

from results import Job, Results

WIDTH, LEFT, RIGHT, HEADING, BAR, GAP = 760, 260, 40, 74, 11, 12
PEERS = ("libyuv", "#e08a1e"), ("zimg", "#7b6fb0"), ("swscale", "#8a8f98")


class Series(NamedTuple):
    label: str
    colour: str
    name: str
    matrix: str


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(content)}</text>'


def floor_mark(x: float, top: int, height: int) -> str:
    """Pale, as a figure may be written across it."""
    return f'<path d="M{x:.0f} {top}v{height}" stroke="#7fcf9f" stroke-width="3"/>'


def legend(series: list[Series], top: int) -> list[str]:
    parts, x = [], 12
    for label, colour, *_ in series:
        parts += [f'<rect x="{x}" y="{top}" width="11" height="11" fill="{colour}"/>',
                  text(x + 16, top + 10, label)]
        x += 36 + 7 * len(label)
    return [*parts, floor_mark(x, top - 2, 15), text(x + 8, top + 10, "memory floor")]


def bars(results: Results, job: Job, series: list[Series], top: int,
         scale: float) -> tuple[list[str], int]:
    """Only for those that can do the job. Returns where they end too."""
    rates = [(colour, rate) for _, colour, name, matrix in series
             if (rate := results.rate(job._replace(matrix=matrix), name))]
    parts = [text(LEFT - 8, top + BAR * len(rates) / 2 + 4, job.conversion, 'text-anchor="end"')]
    if floor := results.rate(job, "floor"):
        parts.append(floor_mark(LEFT + floor * scale, top - 2, BAR * len(rates) + 3))
    for i, (colour, rate) in enumerate(rates):
        y = top + i * BAR
        parts += [f'<rect x="{LEFT}" y="{y}" width="{rate * scale:.0f}" height="{BAR - 1}" '
                  f'fill="{colour}"/>',
                  text(LEFT + rate * scale + 4, y + 9, f"{rate:.1f}", 'font-size="10"')]
    return parts, top + BAR * len(rates) + GAP


def panel(title: str, results: Results, own: list[Series], top: int) -> tuple[list[str], int]:
    """Each has its own scale. Returns where it ends too."""
    jobs = [job for job in results.jobs("1080p")
            if job.matrix == "bt709" and job.chroma != "linear"]
    series = [*own, *(Series(f"{name} {results.versions.get(name) or ''}".split("-")[0].strip(),
                             colour, name, "any") for name, colour in PEERS)]
    scale = (WIDTH - LEFT - RIGHT) / max(
        results.rate(job._replace(matrix=each.matrix), name) or 0
        for job in jobs for each in series for name in (each.name, "floor"))

    parts = [text(12, top + 24, f"{title}: Gpixel/s at 1080p, fast chroma, one thread, "
                  f"{results.cpu} ({results.best})", 'font-size="13" font-weight="bold"'),
             *legend(series, top + 41)]
    top += HEADING
    for job in jobs:
        group, top = bars(results, job, series, top, scale)
        parts += group
    return parts, top


def draw(across: Results, same_side: Results) -> str:
    first, middle = panel("Between RGB and YCbCr", across,
                          [Series("csc datasheet", "#0b5cad", across.best, "datasheet"),
                           Series("csc bt709", "#5aa9e6", across.best, "bt709")], 0)
    second, height = panel("On the same side", same_side,
                           [Series("csc", "#5aa9e6", same_side.best, "bt709")], middle)
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" '
                      f'width="{WIDTH}" font-family="sans-serif" font-size="12" fill="#222">',
                      f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
                      *first, *second, "</svg>\n"])
