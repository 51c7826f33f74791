# SPDX-License-Identifier: LGPL-2.1-or-later

"""Separators, quotes, header rows and other columns."""

from equations import expected_line
from vectors_case import FORWARD, INVERSE, VectorsCase

ROWS = [{"y": "51be", "cb": "2d13", "cr": "77c8"}, {"y": "1000", "cb": "4000", "cr": "4000"}]


def table(row, header=None):
    return (header + "\n" if header else "") + "".join(row.format(**words) + "\n" for words in ROWS)


class Tables(VectorsCase):
    def setUp(self):
        super().setUp()
        self.stimulus.write_text("ff 00 00\n00 00 00\n")

    def assert_all_match(self, dumps):
        for dump in dumps:
            with self.subTest(dump=dump):
                self.assert_match(self.check(FORWARD, dump=dump))

    def assert_all_refused(self, cases):
        for dump, cause in cases:
            with self.subTest(dump=dump[:80]):
                self.assert_refused(self.check(FORWARD, dump=dump), "dump.hex:" + cause)

    def test_separators(self):
        self.assert_all_match(table(row, header) + tail for row in [
            "{y},{cb},{cr}", "{y};{cb};{cr};", "{y} , {cb} ,\t{cr},,, // 1", "{y}, {cb} {cr}",
            '"{y}"," {cb} ","{cr}",""',
        ] for header in (None, "y,cb,cr,") for tail in ("", ",,\n;\n"))
        self.assert_all_match([table("{y},\n{cb},\n{cr};"),
                               table("{y},{cb},{cr},").replace("\n", ""),
                               "@0,51be,2d13,77c8\n@3,1000,4000,4000"])

    def test_missing_words_never_shift_the_rest(self):
        for header in "// no names", "y,cb,cr":
            self.assert_all_refused(
                (f"{header}\n{line}\n1000,4000,4000\n", "2: ") for line in [
                    ",2d13,77c8", "51be,,77c8", "51be,2d13,", "51be,2d13", "51be,,", ",,",
                    '51be "" 77c8', ",51be,2d13,77c8", "0,51be,2d13,77c8",
                    "51be,2d13,77c8,,1000,4000,4000",
                ])
        self.assert_all_refused([("51be,,77c8", "1: the field for port cb is empty"),
                                 ("51be\n1000,4000,4000\n0", "2: the line ends within a pixel"),
                                 ("51be,2d13,77c8\n1000\n0", "2: the line ends within a pixel")])

    def test_a_cut_last_row_is_a_short_dump(self):
        for header in "", "y,cb,cr\n":
            self.assert_mismatch(self.check(FORWARD, dump=header + "51be,2d13,77c8\n1000,4000"),
                                 "too short: 1 pixels and 2 of")

    def test_bad_quotes(self):
        self.assert_all_refused([('"51be,2d13\n"', "1: a quote is not closed"),
                                 ('"51"be 0 0', "1: a field goes on after"),
                                 ('"51,be",0,0', '1: "51,be" is not a hex number')])

    def test_names(self):
        self.assert_all_match(table("{y},{cr},{cb}", header) for header in [
            "y,cr,cb", "Y Cr Cb", "Y\tCR\tCB", "y[15:0];cr[14:0];cb[14:0]", "oY,oCr,oCb",
            "y [15:0] cr [14:0] cb [14:0]", "tb.cb.y_out,tb.cb.cr_out,tb.cb.cb_out", "Y,V,U",
            "/tb/y /tb/cr /tb/cb", '"y (hex)","cr (hex)","cb (hex)"', "yout,crout,cbout",
            "# y cr cb", "sep=,\ny,cr,cb", "// a comment\n\ny,cr,cb // and another",
        ])

    def test_a_name_may_be_a_hex_number(self):
        self.assert_match(self.check(FORWARD, dump=table("{cb} {cr} {y}", "cb cr y")))
        self.stimulus.write_text("cb,cr,y\n10,11,12")
        words = expected_line(INVERSE, (0x12, 0x10, 0x11)).split()
        self.assert_match(self.check(INVERSE, dump="b g r\n" + " ".join(reversed(words))))

    def test_other_names_stand_for_the_ports_in_order(self):
        self.assert_all_match(table("{y},{cb},{cr}", header) for header in [
            "out0 out1 out2", "Channel 0,Channel 1,Channel 2"])

    def test_other_columns(self):
        self.assert_all_match([
            table("1.5e-9,1,{cr},{cb},{y},", "Time [s],clk,cr,cb,y,note"),
            table("10 \u00b5s\t{y}\t{cb}\t{cr}", "time in \u00b5s\ty\tcb\tcr"),
            table("    10 {y} {cb} {cr} x", "time y cb cr valid"),
            table('0,{y},"a, ""b""",{cb},1/2,{cr}', ",y,note,cb,date,cr"),
        ])

    def test_one_file_may_hold_both_sides(self):
        both = "r,g,b,y,cb,cr\nff,0,0,51be,2d13,77c8\n"
        self.stimulus.write_text(both)
        self.assert_match(self.check(FORWARD, dump=both))

    def test_row_of_radixes(self):
        dump = "Sample in Buffer,y,cb,cr\nRadix - UNSIGNED,HEX,UNSIGNED,%s\n" + "".join(
            f"0,{row['y']},{int(row['cb'], 16)},{int(row['cr'], 16):015b}\n" for row in ROWS)
        self.assert_match(self.check(FORWARD, dump=dump % "BINARY"))
        self.assert_all_refused([(dump % "ASCII", '2: port cr has the unknown radix "ASCII"')])

    def test_headers_that_leave_a_doubt(self):
        self.assert_all_refused((table("{y},{cb},{cr}", header), cause) for header, cause in [
            ("y,y_model,cb,cr", '1: the columns "y" and "y_model" both name port y'),
            ("y,cb_cr,clk", '1: the column "cb_cr" names both port cb and port cr'),
            ("r,g,b", "1: the header row names r, g and b, not y, cb and cr"),
            ("y,cr,other", '1: "y" is not a number, and the line is not a header row'),
            ("time,cb,cr", '1: "time" is not a number'),
            ("\x1b[32mready", "1: the character 0x1b"),
            ("time,out0,out1,out2", '1: "time" is not a number'),
            ("y,cb,cr" + ",clk" * 300, "1: a header row can have at most"),
            ("time,y,cb,cr", "2: the row has 3 of the header's 4 columns"),
            ("y,cb,cr\ny,cb,cr", '2: "y" is not a hex number'),
        ])
        self.assert_all_refused([("y,cb,cr\n0,0,0,0", "2: the row has more than the header's 3"),
                                 ("t,y,cb,cr\n0,1 2,0,0", "2: the field for port y has two"),
                                 ("y,cb,cr\n", "1: the dump is empty")])

    def test_a_damaged_first_line_is_no_header(self):
        self.assert_all_refused((table("{y},{cb},{cr}", line), "1: ") for line in [
            "51bq,2d13,77c8", "q1be,2d13,77c8", "f1bq,ad13,b7c8", "5q,2q,7q",
            "x,y,z", "y=51be cb=2d13 cr=77c8", "#N/A,#REF!,#NUM!", "ERROR"])

    def test_a_first_line_of_digits_is_no_header(self):
        for line in "cb b a", "x,z,x", "UUUU,UUUU,UUUU":
            dump = table("{y} {cb} {cr}", line)
            self.assert_match(self.check(FORWARD, "--latency", 1, dump=dump))
