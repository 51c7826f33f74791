# SPDX-License-Identifier: LGPL-2.1-or-later

"""What tools/ffmpeg says, installs and asks of FFmpeg, on a machine of stand-ins."""

import os
import re
import shutil
import unittest
from pathlib import Path

from stand_ins import NOISE, Machine

FFMPEG = "csc/tools/ffmpeg"
STAGES = ["installing packages", "configuring the project", "compiling libcsc",
          "downloading FFmpeg 7.1", "configuring FFmpeg 7.1.0", "compiling FFmpeg",
          "installing FFmpeg"]
PACKAGES = {"libdav1d-dev", "libtheora-dev", "libvpx-dev", "libwebp-dev", "libx264-dev",
            "libxcb1-dev", "libxcb-shape0-dev", "libxcb-shm0-dev", "libxcb-xfixes0-dev"}


class MachineCase(unittest.TestCase):
    def setUp(self):
        self.machine = Machine(self.addCleanup)

    def flags(self, **variables):
        return self.machine.run(FFMPEG, **variables).decode().splitlines()

    def failure(self, **variables):
        status, output, errors = self.machine.attempt(FFMPEG, **variables)
        self.assertEqual((status, output), (1, b""), errors)
        return errors


class Messages(MachineCase):
    def watch(self, command, stream, progress):
        """Holds the compilation half way until the progress shows. Returns all that was said."""
        self.machine.write("hold", b"")
        with self.machine.start(*command) as run:
            said = b""
            while progress not in said:
                more = os.read(getattr(run, stream).fileno(), 4096)
                self.assertTrue(more, said)
                said += more
            (self.machine.home / "hold").unlink()
            said += getattr(run, stream).read()
        self.assertEqual(run.returncode, 0, said)
        return said.decode()

    def test_one_line_a_stage_and_then_nothing(self):
        lines = self.watch([FFMPEG], "stderr", b"compiling FFmpeg: 50%\n").splitlines()
        self.assertRegex(lines[0], "^csc: building ffmpeg.*/csc/build/logs$")
        self.assertRegex(lines[1], "^csc: missing packages: .*libx264-dev")
        stages = ["csc: " + stage for stage in STAGES]
        stages[0] = "Password: " + stages[0]
        self.assertEqual([line for line in lines[2:] if not line.endswith("%")], stages)
        for log in "packages", "cmake", "library", "configure", "compile", "install":
            self.assertIn(f"{NOISE} {log}, on standard error",
                          (self.machine.project / f"build/logs/{log}.log").read_text())
        self.assertEqual(self.machine.attempt(FFMPEG)[::2], (0, ""))

    def test_on_a_terminal_progress_is_in_place(self):
        on_terminal = "script", "--quiet", "--return", "--command", FFMPEG + " >flags", "/dev/null"
        said = self.watch(on_terminal, "stdout", b"\rcsc: compiling FFmpeg: 50%, ")
        shown = [line.rpartition("\r")[2] for line in said.split("\r\n")[2:-1]]
        self.assertEqual([re.sub(r"\d+ s *$", "", line) for line in shown],
                         [f"csc: {stage}: done, " for stage in STAGES])

    def test_each_failure_shows_its_log_and_the_next_run_goes_on(self):
        for stage in "packages", "cmake", "library", "download", "patch", "configure", "compile", \
                     "install":
            with self.subTest(stage):
                if stage == "download":
                    errors = self.failure(CSC_FFMPEG_RELEASES="file:///nowhere")
                else:
                    errors = self.failure(FAIL=stage)
                log = Path(re.search("failed; the log is (.*)", errors)[1])
                self.assertEqual(log, self.machine.project / f"build/logs/{stage}.log")
                self.assertRegex(log.read_text(), f"{stage} broke|cannot download FFmpeg")
                self.assertIn(log.read_text(), errors)
                self.assertEqual(set(re.findall(NOISE + r" (\w+)", errors)) - {stage}, set())
        self.assertIn("--enable-libcsc", self.flags())


class Components(MachineCase):
    def test_the_tests_get_the_same_ffmpeg(self):
        users = self.flags()
        self.assertEqual(self.machine.installed(), PACKAGES)
        for library in "gpl", "libdav1d", "libtheora", "libvpx", "libwebp", "libx264", "libxcb":
            self.assertIn("--enable-" + library, users)

        shutil.rmtree(self.machine.project / "build")
        self.machine.run("csc/tools/test", CSC_WERROR="ON")
        status, output, errors = self.machine.attempt(FFMPEG)
        self.assertEqual((status, output.decode().splitlines(), errors), (0, users, ""))

    def test_lgpl_from_a_fresh_machine_is_remembered(self):
        lgpl = self.flags(CSC_FFMPEG_X264="OFF")
        self.assertNotRegex(" ".join(lgpl), "gpl|x264")
        os.utime(self.machine.project / "CMakeLists.txt")
        self.assertEqual(self.flags(), lgpl)
        self.assertEqual(self.machine.installed(), PACKAGES - {"libx264-dev"})

        self.assertIn("--enable-libx264", self.flags(CSC_FFMPEG_X264="ON"))
        self.machine.configure("-DCSC_FFMPEG_X264=OFF")
        self.assertEqual(self.flags(), lgpl)

    def test_options_that_need_fewer_libraries(self):
        self.machine.configure("-DCSC_FFMPEG_COMPONENTS=bare")
        self.assertNotRegex(" ".join(self.flags()), "--enable-lib(?!csc)")
        self.assertEqual(self.machine.installed(), set())

        self.machine.configure("-DCSC_FFMPEG_COMPONENTS=everyday",
                               "-DCSC_FFMPEG_FLAGS=--disable-libwebp")
        self.assertNotIn("--enable-libwebp", self.flags())
        self.assertEqual(self.machine.installed(), PACKAGES - {"libwebp-dev"})

    def test_cross_build_needs_no_libraries(self):
        self.machine.configure("-DCMAKE_SYSTEM_NAME=Linux")
        self.assertNotRegex(" ".join(self.flags()), "--enable-lib(?!csc)")
        self.assertEqual(self.machine.installed(), set())

    def test_build_by_cmake_alone_names_what_is_missing(self):
        self.machine.configure()
        status, _, errors = self.machine.attempt("cmake", "--build", "csc/build", "all", "--")
        self.assertEqual(status, 1)
        for words in "libdav1d-dev", "libx264-dev", "CSC_FFMPEG_X264=OFF", "--disable-libdav1d":
            self.assertIn(words, errors)
        self.assertEqual(self.machine.installed(), set())

    def test_dropped_component_is_an_error_unless_the_user_gave_flags(self):
        for name in "dnxhd_encoder", "libxcb_shm", "premultiply_dynamic_filter":
            self.assertIn(f"configure left out: {name}\n", self.failure(DROP=name))
        self.machine.configure("-DCSC_FFMPEG_FLAGS=--disable-encoder=dnxhd")
        status, _, errors = self.machine.attempt(FFMPEG, DROP="dnxhd_encoder")
        self.assertEqual(status, 0, errors)
        self.assertRegex(errors, "warning: .* leaves out: dnxhd_encoder\n")


class OffDebian(unittest.TestCase):
    def setUp(self):
        self.machine = Machine(self.addCleanup, prefix="csc-user-")  # make's path takes no spaces

    def test_the_tests_go_on_without_what_they_can_skip(self):
        """The machine has every program of this one, but for apt-get and iverilog."""
        programs = self.machine.home / "bin"
        # The user makes the links, so that none leads where only root may go.
        self.machine.run("bash", "-c", """IFS=:
            for folder in $PATH; do ln -s "$folder"/* bin; done
            rm -f bin/apt-get bin/iverilog""")

        status, _, errors = self.machine.attempt("csc/tools/test", PATH=programs)
        self.assertEqual(status, 1)
        self.assertRegex(errors, "missing packages: .*libx264-dev")

        self.machine.write("installed", " ".join(PACKAGES).encode())
        status, _, errors = self.machine.attempt("csc/tools/test", PATH=programs)
        self.assertEqual(status, 0, errors)
        self.assertRegex(errors, "(?s)missing packages: .*iverilog.*going on without them")

        for package, expected in ("iverilog", 77), ("make", 0):
            status, _, errors = self.machine.attempt("csc/tests/with-packages", package, "--",
                                                     "true", PATH=programs)
            self.assertEqual(status, expected, errors)
