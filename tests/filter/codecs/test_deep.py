# SPDX-License-Identifier: LGPL-2.1-or-later

"""Real HEVC, ProRes, 16-bit PNG and EXR files, with no scale. The system's ffmpeg makes them."""

from file_case import CLIP, PHOTO, FileCase, decode, system_ffmpeg, system_tags
from harness import NO_SCALE, TO_RGB, assert_right, csc, ffmpeg, raw_output
from tiers import CPU_FLAGS, EveryTier
from video import Video, flat, noise, pack, samples

HDR10 = ("-c:v libx265 -preset ultrafast -x265-params log-level=error:pools=none "
         "-pix_fmt yuv420p10le -colorspace bt2020nc -color_primaries bt2020 -color_trc smpte2084")
PRORES_422 = "-c:v prores_ks -profile:v hq -pix_fmt yuv422p10le -colorspace bt709"


class ToPngAndP010(EveryTier, FileCase):
    def through_pngs(self, movie, to_png, matrix, flags):
        """Returns the PNGs' files, the P010 frames, and the tiers that made them."""
        pngs = self.folder / "%d.png"
        there = ffmpeg(NO_SCALE, *flags, "-i", movie, "-vf", to_png, pngs).succeeded()
        back = ffmpeg(NO_SCALE, *flags, "-i", pngs, "-pix_fmt", "p010le",
                      *raw_output(f"csc=matrix={matrix}")).succeeded()
        return ([(self.folder / f"{n}.png").read_bytes() for n in (1, 2, 3)], back.data,
                [plan["tier"] for plan in there.plans + back.plans])

    def check_tier(self, tier, flags):
        for name, encoding, format, to_png, matrix in [
            ("hdr10.mp4", HDR10, "yuv420p10", TO_RGB + ":depth=keep", "bt2020"),
            ("prores.mov", PRORES_422, "yuv422p10", csc("rgb48be", matrix="bt709"), "bt709"),
        ]:
            movie = self.made_by_system(name, CLIP, *encoding.split())
            plain_c = self.through_pngs(movie, to_png, matrix, CPU_FLAGS["c"])
            pngs, p010, tiers = self.through_pngs(movie, to_png, matrix, flags)
            self.assertEqual(tiers, [tier] * 2)
            self.assertTrue((pngs, p010) == plain_c[:2], f"{name} differs from the C tier's")

            source = decode(movie).video
            self.assertEqual(source.format, format)
            stills = source._replace(format="rgb48be", data=system_ffmpeg(
                NO_SCALE, "-i", self.folder / "%d.png", *raw_output("null")))
            assert_right(source, stills, matrix=matrix)
            assert_right(stills, source._replace(format="p010", data=p010), matrix=matrix)


class Stills(FileCase):
    def test_png_ramp_keeps_877_levels(self):
        greys = Video("rgb48be", 256, 256, pack("rgb48be", sorted([*range(65536)] * 3)))
        result = ffmpeg(NO_SCALE, "-i", self.saved_by_system("ramp.png", greys), "-pix_fmt",
                        "yuv444p10le", *raw_output("csc=matrix=bt709,showinfo")).succeeded()
        luma = samples(result.video, "y")
        self.assertEqual((len(set(luma)), luma[49344]), (877, 724))

    def test_exr_in(self):
        for precision in "half", "float":
            path = self.saved_by_system(precision + ".exr", flat("gbrpf32", (0.25, 0.5, 0.75), 67),
                                        "-format", precision)
            result = decode(path, csc("yuv444p16", matrix="bt709")).video
            for component, ideal in zip("yuv", (30160.2, 41578.5, 24942.7)):
                for value in set(samples(result, component)):
                    self.assertAlmostEqual(value, ideal, delta=0.53)

    def test_exr_out_is_unclipped(self):
        for format, floats in ("yuv420p10", "gbrpf32"), ("yuva444p12", "gbrapf32"):
            source = noise(format)
            path = self.encode(format + ".exr", TO_RGB + ":matrix=bt709",
                               source=self.input_of(source))
            seen = system_ffmpeg(NO_SCALE, "-i", path, *raw_output("null"))
            assert_right(source, source._replace(format=floats, data=seen), matrix="bt709")

    def test_16_bit_stills_to_prores(self):
        for still, options, format in [("rgb48be", (), "yuv444p"), ("rgba64be", (), "yuva444p"),
                                       ("rgb48be", ("-pix_fmt", "yuv422p10le"), "yuv422p")]:
            png = self.made_by_system(format + ".png", PHOTO, "-pix_fmt", still)
            path = self.encode(format + ".mov", "crop=450:300:0:0,csc=matrix=bt709", "-c:v",
                               "prores_ks", "-qscale:v", 1, *options, source=("-i", png))
            self.assertRegex(decode(path).video.format, format + "1[02]")
            self.assertEqual(system_tags(path)[:2], ("bt709", "tv"))
            self.assert_looks_like_photo(path)
