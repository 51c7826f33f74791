# SPDX-License-Identifier: LGPL-2.1-or-later

"""Runs csc-vectors, which CSC_VECTORS names, in a scratch folder."""

import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple

COMMAND = [*shlex.split(os.environ.get("CSC_EMULATOR", "")),
           os.path.abspath(os.environ["CSC_VECTORS"])]
FORWARD, INVERSE = DIRECTIONS = "rgb2ycrcb", "ycrcb2rgb"
STAGE_FLAGS = (), ("--round",), ("--saturate",), ("--round", "--saturate")

posix_only = unittest.skipIf(COMMAND[-1].endswith(".exe"), "needs a POSIX build")


class Result(NamedTuple):
    status: int
    output: str
    errors: str

    def totals(self):
        """The number of wrong words on each port."""
        found = re.findall(r"^(\w+): (\d+) of \d+ words differ$", self.output, re.MULTILINE)
        return {port: int(count) for port, count in found}

    def hint(self):
        """The mistakes that the tool names, or None."""
        found = re.search(r"hint: every compared word matches if (.*)", self.output + self.errors)
        return found and found[1]


def read_words(path):
    """The pixels of a plainly written file."""
    return [tuple(int(word, 16) for word in line.split())
            for line in path.read_text().splitlines() if not line.startswith("//")]


class VectorsCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.stimulus = self.folder / "stimulus.hex"
        self.expected = self.folder / "expected.hex"
        self.dump = self.folder / "dump.hex"

    def vectors(self, *arguments, stdin=b"", **options):
        done = subprocess.run([*COMMAND, *map(str, arguments)], cwd=self.folder, input=stdin,
                              capture_output=True, **options)
        texts = (stream.decode().replace("\r\n", "\n") for stream in (done.stdout, done.stderr))
        return Result(done.returncode, *texts)

    def try_write(self, direction, *arguments, **options):
        return self.vectors("write", "--dir", direction, *arguments, self.stimulus.name,
                            self.expected.name, **options)

    def write(self, direction, *arguments, **options):
        self.assertEqual(self.try_write(direction, *arguments, **options), (0, "", ""))

    def check(self, direction, *arguments, dump=None):
        """Checks the dump file, after filling it with `dump` if that is given."""
        if dump is not None:
            self.dump.write_bytes(dump.encode() if isinstance(dump, str) else dump)
        return self.vectors("check", "--dir", direction, *arguments, self.stimulus.name,
                            self.dump.name)

    def assert_match(self, result):
        self.assertEqual((result.status, result.errors), (0, ""), result.output)
        self.assertEqual(list(result.totals().values()), [0, 0, 0])

    def assert_mismatch(self, result, report):
        self.assertEqual((result.status, result.errors), (1, ""))
        self.assertIn(report, result.output)

    def assert_refused(self, result, cause):
        self.assertEqual(result.status, 2, result)
        self.assertRegex(result.errors, r"\Acsc-vectors: .*\n\Z")
        self.assertIn(cause, result.errors)
        self.assertEqual(result.totals(), {})
