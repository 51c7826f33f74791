# SPDX-License-Identifier: LGPL-2.1-or-later

"""Compiles programs against the built libavfilter as a user would, through pkg-config."""

import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).parent


class Programs(unittest.TestCase):
    def build_and_run(self, source):
        libraries = Path(os.environ["CSC_FFMPEG_PREFIX"], "lib")
        sanitizers = os.environ.get("CSC_SANITIZE")
        flags = ["-Wall", "-Wextra", "-Werror"]
        if sanitizers:
            flags += ["-g", f"-fsanitize={sanitizers}", "-fno-sanitize-recover=all"]
        # Relative to the libraries, as pkg-config mangles a path that has spaces.
        found = subprocess.check_output(
            ["pkg-config", "--cflags", "--libs", "libavfilter", "libavutil"], text=True,
            cwd=libraries, env={**os.environ, "PKG_CONFIG_PATH": "pkgconfig"})
        # FFmpeg's headers are not held to our warnings.
        flags += ["-isystem", libraries.parent / "include", *shlex.split(found)]

        with tempfile.TemporaryDirectory() as folder:
            program = Path(folder, source.stem)
            subprocess.run([os.environ.get("CC", "cc"), source.resolve(), *flags, "-lm",
                            "-o", program],
                           cwd=libraries, check=True)
            return subprocess.check_output(
                [*shlex.split(os.environ.get("CSC_EMULATOR", "")), program], text=True,
                env={**os.environ, "LD_LIBRARY_PATH": str(libraries)})

    def test_example(self):
        self.assertEqual(self.build_and_run(HERE / "../../examples/filter_graph.c"),
                         "yuv420p bt709 tv: Y 63, Cb 102, Cr 240\n")

    def test_changes_mid_stream(self):
        self.build_and_run(HERE / "midstream.c")  # exits with 1 at the first failed requirement

    def test_every_pixel_format(self):
        self.build_and_run(HERE / "formats.c")  # likewise

    def test_options_by_type_and_number(self):
        self.build_and_run(HERE / "options.c")  # likewise
