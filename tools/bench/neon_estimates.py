# SPDX-License-Identifier: LGPL-2.1-or-later

"""Estimates the cycles per pixel of the NEON loops with llvm-mca, for data in the L1 cache."""

import argparse
import re
import subprocess
import tempfile
from pathlib import Path

from markdown import table

ROOT = Path(__file__).resolve().parents[2]
ITERATIONS = 200

# The kernels behind a job, with {} for the arithmetic, and the rows that one call converts.
JOBS = [
    ("rgb24 to yuv444p", "", ["rgb3_{}_full"], 1),
    ("bgra to yuv444p", "", ["rgb4_{}_full"], 1),
    ("rgb24 to yuv420p", "fast", ["rgb3_{}_centred2_half"], 2),
    ("bgra to nv12", "fast", ["rgb4_{}_centred2_semi"], 2),
    ("bgra to nv12", "linear", ["rgb4_{}_cosited2_semi"], 2),
    ("yuv444p to rgb24", "", ["full_{}_rgb3"], 1),
    ("yuv444p to bgra", "", ["full_{}_rgb4"], 1),
    ("yuv420p to bgra", "fast", ["half_{}_rgb4"], 1),
    ("nv12 to rgb24", "fast", ["semi_{}_rgb3"], 1),
    ("nv12 to rgb24", "linear", ["blend_semi", "left_{}_rgb3"], 1),
    ("yuv420p10 to bgra", "fast", ["low_half_rgb32"], 1),
    ("yuv420p10 to rgb24", "fast", ["low_half_rgb24"], 1),
    ("p010 to bgra", "fast", ["high_semi_rgb32"], 1),
    ("p010 to rgb24", "linear", ["blend_high", "high_left_rgb24"], 1),
    ("p010 to x2rgb10", "fast", ["high_semi_rgb30"], 1),
    ("yuv422p10 to rgb48", "fast", ["low_half_rgb48"], 1),
    ("yuv422p10 to rgb48", "linear", ["blend_low", "blend_low", "low_left_rgb48"], 1),
    ("rgb48 to yuv422p10", "fast", ["rgb48_centred1_low"], 1),
    ("rgb48 to yuv422p10", "linear", ["rgb48_cosited1_low"], 1),
    ("rgb48 to yuv420p10", "fast", ["rgb48_centred2_low"], 2),
    ("rgba64 to p010", "fast", ["rgb64_centred2_high"], 2),
    ("bgra to p010", "fast", ["rgb32_centred2_high"], 2),
    ("x2rgb10 to p010", "fast", ["rgb30_centred2_high"], 2),
]

Listing = list[tuple[int, str]]


def disassemble() -> dict[str, Listing]:
    """Each kernel's addresses and instructions."""
    kernels = {}
    with tempfile.TemporaryDirectory() as folder:
        for source in (ROOT / "simd/aarch64").glob("*.S"):
            subprocess.run(["aarch64-linux-gnu-gcc", "-I", ROOT, "-c", source, "-o", "object"],
                           cwd=folder, check=True)
            text = subprocess.check_output(
                ["aarch64-linux-gnu-objdump", "-d", "--no-show-raw-insn", "object"],
                cwd=folder, text=True)
            for name, body in re.findall(r"<csc_(\w+)_neon>:\n((?:.+\n)+)", text):
                kernels[name] = [(int(address, 16), instruction) for address, instruction
                                 in re.findall(r"(\w+):\t(.*?)\s*(?://.*)?\n", body)]
    return kernels


def first_loop(kernel: Listing) -> str:
    """The path of a progressive picture, on which every cbz is taken."""
    def destination(instruction: str) -> int:
        return int(instruction.split()[-2], 16)

    end, branch = next(line for line in kernel if line[1].startswith("b.gt"))
    resume, lines = destination(branch), ["top:"]
    for address, instruction in kernel:
        if resume <= address <= end:
            lines.append(re.sub(r"\w+ <.*>", "top", instruction))
            if instruction.startswith("cbz"):
                resume = destination(instruction)
    return "\n".join(lines)


def cycles(loop: str, core: str) -> float:
    report = subprocess.check_output(
        ["llvm-mca-19", "-mtriple=aarch64", f"-mcpu={core}", f"-iterations={ITERATIONS}"],
        input=loop, text=True)
    return int(re.findall(r"Total Cycles: +(\d+)", report)[0]) / ITERATIONS


def cycles_per_pixel(name: str, kernel: Listing, core: str) -> float:
    """A loop counts its samples down, and a blend's cover two pixels each."""
    loop = first_loop(kernel)
    samples = int(re.findall(r"subs\s+x1, x1, #(\w+)", loop)[0], 0)
    return cycles(loop, core) / samples / (2 if name.startswith("blend") else 1)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/benchmark --neon", description=__doc__)
    parser.add_argument("cores", nargs="*", default=["neoverse-n1", "neoverse-v2", "cortex-a55"],
                        help="as for -mcpu")
    cores = parser.parse_args().cores
    kernels = disassemble()

    def cell(names: list[str], rows: int, core: str) -> str:
        variants = dict.fromkeys(tuple(name.format(arithmetic) for name in names)
                                 for arithmetic in ("datasheet", "accurate"))
        totals = (sum(cycles_per_pixel(name, kernels[name], core) for name in variant)
                  for variant in variants)
        return " / ".join(f"{total / rows:.2f}" for total in totals)

    print("Estimated cycles per pixel, datasheet / bt709, or bt709 alone:\n")
    print(table(["conversion", "chroma", *cores],
                [[conversion, chroma, *(cell(names, rows, core) for core in cores)]
                 for conversion, chroma, names, rows in JOBS], 2))


if __name__ == "__main__":
    main()
