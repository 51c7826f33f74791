# SPDX-License-Identifier: LGPL-2.1-or-later

"""The checkout, and what its scripts fetch or find."""

import functools
import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def ladders():
    """Each architecture's vector tiers, from the lowest."""
    rungs = re.findall(r"^RUNG\((\w+), *\w+, *(\w+),", (ROOT / "simd/tiers.def").read_text(), re.M)
    return {architecture: [tier for tier, own in rungs if own == architecture]
            for _, architecture in rungs if architecture != "any"}


def fetched(script, version, name, required=False):
    """The path that a script prints. If that cannot be had, the test is skipped."""
    fetch = subprocess.run([ROOT / "tools/scripts" / script, version], text=True,
                           stdout=subprocess.PIPE)
    if fetch.returncode == 77 and not required:
        raise unittest.SkipTest(f"{name} {version} cannot be downloaded")
    fetch.check_returncode()
    return Path(fetch.stdout.strip())


def tarball(series):
    """FFmpeg's source. Only the series of the main build must be there."""
    return fetched("fetch-ffmpeg", series, "FFmpeg", series == os.getenv("CSC_FFMPEG_SERIES"))


@functools.cache
def sample_media():
    """The folder of imageio's pictures and clips; without imageio, one that has none."""
    found = subprocess.run([ROOT / "tools/scripts/sample-media"], text=True, stdout=subprocess.PIPE)
    return Path(found.stdout.strip())
