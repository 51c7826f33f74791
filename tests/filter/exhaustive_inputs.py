# SPDX-License-Identifier: LGPL-2.1-or-later

"""All 2^24 inputs through ffmpeg: both directions, every stage setting and output, every tier."""

import itertools
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import NO_SCALE, compare_command, csc, ffmpeg_command, raw_input, raw_output
from tiers import EveryTier

SIZE = "256x256"  # frames that stay in the cache take a fraction of the time
OUTPUTS = {"rgb24": ("yuv444p", "yuv444p16"), "yuv444p": ("rgb24", "gbrpf32")}


def all_inputs(format):
    """Frame n has n as its first component, and counts through the other two."""
    second = b"".join(bytes([value]) * 256 for value in range(256))
    third = bytes(range(256)) * 256
    for value in range(256):
        first = bytes([value]) * len(second)
        frame = bytearray(first + second + third)
        if format == "rgb24":
            frame[0::3], frame[1::3], frame[2::3] = first, second, third
        yield frame


class AllInputs(EveryTier, unittest.TestCase):
    def check_conversion(self, flags, path, source, target, **options):
        command = ffmpeg_command(NO_SCALE, *flags, *raw_input(source, SIZE, path),
                                 *raw_output(csc(target, **options)), level="error")
        with subprocess.Popen(command, stdout=subprocess.PIPE, pipesize=1 << 20) as ffmpeg:
            model = subprocess.run(compare_command(source, target, SIZE, path, **options),
                                   stdin=ffmpeg.stdout, capture_output=True, text=True)
        self.assertEqual((model.returncode, ffmpeg.returncode), (0, 0), model.stderr)

    def check_tier(self, tier, flags):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "inputs")
            for source, targets in OUTPUTS.items():
                path.write_bytes(b"".join(all_inputs(source)))
                for target, round, saturate in itertools.product(targets, (0, 1), (0, 1)):
                    with self.subTest(target=target, round=round, saturate=saturate):
                        self.check_conversion(flags, path, source, target, round=round,
                                              saturate=saturate)
