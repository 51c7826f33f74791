# SPDX-License-Identifier: LGPL-2.1-or-later

"""Files as simulators and editors save them, and what is refused."""

from vectors_case import FORWARD, VectorsCase

STIMULUS = "ff 00 00\n00 00 00\n"
DUMP = "51be 2d13 77c8\n1000 4000 4000\n"
ENCODINGS = [(mark, encoding) for mark in ("", "\ufeff")
             for encoding in ("utf-8", "utf-16-le", "utf-16-be")]


class Syntax(VectorsCase):
    def setUp(self):
        super().setUp()
        self.stimulus.write_text(STIMULUS)

    def test_accepted_spellings(self):
        for dump in [
            DUMP.upper(),
            DUMP.rstrip(),
            DUMP.replace(" ", "\n"),
            DUMP.replace("\n", "\t \f"),
            "\n\n" + DUMP.replace("\n", "  \n\n"),
            "51_be 2_d_1_3_ 77c8 00001000 4000 4000",
            "51be// 1 /*\n2d13/* 1\n// 2 **/77c8 /**/ /*/ 3 */ 1000 4000 4000 //",
            "@0 51be 2d13\n@0000_0002\n77c8 @3 1000 4000 4000 @6",
            f"// {'long ' * 9999}\n/* {'*' * 99999} */{DUMP}",
            "// Prüfung\n".encode("cp1252") + DUMP.encode(),
        ]:
            with self.subTest(dump=dump[:80]):
                self.assert_match(self.check(FORWARD, dump=dump))

    def test_addresses_are_hex_in_a_decimal_dump(self):
        self.stimulus.write_text("0 0 0\n" * 5)
        dump = "4096 16384 16384\n" * 4 + "@C 4096 16384 16384"
        self.assert_match(self.check(FORWARD, "--decimal", dump=dump))

    def test_encodings_and_line_ends(self):
        # In UTF-16, the comment has the bytes of a line feed and a carriage return.
        comment = "// \u010a \u0d0a \U0001f3a8 1\n"
        for mark, encoding in ENCODINGS:
            for line_end in "\n", "\r\n", "\r":
                def save(text):
                    return (mark + comment + text).replace("\n", line_end).encode(encoding)

                with self.subTest(mark=mark, encoding=encoding, line_end=line_end):
                    self.stimulus.write_bytes(save(STIMULUS))
                    self.assert_match(self.check(FORWARD, dump=save(DUMP)))
                    self.assert_refused(self.check(FORWARD, dump=save("\n" * 5000 + "q")),
                                        "dump.hex:5002: ")

    def test_refusals_name_line_and_cause(self):
        for line, cause in [
            ("10000", '"10000" is wider than the 16 bits of port y'),
            ("1000 8000", '"8000" is wider than the 15 bits of port cb'),
            ("10000000000001000", "wider"),
            ("1" * 9999, "too long"),
            ("1000.0", "'.' is not a digit"),
            ("-1", "'-' is not a digit"),
            ("_", "no digits"),
            ("@", "no digits"),
            ("@4 1000", "the address @4 is out of sequence: the next word is @3"),
            ("@0 1000", "out of sequence"),
            ("@3x 1000", "out of sequence"),
            ("@10000000000000003 1000", "out of sequence"),
            ("/ 1000", "a single /"),
            ("/* 1000\n4000\n", "never closed"),
            ("10\x0000", "the character 0x00"),
            ("1000\u00a04000", "the character 0xc2"),
        ]:
            with self.subTest(line=line[:80]):
                result = self.check(FORWARD, dump="51be 2d13 77c8\n" + line)
                self.assert_refused(result, "csc-vectors: dump.hex:2: ")
                self.assertIn(cause, result.errors)

    def test_half_a_utf_16_character(self):
        self.assert_refused(self.check(FORWARD, dump=DUMP.encode("utf-16")[:-1]), "UTF-16")
