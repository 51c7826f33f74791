# SPDX-License-Identifier: LGPL-2.1-or-later

"""-cpuflags and -filter_threads are obeyed, and change no bit."""

import os
import re
import subprocess
import unittest

import checksums
from harness import assert_right, csc, program, run
from project import ROOT
from tiers import CPU_FLAGS, EveryTier, tier_in_use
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


class Flags(unittest.TestCase):
    def test_any_that_sse4_needs_rules_it_out(self):
        if tier_in_use() not in ("sse4", "avx2", "avx512"):
            self.skipTest("this CPU does not run sse4")
        for flags, tier in ("-ssse3", "sse2"), ("-sse4.1", "sse2"), ("-avx-sse4.2", "sse4"):
            self.assertEqual(tier_in_use(("-cpuflags", flags)), tier, flags)


class Steps(unittest.TestCase):
    def test_only_debug_shows_them(self):
        for level, count in ("verbose", 0), ("debug", 1):
            log = run(noise("nv12"), csc("bgra"), level=level).log
            self.assertEqual(log.count(f"nv12 -> bgra on {tier_in_use()}"), count)

    def test_the_plan_in_the_docs_is_real(self):
        page = (ROOT / "docs/architecture.md").read_text()
        graph, plan = re.search(r"`(csc=\S+)` on a picture in yuyv422:\s+```text\n(.*?)```", page,
                                re.DOTALL).groups()
        if tier_in_use() not in ("avx2", "avx512"):
            self.skipTest("the plan is that of AVX2")
        log = run(noise("yuyv422"), graph, CPU_FLAGS["avx2"], level="debug").log
        self.assertEqual(re.findall(r"Parsed_csc.*?\] (  \w.*\S|.* on avx2)", log),
                         plan.splitlines())


class Threads(unittest.TestCase):
    def convert_with_threads(self, source, target, **options):
        """Returns the one result of 1, 2 and 24 threads, and how many slices each run had."""
        results = [run(source, csc(target, **options), ("-filter_threads", threads), level="debug")
                   for threads in (1, 2, 24)]
        for result in results[1:]:
            self.assertTrue(result.data == results[0].data, "the threads changed the result")
        return results[0].video, [int(re.search(r"Slices: (\d+)", r.log)[1]) for r in results]

    def test_small_frames_stay_whole(self):
        for height in 1, 2, 3, 505:
            for format, target in ("rgb24", "yuv420p"), ("yuv420p", "rgb24"):
                source = noise(format, 61, height)
                result, slices = self.convert_with_threads(source, target)
                assert_right(source, result)
                self.assertEqual(slices, [1, 1, 1])

    def test_a_slice_for_each_thread(self):
        _, slices = self.convert_with_threads(noise("nv12", 48001, 505), "rgb24")
        self.assertEqual(slices, [1, 2, 24])

    def test_taps_that_reach_across_slices(self):
        for format, target in ("rgb24", "yuv420p"), ("yuv420p", "rgb24"):
            source = noise(format, 6001, 505)
            for options in {"chroma_loc": "topleft"}, {"chroma_loc": "bottom"}, {"interlaced": 1}:
                with self.subTest(format=format, **options):
                    result, slices = self.convert_with_threads(source, target, **options)
                    assert_right(source, result, **options)
                    self.assertGreater(slices[-1], 2)

    def test_lanczos_and_dither(self):
        """The second slice starts at row 252, in the middle of the pattern."""
        for format, target, interlaced in ("bgra", "nv12", 0), ("yuv420p10", "rgb24", 1):
            source = noise(format, 4001, 505)
            graph = csc(target, chroma="lanczos", dither="ordered", interlaced=interlaced)
            whole, sliced = (run(source, graph, ("-filter_threads", threads), level="debug")
                             for threads in (1, 2))
            self.assertIn("Slices: 2", sliced.log)
            self.assertTrue(sliced.data == whole.data, "the threads changed the result")

    def test_deep_slices(self):
        for format, target, options in [("rgb48be", "p010", {"chroma_loc": "topleft"}),
                                        ("yuv420p10", "rgb48le", {"interlaced": 1})]:
            source = noise(format, 4001, 505)
            result = run(source, csc(target, **options), ("-filter_threads", 2), level="debug")
            self.assertIn("Slices: 2", result.log)
            assert_right(source, result.video, **options)
