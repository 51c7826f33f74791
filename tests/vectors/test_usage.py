# SPDX-License-Identifier: LGPL-2.1-or-later

"""The command line."""

from vectors_case import VectorsCase


class Usage(VectorsCase):
    def test_help_and_version(self):
        for arguments, pattern in [("--help", "^usage: "), ("check --help", "--latency PIXELS"),
                                   ("--version", r"^csc-vectors \d+\.\d+\.\d+$")]:
            result = self.vectors(*arguments.split())
            self.assertEqual((result.status, result.errors), (0, ""))
            self.assertRegex(result.output, pattern)

    def test_mistakes(self):
        write, check = "write --dir rgb2ycrcb ", "check --dir rgb2ycrcb "
        for arguments, cause in [
            ("", "write or check"),
            ("compare a b", "write or check"),
            ("write a b", "--dir rgb2ycrcb or --dir ycrcb2rgb is required"),
            ("write --dir up a b", 'not "up"'),
            ("write a b --dir", "--dir needs a value"),
            (write + "a", "two files"),
            (write + "a b c", "two files"),
            (write + "--sat a b", "unknown option --sat"),
            (write + "--round=0 a b", "--round takes no value"),
            (write + "--decimal a b", "of check only"),
            (write + "--set some a b", 'not "some"'),
            (write + "--set all --input c a b", "exclude each other"),
            (write + "--count 5 a b", "need --set random"),
            (write + "--set random --count 0 a b", "at least 1"),
            (write + "--set random --seed 18446744073709551616 a b", "too large"),
            (check + "--seed 1 a b", "of write only"),
            (check + "--latency -1 a b", "whole number"),
            (check + "--max-reports 1e3 a b", "whole number"),
            (check + "- -", "only one"),
        ]:
            with self.subTest(arguments=arguments):
                self.assert_refused(self.vectors(*arguments.split()), cause)
                self.assertEqual(list(self.folder.iterdir()), [])

    def test_files_that_look_like_options(self):
        self.vectors("write", "--dir=rgb2ycrcb", "--set=random", "--", "--help", "-e")
        self.assert_match(self.vectors("check", "--dir=rgb2ycrcb", "--", "--help", "-e"))
