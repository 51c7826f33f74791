# SPDX-License-Identifier: LGPL-2.1-or-later

"""Estimates the cycles per pixel of the Arm loops with llvm-mca, for data in the L1 cache."""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from markdown import table

ROOT = Path(__file__).resolve().parents[2]
ITERATIONS = 200

# A job, and its kernels, with {} for the arithmetic. A kernel's loop counts samples down, and after
# a slash is how many pixels there are for each of those.
JOBS = """
bgra to yuv444p;;rgb32_to_yuv_444_{}
rgb24 to yuv420p;fast;rgb24_to_yuv_center2_{}/2
bgra to nv12;fast;rgb32_to_nv_center2_{}/2
bgra to nv12;linear;rgb32_to_nv_left2_{}/2
yuv444p to rgb24;;yuv_to_rgb24_444_{}
yuv444p to bgra;;yuv_to_rgb32_444_{}
yuv420p to bgra;fast;yuv_to_rgb32_fast2_{}/2
nv12 to rgb24;fast;nv_to_rgb24_fast2_{}/2
nv12 to rgb24;linear;blend_byte_pairs/2 yuv_to_rgb24_left_{}
yuv420p10 to bgra;fast;yuv16_to_rgb32_fast2/2
p010 to bgra;fast;p01x_to_rgb32_fast2/2
p010 to rgb24;linear;blend_high_pairs/2 p01x_to_rgb24_left
p010 to x2rgb10;fast;p01x_to_rgb30_fast
yuv422p10 to rgb48;fast;yuv16_to_rgb48_fast
rgb48 to yuv422p10;fast;rgb48_to_yuv16_center1
bgra to p010;fast;rgb32_to_p01x_center2/2
yuv420p, 601 to 709;linear;correction2_bytes/2 correct_luma_left mix_chroma_yuv_to_yuv/4
yuv422p to nv12, full 601 to limited 709;linear;blend_bytes/2 mix_chroma_to_nv/4 \
    correction1_bytes/2 mix_luma_left
yuv420p, full to limited;;mix_bytes mix_bytes/2
yuyv422 to yuv420p;linear;yuyv_to_yuv/2
yuv444p to yuv420p, less luma's copy;linear;mean_bytes_left
yuv422p10 to yuv420p;linear;shift_words_to_bytes shift2_words_to_bytes/2
p010 to yuv420p;;shift_high_to_bytes unzip2_words/4 shift_words_to_bytes/2
gbrp10 to rgb48;;gbrp16_to_rgb48
"""

Listing = list[tuple[int, str]]


def disassemble() -> dict[str, Listing]:
    """Each kernel's addresses and instructions."""
    kernels = {}
    with tempfile.TemporaryDirectory() as folder:
        for source in (ROOT / "simd/aarch64").glob("*/*.S"):
            subprocess.run(["aarch64-linux-gnu-gcc", "-I", ROOT, "-c", source, "-o", "object"],
                           cwd=folder, check=True)
            text = subprocess.check_output(
                ["aarch64-linux-gnu-objdump", "-d", "--no-show-raw-insn", "object"],
                cwd=folder, text=True)
            for name, body in re.findall(r"<csc_(\w+)>:\n((?:.+\n)+)", text):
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


def run_mca(instructions: str, core: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        ["llvm-mca-19", "-mtriple=aarch64", f"-mcpu={core}", f"-iterations={ITERATIONS}"],
        input=instructions, capture_output=True, text=True)


def best_tier(core: str) -> str:
    if error := run_mca("nop", core).stderr:
        sys.exit(error.strip())
    return "neon" if run_mca("usmmla v0.4s, v0.16b, v0.16b", core).returncode else "i8mm"


def cycles_per_sample(kernel: Listing, core: str) -> float:
    loop = first_loop(kernel)
    samples = int(re.findall(r"subs\s+x1, x1, #(\w+)", loop)[0], 0)
    return int(re.findall(r"Total Cycles: +(\d+)", run_mca(loop, core).stdout)[0]) / (
        ITERATIONS * samples)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/benchmark --neon", add_help=False)
    parser.add_argument("cores", nargs="*", default=["neoverse-n1", "neoverse-v2", "cortex-a55"])
    tiers = {core: best_tier(core) for core in parser.parse_args().cores}
    kernels = disassemble()

    def estimate(step: str, core: str) -> float:
        name, _, pixels = step.partition("/")
        kernel = kernels.get(f"{name}_{tiers[core]}") or kernels[f"{name}_neon"]
        return cycles_per_sample(kernel, core) / int(pixels or 1)

    def cell(names: str, core: str) -> str:
        variants = dict.fromkeys(names.replace("{}", arithmetic)
                                 for arithmetic in ("datasheet", "accurate"))
        return " / ".join(f"{sum(estimate(name, core) for name in variant.split()):.2f}"
                          for variant in variants)

    jobs = (line.split(";") for line in JOBS.strip().splitlines())
    print("Estimated cycles per pixel, datasheet / bt709, or bt709 alone:\n")
    print(table(["conversion", "chroma", *(f"{core} ({tier})" for core, tier in tiers.items())],
                [[conversion, chroma, *(cell(names, core) for core in tiers)]
                 for conversion, chroma, names in jobs], 2))


if __name__ == "__main__":
    main()
