# SPDX-License-Identifier: LGPL-2.1-or-later

"""Tables that read well both in a terminal and rendered."""

from collections.abc import Sequence


def table(heading: Sequence[str], rows: Sequence[Sequence[str]], text_columns: int) -> str:
    """The first `text_columns` are aligned left, and the others, which hold numbers, right."""
    widths = [max(3, *map(len, column)) for column in zip(heading, *rows)]

    def line(cells: Sequence[str]) -> str:
        padded = (cell.ljust(width) if i < text_columns else cell.rjust(width)
                  for i, (cell, width) in enumerate(zip(cells, widths)))
        return "| " + " | ".join(padded) + " |"

    rule = ["-" * (width - 1) + ("-" if i < text_columns else ":")
            for i, width in enumerate(widths)]
    return "\n".join(map(line, [heading, rule, *rows]))
