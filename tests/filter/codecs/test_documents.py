# SPDX-License-Identifier: LGPL-2.1-or-later

"""Runs the commands of the README and of docs/filter.md as they are printed.

The system's ffmpeg makes their inputs, and reads the colours and tags of what they write.
"""

import mmap
import os
import re
import shlex
import shutil
import subprocess

from bars import BARS, PAL, SMALL, BarsCase, draw, scaled, to_ycbcr, ycbcr_bars
from file_case import system_ffmpeg, system_frame, system_tags
from harness import ffmpeg, program, raw_output
from project import ROOT
from video import RED, Video, colors, flat, samples

NEEDS_A_SCREEN = "x11grab"
LOGO = "logo.png"
SOURCE_SIZE = 320, 240
BT709 = "bt709", "tv", "left"


def blocks(document):
    return re.findall(r"^```\w*\n(.*?)^```", (ROOT / document).read_text(),
                      re.MULTILINE | re.DOTALL)


def first_frame_of(source):
    frame = ffmpeg("-f", "lavfi", "-i", source + ",format=rgb24", "-frames:v", 1,
                   *raw_output("null"))
    return colors(Video("rgb24", *SOURCE_SIZE, frame.succeeded().data))


def row_of_bars(format):
    """In packed RGB of 8 bits."""
    return b"".join(flat(format, [*map(round, color)], SMALL[0] // len(BARS)).data
                    for color in scaled(BARS, 255))


class DocumentCase(BarsCase):
    def setUp(self):
        super().setUp()
        self.require("libx264")
        self.checkout = self.folder / "checkout"
        (self.checkout / "tools").mkdir(parents=True)
        self.unread = set()
        # What is running this is tools/test.
        for name, command in ("ffmpeg", program("CSC_FFMPEG_BINARY")), ("test", ["true"]):
            script = self.checkout / "tools" / name
            script.write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n')
            script.chmod(0o755)

    def files(self):
        """The first picture stands for a sequence."""
        names = (str(path.relative_to(self.checkout)) for path in self.checkout.rglob("*.*"))
        return {re.sub(r"\d+\.png", lambda number: "1.png".zfill(len(number[0])), name)
                for name in names}

    def run_as_printed(self, commands, **variables):
        before = self.files()
        done = subprocess.run(["bash", "-ec", commands], cwd=self.checkout, text=True,
                              env={**os.environ, **variables}, stdin=subprocess.DEVNULL,
                              capture_output=True)
        self.assertEqual(done.returncode, 0, commands + done.stderr)
        self.assertNotRegex(done.stderr, r"\[Parsed_csc_|\[swscaler", commands)
        self.assertTrue(self.files() - before, "this wrote no new file:\n" + commands)
        self.unread |= self.files() - before

    def written(self, name):
        self.unread.remove(name)
        return self.checkout / name

    def tearDown(self):
        self.assertEqual(self.unread, set(), "a command wrote these, and nothing checks them")

    def assert_near(self, seen, expected, tolerance):
        errors = (abs(a - b) for pair in zip(seen, expected, strict=True) for a, b in zip(*pair))
        self.assertLessEqual(max(errors), tolerance)


class Readme(DocumentCase):
    def test_all_commands(self):
        for commands in blocks("README.md"):
            self.run_as_printed(commands)
        original = first_frame_of("testsrc2")
        returned = colors(self.seen_by_system(self.written("round-trip.png"), "rgb24",
                                              SOURCE_SIZE))
        self.assert_near(returned, original, 3)

        clip = self.written("clip.mp4")
        self.assertEqual(system_tags(clip), BT709)
        # The test picture has six bars, and nothing is drawn on them here.
        places = [232 * SOURCE_SIZE[0] + x for x in range(24, 320, 54)]
        self.assertEqual(len({original[i] for i in places}), 6)
        for path in clip, self.written("frame1.png"):
            seen = colors(self.seen_by_system(path, "rgb24", SOURCE_SIZE))
            self.assert_near([seen[i] for i in places], [returned[i] for i in places], 4)

    def test_red_stays_red_in_real_video(self):
        system_ffmpeg(*self.input_of(flat("rgb24", RED, *SMALL)), self.checkout / "round-trip.png")
        self.run_as_printed(blocks("README.md")[1])
        self.assertEqual(set(colors(self.seen_by_system(self.written("clip.mp4"), "yuv444p",
                                                        SMALL))), {(63, 102, 240)})
        self.assertEqual(set(colors(self.seen_by_system(self.written("frame1.png"), "rgb24",
                                                        SMALL))), {(255, 1, 0)})


class FilterPage(DocumentCase):
    FRAMES = 2
    HIDDEN_ROWS = 31

    def make_inputs(self):
        clip = draw("yuv444p", ycbcr_bars("bt709"), *SMALL)
        system_ffmpeg(*self.input_of(clip, self.FRAMES), "-pix_fmt", "yuv420p", "-qp", 0,
                      "-colorspace", "bt709", self.checkout / "clip.mp4")
        hdr10 = draw("yuv444p10", scaled(ycbcr_bars("bt2020"), 4), *SMALL)
        system_ffmpeg(*self.input_of(hdr10, self.FRAMES), *(
            "-c:v libx265 -x265-params log-level=error:pools=none:lossless=1 -pix_fmt yuv420p10le "
            "-colorspace bt2020nc -color_primaries bt2020 -color_trc smpte2084").split(),
            self.checkout / "hdr10.mp4")

    def make_other_video(self):
        for name, matrix, size, encoding in [
            ("webcam.avi", "bt601", SMALL, "-c:v mjpeg -q:v 1 -pix_fmt yuvj422p"),
            ("tape.dv", "bt601", PAL, "-pix_fmt yuv420p"),
            ("master.mov", "bt709", SMALL,
             "-vf setparams=colorspace=bt709 -c:v prores_ks -pix_fmt yuv422p10le"),
            ("capture.avi", "bt601", SMALL,
             "-vf setparams=range=pc -c:v mjpeg -q:v 1 -pix_fmt yuvj444p"),
        ]:
            system_ffmpeg(*self.input_of(draw("yuv444p", ycbcr_bars(matrix), *size)),
                          *encoding.split(), self.checkout / name)

    def make_logo(self):
        """Rows of hidden red, and then opaque bars."""
        row = row_of_bars("rgba")
        hidden = flat("rgba", RED, SMALL[0], self.HIDDEN_ROWS, alpha=0).data
        logo = Video("rgba", *SMALL, hidden + row * (SMALL[1] - self.HIDDEN_ROWS))
        system_ffmpeg(*self.input_of(logo), self.checkout / LOGO)

    def check_transparent_recipes(self):
        def first_frame(path, format, *decoder):
            return Video(format, *SMALL, system_ffmpeg(*decoder, "-i", path, "-frames:v", 1,
                                                       *raw_output("format=" + format)))

        opaque, translucent = self.written("logo.mp4"), self.written("logo.webm")
        self.assertEqual(system_tags(opaque), BT709)
        on_white = first_frame(opaque, "yuv444p")
        self.assert_bars(on_white, ycbcr_bars("bt709"), 3)
        self.assert_near(colors(on_white)[:SMALL[0]], [(235, 128, 128)] * SMALL[0], 2)

        self.assertEqual(system_tags(translucent)[:2], BT709[:2])
        kept = first_frame(translucent, "yuva444p", "-c:v", "libvpx-vp9")
        self.assert_bars(kept, [(*color, 255) for color in ycbcr_bars("bt709")], 3)
        self.assertLessEqual(max(samples(kept, "a")[:SMALL[0]]), 2)
        self.assert_near([color[1:] for color in colors(kept)[:SMALL[0]]],
                         [(128, 128)] * SMALL[0], 3)

    def assert_shows_bars(self, name, format, white, tolerance, frames=1, size=SMALL):
        """As a player shows the file: by its tags."""
        path = self.written(name)
        self.assert_bars(self.seen_by_system(path, format, size), scaled(BARS, white), tolerance,
                         frames)
        return path

    def check_video_to_video(self):
        for name, size, matrix in [
            ("delivery.mp4", SMALL, "bt709"), ("tape.mp4", PAL, "bt709"),
            ("review.mp4", SMALL, "bt709"), ("mended.mp4", SMALL, "bt470bg"),
        ]:
            # Both codecs are lossy.
            path = self.assert_shows_bars(name, "gbrp", 255, 7, size=size)
            self.assertEqual((system_frame(path)["pix_fmt"], *system_tags(path)[:2]),
                             ("yuv420p", matrix, "tv"))

    def check_datasheet_example(self):
        path = self.written("bars.y4m")
        self.assertIn(b" C444 ", path.read_bytes()[:80])
        self.assertEqual(system_tags(path)[1], "tv")
        self.assert_near(colors(self.seen_by_system(path, "yuv444p", SOURCE_SIZE)),
                         [to_ycbcr([value / 255 for value in color], "bt601")
                          for color in first_frame_of("rgbtestsrc")], 1)

    def check_8_bit_recipes(self):
        self.assert_shows_bars("frames/0001.png", "gbrp", 255, 1.5)
        film = self.assert_shows_bars("film.mp4", "gbrp", 255, 4, self.FRAMES)
        self.assertEqual(system_tags(film), BT709)
        self.assertEqual([system_frame(film)[tag] for tag in ("color_primaries", "color_transfer")],
                         ["bt709", "iec61966-2-1"])
        still = self.assert_shows_bars("still.jpg", "gbrp", 255, 3)
        self.assertEqual(system_tags(still), ("bt470bg", "pc", "center"))
        luma = self.written("luma.raw").read_bytes()[:SMALL[0]]
        self.assert_near([luma[16::32]], [[(y - 16) * 255 / 219 for y, *_ in ycbcr_bars("bt709")]],
                         1.1)
        archive = self.assert_shows_bars("archive.mkv", "gbrp", 255, 2, self.FRAMES)
        self.assertEqual(system_tags(archive)[:2], ("bt709", "pc"))
        self.assertEqual(system_frame(archive)["pix_fmt"], "yuv444p10le")

    def check_deep_recipes(self):
        # Half a step of 10-bit chroma and of luma is 106 in 16-bit blue.
        self.assert_shows_bars("stills/0001.png", "gbrp16", 65535, 110)
        master = self.written("stills.mov")
        self.assertEqual(system_tags(master)[0], "bt2020nc")
        self.assert_bars(self.seen_by_system(master, "yuv444p10", SMALL),
                         scaled(ycbcr_bars("bt2020"), 4), 2, self.FRAMES)
        self.assert_bars(Video("gbrpf32", *SMALL, self.written("planes.raw").read_bytes()), BARS,
                         110 / 65535, self.FRAMES)
        # The picture has 8 bits, and the datasheet's constants three decimals.
        self.assert_bars(Video("yuv444p16", *SMALL, self.written("words.raw").read_bytes()),
                         scaled(ycbcr_bars("bt601"), 256), 1.5 * 256)

    def test_all_commands_that_need_no_screen(self):
        self.make_inputs()
        self.make_other_video()
        for commands in blocks("docs/filter.md"):
            if NEEDS_A_SCREEN not in commands and LOGO not in commands:
                self.run_as_printed(commands)
        self.check_datasheet_example()
        self.check_video_to_video()
        self.check_8_bit_recipes()
        self.check_deep_recipes()

    def test_the_commands_for_a_transparent_picture(self):
        self.require("libvpx")
        self.make_logo()
        for commands in blocks("docs/filter.md"):
            if LOGO in commands:
                self.run_as_printed(commands)
        self.check_transparent_recipes()


class Screen(DocumentCase):
    def start_screen(self):
        """Returns the name of a display that shows the bars."""
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-nocursor", "-noreset", "-fbdir",
             self.folder, "-screen", "0", "{}x{}x24".format(*SMALL)],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.addCleanup(server.communicate)
        self.addCleanup(server.terminate)
        number = int(server.stdout.readline())

        row = row_of_bars("bgr0")
        with open(self.folder / "Xvfb_screen0", "r+b") as file, mmap.mmap(file.fileno(), 0) as dump:
            dump[-len(row) * SMALL[1]:] = row * SMALL[1]
        return f":{number}"

    def test_capture(self):
        self.require("libxcb")
        if not shutil.which("Xvfb"):
            self.skipTest("Xvfb is not installed")
        (commands,) = [block for block in blocks("docs/filter.md") if NEEDS_A_SCREEN in block]
        self.run_as_printed(commands, DISPLAY=self.start_screen())
        path = self.written("screen.mkv")
        self.assertEqual(system_frame(path)["pix_fmt"], "nv12")
        self.assertEqual(system_tags(path), BT709)
        first = system_ffmpeg("-i", path, "-frames:v", 1, *raw_output("format=yuv444p"))
        self.assert_bars(Video("yuv444p", *SMALL, first), ycbcr_bars("bt709"), 1)
