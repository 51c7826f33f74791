# SPDX-License-Identifier: LGPL-2.1-or-later

"""Holding ffmpeg to one instruction set."""

import unittest

from harness import run
from project import ladders
from video import noise

CPU_FLAGS = {
    "c": ("-cpuflags", "0"),
    "sse2": ("-cpuflags", "-avx512icl-avx512-avx2-sse4.1"),
    "sse4": ("-cpuflags", "-avx512icl-avx512-avx2"),
    "avx2": ("-cpuflags", "-avx512icl-avx512"),
    "avx512": (),
    "neon": ("-cpuflags", "-i8mm"),
    "i8mm": (),
}
LADDERS = [["c", *ladder] for ladder in ladders().values()]


def tier_in_use(flags=()):
    return run(noise("rgb24"), "csc", flags).plans[0]["tier"]


class EveryTier:
    """A mix-in that calls check_tier(tier, flags) from one test for each tier."""

    def on_tier(self, tier):
        best = tier_in_use()
        if not any(tier in ladder[:ladder.index(best) + 1] for ladder in LADDERS if best in ladder):
            raise unittest.SkipTest(f"the best tier of this build on this CPU is {best}")
        self.assertEqual(tier_in_use(CPU_FLAGS[tier]), tier)
        self.check_tier(tier, CPU_FLAGS[tier])


for name in {tier for ladder in LADDERS for tier in ladder}:
    setattr(EveryTier, "test_" + name, lambda self, tier=name: self.on_tier(tier))
