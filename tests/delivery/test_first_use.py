# SPDX-License-Identifier: LGPL-2.1-or-later

"""tools/ffmpeg in a fresh clone, with a bare FFmpeg to save time."""

import os
import signal
import unittest

from project import tarball
from user import RED_THROUGH_CSC, RED_YUV420P, User


class FirstUse(unittest.TestCase):
    def test_build_resume_and_rebuild(self):
        user = User(self.addCleanup)
        user.run("git", "clone", user.publish_project(), "my csc")
        user.write("my ffmpeg.tar.xz", tarball("7.1").read_bytes())
        user.run("cmake", "-S", "my csc", "-B", "my csc/build", "-DCSC_FFMPEG_COMPONENTS=bare",
                 f"-DCSC_FFMPEG_SOURCE={user.home}/my ffmpeg.tar.xz",
                 "-DCSC_FFMPEG_FLAGS=--optflags=-O1 --disable-x86asm")
        command = "my csc/tools/ffmpeg", *RED_THROUGH_CSC

        with user.start(*command, new_session=True) as build:
            self.assertTrue(any(b"compiling FFmpeg: " in line for line in build.stderr))
            os.killpg(build.pid, signal.SIGKILL)

        status, output, errors = user.attempt(*command)
        self.assertEqual((status, output), (0, RED_YUV420P), errors)
        self.assertNotIn("configuring FFmpeg", errors)
        self.assertEqual(user.attempt(*command), (0, RED_YUV420P, ""))

        debug = "-v", "debug", *RED_THROUGH_CSC[2:]
        for name, old, new, flags in [
            ("filter/vf_csc.c", "bit-exactly", "edited filter", ["-h", "filter=csc"]),
            ("lib/describe.c", "by the reference", "edited library", ["-cpuflags", "0", *debug]),
        ]:
            path = user.home / "my csc" / name
            self.assertIn(old, path.read_text())
            path.write_text(path.read_text().replace(old, new))
            _, output, errors = user.attempt(command[0], *flags)
            self.assertIn(new, output.decode(errors="replace") + errors)
