# SPDX-License-Identifier: LGPL-2.1-or-later

"""chroma=lanczos: its siting, its tags and its fields. checksums.py has its formats and tiers."""

import unittest

from batch import assert_all_convert
from harness import assert_right, csc, run
from video import noise

LOCATIONS = "left", "center", "topleft", "top", "bottomleft", "bottom"


class Lanczos(unittest.TestCase):
    def test_each_siting_and_fields(self):
        settings = [*({"chroma_loc": location} for location in LOCATIONS), {"interlaced": 1}]
        assert_all_convert([(noise(source, 37, 29), target, {"chroma": "lanczos", **options})
                            for source, target in [("rgb24", "yuv420p"), ("yuv420p", "rgb24")]
                            for options in settings])

    def test_is_tagged_where_it_is(self):
        source = noise("rgb24")
        for before, options, location, meaning in [
            ("null", {}, "left", {}),
            ("null", {"chroma_loc": "topleft"}, "topleft", {}),
            ("setfield=tff", {"chroma_loc": "top"}, "center", {"interlaced": 1}),
        ]:
            result = run(source, f"{before},{csc('nv12', chroma='lanczos', **options)}")
            self.assertEqual(result.tags.location, location)
            self.assertEqual(result.plans[0]["chroma"], "lanczos")
            assert_right(source, result.video, chroma="lanczos", chroma_loc=location, **meaning)

    def test_follows_the_inputs_tag(self):
        source = noise("yuv420p")
        result = run(source, csc("rgb24", chroma="lanczos"), ("-chroma_sample_location", "top"))
        assert_right(source, result.video, chroma="lanczos", chroma_loc="top")
