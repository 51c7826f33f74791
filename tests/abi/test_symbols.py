# SPDX-License-Identifier: LGPL-2.1-or-later

"""Each kernel has a type, a size, unwind data and a landing pad, in libcsc or inside FFmpeg."""

import os
import unittest

from elf import kernel_faults


class Kernels(unittest.TestCase):
    def test_they_look_like_compiled_functions(self):
        self.assertEqual(list(kernel_faults(os.environ["CSC_LINKED_FILE"])), [])
