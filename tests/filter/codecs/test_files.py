# SPDX-License-Identifier: LGPL-2.1-or-later

"""Reading and writing real pictures and clips."""

from file_case import (CLIP, CLIP_444, MEDIA, PHOTO, FileCase, decode, psnr, system_ffmpeg,
                       system_tags)
from harness import NO_SCALE, TO_RGB, assert_refused, assert_right, csc, ffmpeg, raw_output
from video import GREEN, flat


class Reading(FileCase):
    def test_png(self):
        for path in PHOTO, MEDIA / "astronaut.png":
            assert_right(decode(path).video, decode(path, "csc").video)

    def test_untagged_h264(self):
        for path in CLIP, CLIP_444:
            assert_right(decode(path).video, decode(path, TO_RGB).video)

    def test_tagged_h264(self):
        for range in "tv", "pc":
            path = self.made_by_system(range + ".mp4", CLIP, "-c:v", "libx264", "-colorspace",
                                       "bt709", "-color_range", range)
            assert_right(decode(path).video, decode(path, TO_RGB).video, matrix="bt709",
                         range=range, chroma_loc="left")

    def test_jpeg(self):
        for format in "yuvj420p", "yuvj422p", "yuvj444p":
            path = self.made_by_system(format + ".jpg", PHOTO, "-pix_fmt", format, "-q:v", 2)
            result = decode(path, TO_RGB).video
            assert_right(decode(path).video, result, matrix="bt601", range="pc",
                         chroma_loc="center")
            self.assertGreater(psnr(result.data, decode(PHOTO).data), 38)


class Writing(FileCase):
    def test_green_says_which_matrix(self):
        source = "-f", "lavfi", "-i", "color=lime:s=16x16:d=0.04,format=rgb24"
        self.assertEqual(ffmpeg(*source, *raw_output("null")).data,
                         flat("rgb24", GREEN, 16, 16).data)
        for matrix, tag, color in [("bt709", "bt709", (173, 42, 26)),
                                   ("bt601", "smpte170m", (145, 54, 34))]:
            path = self.encode(matrix + ".mkv", csc("yuv420p", matrix=matrix), "-c:v", "ffv1",
                               source=source)
            self.assertEqual(system_tags(path), (tag, "tv", "left"))
            self.assertEqual(system_ffmpeg("-i", path, *raw_output("null")),
                             flat("yuv420p", color, 16, 16).data)

    def test_full_range_matroska(self):
        path = self.encode("full.mkv", csc("yuv420p", matrix="bt2020", range="pc", chroma="fast"),
                           "-c:v", "ffv1", "-color_range", "pc")
        self.assertEqual(system_tags(path), ("bt2020nc", "pc", "center"))
        self.assert_looks_like_photo(path)

    def test_jpeg(self):
        path = self.encode("photo.jpg", csc("yuvj444p"), "-qmin", 1, "-q:v", 1)
        self.assert_looks_like_photo(path)

    def test_h264(self):
        self.require("libx264")
        path = self.encode("photo.mp4", "crop=450:300:0:0," + csc("nv12", matrix="bt709"),
                           "-c:v", "libx264", "-crf", 1)
        self.assertEqual(system_tags(path), ("bt709", "tv", "left"))
        self.assert_looks_like_photo(path)


class ChangingStream(FileCase):
    def splice(self, *options):
        """An H.264 stream in two parts, with other options for the second, and each part alone."""
        parts = [self.made_by_system(f"{i}.h264", CLIP, "-bf", 0, *more)
                 for i, more in enumerate([("-colorspace", "smpte170m"), options])]
        whole = self.folder / "whole.h264"
        whole.write_bytes(b"".join(part.read_bytes() for part in parts))
        alone = [decode(part, csc("rgb24")).data for part in parts]
        for part in parts:
            part.unlink()
        return whole, alone

    def play(self, path, reinit):
        return ffmpeg(NO_SCALE, "-reinit_filter", reinit, "-i", path, "-noautoscale",
                      *raw_output(csc("rgb24")))

    def test_tags(self):
        whole, alone = self.splice("-colorspace", "bt709")
        for reinit in 0, 1:
            result = self.play(whole, reinit).succeeded()
            self.assertTrue(result.data == b"".join(alone))
            self.assertEqual([plan["matrix"] for plan in result.plans], ["datasheet", "bt709"])

    def test_size_and_format(self):
        for options, frame in [(("-s", "640x480"), "640x480 yuv420p"),
                               (("-pix_fmt", "yuv444p"), "320x240 yuv444p")]:
            whole, alone = self.splice(*options)
            self.assertTrue(self.play(whole, 1).succeeded().data == b"".join(alone))
            assert_refused(self.play(whole, 0), f"{frame}, which does not match the link")


class BesideTheSystems(FileCase):
    def test_only_ours_has_the_filter(self):
        self.assertNotIn(b" csc ", system_ffmpeg("-filters"))
        self.assertIn(b" csc ", ffmpeg("-filters").data)
