# SPDX-License-Identifier: LGPL-2.1-or-later

"""-cpuflags and -filter_threads are obeyed, and change no bit."""

import os
import re
import subprocess
import unittest

import checksums
from harness import assert_right, csc, program, run
from tiers import EveryTier, tier_in_use
from video import noise


class Tiers(EveryTier, unittest.TestCase):
    maxDiff = None

    def check_tier(self, tier, flags):
        self.assertEqual(checksums.lines(flags), checksums.committed_lines())


class DefaultTier(unittest.TestCase):
    @unittest.skipUnless("CSC_BEST_TIER" in os.environ, "CSC_BEST_TIER does not name the probe")
    def test_is_the_librarys_best(self):
        best = subprocess.check_output(program("CSC_BEST_TIER"), text=True)
        self.assertEqual(tier_in_use(), best.strip())


class Threads(unittest.TestCase):
    def slice_counts(self, source, target, **options):
        """Checks the result with 1, 2 and 24 threads, and returns how each run was sliced."""
        results = [run(source, csc(target, **options), ("-filter_threads", threads), level="debug")
                   for threads in (1, 2, 24)]
        assert_right(source, results[0].video, **options)
        for result in results[1:]:
            self.assertTrue(result.data == results[0].data, "the threads changed the result")
        return [int(re.search(r"Slices: (\d+)", result.log)[1]) for result in results]

    def test_small_frames_stay_whole(self):
        for height in 1, 2, 3, 505:
            for source, target in ("rgb24", "yuv420p"), ("yuv420p", "rgb24"):
                self.assertEqual(self.slice_counts(noise(source, 61, height), target), [1, 1, 1])

    def test_24_slices(self):
        self.assertEqual(self.slice_counts(noise("nv12", 48001, 505), "rgb24"), [1, 2, 24])

    def test_taps_that_reach_across_slices(self):
        for source, target in ("bgra", "yuva420p"), ("yuva420p", "bgra"):
            for options in {"chroma_loc": "topleft"}, {"chroma_loc": "bottom"}, {"interlaced": 1}:
                with self.subTest(source=source, **options):
                    counts = self.slice_counts(noise(source, 6001, 505), target, **options)
                    self.assertGreater(counts[-1], 2)
