# SPDX-License-Identifier: LGPL-2.1-or-later

"""Colour bars through csc, in the files that people have.

The system's ffmpeg makes those that are read, and reads those that are written.
"""

import json
import subprocess

from bars import BARS, HD, NTSC, PAL, SMALL, TAGS, BarsCase, draw, scaled, to_ycbcr, ycbcr_bars
from file_case import SYSTEM_FFPROBE, system_ffmpeg, system_tags
from harness import TO_RGB, csc, ffmpeg, raw_output, tags_alpha
from video import Video, has_alpha

TONE = "-f", "lavfi", "-i", "sine=r=48000:d=0.2", "-ac", 2


def streams(path):
    report = subprocess.check_output([SYSTEM_FFPROBE, "-v", "error", "-show_streams", "-of", "json",
                                      path])
    return [stream.get("codec_name") for stream in json.loads(report)["streams"]]


class Everyday(BarsCase):
    FRAMES = 3

    def assert_has_tone(self, pcm):
        tone = memoryview(pcm).cast("h")
        self.assertGreater(len(tone), 3000)  # MXF cuts it to the length of the one frame
        self.assertGreater(max(tone), 2000)

    def check_read(self, name, options, matrix, size=SMALL, rate=25, frames=FRAMES, sound=False):
        """csc gets the matrix from the file, or from there being none."""
        with self.subTest(read=name):
            path = self.folder / name
            source = self.input_of(draw("yuv444p", ycbcr_bars(matrix), *size), frames, rate)
            system_ffmpeg(*source, *(TONE if sound else ()), "-colorspace", TAGS[matrix],
                          *options.split(), path)
            result = ffmpeg("-i", path, *raw_output(csc("gbrp"))).succeeded()
            self.assert_bars(Video("gbrp", *size, result.data), scaled(BARS, 255), 3.5, frames)
            if sound:
                self.assert_has_tone(ffmpeg("-i", path, "-f", "wav", "-").succeeded().data[200:])

    def check_written(self, name, codecs, format, matrix, options="", size=SMALL, rate=25,
                      frames=FRAMES):
        """With no options, the file's name alone chooses the codecs. A second one is for sound."""
        with self.subTest(written=name):
            path, sound = self.folder / name, len(codecs) > 1
            source = self.input_of(draw("gbrp", scaled(BARS, 255), *size), frames, rate)
            ffmpeg(*source, *(TONE if sound else ()), "-vf", csc(format, matrix=matrix),
                   *options.split(), path).succeeded()
            self.assertEqual(streams(path), codecs)
            self.assert_bars(self.seen_by_system(path, "yuv444p", size), ycbcr_bars(matrix), 2,
                             frames)
            if matrix != "bt601":
                self.assertEqual(system_tags(path)[0], TAGS[matrix])
            if sound:
                self.assert_has_tone(system_ffmpeg("-i", path, "-f", "s16le", "-"))

    def test_h264_is_the_default_and_keeps_the_matrix(self):
        self.require("libx264")
        for name in "out.mp4", "out.mov", "out.mkv":
            self.check_written(name, ["h264"], "yuv420p", "bt709")
            result = ffmpeg("-i", self.folder / name, *raw_output(csc("gbrp"))).succeeded()
            self.assert_bars(Video("gbrp", *SMALL, result.data), scaled(BARS, 255), 3.5,
                             self.FRAMES)

    def test_av1(self):
        self.require("libdav1d")
        aom = "-c:v libaom-av1 -cpu-used 8 -crf 4 -pix_fmt "
        for name in "in.mp4", "in.mkv", "in.ivf", "in.obu":
            self.check_read(name, aom + "yuv420p", "bt709")
        self.check_read("in.webm", aom + "yuv420p10le", "bt709", sound=True)
        self.check_read("in.avif", aom + "yuv420p", "bt709", frames=1)

    def test_v210(self):
        v210 = "-c:v v210 -movflags write_colr"
        self.check_read("in.mov", v210 + " -c:a pcm_s24be", "bt709", sound=True)
        self.check_written("out.mov", ["v210"], "yuv422p10", "bt709", v210)

    def test_dnxhd(self):
        for container in "mov", "mxf":
            for kind, options, format, size in [("hd", "-b:v 90M", "yuv422p", HD),
                                                ("hr", "-profile:v dnxhr_hqx", "yuv422p10", SMALL)]:
                options = f"-c:v dnxhd {options} -c:a pcm_s24le -pix_fmt {format}"
                self.check_read(f"in-{kind}.{container}", options, "bt709", size, frames=1,
                                sound=True)
                self.check_written(f"out-{kind}.{container}", ["dnxhd", "pcm_s24le"], format,
                                   "bt709", options, size, frames=1)

    def test_dv(self):
        in_avi = "-c:v dvvideo -c:a pcm_s16le"
        # The encoder gets NTSC's 4:1:1 from csc's 4:2:2.
        for system, size, rate, stored, converted in [
            ("pal", PAL, "25", "yuv420p", "yuv420p"),
            ("ntsc", NTSC, "30000/1001", "yuv411p", "yuv422p"),
        ]:
            for container, options in ("dv", ""), ("avi", in_avi):
                options += " -pix_fmt " + stored
                self.check_read(f"in-{system}.{container}", options, "bt601", size, rate,
                                sound=True)
                self.check_written(f"out-{system}.{container}", ["dvvideo", "pcm_s16le"],
                                   converted, "bt601", options, size, rate)

    def test_dpx_sequence(self):
        pictures = self.folder / "in%d.dpx"
        system_ffmpeg(*self.input_of(draw("gbrp10", scaled(BARS, 1023), *SMALL), 2), pictures)
        result = ffmpeg("-i", pictures, *raw_output(csc("yuv444p10", matrix="bt709"))).succeeded()
        self.assert_bars(Video("yuv444p10", *SMALL, result.data), scaled(ycbcr_bars("bt709"), 4),
                         1, frames=2)

        pictures = self.folder / "out%d.dpx"
        source = self.input_of(draw("yuv444p10", scaled(ycbcr_bars("bt709"), 4), *SMALL), 2)
        ffmpeg(*source, "-vf", csc("gbrp10", matrix="bt709"), pictures).succeeded()
        self.assert_bars(self.seen_by_system(pictures, "gbrp10", SMALL), scaled(BARS, 1023), 2,
                         frames=2)

    def test_theora(self):
        # All key frames, or Theora would leave out those that repeat.
        self.check_read("in.ogv", "-q:v 10 -g 1 -pix_fmt yuv420p", "bt601", sound=True)
        self.require("libtheora")
        self.check_written("out.ogv", ["theora", "flac"], "yuv420p", "bt601", "-q:v 10 -g 1")

    def test_webp(self):
        self.check_read("in.webp", "-c:v libwebp -quality 100 -pix_fmt yuv420p", "bt601", frames=1)
        self.require("libwebp")
        self.check_written("out.webp", ["webp"], "yuv420p", "bt601", frames=1)
        self.check_written("out%d.webp", ["webp"], "yuv420p", "bt601")

    def test_lossless_webp_with_alpha(self):
        path = self.folder / "in.webp"
        colors = [(*color, 128) for color in scaled(BARS, 255)]
        system_ffmpeg(*self.input_of(draw("gbrap", colors, *SMALL)), "-c:v", "libwebp",
                      "-lossless", 1, "-pix_fmt", "bgra", path)
        result = ffmpeg("-i", path, *raw_output(csc("yuva444p", matrix="bt709"))).succeeded()
        self.assert_bars(Video("yuva444p", *SMALL, result.data),
                         [(*color, 128) for color in ycbcr_bars("bt709")], 1)


class Exr(BarsCase):
    """From 8.1, FFmpeg knows that EXR's colours are multiplied by alpha, and that PNG's are not.

    This needs only EXR and PNG besides the bare components.
    """

    SIZE, ALPHA = (64, 8), 0.5
    FORWARD = "csc=matrix=bt709:depth=keep"

    def check_to_video(self, path, format, colors):
        target = "yuva444p16" if has_alpha(format) else "yuv444p16"
        movie = self.folder / "out.nut"
        ffmpeg("-i", path, "-vf", csc(target, matrix="bt709"), "-c:v", "rawvideo",
               movie).succeeded()
        codes = scaled([to_ycbcr(color[:3], "bt709") for color in colors], 256)
        self.assert_bars(self.seen_by_system(movie, target, self.SIZE),
                         [(*color, 65535 * self.ALPHA) for color in codes], 0.53)

    def check_to_png(self, path, format, colors):
        picture = self.folder / "out.png"
        ffmpeg("-i", path, "-vf", f"{self.FORWARD},{TO_RGB}:depth=keep", picture).succeeded()
        if has_alpha(format) and tags_alpha():
            colors = [(*color, self.ALPHA) for color in BARS]
        self.assert_bars(self.seen_by_system(picture, format.replace("f32", "16"), self.SIZE),
                         scaled(colors, 65535), 8)

    def check_back_to_exr(self, path, format, colors):
        picture = self.folder / "out.exr"
        ffmpeg("-i", path, "-vf", f"{self.FORWARD},{TO_RGB}", picture).succeeded()
        self.assert_bars(self.seen_by_system(picture, format, self.SIZE), colors, 2 / 65535)

    def test_from_exr(self):
        translucent = [(*color, self.ALPHA) for color in scaled(BARS, self.ALPHA)]
        for precision in "half", "float":
            for format, colors in ("gbrpf32", BARS), ("gbrapf32", translucent):
                path = self.folder / f"{precision}-{format}.exr"
                system_ffmpeg(*self.input_of(draw(format, colors, *self.SIZE)), "-format",
                              precision, path)
                for check in self.check_to_video, self.check_to_png, self.check_back_to_exr:
                    with self.subTest(check.__name__, file=path.name):
                        check(path, format, colors)

    def test_from_video_with_straight_alpha(self):
        codes = [(*color, 65535 * self.ALPHA) for color in scaled(ycbcr_bars("bt709"), 256)]
        picture = self.folder / "out.exr"
        ffmpeg(*self.input_of(draw("yuva444p16", codes, *self.SIZE)), "-vf",
               TO_RGB + ":matrix=bt709", picture).succeeded()
        colors = scaled(BARS, self.ALPHA if tags_alpha() else 1)
        self.assert_bars(self.seen_by_system(picture, "gbrapf32", self.SIZE),
                         [(*color, self.ALPHA) for color in colors], 2 / 65535)
