#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later

"""Usage: run.py PROGRAM [ARGUMENT...]

Runs a static x86-64 Linux program on an Ice Lake that Bochs emulates, with its output and its exit
status. It may read one file, if an argument names that. rom.asm is all the system that it has.
"""

import os
import re
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

MEMORY, IMAGE, FILE = 1 << 30, 0x300000, 0x301000
PAGE, SECTOR, CYLINDER = 4096, 512, 16 * 63 * 512
PT_LOAD, AT_PHDR, AT_PHNUM, AT_PAGESZ, AT_RANDOM = 1, 3, 5, 6, 25
SKIPPED = 77

SETTINGS = f"""
display_library: term
memory: guest={MEMORY >> 20}, host={MEMORY >> 20}
cpu: model=corei7_icelake_u, ips=100000000, reset_on_triple_fault=0
romimage: file=rom
vgaromimage: file=no-vga
ata0-master: type=disk, path=disk, mode=flat
port_e9_hack: enabled=1
sound: driver=dummy
speaker: enabled=0
panic: action=fatal
log: log
"""


def place(image, address, data):
    start = address - IMAGE
    image.extend(bytes(max(0, start + len(data) - len(image))))
    assert start >= 0 and not any(image[start:start + len(data)]), "parts of the image overlap"
    image[start:start + len(data)] = data


def load(image, program):
    """Returns the entry point, the end of memory, and what Linux would say about the headers."""
    entry, table, size, count = struct.unpack_from("<24xQQ14xHH", program)
    headers = [struct.unpack_from("<I4xQQ8xQQ", program, table + size * i) for i in range(count)]
    segments = [header[1:] for header in headers if header[0] == PT_LOAD]
    for offset, address, stored, _ in segments:
        place(image, address, program[offset:offset + stored])
    end = max(address + length for _, address, _, length in segments)
    return entry, end + -end % PAGE, [AT_PHDR, segments[0][1] + table, AT_PHNUM, count]


def first_stack(arguments, auxiliary):
    """As the program finds it at IMAGE, with no environment."""
    strings = [os.fsencode(argument) + b"\0" for argument in arguments]
    text = IMAGE + PAGE // 4
    pointers = [text + sum(map(len, strings[:i])) for i in range(len(strings))]
    words = [len(strings), *pointers, 0, 0, *auxiliary, AT_PAGESZ, PAGE, AT_RANDOM, text, 0, 0]
    return struct.pack(f"<{len(words)}Q", *words).ljust(text - IMAGE, b"\0") + b"".join(strings)


def prepare(folder, program, arguments):
    image = bytearray()
    entry, end, auxiliary = load(image, Path(program).read_bytes())
    file = next((Path(name).read_bytes() for name in arguments if Path(name).is_file()), b"")
    place(image, IMAGE, first_stack([Path(program).name, *arguments], auxiliary))
    place(image, FILE, file)

    names = {"MEMORY": MEMORY, "IMAGE": IMAGE, "SECTORS": -(-len(image) // SECTOR), "ENTRY": entry,
             "BREAK": end, "FILE": FILE, "FILE_BYTES": len(file)}
    subprocess.run(["nasm", "-Werror", *(f"-D{name}={value}" for name, value in names.items()),
                    "-o", folder / "rom", Path(__file__).with_name("rom.asm")], check=True)
    (folder / "disk").write_bytes(image + bytes(-len(image) % CYLINDER))
    (folder / "no-vga").write_bytes(bytes(SECTOR))
    (folder / "settings").write_text(SETTINGS)


def run(program, *arguments):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        prepare(folder, program, arguments)
        # Debian's Bochs starts in its debugger, which "c" leaves.
        done = subprocess.run(["bochs", "-q", "-f", "settings"], cwd=folder, input=b"c\nq\n",
                              capture_output=True, env={**os.environ, "TERM": "dumb"})
        result = re.search(rb"\x02(.*)\x03([0-9a-f]{8})", done.stdout, re.DOTALL)
        if not result:
            log = (folder / "log").read_bytes() if (folder / "log").exists() else b""
            sys.stdout.buffer.write(log[-3000:] + done.stdout + done.stderr)
            sys.exit("Bochs stopped before the program did")
    sys.stdout.buffer.write(result[1])
    status = int(result[2], 16)
    # The tier is what this CPU is for.
    return "the program skipped its test" if status == SKIPPED else status


if __name__ == "__main__":
    sys.exit(run(*sys.argv[1:]) if sys.argv[1:] else __doc__)
