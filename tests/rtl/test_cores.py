# SPDX-License-Identifier: LGPL-2.1-or-later

"""The Verilog cores under Icarus Verilog: a second witness to the words and their widths."""

import re
import shutil
import subprocess
import unittest
from pathlib import Path

from project import sample_media
from vectors_case import DIRECTIONS, FORWARD, INVERSE, STAGE_FLAGS, VectorsCase, read_words

SOURCES = sorted(Path(__file__).parent.glob("*.v"))
PICTURE = sample_media() / "chelsea.png"

# A mutant is a list of edits: the file, the text to find, and what to put in its place.
WRONG_CONSTANT = [("rgb2ycrcb.v", "0.368 * 128", "48")]
UNSIGNED_LUMA = [("ycrcb2rgb.v", "[8:0] y_less_16 = y - 9'd16",
                  "[8:0] y_less_16 = {1'b0, y - 8'd16}")]
WIDE_B = [("ycrcb2rgb.v", "[16:0] b ", "[17:0] b "),
          ("testbench.v", "BITS2 = INVERSE ? 17", "BITS2 = INVERSE ? 18")]
TRUNCATING = [("stages.v", " + saturated[FRACTION-1]", "")]
CROSSED_CHROMA = [("testbench.v", ".cb(out1), .cr(out2)", ".cb(out2), .cr(out1)")]


def dumping(line, words, header=None):
    """A bench that prints its lines in this format, with each port's word put into `words`."""
    arguments = ", ".join(words.format(f"stages{port}.out") for port in range(3))
    edits = [("testbench.v", '"%h %h %h", stages0.out, stages1.out, stages2.out',
              f'"{line}", {arguments}')]
    if header:
        edits.append(("testbench.v", "#1 aclr = 1;", f'$fdisplay(dump, "{header}"); #1 aclr = 1;'))
    return edits


@unittest.skipUnless(shutil.which("iverilog"), "Icarus Verilog is not installed")
class CoreCase(VectorsCase):
    def simulate(self, direction, flags=(), mutant=()):
        """Runs the test bench on the stimulus, and returns the result of checking its dump."""
        texts = {source.name: source.read_text() for source in SOURCES}
        for name, old, new in mutant:
            self.assertEqual(texts[name].count(old), 1, old)
            texts[name] = texts[name].replace(old, new)
        for name, text in texts.items():
            (self.folder / name).write_text("`default_nettype none\n" + text)

        parameters = {"PIXELS": len(read_words(self.stimulus)), "INVERSE": direction == INVERSE,
                      "ROUND": "--round" in flags, "SATURATE": "--saturate" in flags}
        overrides = [f"-Ptestbench.{name}={value:d}" for name, value in parameters.items()]
        for command in ["iverilog", "-g2005", "-Wall", *overrides, *texts], ["vvp", "a.out"]:
            tool = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
            self.assertEqual((tool.returncode, tool.stderr), (0, ""))
        return self.check(direction, "--latency", 2, *flags)


class RightCores(CoreCase):
    def test_corners_with_every_stage_setting(self):
        for direction in DIRECTIONS:
            self.write(direction)
            for flags in STAGE_FLAGS:
                with self.subTest(direction=direction, flags=flags):
                    self.assert_match(self.simulate(direction, flags))

    def test_random_set_gives_the_expected_file(self):
        for direction in DIRECTIONS:
            with self.subTest(direction=direction):
                self.write(direction, "--set", "random")
                self.assert_match(self.simulate(direction))
                self.assertEqual(read_words(self.dump)[2:], read_words(self.expected))

    def test_other_ways_to_dump(self):
        self.write(INVERSE, "--set", "random", "--count", 100)
        extended = "{{{{15{{{0}[16]}}}}, {0}}}"
        for edits in [dumping("0x%0h,0x%0h,0x%0h", "{}", header="r,g,b"),
                      dumping("%h;%h;%h;", extended),
                      dumping("17'b%b 17'o%o 17'd%0d", "{}"),
                      dumping("32'd%0d, 32'h%h, 'h%0h", extended)]:
            with self.subTest(edits=edits):
                self.assert_match(self.simulate(INVERSE, mutant=edits))

    def test_clear_needs_no_clock(self):
        for direction in DIRECTIONS:
            self.write(direction, "--set", "random", "--count", 1)
            self.simulate(direction)
            self.assertEqual(read_words(self.dump)[0], (0, 0, 0))

    @unittest.skipUnless(shutil.which("ffmpeg") and PICTURE.exists(),
                         "ffmpeg or python3-imageio is not installed")
    def test_real_picture(self):
        for direction, interleave in (FORWARD, "format=rgb24"), (
                INVERSE, "format=yuv444p,mergeplanes=0x010200:gbrp,format=rgb24"):
            with self.subTest(direction=direction):
                triples = subprocess.check_output(["ffmpeg", "-v", "error", "-i", PICTURE,
                                                   "-vf", interleave, "-f", "rawvideo", "-"])
                self.assertEqual(len(triples), 451 * 300 * 3)
                self.write(direction, "--input", "-", stdin=triples)
                self.assert_match(self.simulate(direction))


class BesideTheUsers(CoreCase):
    def test_no_directive_reaches_their_files(self):
        for source in SOURCES:
            self.assertEqual(re.findall(r"`\w+", source.read_text()), [], source)
        (self.folder / "theirs.v").write_text("module theirs; assign implicit = 1; endmodule\n")
        subprocess.run(["iverilog", *SOURCES, "theirs.v"], cwd=self.folder, check=True)


class Mutants(CoreCase):
    def assert_caught(self, result, ports, hint=None):
        self.assertEqual(result.status, 1, result.errors)
        self.assertEqual([port for port, wrong in result.totals().items() if wrong], ports)
        self.assertEqual(result.hint(), hint)

    def test_wrong_constant(self):
        self.write(FORWARD)
        self.assert_caught(self.simulate(FORWARD, mutant=WRONG_CONSTANT), ["cr"])

    def test_unsigned_luma(self):
        self.write(INVERSE)
        self.assert_caught(self.simulate(INVERSE, mutant=UNSIGNED_LUMA), ["r", "g", "b"])

    def test_truncation_for_rounding(self):
        self.write(FORWARD)
        self.assert_caught(self.simulate(FORWARD, ["--round"], TRUNCATING), ["y", "cb", "cr"],
                           "the core truncates instead of rounding")

    def test_crossed_chroma(self):
        self.write(FORWARD)
        self.assert_caught(self.simulate(FORWARD, mutant=CROSSED_CHROMA), ["cb", "cr"],
                           "ports cb and cr are swapped")
        self.assert_caught(self.check(FORWARD), ["y", "cb", "cr"],
                           "the latency is 2 (--latency 2) and ports cb and cr are swapped")

    def test_18_bit_b(self):
        self.write(INVERSE)
        self.assert_refused(self.simulate(INVERSE, mutant=WIDE_B), "the 17 bits of port b")

        # Behind the stages the widths agree, but b saturates where the datasheet's rolls over.
        result = self.simulate(INVERSE, ["--round", "--saturate"], WIDE_B)
        self.assert_caught(result, ["b"])
        self.assertIn("port b: expected 00 (0), found ff (255)", result.output)
