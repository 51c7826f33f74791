# SPDX-License-Identifier: LGPL-2.1-or-later

"""A bar chart, in SVG, of csc-bench's results for 4:4:4 and fast chroma at 1080p."""

from html import escape

from results import Results

WIDTH, LEFT, RIGHT, TOP, BAR, GAP = 760, 140, 40, 74, 11, 12


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(content)}</text>'


def draw(results: Results) -> str:
    jobs = [job for job in results.jobs("1080p")
            if job.matrix == "datasheet" and job.chroma != "linear"]
    series = [("csc datasheet", "#0b5cad", results.best, "datasheet"),
              ("csc bt709", "#5aa9e6", results.best, "bt709"),
              ("libyuv", "#e08a1e", "libyuv", "any"),
              ("zimg", "#7b6fb0", "zimg", "any"),
              ("swscale", "#8a8f98", "swscale", "any")]
    group = BAR * len(series) + GAP
    height = TOP + group * len(jobs)
    scale = (WIDTH - LEFT - RIGHT) / max(
        results.rate(job, name) or 0 for job in jobs for name in ("floor", results.best))

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" '
             f'width="{WIDTH}" font-family="sans-serif" font-size="12" fill="#222">',
             f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
             text(12, 24, f"Gpixel/s at 1080p, one thread, {results.cpu} ({results.best}); "
                  "4:2:0 with fast chroma", 'font-size="15" font-weight="bold"')]
    x = 12
    for label, colour, name, _ in series:
        label = f"{label} {results.versions.get(name) or ''}".split("-")[0].strip()
        parts += [f'<rect x="{x}" y="41" width="11" height="11" fill="{colour}"/>',
                  text(x + 16, 51, label)]
        x += 36 + 7 * len(label)
    parts += [f'<path d="M{x} 39v15" stroke="#222" stroke-width="2"/>',
              text(x + 8, 51, "memory floor")]

    for n, job in enumerate(jobs):
        top = TOP + n * group
        parts.append(text(LEFT - 8, top + group / 2 - 2, job.conversion, 'text-anchor="end"'))
        for i, (_, colour, name, matrix) in enumerate(series):
            if rate := results.rate(job._replace(matrix=matrix), name):
                y = top + i * BAR
                parts += [f'<rect x="{LEFT}" y="{y}" width="{rate * scale:.0f}" '
                          f'height="{BAR - 1}" fill="{colour}"/>',
                          text(LEFT + rate * scale + 4, y + 9, f"{rate:.1f}", 'font-size="10"')]
        if floor := results.rate(job, "floor"):
            parts.append(f'<path d="M{LEFT + floor * scale:.0f} {top + 2 * BAR}v{3 * BAR}" '
                         'stroke="#222" stroke-width="2"/>')
    return "\n".join([*parts, "</svg>\n"])
