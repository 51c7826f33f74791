# SPDX-License-Identifier: LGPL-2.1-or-later

"""Each name in csc.h that version 1.0 lacks says from which version it exists."""

import re
import unittest
from pathlib import Path

HERE = Path(__file__).parent
COMMENT = r"(?s)/\*.*?\*/"
NAME = r"\b(?:CSC_|Csc|csc_)\w+|(?<=int32_t )\w+(?=;)"


def names(text):
    return set(re.findall(NAME, re.sub(COMMENT, "", text)))


class Dates(unittest.TestCase):
    def test_new_names_are_dated(self):
        header = (HERE / "../../lib/csc.h").read_text()
        # From the comment that has a date to the end of its paragraph.
        dated = re.findall(r"(?s)/\*(?:(?!\*/).)*?Since 1\.\d.*?\n\n", header)
        new = names(header) - names((HERE / "csc_1_0.h").read_text())
        self.assertIn("csc_plan_reach", new)
        self.assertEqual(new - names("".join(dated)), set())
