# SPDX-License-Identifier: LGPL-2.1-or-later

"""chroma=lanczos and chroma=matched: their siting, their tags and their fields.

checksums.py has their formats and tiers.
"""

import unittest

from batch import assert_all_convert, convert_all
from harness import assert_right, csc, run
from video import noise

LOCATIONS = "left", "center", "topleft", "top", "bottomleft", "bottom"
MODES = "lanczos", "matched"


class TabledChroma(unittest.TestCase):
    def test_each_siting_and_fields(self):
        settings = [*({"chroma_loc": location} for location in LOCATIONS), {"interlaced": 1}]
        assert_all_convert([(noise(source, 37, 29), target, {"chroma": chroma, **options})
                            for source, target in [("rgb24", "yuv420p"), ("yuv420p", "rgb24")]
                            for chroma in MODES for options in settings])

    def test_is_tagged_where_it_is(self):
        source = noise("rgb24")
        for before, options, location, meaning in [
            ("null", {}, "left", {}),
            ("null", {"chroma_loc": "topleft"}, "topleft", {}),
            ("setfield=tff", {"chroma_loc": "top"}, "center", {"interlaced": 1}),
        ]:
            for chroma in MODES:
                result = run(source, f"{before},{csc('nv12', chroma=chroma, **options)}")
                self.assertEqual(result.tags.location, location)
                self.assertEqual(result.plans[0]["chroma"], chroma)
                assert_right(source, result.video, chroma=chroma, chroma_loc=location, **meaning)

    def test_follows_the_inputs_tag(self):
        source = noise("yuv420p")
        result = run(source, csc("rgb24", chroma="lanczos"), ("-chroma_sample_location", "top"))
        assert_right(source, result.video, chroma="lanczos", chroma_loc="top")

    def test_matched_is_linear_unless_it_halves(self):
        for source, target in ("yuv420p", "rgb24"), ("yuv420p", "yuv444p"), ("rgb24", "yuv444p"):
            matched, linear = convert_all([(noise(source), target, {"chroma": chroma})
                                           for chroma in ("matched", "linear")])
            self.assertEqual(matched, linear)
