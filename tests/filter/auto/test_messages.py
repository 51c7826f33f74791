# SPDX-License-Identifier: LGPL-2.1-or-later

"""What the filter says under dir=auto, or says of it; and that its advice works as given."""

import re
import unittest

from batch import Job, run_apart
from harness import TO_RGB, assert_refused, assert_right, attempt, run
from tiers import tier_in_use
from video import noise
from warning_case import WarningCase, job

HD = 1280, 2
BT709 = "setparams=colorspace=bt709:range=tv,"


class Errors(unittest.TestCase):
    def message(self, graph, cause, format="yuv420p"):
        result = attempt(noise(format), graph, level="error")
        assert_refused(result, cause)
        self.assertEqual(result.data, b"")
        (message,) = [line for line in result.log.splitlines() if re.search(cause, line)]
        self.assertLess(len(message.partition("] ")[2]), 200, message)
        return message

    def test_a_ycbcr_option_with_an_rgb_format(self):
        for option, value in ("matrix", "bt709"), ("range", "tv"), ("chroma_loc", "left"):
            self.message(f"csc=auto:format=rgb24:{option}={value}",
                         rf"\b{option} describes a YCbCr output.*rgb24 is RGB.*use in_{option}\b")
            run(noise("yuv420p"), f"csc=auto:format=rgb24:in_{option}={value}")

    def test_datasheet(self):
        self.message("csc=auto:matrix=datasheet", "datasheet.*dir=rgb2ycrcb or dir=ycrcb2rgb")
        self.message(TO_RGB + ":matrix=datasheet:in_range=pc", "datasheet is always limited")
        self.message("csc=matrix=datasheet:in_range=tv", "datasheet always has full-range RGB")

    def test_a_format_on_the_other_side(self):
        for options, target in ("format=rgb24", "rgb24"), ("dir=ycrcb2rgb:format=nv12", "nv12"):
            self.message("csc=" + options, f"format={target} is on the wrong side.*or dir=auto\\.")
            self.assertEqual(run(noise("yuv420p"), f"csc={options}:dir=auto").video.format, target)
        self.message("csc=format=rgb24:matrix=bt709", "dir=auto with in_matrix")

    def test_a_format_that_csc_cannot_write(self):
        self.message("csc=auto:format=yuv410p", "yuv410p is not one that csc can write.*yuv420p")
        self.message("csc=auto:format=pal8", "pal8 is not one that csc can write.*rgb24")

    def test_contradictions(self):
        self.message("csc=auto:format=yuvj420p:range=tv", "yuvj420p is full range")
        self.message("csc=auto:format=gbrpf32:rgb_range=tv", "floats, which have no rgb_range")
        self.message("csc=auto:dither=ordered,format=gbrpf32", "only floats")
        self.message("csc=rgb_range=pc:in_range=tv", "rgb_range and in_range both", "rgb24")
        for option, one, other in [("matrix", "bt709", "bt601"), ("range", "tv", "pc"),
                                   ("chroma_loc", "left", "top")]:
            self.message(f"{TO_RGB}:{option}={one}:in_{option}={other}",
                         f"{option} and in_{option} both describe the input")
            run(noise("yuv420p"), f"{TO_RGB}:{option}={one}:in_{option}={one}")

    def test_values_that_csc_lacks(self):
        for option, value, example in [("in_matrix", "ictcp", "bt709"),
                                       ("in_matrix", "datasheet", "bt601"),
                                       ("in_range", "studio", "tv"),
                                       ("in_chroma_loc", "centre", "center")]:
            self.message(f"csc=auto:{option}={value}", f"{option}.* is not one .*{example}")

    def test_a_tag_that_csc_lacks(self):
        for options in "matrix=bt709", "format=rgb24":
            self.message("setparams=colorspace=ictcp,csc=auto:" + options,
                         "tagged ictcp.*in_matrix")


class Warnings(WarningCase):
    def test_a_guess_that_the_result_depends_on(self):
        self.assert_warnings(
            warned=[(job("yuv420p", "csc=auto:matrix=bt709"), "taken for bt601 by its size"),
                    (job("p010", "csc=auto:format=rgb24", size=HD), "in_matrix=bt709"),
                    (job("yuv420p", "csc=auto", "-pix_fmt yuvj420p", HD), "in_matrix=bt709")],
            silent=[job("yuv420p", "csc=auto:matrix=bt709:in_matrix=bt601"),
                    job("p010", "csc=auto:format=rgb24:in_matrix=bt709", size=HD),
                    job("yuv420p", "csc=auto", size=HD),
                    job("yuv420p", "csc=auto:format=nv12", size=HD),
                    job("yuv422p10", "csc=auto:format=yuv420p:range=pc", size=HD),
                    job("yuvj420p", "csc=auto:matrix=bt709", size=HD),
                    job("gray", "csc=auto:format=rgb24", size=HD)])

    def test_ordinary_conversions_are_silent(self):
        self.assert_warnings(silent=[
            job(source, tags + "csc=auto" + options, output)
            for source, tags in [("yuv420p10", BT709), ("yuvj422p", ""), ("rgba64be", ""),
                                 ("gray", ""), ("pal8", "")]
            for options, output in [("", ""), (":format=nv12:matrix=bt709:range=tv", ""),
                                    ("", "-pix_fmt yuv420p"), ("", "-pix_fmt rgb24"),
                                    ("", "-pix_fmt yuvj420p")]])

    def test_the_input_is_on_the_wrong_side(self):
        graphs = [("yuv420p", BT709 + "csc=format=nv12"),
                  ("yuv420p", BT709 + "csc=matrix=bt601:format=nv12"),
                  ("yuv420p10", BT709 + "csc=matrix=tags:format=yuv420p"),
                  ("rgb24", TO_RGB + ":format=bgra")]
        self.assert_warnings(
            warned=[(job(*case), "already.*set dir=auto") for case in graphs],
            silent=[job(format, graph + ":dir=auto") for format, graph in graphs])

    def test_rgb_with_options_for_ycbcr(self):
        self.assert_warnings(
            warned=[(job("rgb24", TO_RGB + ":matrix=bt709"), "dir=auto, and leave out matrix")])

    def test_untagged_hd_under_rgb2ycrcb(self):
        """A named matrix goes from BT.601, as the scale of earlier releases did."""
        source = noise("yuv444p", *HD)
        for options, taken, cause in [("matrix=tags", "bt709", "bt709 by its size"),
                                      ("matrix=bt709", "bt601", "BT.601, where players")]:
            first = Job(source, "csc=format=nv24:" + options)
            guessed, told = run_apart(
                [first, first._replace(graph=first.graph + ":in_matrix=bt709")], scale=True)
            assert_right(source, guessed.video("nv24"), in_matrix=taken, matrix="bt709")
            self.assertRegex(guessed.warnings[1], cause + ".*in_matrix=bt709")
            assert_right(source, told.video("nv24"), matrix="bt709")
            self.assertEqual(told.warnings, guessed.warnings[:1])

    def test_the_next_step_is_on_the_other_side(self):
        self.assert_warnings(
            warned=[(job("rgb24", "csc", "-pix_fmt bgra"), "dir=auto:format=bgra"),
                    (job("nv12", BT709 + "csc=auto:matrix=bt709", "-pix_fmt bgra"), "in_matrix")],
            silent=[job("rgb24", "csc=dir=auto:format=bgra", "-pix_fmt bgra"),
                    job("nv12", BT709 + "csc=auto:in_matrix=bt709", "-pix_fmt bgra")])

    def test_advice_on_overriding_a_tag_works_as_given(self):
        for format, tags, options, meaning in [
            ("yuvj422p", "", "range=tv", {"matrix": "datasheet", "range": "tv"}),
            ("yuvj420p", "", "matrix=bt709:range=tv", {"matrix": "bt709", "range": "tv"}),
            ("yuv420p", BT709, "matrix=bt2020:range=pc", {"matrix": "bt2020", "range": "pc"}),
        ]:
            first = Job(noise(format), f"{tags}{TO_RGB}:format=rgb24:{options}")
            ((_, _, (warning,)),) = run_apart([first])
            advice = re.search(r"If the tags are wrong, set (\S+);", warning)[1]
            (mended,) = run_apart([first._replace(graph=f"{first.graph}:{advice}")])
            self.assertEqual(mended.warnings, [])
            assert_right(first.source, mended.video("rgb24"), **meaning)


class VerboseLine(unittest.TestCase):
    def assert_says(self, format, graph, given, made, flags=(), size=(16, 16)):
        ((*sides, arithmetic),) = run(noise(format, *size, frames=3), graph, flags).choices
        self.assertEqual(sides, [given, made])
        return arithmetic

    def test_tags_and_options(self):
        arithmetic = self.assert_says(
            "yuv422p", "setparams=colorspace=fcc,csc=auto:format=nv12:matrix=bt709:in_range=pc",
            "yuv422p, matrix fcc (tag), range pc (option), chroma_loc center (tag)",
            "nv12 (option), matrix bt709 (option), range pc (kept), chroma_loc center (kept)",
            ("-chroma_sample_location", "center"))
        self.assertEqual(arithmetic,
                         f"round 1, saturate 1, chroma linear, interlaced 0, tier {tier_in_use()}")

    def test_guesses_and_the_next_step(self):
        self.assert_says(
            "nv12", "csc=auto,format=yuvj420p",
            "nv12, matrix bt709 (guessed by size), range tv (default), chroma_loc left (default)",
            "yuvj420p (next step), matrix bt601 (JPEG), range pc (format), "
            "chroma_loc center (JPEG)", size=HD)

    def test_rgb_and_grey(self):
        self.assert_says("gbrp", "setparams=range=pc:color_primaries=bt2020,csc=auto:format=nv24",
                         "gbrp, range pc (tag)",
                         "nv24 (option), matrix bt2020 (primaries), range tv (default)")
        self.assert_says("gray", "setparams=range=tv,csc=auto:format=gbrp", "gray, range tv (tag)",
                         "gbrp (option), range pc (default)")

    def test_a_frame_that_needs_nothing(self):
        self.assertEqual("passed on with no copy", self.assert_says(
            "yuv444p", BT709 + "csc=auto:matrix=bt709",
            "yuv444p, matrix bt709 (tag), range tv (tag)",
            "yuv444p (kept), matrix bt709 (option), range tv (kept)"))
