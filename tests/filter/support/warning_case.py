# SPDX-License-Identifier: LGPL-2.1-or-later

"""Assertions on what the filter says at the default level."""

import unittest

from batch import Job, run_apart
from video import noise, repeated


def job(format, graph, output_options="", size=(16, 16)):
    """Has several frames, so that a warning for each would show."""
    return Job(repeated(noise(format, *size)), graph, output_options)


class WarningCase(unittest.TestCase):
    def assert_warnings(self, warned=(), silent=()):
        """`warned` has (job, patterns that its one warning matches...), and `silent` has jobs."""
        cases = [*warned, *((job,) for job in silent)]
        outcomes = run_apart([job for job, *_ in cases], scale=True)
        for (_, *patterns), outcome in zip(cases, outcomes):
            with self.subTest(str(outcome.job)):
                self.assertTrue(outcome.data)
                self.assertEqual(len(outcome.warnings), 1 if patterns else 0, outcome.warnings)
                for pattern in patterns:
                    self.assertRegex(outcome.warnings[0], pattern)
