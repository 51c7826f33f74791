# SPDX-License-Identifier: LGPL-2.1-or-later

"""No x86 kernel in CSC_LINKED_FILE has an instruction that its tier lacks.

An emulated CPU faults only in the loops that a test happens to run. GNU as is shown them all.
"""

import os
import re
import subprocess
import tempfile
import unittest

EXTENSIONS = {"sse2": "", "sse4": "+sse4.1", "avx2": "+avx2",
              "avx512": "+avx512bw+avx512dq+avx512vl+avx512vbmi+avx512_vnni"}
# Jumps name their targets, and the rest do nothing on any CPU.
LEFT_OUT = re.compile(r"^j|nop|endbr64")


def instructions_by_tier():
    listing = subprocess.check_output(
        ["objdump", "-d", "--no-show-raw-insn", "--no-addresses", os.environ["CSC_LINKED_FILE"]],
        text=True)
    found = {tier: set() for tier in EXTENSIONS}
    for tier, code in re.findall(r"(?s)<csc_(?!cpu_runs)\w+_(\w+)>:\n(.*?)\n\n", listing):
        lines = (line.partition("#")[0].strip() for line in code.splitlines())
        found.get(tier, set()).update(line for line in lines if not LEFT_OUT.search(line))
    return found


def refusals(instructions, tier):
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run(["as", "-march=generic64" + EXTENSIONS[tier]], cwd=folder, text=True,
                              input="\n".join(instructions) + "\n", capture_output=True).stderr


class Tiers(unittest.TestCase):
    def test_each_needs_just_its_own_extensions(self):
        instructions, below = instructions_by_tier(), None
        for tier in EXTENSIONS:
            self.assertGreater(len(instructions[tier]), 1000)
            self.assertEqual(refusals(instructions[tier], tier)[:1000], "", tier)
            if below:
                self.assertIn("is not supported", refusals(instructions[tier], below))
            below = tier
