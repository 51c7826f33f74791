# SPDX-License-Identifier: LGPL-2.1-or-later

"""What a detour through 8 bits gets wrong, with results worked out from the equations."""

import itertools
import unittest

from batch import convert_all, filter_all
from harness import TO_RGB, csc, pixel_formats
from video import Video, depth, flat, noise, pack, samples

# Takes in both a vector kernel's loop and its tail.
SIZE = 67, 3


def ramp(format, levels, *others):
    """A row of planar 4:4:4 with the levels in its first plane, and in all if no others follow."""
    planes = [[value] * len(levels) for value in others] or [levels] * 2
    return Video(format, len(levels), 1, pack(format, [*levels, *planes[0], *planes[1]]))


class Levels(unittest.TestCase):
    def test_16_bit_greys_reach_every_code(self):
        greys = Video("rgb48be", 256, 256, pack("rgb48be", sorted([*range(65536)] * 3)))
        cases = [("yuv444p10", "tv", 64, 940), ("p410", "pc", 0, 1023),
                 ("yuv420p12", "tv", 256, 3760), ("yuv422p9", "pc", 0, 511)]
        results = filter_all([(greys, f"csc=matrix=bt709:range={name},format={target}", target)
                              for target, name, _, _ in cases])
        for (target, _, black, white), result in zip(cases, results):
            self.assertEqual(set(samples(result, "y")), set(range(black, white + 1)), target)
            self.assertEqual({*samples(result, "u"), *samples(result, "v")},
                             {1 << depth(target) - 1}, target)
        self.assertEqual(samples(results[0], "y")[49344], 724)

    def test_every_luma_code_has_its_own_float(self):
        cases = [("yuv444p10", "tv", 64, 876), ("yuv444p10", "pc", 0, 1023),
                 ("yuv444p12", "tv", 256, 3504)]
        results = convert_all([
            (ramp(format, range(1 << depth(format)), *[1 << depth(format) - 1] * 2), "gbrpf32",
             {"range": name}) for format, name, _, _ in cases])
        for (format, _, black, span), result in zip(cases, results):
            for component in "rgb":
                worst = max(abs(value * span + black - luma)
                            for luma, value in enumerate(samples(result, component)))
                self.assertLess(worst, 0.03, format)

    def test_8_bit_colours_survive_a_trip(self):
        trips = [(noise(source, 211, 19), f"{csc(middle, matrix=matrix, range=name)},{TO_RGB}",
                  source)
                 for source, middle in [("rgb24", "yuv444p16"), ("rgb24", "p410"),
                                        ("rgba", "yuva444p10"), ("rgba", "yuva444p16")]
                 for matrix, name in [("bt709", "tv"), ("bt2020", "pc"), ("bt601", "tv")]]
        for (source, graph, _), result in zip(trips, filter_all(trips)):
            self.assertTrue(result == source, graph)


class FlatColours(unittest.TestCase):
    def assert_gives(self, cases):
        """Each case is a source's format and colour, a graph, and the result's."""
        results = filter_all([(flat(source, color, *SIZE), f"{graph},format={target}", target)
                              for source, color, graph, target, _ in cases])
        for (*command, target, color), result in zip(cases, results):
            self.assertEqual(result, flat(target, color, *SIZE), (*command, target))

    def assert_is_near(self, result, color, tolerance):
        for component, ideal in zip("yuv" if "yuv" in result.format else "rgb", color):
            (value,) = set(samples(result, component))
            self.assertAlmostEqual(value, ideal, delta=tolerance)

    def test_10_bit_grey(self):
        self.assert_gives([(source, (594,) * 3, "csc=matrix=bt2020", target, (573, 512, 512))
                           for source in ("x2rgb10le", "x2bgr10le", "gbrp10")
                           for target in ("p010", "y210", "yuv420p10")])

    def test_black_and_white(self):
        cases = []
        for (rgb, top), ycbcr in [(("rgb24", 255), "yuv420p10"), (("x2rgb10le", 1023), "p010"),
                                  (("rgba64be", 65535), "yuva422p12"), (("gbrp12", 4095), "p416")]:
            unit = 1 << depth(ycbcr) - 8
            for name, level, luma in [("tv", 0, 16 * unit), ("tv", top, 235 * unit),
                                      ("pc", 0, 0), ("pc", top, 256 * unit - 1)]:
                options = f"matrix=bt709:range={name}"
                there, back = (luma, 128 * unit, 128 * unit), (level,) * 3
                cases += [(rgb, back, f"csc={options}", ycbcr, there),
                          (ycbcr, there, f"{TO_RGB}:{options}", rgb, back)]
        self.assert_gives(cases)

    def test_datasheet_drops_fewer_bits(self):
        """The words for red are 20926 / 256, 11539 / 128 and 30664 / 128."""
        self.assert_gives([
            ("rgb24", (255, 0, 0), "csc", "p010", (327, 361, 958)),
            ("rgb24", (255, 0, 0), "csc", "p016", (20926, 23078, 61328)),
            ("rgb48le", (65500, 100, 100), "csc=matrix=datasheet", "p216", (20926, 23078, 61328)),
            ("yuv444p10", (327, 361, 958), TO_RGB + ":matrix=datasheet", "rgb24", (255, 1, 0))])

    def test_hdr_colour_stays_one_colour(self):
        graph = f"setparams=colorspace=bt2020nc,{TO_RGB},format="
        for result in filter_all([
                (flat(source, (500, 450, 600), *SIZE), graph + target, target) for source, target
                in itertools.product(("yuv420p10", "p010", "y210"), ("rgb48le", "bgra64be"))]):
            self.assert_is_near(result, (42109.1, 29686.6, 24086.1), 2.42)

    def test_floats_keep_their_precision(self):
        sources = ["gbrpf32", "gbrapf32", *pixel_formats() & {"gbrpf16"}]
        for result in convert_all([(flat(source, (0.25, 0.5, 0.75), *SIZE), "yuv444p16",
                                    {"matrix": "bt709"}) for source in sources]):
            self.assert_is_near(result, (30160.2, 41578.5, 24942.7), 0.53)

    def test_alpha_is_scaled_to_nearest(self):
        cases = [("rgba", 128, "yuva444p10", 514), ("rgba", 128, "yuva420p16", 32896),
                 ("rgba64be", 32768, "yuva422p10", 512), ("gbrapf32", 0.25, "yuva444p12", 1024),
                 ("yuva420p10", 3, "bgra", 1), ("yuva444p10", 1, "rgba64le", 64)]
        results = convert_all([(flat(source, (0, 0, 0), *SIZE, alpha), target, {})
                               for source, alpha, target, _ in cases])
        for case, result in zip(cases, results):
            self.assertEqual(set(samples(result, "a")), {case[-1]}, case)
