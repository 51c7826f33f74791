# SPDX-License-Identifier: LGPL-2.1-or-later

"""A test that fails under Bochs is seen to fail."""

import os
import subprocess
import sys
import unittest


class Machine(unittest.TestCase):
    def test_faults(self):
        for fault, status, message in [("none", 0, "^$"), ("other", 1, "faults.c"),
                                       ("after", 134, "no access to 0x.*000$"),
                                       ("before", 134, "no access to 0x.*fff$")]:
            with self.subTest(fault):
                done = subprocess.run([sys.executable, "run.py", os.environ["CSC_FAULTS"], fault],
                                      capture_output=True, text=True)
                self.assertEqual(done.returncode, status, done.stdout + done.stderr)
                self.assertRegex(done.stdout, message)
