# SPDX-License-Identifier: LGPL-2.1-or-later

"""What docs/filter.md says to do where a file's tags do not tell csc enough."""

import re
import shlex

from bars import BARS, BarsCase, draw, scaled, ycbcr_bars
from file_case import decode, system_ffmpeg
from harness import assert_right, ffmpeg, raw_output
from project import ROOT
from video import Video

# By its size, an untagged picture would be taken for BT.709.
SIZE = 1280, 32
PAGE = (ROOT / "docs/filter.md").read_text()


def advice_for(kind):
    """The first thing in backticks in the last column of its row."""
    section = PAGE.partition("### What csc cannot see")[2]
    (advice,) = re.findall(rf"^\| {kind}[^|]*\|[^|]*\|[^`|]*`(.*?)`", section, re.MULTILINE)
    return advice


def in_full_range(colors):
    return [((y - 16) * 255 / 219, *(128 + (c - 128) * 255 / 224 for c in chroma))
            for y, *chroma in colors]


class Unseen(BarsCase):
    def saved(self, name, colors, options):
        """The system's ffmpeg is told nothing of the colours, and only subsamples."""
        system_ffmpeg(*self.input_of(draw("yuv444p", colors, *SIZE)), "-pix_fmt", "yuv420p",
                      *options.split(), self.folder / name)
        return self.folder / name

    def shown(self, *arguments):
        result = ffmpeg(*arguments, level="warning").succeeded()
        self.assertEqual(result.warnings, [])
        video = Video("gbrp", *SIZE, result.data)
        self.assert_bars(video, scaled(BARS, 255), 4)
        return video

    def assert_advice_works(self, kind, name, options, range="tv"):
        bars = ycbcr_bars("bt601")
        path = self.saved(name, in_full_range(bars) if range == "pc" else bars, options)
        result = self.shown("-i", path, *raw_output("csc=auto:format=gbrp:" + advice_for(kind)))
        assert_right(decode(path).video, result, matrix="bt601", range=range, chroma_loc="center")

    def test_webp(self):
        self.assert_advice_works("WebP", "bars.webp", "-quality 100")

    def test_theora(self):
        self.assert_advice_works("Theora", "bars.ogv", "-q:v 10")

    def test_mpeg1(self):
        self.assert_advice_works("MPEG-1", "bars.mpg", "-q:v 1")

    def test_tiff(self):
        self.assert_advice_works("TIFF", "bars.tiff", "", range="pc")

    def test_avif(self):
        self.require("libdav1d")
        self.assert_advice_works("AVIF", "bars.avif", "-cpu-used 8 -crf 0")

    def test_a_reserved_tag(self):
        for codec, encoding in [("h264", "-qp 0"),
                                ("hevc", "-x265-params log-level=error:lossless=1")]:
            path = self.saved(f"bars.{codec}", ycbcr_bars("bt709"),
                              f"{encoding} -bsf:v {codec}_metadata=matrix_coefficients=3")
            mend = shlex.split(advice_for("H.264").replace("h264", codec))
            self.shown(*mend, "-i", path, *raw_output("csc=auto:format=gbrp"))

    def test_png_without_the_videos_primaries_and_transfer(self):
        clip = self.saved("bars.mp4", ycbcr_bars("bt709"),
                          "-qp 0 -colorspace bt709 -color_primaries bt709 -color_trc bt709")
        (untag,) = re.findall(r"`(,setparams=color_primaries=unknown\S*)`", PAGE)
        for added, chunks in ("", [b"cICP", b"cHRM", b"gAMA"]), (untag, []):
            path = self.encode("frame.png", "csc=auto:format=rgb24" + added, "-update", 1,
                               source=("-i", clip))
            header = path.read_bytes().partition(b"IDAT")[0]
            self.assertEqual(re.findall(b"cICP|cHRM|gAMA", header), chunks)
            self.assert_bars(self.seen_by_system(path, "gbrp", SIZE), scaled(BARS, 255), 1.5)
