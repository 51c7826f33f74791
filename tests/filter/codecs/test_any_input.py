# SPDX-License-Identifier: LGPL-2.1-or-later

"""One command makes BT.709 NV12 of real files of every kind, which the system's ffmpeg makes."""

from bars import BARS, NTSC, PAL, SMALL, BarsCase, draw, scaled, ycbcr_bars
from file_case import CLIP, PHOTO, decode, system_ffmpeg, system_tags
from harness import NO_SCALE, assert_right, ffmpeg, raw_output
from tiers import CPU_FLAGS, EveryTier
from video import Video, samples

COMMAND = "csc=auto:format=nv12:matrix=bt709:range=tv"
HEVC = "-c:v libx265 -preset ultrafast -x265-params log-level=error:pools=none"
PRORES = "-vf setparams=colorspace=bt709 -c:v prores_ks -profile:v 4444"
# A file's name, how to make it, the format that it is decoded to, and its matrix and range.
KINDS = [
    ("webcam.avi", "-c:v mjpeg -q:v 1 -pix_fmt yuvj422p", "yuvj422p", "bt601", "pc"),
    ("ntsc.dv", "-s 720x480 -r 30000/1001 -pix_fmt yuv411p", "yuv411p", "bt601", "tv"),
    ("pal.dv", "-s 720x576 -r 25 -pix_fmt yuv420p", "yuv420p", "bt601", "tv"),
    ("hevc.mp4", HEVC + " -pix_fmt yuv420p10le -colorspace bt2020nc", "yuv420p10", "bt2020", "tv"),
    ("4444.mov", PRORES + " -pix_fmt yuva444p10le", "yuva444p12", "bt709", "tv"),
    ("colour.png", "-frames:v 1 -pix_fmt rgb24", "rgb24", None, "pc"),
    ("grey.png", "-frames:v 1 -pix_fmt gray", "gray", None, "pc"),
]


def convert(path, flags=(), graph=COMMAND):
    return ffmpeg(NO_SCALE, *flags, "-i", path,
                  *raw_output(graph + ",showinfo=checksum=0")).succeeded()


def siting(result):
    return result.tags.location.replace("unspecified", "left")


class RealFiles(EveryTier, BarsCase):
    def check_tier(self, tier, flags):
        for name, encoding, format, matrix, range in KINDS:
            with self.subTest(name):
                path = self.made_by_system(name, CLIP, *encoding.split())
                decoded, result = decode(path), convert(path, flags)
                self.assertEqual((decoded.video.format, result.video.format), (format, "nv12"))
                self.assertEqual(result.tags[:2], ("bt709", "tv"))
                self.assertTrue(result.choices[0][2].endswith("tier " + tier), result.choices)
                self.assertTrue(result.data == convert(path, CPU_FLAGS["c"]).data,
                                "it differs from the C tier's")

                given = {"in_matrix": matrix, "in_chroma_loc": siting(decoded)} if matrix else {}
                assert_right(decoded.video, result.video, **given, in_range=range, matrix="bt709",
                             range="tv", chroma_loc=siting(result),
                             interlaced=int(decoded.shown("i")[0] != "P"))


class Colours(BarsCase):
    def assert_bt709_bars(self, data, size, tolerance, frames=1):
        """The system's ffmpeg only unpacks the samples."""
        nv12 = Video("nv12", *size, data)
        self.assert_bars(Video("yuv444p", *size, system_ffmpeg(
            *self.input_of(nv12), *raw_output("format=yuv444p"))), ycbcr_bars("bt709"), tolerance,
            frames)

    def test_bars_are_the_same_from_every_kind(self):
        for name, encoding, _, matrix, _ in KINDS[:-1]:
            with self.subTest(name):
                size = {"ntsc.dv": NTSC, "pal.dv": PAL}.get(name, SMALL)
                bars = (draw("yuv444p", ycbcr_bars(matrix), *size) if matrix
                        else draw("gbrp", scaled(BARS, 255), *size))
                path = self.folder / name
                system_ffmpeg(*self.input_of(bars), *encoding.split(), "-frames:v", 1, path)
                self.assert_bt709_bars(convert(path).data, size, 3)

    def test_grey_is_neutral_and_in_limited_range(self):
        path = self.saved_by_system("ramp.png", Video("gray", 256, 2, bytes(range(256)) * 2))
        result = convert(path).video
        self.assertEqual(samples(result, "y"), [round(16 + v * 219 / 255) for v in range(256)] * 2)
        self.assertEqual(set(samples(result, "u") + samples(result, "v")), {128})

    def test_what_is_right_already_is_passed_on(self):
        path = self.made_by_system("right.mkv", CLIP, *(
            "-c:v rawvideo -pix_fmt nv12 -colorspace bt709 -color_range tv").split())
        result = convert(path)
        self.assertEqual(result.choices[0][2], "passed on with no copy")
        self.assertTrue(result.data == system_ffmpeg("-i", path, *raw_output("null")))

    def test_a_stream_whose_format_size_and_tags_change(self):
        parts = [("yuv420p", SMALL, "bt601", "smpte170m"), ("yuv420p", SMALL, "bt709", "bt709"),
                 ("yuv422p10le", SMALL, "bt2020", "bt2020nc"), ("yuv444p", PAL, "bt601", "bt470bg")]
        stream = self.folder / "stream.h264"
        stream.write_bytes(b"".join(system_ffmpeg(
            *self.input_of(draw("yuv444p", ycbcr_bars(matrix), *size)), "-qp", 1,
            "-pix_fmt", format, "-colorspace", tag, "-f", "h264", "-")
            for format, size, matrix, tag in parts))

        kept = ffmpeg(NO_SCALE, "-i", stream, "-noautoscale", *raw_output(COMMAND)).succeeded().data
        for _, (width, height), *_ in parts:
            self.assert_bt709_bars(kept[:width * height * 3 // 2], (width, height), 1.5)
            kept = kept[width * height * 3 // 2:]
        self.assertEqual(kept, b"")
        # As people run it, ffmpeg scales every frame to the size of the first.
        resized = ffmpeg("-i", stream, *raw_output(COMMAND)).succeeded().data
        self.assert_bt709_bars(resized, SMALL, 1.5, len(parts))


class Encoders(BarsCase):
    def test_each_gets_what_it_takes_with_no_option(self):
        self.require("libx264")
        source = self.encode("source.mkv", "crop=450:300:0:0,csc=matrix=bt709:format=yuv422p10",
                             "-c:v", "ffv1", source=("-i", PHOTO))
        for name, options, format, tags in [
            ("out.jpg", "-q:v 1 -qmin 1", "yuvj422p", ("bt470bg", "pc", "center")),
            ("out.png", "", "rgb48be", None),
            ("out.mp4", "-qp 0 -pix_fmt yuv420p", "yuv420p", ("bt709", "tv", "left")),
            ("out.mov", "-c:v prores_ks -qscale:v 1", "yuv422p10", ("bt709", "tv", None)),
        ]:
            with self.subTest(name):
                path = self.encode(name, "csc=auto", *options.split(), source=("-i", source))
                self.assertEqual(decode(path).video.format, format)
                if tags:
                    self.assertEqual(system_tags(path), tags)
                self.assert_looks_like_photo(path)
