# SPDX-License-Identifier: LGPL-2.1-or-later

"""Ordinary files that easily come out wrong, and what docs/filter.md says that each one keeps."""

from bars import PAL, SMALL, BarsCase
from file_case import decode, system_tags
from harness import TO_RGB, assert_right, csc, ffmpeg, raw_output
from tiers import CPU_FLAGS
from video import flat, noise, samples

PINK, DARK_GREY = (200, 50, 100), (32, 32, 32)
# Coded with BT.709 and shown with BT.601; coded in full range and shown as limited.
PINK_MISREAD, GREY_MISREAD = (187, 30, 99), (19, 19, 19)


def warnings_in(result):
    return [line for line in result.succeeded().log.splitlines() if "[Parsed_csc_" in line]


def baseline_jpeg(format):
    """32x32 pixels of flat blocks that differ, in a sampling that FFmpeg cannot write."""
    def segment(marker, *body):
        return bytes([0xff, marker, 0, len(body) + 2, *body])

    across, down = {"yuvj440p": (1, 2), "yuvj411p": (4, 1), "gray": (1, 1)}[format]
    planes = [(1, across, down), *([] if format == "gray" else [(2, 1, 1), (3, 1, 1)])]
    blocks = 16 // (across * down) * sum(h * v for _, h, v in planes)
    # One DC code, for a difference of 7 bits, and one AC code, for the end of the block.
    steps = noise("gray", blocks, 1).data
    bits = "".join(f"0{step >> 1:07b}0" for step in steps)
    bits += "1" * (-len(bits) % 8)
    scan = int(bits, 2).to_bytes(len(bits) // 8, "big").replace(b"\xff", b"\xff\0")
    return b"".join([
        b"\xff\xd8", segment(0xdb, 0, *[2] * 64),
        segment(0xc0, 8, 0, 32, 0, 32, len(planes),
                *(byte for name, h, v in planes for byte in (name, 16 * h + v, 0))),
        segment(0xc4, 0x00, 1, *[0] * 15, 7), segment(0xc4, 0x10, 1, *[0] * 15, 0),
        segment(0xda, len(planes), *(byte for name, *_ in planes for byte in (name, 0)), 0, 63, 0),
        scan, b"\xff\xd9"])


class OrdinaryCase(BarsCase):
    def assert_shown_as(self, path, color, size=SMALL):
        top_left = self.seen_by_system(path, "rgb24", size).data[:3]
        for value, expected in zip(top_left, color, strict=True):
            self.assertAlmostEqual(value, expected, delta=2, msg=[*top_left])


class Reading(OrdinaryCase):
    def test_transparent_palette_entry(self):
        source = noise("pal8", 68, 3)
        result = decode(self.saved_by_system("palette.png", source), csc("yuva444p")).video
        alphas = samples(source, "a")
        self.assertEqual(samples(result, "a"), [alphas[index] for index in source.data[:68 * 3]])
        assert_right(source, result)

    def test_rgb_coded_video(self):
        for name, codec in ("rgb.mp4", "libx264rgb -qp 0"), ("rgb.mkv", "ffv1"):
            path = self.saved_by_system(name, flat("bgr0", PINK, 16, 16), "-c:v", *codec.split())
            result = ffmpeg("-i", path, *raw_output(TO_RGB + ":matrix=bt709"), level="warning")
            self.assertEqual(result.data, flat("rgb24", PINK, 16, 16).data)
            self.assertEqual(len(warnings_in(result)), 1)

    def test_untagged_hd(self):
        path = self.saved_by_system("hd.mp4", flat("yuv420p", (63, 102, 240), 1280, 720), "-qp", 0)
        for options, color, warnings in [("", (233, 0, 2), 1), (":matrix=tags", (255, 1, 0), 1),
                                         (":in_matrix=bt709", (255, 1, 0), 0)]:
            result = ffmpeg("-i", path, *raw_output(f"{TO_RGB}{options},crop=2:2"), level="warning")
            self.assertEqual(result.data, bytes(color) * 4)
            self.assertEqual(len(warnings_in(result)), warnings)

    def test_jpegs_of_every_sampling(self):
        for format in "yuvj440p", "yuvj411p", "gray":
            with self.subTest(format):
                path = self.folder / f"{format}.jpg"
                path.write_bytes(baseline_jpeg(format))
                source = decode(path).video
                self.assertEqual(source.format, format)
                best, plain_c = (ffmpeg(*flags, "-i", path, *raw_output(TO_RGB), level="warning")
                                 for flags in ((), CPU_FLAGS["c"]))
                self.assertEqual(warnings_in(best), [])
                self.assertTrue(best.data == plain_c.data, "differs from the C tier's")
                assert_right(source, source._replace(format="rgb24", data=best.data),
                             matrix="bt601", range="pc")


class Jpeg(OrdinaryCase):
    def test_from_h264_is_sited_in_the_centre(self):
        path = self.saved_by_system("clip.mp4", noise("yuv420p", 32, 16))
        self.assertEqual(system_tags(path)[2], "left")
        rgb, jpeg = (ffmpeg("-i", path, *raw_output(f"format=rgb24{then},showinfo")).succeeded()
                     for then in ("", "," + csc("yuvj420p")))
        self.assertEqual(jpeg.tags.location, "center")
        assert_right(rgb.video, jpeg.video, chroma_loc="center")

    def test_is_shown_as_bt601(self):
        green, path = (0, 200, 0), self.folder / "green.jpg"
        for graph, shown, warnings in [("csc=matrix=bt601:format=yuvj420p", green, 0),
                                       ("csc=matrix=tags", green, 0),
                                       ("csc=matrix=tags,scale=256:128,hflip", green, 0),
                                       ("csc=matrix=bt709:format=yuvj420p", (15, 233, 6), 1)]:
            with self.subTest(graph):
                result = ffmpeg(*self.input_of(flat("rgb24", green, *SMALL)), "-vf", graph,
                                "-update", 1, path, level="warning")
                self.assertEqual(len(warnings_in(result)), warnings)
                self.assert_shown_as(path, shown)


class WhatFilesKeep(OrdinaryCase):
    MPEG2, MPEG4 = "-c:v mpeg2video -q:v 1", "-c:v mpeg4 -q:v 1"
    COLR = " -movflags write_colr"

    def check(self, color, options, cases):
        """Takes (the file's name, its format and options, the colour that a player shows)."""
        for name, format_and_options, shown in cases:
            with self.subTest(name, options=format_and_options):
                format, *more = format_and_options.split()
                size = PAL if name.endswith(".dv") else SMALL
                ffmpeg(*self.input_of(flat("rgb24", color, *size)), "-vf",
                       f"{csc(format)}:{options}", *more, self.folder / name).succeeded()
                self.assert_shown_as(self.folder / name, shown, size)

    def test_matrix(self):
        self.require("libx264", "libtheora", "libwebp")
        self.check(PINK, "matrix=bt709", [
            ("h264.mp4", "yuv420p", PINK),
            ("ffv1.mkv", "yuv420p -c:v ffv1", PINK),
            ("mpeg2.mpg", "yuv420p " + self.MPEG2, PINK),
            ("prores.mov", "yuv422p10 -c:v prores_ks", PINK),
            ("dnxhr.mov", "yuv422p -c:v dnxhd -profile:v dnxhr_hq", PINK),
            ("mpeg4.mp4", "yuv420p " + self.MPEG4 + self.COLR, PINK),
            ("mpeg4.mp4", "yuv420p " + self.MPEG4, PINK_MISREAD),
            ("v210.mov", "yuv422p10 -c:v v210" + self.COLR, PINK),
            ("v210.mov", "yuv422p10 -c:v v210", PINK_MISREAD),
            ("ffv1.avi", "yuv420p -c:v ffv1", PINK_MISREAD),
            ("mpeg4.avi", "yuv420p " + self.MPEG4, PINK_MISREAD),
            ("a.webp", "yuv420p -quality 100", PINK_MISREAD),
            ("mpeg1.mpg", "yuv420p -q:v 1", PINK_MISREAD),
            ("a.tiff", "yuv420p", PINK_MISREAD),
            *((name, "yuv420p", PINK_MISREAD) for name in ("a.dv", "a.ogv", "a.y4m"))])

    def test_full_range(self):
        self.require("libx264")
        kept = [("h264.mp4", "yuv420p"), ("ffv1.mkv", "yuv420p -c:v ffv1 -color_range pc"),
                ("a.y4m", "yuv420p")]
        self.check(DARK_GREY, "matrix=bt709:range=pc", [(*case, DARK_GREY) for case in kept])
        for name, _ in kept:
            self.assertEqual(system_tags(self.folder / name)[1], "pc")

    def test_codecs_of_limited_range(self):
        codecs = [("mpeg2.mpg", "yuv420p " + self.MPEG2), ("mpeg4.mp4", "yuv420p " + self.MPEG4),
                  ("prores.mov", "yuv422p10 -c:v prores_ks")]
        self.check(DARK_GREY, "matrix=bt709", [(*case, DARK_GREY) for case in codecs])
        self.check(DARK_GREY, "matrix=bt709:range=pc",
                   [(name, how + " -color_range pc", GREY_MISREAD) for name, how in codecs])
