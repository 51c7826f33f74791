# SPDX-License-Identifier: LGPL-2.1-or-later

"""The way into a user's own FFmpeg tree, as docs/ffmpeg.md gives it."""

import unittest

from project import tarball
from user import RED_THROUGH_CSC, RED_YUV420P, User

SMALL = ("--disable-everything --disable-autodetect --disable-x86asm --optflags=-O1 "
         "--enable-indev=lavfi --enable-filter=color,csc,format,scale --enable-protocol=pipe "
         "--enable-decoder=rawvideo,wrapped_avframe --enable-encoder=rawvideo "
         "--enable-muxer=rawvideo --disable-ffprobe --disable-doc").split()


class OwnTree(unittest.TestCase):
    def test_add_configure_and_build(self):
        user = User(self.addCleanup, prefix="csc-user-")  # FFmpeg's configure takes no spaces
        project, prefix = user.copy_project("csc"), user.home / "prefix"
        user.run("cmake", "-S", project, "-B", "library", "-DCSC_FFMPEG=OFF", "-DBUILD_TESTING=OFF",
                 "-DCMAKE_INSTALL_LIBDIR=lib")
        user.run("cmake", "--build", "library")
        user.run("cmake", "--install", "library", "--prefix", prefix)

        user.write("ffmpeg.tar.xz", tarball("7.1").read_bytes())
        user.run("tar", "-xf", "ffmpeg.tar.xz", "--strip-components=1", "--one-top-level=tree")
        user.run(project / "tools/add-to-ffmpeg", "tree")
        paths = {"PKG_CONFIG_PATH": prefix / "lib/pkgconfig", "LD_LIBRARY_PATH": prefix / "lib"}
        user.run("env", "-C", "tree", "./configure", "--enable-libcsc", *SMALL, **paths)
        user.run("make", "-C", "tree", "-j2", **paths)
        self.assertEqual(user.run("tree/ffmpeg", *RED_THROUGH_CSC, **paths), RED_YUV420P)
