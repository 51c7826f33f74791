# SPDX-License-Identifier: LGPL-2.1-or-later

"""The mistake that check names for a mismatch."""

import itertools
import random

from equations import expected_line, sums
from vectors_case import DIRECTIONS, FORWARD, INVERSE, STAGE_FLAGS, VectorsCase

NAMES = {FORWARD: ("y", "cb", "cr"), INVERSE: ("r", "g", "b")}
OTHER_ORDERS = list(itertools.permutations(range(3)))[1:]
UNKNOWN, ZEROS = "x x x", "0 0 0"


def random_pixels(count):
    numbers = random.Random(1)
    return [tuple(numbers.randrange(256) for _ in range(3)) for _ in range(count)]


def reorder(items, order):
    return [items[index] for index in order]


def latency(pixels):
    return f"the latency is {pixels} (--latency {pixels})"


def swap(side, holder, names, order):
    moved = [name for index, name in enumerate(names) if order[index] != index]
    if len(moved) == 2:
        return f"{side} {moved[0]} and {moved[1]} are swapped"
    return f"the {side} are swapped so that {holder} {' '.join(reorder(names, order))}"


class Hints(VectorsCase):
    def setUp(self):
        super().setUp()
        self.use(random_pixels(40))

    def use(self, pixels):
        self.pixels = pixels
        self.stimulus.write_text("".join("%x %x %x\n" % pixel for pixel in pixels))

    def lines(self, direction, flags=(), inputs=(0, 1, 2), outputs=(0, 1, 2)):
        lines = (expected_line(direction, reorder(pixel, inputs), flags) for pixel in self.pixels)
        return [" ".join(reorder(line.split(), outputs)) for line in lines]

    def assert_hint(self, direction, lines, hint, *flags, status=1):
        result = self.check(direction, *flags, dump="\n".join(lines))
        self.assertEqual((result.status, result.hint()), (status, hint), result)
        if status == 1:
            self.assertTrue(result.output.endswith(" words differ\nMISMATCH\n"))
        else:
            self.assert_refused(result, "is wider than")
        return result

    def test_latency(self):
        self.use(random_pixels(1500))
        lines = self.lines(FORWARD)
        for declared, actual in (0, 1), (0, 2), (3, 2), (2, 0), (0, 256), (2000, 1744), (9, 265):
            for filler in UNKNOWN, ZEROS:
                with self.subTest(declared=declared, actual=actual, filler=filler):
                    self.assert_hint(FORWARD, [filler] * actual + lines, latency(actual),
                                     "--latency", declared)

    def test_latency_with_a_wrong_length(self):
        lines = [ZEROS] * 2 + self.lines(INVERSE)
        for dump, length in [(lines[:-2], "2 pixels short"), (lines + [ZEROS], "1 pixel over"),
                             (lines + [ZEROS] * 2000, "2000 pixels over"),
                             (lines + ["0"], "1 word over"), (lines[:10], "32 pixels short")]:
            self.assert_hint(INVERSE, dump, f"{latency(2)}; the dump is then {length}")

    def test_swapped_ports(self):
        for direction, order in itertools.product(DIRECTIONS, OTHER_ORDERS):
            with self.subTest(direction=direction, order=order):
                self.assert_hint(direction, self.lines(direction, outputs=order),
                                 swap("ports", "the dump holds", NAMES[direction], order))

    def test_swapped_inputs(self):
        for (direction, other), order in itertools.product(itertools.permutations(DIRECTIONS),
                                                           OTHER_ORDERS):
            with self.subTest(direction=direction, order=order):
                self.assert_hint(direction, self.lines(direction, inputs=order),
                                 swap("inputs", "the core gets", NAMES[other], order))

    def test_luma_is_too_wide_for_a_chroma_port(self):
        self.use([(255, 255, 255), (255, 0, 0)])
        result = self.assert_hint(FORWARD, ["4000 eb24 4000", "2d13 51be 77c8"],
                                  "ports y and cb are swapped")
        self.assertIn("port cb: expected 4000 (128), found eb24 (too wide)", result.output)
        self.assertEqual(result.totals(), {"y": 2, "cb": 2, "cr": 0})

        result = self.assert_hint(FORWARD, ["4000 eb24 4000", "2d13 51be 77c9"], None, status=2)
        self.assertEqual(result.output, "")

    def test_stages(self):
        clauses = {("--round", True): "the core rounds (add --round)",
                   ("--round", False): "the core does not round (drop --round)",
                   ("--saturate", True): "the core saturates (add --saturate)",
                   ("--saturate", False): "the core does not saturate (drop --saturate)"}
        bits = dict(zip(STAGE_FLAGS, (17, 10, 15, 8)))
        for declared, actual in itertools.permutations(STAGE_FLAGS, 2):
            with self.subTest(declared=declared, actual=actual):
                hint = " and ".join(clauses[flag, flag in actual] for flag in STAGE_FLAGS[-1]
                                    if (flag in actual) != (flag in declared))
                self.assert_hint(INVERSE, self.lines(INVERSE, actual), hint, *declared,
                                 status=2 if bits[actual] > bits[declared] else 1)
        self.assert_hint(FORWARD, self.lines(FORWARD, ["--round"]), clauses["--round", True])

    def test_stages_that_work_otherwise(self):
        self.use([pixel for pixel in random_pixels(600) if max(sums(INVERSE, pixel)) < 65000])
        for flag, stage, hint in [
            ("--round", lambda n: n // 128 % 1024, "truncates instead of rounding"),
            ("--round", lambda n: round(n / 128) % 1024, "rounds ties to even, not up"),
            ("--saturate", lambda n: n % 32768, "wraps to 8 integer bits instead of saturating"),
            ("--saturate", lambda n: min(max(n, 0), 32767), "saturates at all ones, not at 255.0"),
        ]:
            lines = [f"{stage(word):x}" for pixel in self.pixels for word in sums(INVERSE, pixel)]
            self.assert_hint(INVERSE, lines, "the core " + hint, flag)

    def test_all_at_once_from_a_pipe(self):
        lines = [UNKNOWN] * 3 + self.lines(INVERSE, ["--saturate"], (0, 2, 1), (2, 1, 0))
        self.dump.write_text("\n".join(lines))
        for files, piped in [(("-", self.dump), self.stimulus), ((self.stimulus, "-"), self.dump)]:
            result = self.vectors("check", "--dir", INVERSE, *files, stdin=piped.read_bytes())
            self.assertEqual(result.hint(), latency(3) + " and inputs cb and cr are swapped and "
                             "ports r and b are swapped and the core saturates (add --saturate)")

    def test_one_bad_word_anywhere_rules_a_hint_out(self):
        # The flat and the patterned pictures take the diagnosis's short cuts.
        for pixels in random_pixels(1500), [(1, 2, 3)] * 1500, random_pixels(6) * 250:
            self.use(pixels)
            lines = self.lines(FORWARD, outputs=(0, 2, 1))
            self.assert_hint(FORWARD, lines, "ports cb and cr are swapped")
            for bad in 300, 900, 1243:
                with self.subTest(pixel=pixels[1], bad=bad):
                    self.assert_hint(FORWARD, lines[:bad] + [ZEROS] + lines[bad + 1:], None)

    def test_a_flat_start_does_not_hide_the_latency(self):
        self.use([(0, 0, 0)] * 1500 + random_pixels(3))
        lines = self.lines(FORWARD)
        self.assert_hint(FORWARD, lines[:5] + lines, latency(5))

    def test_a_mistake_must_hold_from_the_first_pixel(self):
        swapped = self.lines(INVERSE, outputs=(2, 1, 0))
        self.assert_hint(INVERSE, self.lines(INVERSE)[:1] + swapped[1:], None)

    def test_a_latency_must_do_more_than_leave_a_bad_word_out(self):
        self.use([(1, 2, 3)] * 40)
        lines = self.lines(FORWARD)
        self.assert_hint(FORWARD, [ZEROS] + lines[1:], None)
        self.assert_hint(FORWARD, lines[:2] + lines[1:] + [ZEROS], None, "--latency", 2)
        self.assert_hint(FORWARD, lines[:-1], None)

    def test_a_few_words_prove_no_latency(self):
        self.assert_hint(FORWARD, [ZEROS] * 39 + self.lines(FORWARD)[:1], None)

    def test_skipped_words_must_fit_too(self):
        self.assert_hint(FORWARD, ["fff 0 0"] + self.lines(FORWARD, ["--round"]), None,
                         "--latency", 1)

    def test_a_match_has_no_hint(self):
        self.use([(128, 128, 128)] * 40)
        result = self.check(INVERSE, dump="\n".join(self.lines(INVERSE)))
        self.assert_match(result)
        self.assertIsNone(result.hint())
