# SPDX-License-Identifier: LGPL-2.1-or-later

"""The kernels in CSC_LINKED_FILE, which is libcsc or a part of FFmpeg."""

import os
import unittest

from elf import kernel_faults, protections


class Kernels(unittest.TestCase):
    def test_they_look_like_compiled_functions(self):
        self.assertEqual(list(kernel_faults(os.environ["CSC_LINKED_FILE"])), [])


class Protections(unittest.TestCase):
    def test_they_are_kept(self):
        self.assertEqual(protections(os.environ["CSC_LINKED_FILE"]),
                         set(os.environ["CSC_PROTECTIONS"].split(",")))
