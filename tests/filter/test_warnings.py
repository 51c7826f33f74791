# SPDX-License-Identifier: LGPL-2.1-or-later

"""Each warning comes once, names an option, and is settled by it. Nothing else warns."""

from harness import TO_RGB
from warning_case import WarningCase, job

WIDE, TALL = (1280, 2), (2, 577)
BT709 = "setparams=colorspace=bt709:range=tv,"


class Warnings(WarningCase):
    def test_untagged_hd(self):
        self.assert_warnings(
            warned=[(hd, "matrix=tags") for hd in [
                job("yuv420p", TO_RGB, size=WIDE),
                job("yuv420p", "setparams=range=pc," + TO_RGB, size=TALL),
                job("p010", TO_RGB + ":depth=keep", size=WIDE)]],
            silent=[
                *(job("yuv420p", f"{TO_RGB}:matrix={matrix}", size=WIDE)
                  for matrix in ("tags:in_matrix=bt709", "bt709", "bt601", "datasheet")),
                job("yuv420p", "setparams=colorspace=smpte170m," + TO_RGB, size=WIDE),
                job("yuv420p", TO_RGB, size=(1279, 2)),
                job("yuv420p", TO_RGB, size=(2, 576)),
                job("yuvj420p", TO_RGB, size=WIDE),
                job("gray", TO_RGB, size=WIDE),
                job("rgb24", "csc", size=WIDE)])

    def test_fewer_bits(self):
        shallower = [("yuv420p10", BT709 + TO_RGB, ""), ("rgb48be", "csc=matrix=bt709", ""),
                     ("gbrpf32", "csc=matrix=bt709", ""), ("gray16le", TO_RGB, ""),
                     ("p010", TO_RGB, ",vflip,format=rgb24|rgb48be")]
        self.assert_warnings(
            warned=[(job(format, csc + rest), "depth=keep") for format, csc, rest in shallower],
            silent=[
                *(job(format, f"{csc}:depth=keep{rest}") for format, csc, rest in shallower),
                job("yuv420p10", TO_RGB + ":format=rgb24"),
                job("yuv420p10", TO_RGB, "-pix_fmt rgb24"),
                job("yuv420p10", TO_RGB + ",vflip,format=rgb24|bgra"),
                job("rgb48be", "csc", "-pix_fmt yuv420p10le"),
                job("x2rgb10le", "csc,format=yuv444p16")])

    def test_rgb_tagged_limited(self):
        limited = "setparams=range=tv,csc=matrix=bt709"
        self.assert_warnings(
            warned=[(job("bgra", limited), "rgb_range=tv"),
                    (job("gray", limited), "rgb_range=tv"),
                    (job("gbrp10", limited + ":format=p010"), "rgb_range=tv")],
            silent=[job("bgra", limited + ":rgb_range=tv"),
                    job("bgra", limited + ":rgb_range=pc"),
                    job("bgra", "setparams=range=pc,csc"),
                    job("yuv420p", BT709 + TO_RGB + ":rgb_range=tv,csc=rgb_range=tv"),
                    job("yuv420p", BT709 + TO_RGB + ",csc")])

    def test_444_tagged_rgb(self):
        identity = "setparams=colorspace=gbr," + TO_RGB
        self.assert_warnings(
            warned=[(tagged, r"\bmatrix\b") for tagged in [
                job("yuv444p", identity),
                job("yuv444p", identity, size=WIDE),
                job("yuv444p10", identity + ":matrix=tags:depth=keep")]],
            silent=[job("yuv444p", identity + ":matrix=bt709"),
                    job("yuv444p", identity + ":matrix=datasheet"),
                    job("yuv420p", identity)])

    def test_lossy_scale(self):
        self.assert_warnings(
            warned=[(lossy, "lossy scale", rf"\b{option}\b") for lossy, option in [
                (job("yuv420p", "csc"), "dir"),
                (job("yuv420p", "vflip,csc"), "dir"),
                (job("rgb24", "csc", "-pix_fmt rgb24"), "dir"),
                (job("rgb24", "csc", "-pix_fmt yuv410p"), "format"),
                (job("rgb24", "csc=format=yuv444p", "-pix_fmt yuv420p"), "format"),
                (job("rgb24", "csc=format=yuv444p10,vflip,hflip,format=yuv444p"), "format"),
                (job("yuv420p", TO_RGB, "-pix_fmt rgb444le"), "format"),
                (job("rgb24", "csc", "-pix_fmt yuvj420p"), "range"),
                (job("rgb24", "csc=matrix=bt709", "-pix_fmt yuvj420p"), "matrix=bt601")]],
            silent=[job("yuv420p", TO_RGB),
                    job("rgb24", "csc=format=yuv420p", "-pix_fmt yuv420p"),
                    job("rgb24", "csc=range=pc", "-pix_fmt yuvj420p")])

    def test_scale_that_was_asked_for_or_loses_nothing(self):
        self.assert_warnings(silent=[
            job("yuv420p", "scale,csc"),
            job("yuv420p", "format=rgb24,csc"),
            job("yuv420p", "format=rgb24,vflip,csc"),
            job("rgb24", "format=yuv420p," + TO_RGB),
            job("rgb24", "csc,scale", "-pix_fmt yuv410p"),
            job("rgb24", "csc=format=yuv420p", "-pix_fmt nv12"),
            job("rgb24", "csc=format=yuv420p10", "-pix_fmt yuv420p10be"),
            job("yuv420p", TO_RGB + ":format=rgb24", "-pix_fmt bgra"),
            job("yuv420p10be", TO_RGB + ":depth=keep")])
