# SPDX-License-Identifier: LGPL-2.1-or-later

"""The verdicts and reports of the check command."""

from vectors_case import DIRECTIONS, FORWARD, INVERSE, STAGE_FLAGS, VectorsCase

DARK = "1a6c0 04360 18f20\n"  # -22848, 17248, -28896, from (16, 16, 16)
BLACK = "00000 00000 00000\n"


class Check(VectorsCase):
    def setUp(self):
        super().setUp()
        self.stimulus.write_text("// no header is needed\n10 10 10\n10 80 80\n")

    def test_what_write_expects_is_a_match(self):
        for direction in DIRECTIONS:
            for flags in STAGE_FLAGS:
                self.write(direction, "--set", "random", *flags)
                self.assert_match(self.check(direction, *flags, dump=self.expected.read_text()))

    def test_report(self):
        self.assertEqual(self.check(INVERSE, dump="1a6c0 04360\n18f21\n" + BLACK), (1, (
            "dump.hex:2: pixel 0 (stimulus.hex:2: y=10 cb=10 cr=10): port b: "
            "expected 18f20 (-225.75), found 18f21 (-225.7421875)\n"
            "r: 0 of 2 words differ\n"
            "g: 0 of 2 words differ\n"
            "b: 1 of 2 words differ\n"
            "MISMATCH\n"), ""))

    def test_reports_are_limited_but_totals_are_not(self):
        self.stimulus.write_text("10 80 80\n" * 20)
        for arguments, shown in ((), 10), (("--max-reports", 0), 0), (("--max-reports", 99), 40):
            result = self.check(INVERSE, *arguments, dump="1 0 1\n" * 20)
            self.assertEqual(result.status, 1)
            self.assertEqual(result.output.count("expected"), shown)
            self.assertEqual(result.totals(), {"r": 20, "g": 0, "b": 20})

    def test_unknown_digits(self):
        for word in "xxxxx", "0000x", "0X000", "z", "000Z0", "0xxxxxxx", "UUUUU":
            self.assert_mismatch(self.check(INVERSE, dump=f"{DARK}0 {word} 0"),
                                 f"port g: expected 00000 (0), found {word} (unknown)")

    def test_latency(self):
        dump = "x x x\n1 2 3\n" + DARK + BLACK
        self.assert_match(self.check(INVERSE, "--latency", 3, dump="UUUUU UUUUU UUUUU\n" + dump))
        self.assert_match(self.check(INVERSE, "--latency", 2, dump=dump))
        self.assert_mismatch(self.check(INVERSE, "--latency", 1), "too long")
        self.assert_mismatch(self.check(INVERSE, "--latency", 3), "too short")
        self.assert_mismatch(self.check(INVERSE, "--latency", 2**64 - 1), "too short: 0 pixels")

    def test_wrong_length(self):
        for dump, report in [(DARK, "dump.hex:1: the dump is too short: 1 pixels"),
                             (DARK + "0 0", "too short: 1 pixels and 2 of"),
                             (DARK + BLACK + "0", "too long: 2 pixels and 1 of"),
                             (DARK + BLACK * 3, "dump.hex:4: the dump is too long: 4 pixels")]:
            self.assert_mismatch(self.check(INVERSE, dump=dump), report)

    def test_empty_dump(self):
        for dump in "", "\n", "\ufeff", "// nothing\n@0":
            self.assert_refused(self.check(INVERSE, dump=dump), "dump.hex:1: the dump is empty")

    def test_bad_input_outweighs_a_mismatch(self):
        self.assert_refused(self.check(INVERSE, dump=BLACK * 5 + "end"), "dump.hex:6: ")

    def test_decimal(self):
        for dump in "-22848 17248 -28896 0 -0 0", "108224 17_248 102176 0 0 0":
            self.assert_match(self.check(INVERSE, "--decimal", dump=dump))
        for word, found in ("-65536", "10000 (-512)"), ("65535", "0ffff (511.99"), ("X", "X"):
            self.assert_mismatch(self.check(INVERSE, "--decimal", dump=f"{word} 0 0 0 0 0"),
                                 "found " + found)
        for direction, word, cause in [(INVERSE, "-65537", "wider"), (INVERSE, "131072", "wider"),
                                       (INVERSE, "1a", "not a decimal"), (INVERSE, "1.5", "'.'"),
                                       (INVERSE, "-", "no digits"), (FORWARD, "-1", "unsigned")]:
            self.assert_refused(self.check(direction, "--decimal", dump=word), cause)

    def test_decimal_that_is_not_declared(self):
        self.assert_refused(self.check(INVERSE, dump="108224 17248 102176 0 0 0"), "--decimal")
        for word in "131072", "10822a":
            self.assertNotIn("--decimal", str(self.check(INVERSE, dump=word + " 0 0 0 0 0")))

    def test_dump_from_a_pipe(self):
        self.assert_match(self.vectors("check", "--dir", INVERSE, self.stimulus.name, "-",
                                       stdin=(DARK + BLACK).encode("utf-16")))

    def test_bad_stimulus(self):
        for stimulus, cause in [
            ("", "1: the stimulus is empty"),
            ("10 10 10\n10 80\n", "2: the stimulus ends within a pixel"),
            ("10 10 10\n10 8x 80\n", "2: a stimulus cannot have an x or z"),
            ("10 100 10\n", '1: "100" is wider than the 8 bits of port cb'),
            ("// csc-vectors format 2\nnew syntax\n", "1: the file is in a later format"),
            ("//csc-vectors format 10\n10 10 10\n", "1: the file is in a later format"),
        ]:
            self.stimulus.write_text(stimulus)
            self.assert_refused(self.check(INVERSE, dump=DARK), "stimulus.hex:" + cause)

    def test_mixed_up_files(self):
        self.write(FORWARD, "--round", "--input", "-", stdin=bytes(3))
        self.assert_refused(self.check(INVERSE, dump=DARK), "stimulus.hex:2: the stimulus was "
                            "written for the other direction")
        self.expected.replace(self.stimulus)
        self.assert_refused(self.check(FORWARD), "stimulus.hex:2: the file holds expected words")
