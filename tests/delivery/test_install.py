# SPDX-License-Identifier: LGPL-2.1-or-later

"""libcsc alone, from a git URL: cloned and installed, or through FetchContent."""

import re
import shlex
import shutil
import unittest

from elf import readelf
from project import ROOT
from user import RED_YUV420P, User

CONSUMER = """
cmake_minimum_required(VERSION 3.21)
project(consumer C)
add_compile_options(-Wall)
{}
foreach(kind csc static)
    add_executable(with-${{kind}} ../convert.c)
    target_link_libraries(with-${{kind}} csc::${{kind}})
endforeach()
"""


class Library(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.user = user = User(cls.addClassCleanup)
        cls.url = user.publish_project()
        user.write("convert.c", (ROOT / "examples/convert.c").read_bytes())
        user.run("git", "clone", cls.url, "clone")
        user.run("cmake", "-S", "clone", "-B", "clone/build", "-DCSC_FFMPEG=OFF",
                 "-DBUILD_TESTING=OFF", "-DCMAKE_INSTALL_LIBDIR=lib")
        user.run("cmake", "--build", "clone/build")
        user.run("cmake", "--install", "clone/build", "--prefix", "first place")
        shutil.rmtree(user.home / "clone")
        cls.prefix = (user.home / "first place").rename(user.home / "moved here")
        cls.library = cls.prefix / "lib/libcsc.so"

    def test_only_the_public_functions_are_exported(self):
        header = (self.prefix / "include/csc.h").read_text()
        symbols = readelf("--dyn-syms", self.library)
        self.assertCountEqual(re.findall(r"(?:GLOBAL|WEAK) +\w+ +\d+ (\w+)", symbols),
                              re.findall(r"^CSC_API .*?(\w+)\(", header, re.MULTILINE))

    def test_shared_library_is_well_formed(self):
        self.assertIn("soname: [libcsc.so.1]", readelf("--dynamic", self.library))
        self.assertNotIn("TEXTREL", readelf("--dynamic", self.library))
        self.assertRegex(readelf("--segments", self.library), r"GNU_STACK .* RW +0x")

    def test_pkg_config_from_c_and_cpp(self):
        flags = shlex.split(self.user.run("pkg-config", "--cflags", "--libs", "csc",
                                          PKG_CONFIG_PATH=self.prefix / "lib/pkgconfig").decode())
        for compiler in ["cc", "-std=c99"], ["c++", "-x", "c++"], ["cc", "-static"]:
            self.user.run(*compiler, "-Wall", "-Wextra", "-pedantic", "-Werror", "convert.c",
                          *flags)
            self.assertEqual(self.user.red_through("./a.out", LD_LIBRARY_PATH=self.prefix / "lib"),
                             RED_YUV420P)

    def consume(self, name, lines, *flags):
        self.user.write(f"{name}/CMakeLists.txt", CONSUMER.format(lines).encode())
        self.user.run("cmake", "-S", name, "-B", f"{name}/build", *flags)
        self.user.run("cmake", "--build", f"{name}/build")
        for kind in "csc", "static":
            self.assertEqual(self.user.red_through(f"{name}/build/with-{kind}"), RED_YUV420P)

    def test_find_package(self):
        self.consume("found", "find_package(csc 1.0 REQUIRED)",
                     f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_fetch_content(self):
        self.consume("fetched", f"""include(FetchContent)
            FetchContent_Declare(csc GIT_REPOSITORY "{self.url}" GIT_TAG main)
            FetchContent_MakeAvailable(csc)""")

    def test_ten_bits_and_old_programs(self):
        self.user.check_library(self, self.prefix)

    def test_golden_model_is_installed(self):
        self.user.write("red.raw", b"\xff\0\0")
        self.user.run(self.prefix / "bin/csc-vectors", "write", "--dir", "rgb2ycrcb", "--input",
                      "red.raw", "in.hex", "out.hex")
        self.assertIn("\n%04x %04x %04x\n" % (20926, 11539, 30664),
                      (self.user.home / "out.hex").read_text())
