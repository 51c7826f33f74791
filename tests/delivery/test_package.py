# SPDX-License-Identifier: LGPL-2.1-or-later

"""CPack's packages of the main build, unpacked by a user."""

import os
import re
import shutil
import struct
import subprocess
import unittest

from user import RED_THROUGH_CSC, RED_YUV420P, RED_YUV420P10, VERSION, User

TEN_BITS_THROUGH_CSC = ("-noauto_conversion_filters -f rawvideo -pix_fmt gbrp10le -s 2x2 "
                        "-i red.raw -vf csc=matrix=bt709:format=yuv420p10le -f rawvideo -")


class Packages(unittest.TestCase):
    def pack(self, generator, pattern):
        self.user = User(self.addCleanup)
        subprocess.run(["cpack", "-G", generator, "-B", self.user.home, "--config",
                        os.environ["CSC_BUILD"] + "/CPackConfig.cmake"], check=True)
        (self.user.home / "unpacked").mkdir()
        self.user.hand_over()
        [package] = self.user.home.glob(pattern)
        return package

    def check_contents(self, prefix):
        self.assertCountEqual(os.listdir(prefix / "bin"), ["csc-ffmpeg", "csc-vectors"])
        for name in "csc.h", "libcsc.a", "libcsc.so.1", "csc.pc", "csc-config.cmake", "LICENSE":
            self.assertTrue(any(prefix.rglob(name)), name)
        self.assertEqual(self.user.run(prefix / "bin/csc-ffmpeg", *RED_THROUGH_CSC), RED_YUV420P)
        self.user.write("red.raw", struct.pack("<12H", *[0] * 8, *[1023] * 4))
        ten_bits = self.user.run(prefix / "bin/csc-ffmpeg", *TEN_BITS_THROUGH_CSC.split())
        self.assertEqual(struct.unpack("<6H", ten_bits), RED_YUV420P10)
        self.user.check_library(self, prefix)
        needed = self.user.run("readelf", "--dynamic", prefix / "bin/csc-ffmpeg").decode()
        self.assertNotRegex(needed, r"libav|libsw|RPATH|RUNPATH")
        is_gpl = b"GNU General Public" in self.user.run(prefix / "bin/csc-ffmpeg", "-L")
        self.assertEqual(any(prefix.rglob("COPYING.GPLv2")), is_gpl)
        return re.findall(r"NEEDED.*\[(.*)\]", needed)

    def test_tarball(self):
        package = self.pack("TGZ", "*.tar.gz")
        self.user.run("tar", "-xf", package, "-C", "unpacked", "--strip-components=1")
        self.check_contents(self.user.home / "unpacked")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "dpkg-dev is not installed")
    def test_deb(self):
        package = self.pack("DEB", f"csc_{VERSION}_*.deb")
        depends = self.user.run("dpkg-deb", "--field", package, "Depends").decode()
        self.user.run("dpkg-deb", "--extract", package, "unpacked")
        needed = self.check_contents(self.user.home / "unpacked/usr")
        files = self.user.run("dpkg-query", "--listfiles",
                              *(entry.split()[0] for entry in depends.split(","))).decode()
        self.assertIn("libc.so.6", needed)
        for library in needed:
            self.assertIn(f"/{library}\n", files)
