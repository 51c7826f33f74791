# SPDX-License-Identifier: LGPL-2.1-or-later

"""What the write command puts in its files."""

from pathlib import Path

from equations import expected_line, ports, sums
from vectors_case import DIRECTIONS, FORWARD, INVERSE, STAGE_FLAGS, VectorsCase, read_words

FORMAT_1 = Path(__file__).parent / "format-1"


class Words(VectorsCase):
    def test_red(self):
        self.write(FORWARD, "--input", "-", stdin=bytes([255, 0, 0]))
        self.assertEqual(self.stimulus.read_bytes().decode(), (
            "// csc-vectors format 1\n"
            "// stimulus for rgb2ycrcb\n"
            "// r[7:0] unsigned 8.0, g[7:0] unsigned 8.0, b[7:0] unsigned 8.0\n"
            "ff 00 00\n"))
        self.assertEqual(self.expected.read_bytes().decode(), (
            "// csc-vectors format 1\n"
            "// expected from rgb2ycrcb\n"
            "// y[15:0] unsigned 8.8, cb[14:0] unsigned 8.7, cr[14:0] unsigned 8.7\n"
            f"{20926:x} {11539:x} {30664:x}\n"))

    def test_every_stage_setting(self):
        for direction in DIRECTIONS:
            self.write(direction)
            pixels = read_words(self.stimulus)
            (self.folder / "raw").write_bytes(b"".join(map(bytes, pixels)))
            for flags in STAGE_FLAGS:
                with self.subTest(direction=direction, flags=flags):
                    self.write(direction, "--input", "raw", *flags)
                    self.assertEqual(read_words(self.stimulus), pixels)
                    lines = self.expected.read_text().splitlines()[3:]
                    for pixel, line in zip(pixels, lines, strict=True):
                        self.assertEqual(line, expected_line(direction, pixel, flags))

    def test_header_follows_the_stages(self):
        for flags, port in zip(STAGE_FLAGS, ["r[16:0] signed 10.7", "r[9:0] signed 10.0",
                                             "r[14:0] unsigned 8.7", "r[7:0] unsigned 8.0"]):
            self.write(INVERSE, *flags, "--input", "-", stdin=bytes(3))
            heading = " ".join([INVERSE, *flags])
            self.assertIn(f"{heading}\n// {port}, ", self.expected.read_text())

    def test_input_is_binary(self):
        self.write(FORWARD, "--input", "-", stdin=b"\r\n\x1a\0\r\n")
        self.assertEqual(read_words(self.stimulus), [(13, 10, 26), (0, 13, 10)])


class Sets(VectorsCase):
    def corner_sums(self, direction):
        """For each port, the sums that the corner set reaches."""
        self.write(direction)
        results = (sums(direction, pixel) for pixel in read_words(self.stimulus))
        return [set(port) for port in zip(*results)]

    def test_corners_have_extremes_and_ties(self):
        cube = [(a, b, c) for a in (0, 255) for b in (0, 255) for c in (0, 255)]
        for direction in DIRECTIONS:
            reached = self.corner_sums(direction)
            self.assertLessEqual(set(cube), set(read_words(self.stimulus)))
            for words, (_, fraction, signed) in zip(reached, ports(direction)):
                one = 1 << fraction
                ties = {word for word in words if word % one == one // 2 and word - 1 in words}
                self.assertEqual({tie // one % 2 for tie in ties}, {0, 1})
                self.assertEqual(min(ties) < 0, signed)

    def test_corners_straddle_saturation(self):
        for words in self.corner_sums(INVERSE):
            for limit in 0, 255 * 128 + 1, 256 * 128:
                self.assertTrue(words & set(range(limit - 4, limit)), limit)
                self.assertTrue(words & set(range(limit, limit + 4)), limit)

    def test_corners_straddle_every_roll_over(self):
        self.write(INVERSE)
        pairs = {pixel[:2] for pixel in read_words(self.stimulus)}
        for y in range(236, 256):
            first = min(cb for cb in range(256) if sums(INVERSE, (y, cb, 0))[2] > 65535)
            self.assertLessEqual({(y, first - 1), (y, first)}, pairs)

    def random_set(self, *arguments):
        self.write(FORWARD, "--set", "random", *arguments)
        return read_words(self.stimulus)

    def test_random_set(self):
        pixels = self.random_set()
        self.assertEqual(len(pixels), 10000)
        self.assertGreater(len(set(pixels)), 9950)
        self.assertEqual([len(set(port)) for port in zip(*pixels)], [256] * 3)
        self.assertEqual(self.random_set("--seed=1", "--count=7"), pixels[:7])
        self.assertNotEqual(self.random_set("--seed=2", "--count=7"), pixels[:7])


class StoredFiles(VectorsCase):
    """The files in format-1 stand for those that users keep. Never write them again."""

    def test_format_1_is_read(self):
        self.assert_match(self.vectors("check", "--dir", INVERSE, FORMAT_1 / "stimulus.hex",
                                       FORMAT_1 / "expected.hex"))

    def test_format_1_holds_the_datasheets_words(self):
        self.assertEqual((FORMAT_1 / "expected.hex").read_text().splitlines()[3:], [
            expected_line(INVERSE, pixel) for pixel in read_words(FORMAT_1 / "stimulus.hex")])
