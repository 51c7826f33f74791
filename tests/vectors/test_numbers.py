# SPDX-License-Identifier: LGPL-2.1-or-later

"""Prefixes, signs and wider buses."""

from equations import sums
from vectors_case import FORWARD, INVERSE, VectorsCase

PIXELS = (16, 16, 16), (16, 128, 128), (17, 128, 128), (82, 90, 240), (0, 0, 0), (235, 128, 128)


def dump_of(direction, spell):
    return "".join(" ".join(map(spell, sums(direction, pixel))) + "\n" for pixel in PIXELS)


def sign(number):
    return "-" if number < 0 else ""


class Numbers(VectorsCase):
    def setUp(self):
        super().setUp()
        self.stimulus.write_text("".join("%x %x %x\n" % pixel for pixel in PIXELS))

    def check_black(self, direction, word, *flags):
        """Checks one black pixel, with this word on its first port."""
        forward = direction == FORWARD
        self.stimulus.write_text("0 0 0" if forward else "10 80 80")
        rest = " 'h4000 'h4000" if forward else " 0 0"
        return self.check(direction, *flags, dump="// black\n" + word + rest)

    def test_prefixes_override_the_base(self):
        for form in ["0x{:05x}", "0x{:x}", "0X{:X}", "0x{:_x}", "17'h{:x}", "17'SH{:X}", "'h{:x}",
                     "17'd{}", "17'sd{}", "'D{}", "17'b{:017b}", "17'sb{:_b}", "17'o{:o}",
                     "32'h{:08x}"]:
            for direction, flags in (FORWARD, ()), (INVERSE, ()), (INVERSE, ("--decimal",)):
                with self.subTest(form=form, direction=direction, flags=flags):
                    dump = dump_of(direction, lambda n: form.format(n % 2**17))
                    self.assert_match(self.check(direction, *flags, dump=dump))

    def test_negative_literals(self):
        for form in "17'sd{}", "17'd{}", "32'sh{:x}", "'sd{}", "'d{}", "0x{:x}":
            with self.subTest(form=form):
                dump = dump_of(INVERSE, lambda n: sign(n) + form.format(abs(n)))
                self.assert_match(self.check(INVERSE, dump=dump))

    def test_sign_extension(self):
        for bus in 18, 19, 20, 24, 32, 48, 64:
            for form in [f"{{:0{(bus + 3) // 4}x}}", "{:x}", "0x{:x}", "'h{:x}", f"{bus}'h{{:x}}",
                         f"{bus}'sb{{:b}}", "{}"]:
                with self.subTest(bus=bus, form=form):
                    flags = ["--decimal"] * (form == "{}")
                    dump = dump_of(INVERSE, lambda n: form.format(n % 2**bus))
                    self.assert_match(self.check(INVERSE, *flags, dump=dump))

    def test_sign_extension_of_rounded_words(self):
        dump = dump_of(INVERSE, lambda n: f"{((n + 64) >> 7) % 2**16:04x}")
        self.assert_match(self.check(INVERSE, "--round", dump=dump))

    def test_values(self):
        for word, found in [("8'hff", "000ff"), ("8'shff", "1ffff"), ("17'sh1ffff", "1ffff"),
                            ("'shffffffff", "1ffff"), ("-17'sd5", "1fffb"), ("ffff0000", "10000"),
                            ("31'h7fffffff", "1ffff"),
                            ("-17'sd65536", "10000"), ("32'sd65535", "0ffff"), ("1'sb1", "1ffff"),
                            ("17'h1xfff", "17'h1xfff (unknown)"), ("'bz", "'bz (unknown)"),
                            ("17'b1?", "17'b1? (unknown)"), ("0xxxxxx", "0xxxxxx (unknown)")]:
            self.assert_mismatch(self.check_black(INVERSE, word), "found " + found)
        self.assert_mismatch(self.check_black(FORWARD, "16'sh8000"), "found 8000 (128)")

    def test_words_that_do_not_fit(self):
        for word in ["20000", "2ffff", "fffe0000", "ffff", "fffeffff", "7fffffff", "80010000",
                     "0003ffff", "0x0003ffff", "32'h3ffff", "32'sd65536", "'sh1ffff", "-'d65537",
                     "-0x10001", "18'sh20000", "1" + "f" * 16, "'d18446744073709551616"]:
            with self.subTest(word=word):
                flags = ["--saturate"] * (word == "ffff")
                self.assert_refused(self.check_black(INVERSE, word, *flags),
                                    f'dump.hex:2: "{word}" is wider than the 1')

    def test_unsigned_ports_are_not_extended(self):
        for word, cause in [("ffff8000", "wider"), ("32'hffff8000", "wider"), ("1ffff", "wider"),
                            ("8'shff", "unsigned"), ("-16'sd1", "unsigned"), ("-0x1", "unsigned")]:
            self.assert_refused(self.check_black(FORWARD, word), cause)

    def test_a_wide_bus_makes_a_narrow_negative_word_positive(self):
        for wide, narrow in [("3ffff", "10b19"), ("ffffffff", "00010b19"), ("fffff", "3ffff"),
                             ("18'h3ffff", "18'h10b19"), ("'d4294967295", "'d68377")]:
            for words, line in ((wide, narrow), 2), ((narrow, wide), 1):
                with self.subTest(words=words):
                    self.assert_refused(
                        self.check(INVERSE, dump="0 0 %s\n0 0 %s\n" % words),
                        f'dump.hex:{line}: "{narrow}" is wider than the 17 bits of port b')
        self.stimulus.write_text("10 10 10\n" * 2)
        self.assert_match(self.check(INVERSE, dump="17'h1a6c0 4360 18f20 ffffa6c0 4360 18f20"))

    def test_malformed_literals(self):
        for word, cause in [("4'h1f", "its own size of 4 bits"), ("-4'sd9", "its own size"),
                            ("0'h0", "no valid size"), ("1a'h0", "no valid size"),
                            ("9" * 30 + "'h0", "no valid size"), ("17'", "no base"),
                            ("17's", "no base"), ("17'q0", "no base"), ("17'h", "no digits"),
                            ("17'b2", "not a binary"), ("17'o8", "not an octal"),
                            ("17'd1a", "not a decimal"), ("17'sd-5", "'-' is not a digit"),
                            ("0x1g", "'g' is not a digit"), ("1?", "'?' is not a digit")]:
            self.assert_refused(self.check_black(INVERSE, word), cause)

    def test_a_short_0x_word_follows_its_neighbours(self):
        self.stimulus.write_text("11 80 80")
        for dump in "0x95 0x95 0x95", "0x095 0x095 0x095", "0x095 00095 0x00095":
            self.assert_match(self.check(INVERSE, dump=dump))
        self.assert_mismatch(self.check(INVERSE, dump="0x095 00095 00095"), "0x095 (unknown)")

        # C's %#x
        self.stimulus.write_text("10 80 80\n11 80 80")
        self.assert_match(self.check(INVERSE, dump="0 0 0\n0x95 0x95 0x95"))
