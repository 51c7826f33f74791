# SPDX-License-Identifier: LGPL-2.1-or-later

"""Real files and encoders: rare formats, side data, display matrices and streams that change."""

import struct

from bars import BarsCase
from file_case import decode, system_ffmpeg, system_tags
from harness import TO_RGB, assert_right, ffmpeg, pixel_formats, raw_output
from video import BLUE, RED, Video, colors, flat, noise, pack, rgb_rows, samples

TO_RGB24 = TO_RGB + ":matrix=tags:format=rgb24"
GREEN = 0, 200, 0


def run(*arguments):
    return ffmpeg(*arguments, level="warning").succeeded()


def float_tiff(pixels):
    """One row of RGB, uncompressed."""
    data = struct.pack(f"<{3 * len(pixels)}f", *(value for pixel in pixels for value in pixel))
    lists = 8 + len(data)
    fields = [(256, 1, len(pixels)), (257, 1, 1), (258, 3, lists), (259, 1, 1), (262, 1, 2),
              (273, 1, 8), (277, 1, 3), (278, 1, 1), (279, 1, len(data)), (339, 3, lists + 6)]
    return b"".join([b"II*\0", struct.pack("<I", lists + 12), data,
                     struct.pack("<7H", 32, 32, 32, 3, 3, 3, len(fields)),
                     *(struct.pack("<HHII", tag, 3, count, value) for tag, count, value in fields),
                     bytes(4)])


class Floats(BarsCase):
    def test_grey(self):
        greys = Video("grayf32le", 4, 1, struct.pack("<4f", 0, 0.25, 0.5, 1))
        for name in "grey.exr", "grey.pfm":
            result = decode(self.saved_by_system(name, greys), "csc=matrix=bt709:format=yuv444p")
            self.assertEqual(colors(result.video), [(y, 128, 128) for y in (16, 71, 126, 235)])

    def test_tiff(self):
        path = self.folder / "floats.tiff"
        path.write_bytes(float_tiff([(2, 2, 2), (-0.05, -0.05, -0.05)]))
        self.assertEqual(samples(decode(path, "csc=matrix=bt709:format=yuv444p10").video, "y"),
                         [1023, 20])


class Streams(BarsCase):
    def test_ten_bits_stay_when_the_tag_changes(self):
        source, stream = noise("yuv444p10", 32, 16), self.folder / "stream.h264"
        source = source._replace(data=pack("yuv444p10", [
            int(value) % 1024 for component in "yuv" for value in samples(source, component)]))
        stream.write_bytes(b"".join(
            system_ffmpeg(*self.input_of(source), "-qp", 0, "-colorspace", tag, "-f", "h264", "-")
            for tag in ("bt709", "smpte170m")))
        result = run("-i", stream, "-pix_fmt", "gbrp10le", *raw_output(TO_RGB + ":matrix=tags"))
        half = len(result.data) // 2
        self.assertEqual(result.warnings, [])
        for matrix, data in ("bt709", result.data[:half]), ("bt601", result.data[half:]):
            assert_right(source, Video("gbrp10", 32, 16, data), matrix=matrix)

    def test_a_display_matrix_of_180_degrees(self):
        picture = rgb_rows([[RED] * 8 + [BLUE] * 8] * 16)
        upright = self.encode("upright.mp4", "csc=auto:format=yuv420p", "-qp", 0,
                              source=self.input_of(picture))
        turned = self.folder / "turned.mp4"
        system_ffmpeg("-i", upright, "-c", "copy", "-metadata:s:v", "rotate=180", turned)
        right, found, stale = (
            colors(Video("rgb24", 16, 16, run("-i", path, *raw_output(graph)).data))
            for path, graph in [(upright, TO_RGB24 + ",hflip,vflip"), (turned, TO_RGB24),
                                (turned, TO_RGB24 + ":in_chroma_loc=left")])

        def distance(pixels):
            return sum(abs(a - b) for pair in zip(pixels, right) for a, b in zip(*pair))

        self.assertLess(distance(found), 0.6 * distance(stale))

    def test_dolby_vision_with_no_tag(self):
        path = self.saved_by_system("plain.hevc", flat("yuv420p10", (500, 400, 600), 64, 64),
                                    "-x265-params", "log-level=error:pools=none")
        # A unit of type 62 holds Dolby's data. FFmpeg passes on a kind that it does not know.
        path.write_bytes(path.read_bytes() + b"\0\0\1\x7c\1\x19\x04" + b"\x55" * 16 + b"\x80")
        for graph in TO_RGB24, "csc=auto:format=p010":
            (warning,) = run("-i", path, *raw_output(graph)).warnings
            self.assertRegex(warning, "Dolby Vision.* may be IPT.* as in in_matrix=bt2020")
            self.assertEqual(run("-i", path, *raw_output(graph + ":in_matrix=bt2020")).warnings, [])

    def test_untagged_av1_in_full_range(self):
        self.require("libdav1d")
        path = self.saved_by_system("still.ivf", flat("yuv420p", (117, 62, 44), 1280, 16), *(
            "-c:v libaom-av1 -cpu-used 8 -crf 0 -color_range pc").split())
        (warning,) = run("-i", path, *raw_output(TO_RGB24)).warnings
        self.assertRegex(warning, "no matrix tag, and is taken for bt709 by its size")
        result = run("-i", path, *raw_output(TO_RGB24 + ":in_matrix=bt601"))
        self.assertEqual(result.warnings, [])
        self.assertEqual(set(colors(Video("rgb24", 1280, 16, result.data))), {(0, 200, 0)})


class Encoders(BarsCase):
    def assert_green(self, path, size, tolerance):
        for pixel in set(colors(self.seen_by_system(path, "rgb24", size))):
            for found, expected in zip(pixel, GREEN):
                self.assertAlmostEqual(found, expected, delta=tolerance)

    def test_jpeg_is_centred_under_either_name(self):
        source = self.input_of(noise("rgb24", 32, 32))
        for graph in "csc=matrix=tags", "csc=auto":
            named, plain = (
                decode(self.encode(f"{format}.jpg", f"{graph}:format={format}", source=source))
                for format in ("yuvj420p", "yuv420p"))
            self.assertTrue(named.data == plain.data, graph)

    def test_jpeg_is_the_same_after_a_rebuild(self):
        for number, format in enumerate(("rgb24", "rgba", "rgb24")):
            self.saved_by_system(f"in{number}.png", noise(format, 32, 32))
        for graph in ("csc=matrix=tags:format=yuv420p", "csc=auto:format=yuv420p", "csc=auto",
                      "csc=auto:format=yuv420p,csc=auto", "csc=auto:format=yuv420p,scale"):
            self.assertEqual(run("-i", self.folder / "in%d.png", "-vf", graph, "-q:v", 2,
                                 self.folder / "out%d.jpg").warnings, [])
            first, last = (decode(self.folder / f"out{number}.jpg").data for number in (1, 3))
            self.assertTrue(first == last, graph)

    def test_resizing_keeps_the_depth_and_alpha_of_an_input_that_is_not_settled(self):
        path, ycbcr = self.folder / "out.png", "setparams=colorspace=bt709,scale,scale"
        for format, ahead, written in [("yuv444p16", ycbcr, "rgb48be"), ("yuva444p", ycbcr, "rgba"),
                                       ("rgb48le", "csc=depth=keep", "rgb48be")]:
            result = run(*self.input_of(noise(format, 32, 32)), "-s", "16x16", "-update", 1,
                         "-vf", f"{ahead},{TO_RGB}:depth=keep", path)
            self.assertEqual((decode(path).video.format, result.warnings), (written, []))

    def test_a_thumbnail_beside_video(self):
        def command(end, *options):
            return run(*self.input_of(flat("rgb24", GREEN, 32, 32)), "-filter_complex",
                       f"csc=matrix=tags,split[a][b];[a]scale=8:8{end}[t]", "-map", "[t]",
                       *options, "-update", 1, self.folder / "t.jpg", "-map", "[b]", "-f", "null",
                       "-")

        for options in (), ("-pix_fmt", "yuvj420p"):
            (warning,) = command("", *options).warnings
            self.assertRegex(warning, "JPEG.* End its filters with csc=auto.$")
            self.assertEqual(command(",csc=auto", *options).warnings, [])
            self.assertEqual(system_tags(self.folder / "t.jpg")[1], "pc")
            self.assert_green(self.folder / "t.jpg", (8, 8), 3)

    def test_rgba_to_tiff(self):
        def command(options):
            return run(*self.input_of(flat("rgba", GREEN, 16, 16)), "-vf",
                       "csc=matrix=bt601" + options, "-update", 1, self.folder / "out.tiff")

        (warning,) = command("").warnings
        self.assertRegex(warning, "Set format=yuv420p to drop it")
        self.assertEqual(command(":format=yuv420p").warnings, [])
        self.assert_green(self.folder / "out.tiff", (16, 16), 2)

    def test_ten_bits_reach_a_sink_of_xv30(self):
        if "xv30" not in pixel_formats():
            self.skipTest("this series lacks xv30")
        source = noise("rgb24")
        result = run(*self.input_of(source), "-pix_fmt", "xv30le", *raw_output("csc=matrix=bt709"))
        assert_right(source, source._replace(format="xv30", data=result.data), matrix="bt709")
