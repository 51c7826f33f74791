# SPDX-License-Identifier: LGPL-2.1-or-later

"""What readelf says about the kernels in a linked file."""

import re
import subprocess
from collections import namedtuple
from pathlib import Path

from project import ladders

Symbol = namedtuple("Symbol", "address size kind name")
LANDING_PADS = bytes.fromhex("f30f1efa"), bytes.fromhex("5f2403d5")  # endbr64, bti c


def readelf(flag, path):
    return subprocess.check_output(["readelf", "--wide", flag, path], text=True)


def protections(path):
    """Such as IBT and SHSTK: those that the file claims."""
    return set(re.findall(r"\b(?:IBT|SHSTK|BTI|PAC)\b", readelf("--notes", path)))


def kernel_faults(path):
    """Where the assembly in a program or shared library does not look like compiled code."""
    section, address, offset = re.search(r"(\d+)\] \.text +\w+ +(\w+) (\w+)",
                                         readelf("--sections", path)).groups()
    symbols = [Symbol(int(value, 16), int(size, 0), kind, name) for value, size, kind, name
               in re.findall(rf": (\w+) +(\w+) (\w+) +\w+ +\w+ +{section} ([^$\s]\S*)",
                             readelf("--syms", path))]
    tiers = "|".join(tier for ladder in ladders().values() for tier in ladder)
    assembled = rf"csc_(?!cpu_runs_)\w+_({tiers})"
    if any(symbol.name == "csc_x86_cpuid" for symbol in symbols):
        assembled += "|csc_(x86_cpuid|x86_enabled_state|fence)"
    kernels = [symbol for symbol in symbols if re.fullmatch(assembled, symbol.name)]
    if len(kernels) < 100:
        yield f"only {len(kernels)} kernels have symbols"

    unwound = {(int(start, 16), int(end, 16)) for start, end
               in re.findall(r"FDE .* pc=(\w+)\.\.(\w+)", readelf("--debug-dump=frames", path))}
    code = Path(path).read_bytes()
    for kernel in kernels:
        start, end = kernel.address, kernel.address + kernel.size
        if kernel.kind != "FUNC" or not kernel.size:
            yield f"{kernel.name} has no type or no size"
        if (start, end) not in unwound:
            yield f"{kernel.name} has no unwind data"
        if not code.startswith(LANDING_PADS, start - int(address, 16) + int(offset, 16)):
            yield f"{kernel.name} has no landing pad"
        if any(start < symbol.address < end for symbol in symbols):
            yield f"{kernel.name} has labels, which a profiler would name instead"
