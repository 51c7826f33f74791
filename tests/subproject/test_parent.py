# SPDX-License-Identifier: LGPL-2.1-or-later

"""csc inside the project in parent/, with several CMakes, and cross-compiled."""

import platform
import re
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from elf import kernel_faults, protections
from project import ROOT, fetched

ARM = {"flag": "-mbranch-protection=standard", "protections": {"BTI", "PAC"}, "tier": "neon"}
X86 = {"flag": "-fcf-protection", "protections": {"IBT", "SHSTK"}, "tier": "sse2"}
# A kernel's first two instructions, and one that does nothing.
BTI_C, FIRST_STORE, NOP = map(bytes.fromhex, ("5f2403d5", "e827bc6d", "1f2003d5"))


def run(*command):
    done = subprocess.run(command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise AssertionError(f"{command} exited with {done.returncode}:\n{done.stdout}")
    return done.stdout


class Parent:
    cmake, emulator = "cmake", []
    target = ARM if platform.machine() == "aarch64" else X86

    @classmethod
    def build(cls, *flags):
        if platform.system() != "Linux" or platform.machine() not in ("x86_64", "aarch64"):
            raise unittest.SkipTest("the protections are those of Linux on x86-64 and AArch64")
        cls.folder = Path(tempfile.mkdtemp(prefix="csc parent "))
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        cls.ours = cls.folder / "_deps/csc-build"
        cls.configured = run(cls.cmake, "-S", Path(__file__).parent / "parent", "-B", cls.folder,
                             "-DHARDENING=" + cls.target["flag"], *flags)
        cls.before, cls.after = ({*(cls.folder / name).read_text().splitlines()}
                                 for name in ("before.txt", "after.txt"))
        cls.built = run(cls.cmake, "--build", cls.folder)

    def install(self, name):
        run(self.cmake, "--install", self.folder, "--prefix", self.folder / name)
        return {path.name for path in (self.folder / name).rglob("*") if path.is_file()}

    def test_cmake_has_nothing_to_warn_of(self):
        self.assertNotIn("Warning", self.configured)

    def test_the_bits_are_the_same(self):
        for kind, tier in ("static", "c"), ("csc", self.target["tier"]):
            run(*self.emulator, self.folder / f"checker/with-{kind}", tier,
                ROOT / "tests/release/bits_1_1.txt", "13")

    def test_the_protections_are_kept(self):
        self.assertEqual(protections(self.ours / "libcsc.so"), self.target["protections"])
        self.assertEqual(list(kernel_faults(self.ours / "libcsc.so")), [])

    def test_only_the_library_is_built(self):
        self.assertCountEqual(re.findall(r"Built target (.*)", self.built), [
            "checker", "with-csc", "with-static", "parent-shared",
            "csc", "csc-shared", "csc-assembly"])

    def test_no_setting_is_changed(self):
        self.assertEqual(self.before - self.after, set())
        # CMake itself keeps these, for any project that is fetched or has assembly.
        expected = r"(?i)_?(csc_|fetchcontent|git_|cmake_asm|_cmake_)"
        self.assertEqual([line for line in self.after - self.before
                          if not re.match(expected, line)], [])

    def test_it_is_installed_only_if_asked(self):
        self.assertEqual(self.install("unasked"), {"parent.c"})
        run(self.cmake, "-DCSC_INSTALL=ON", self.folder)
        run(self.cmake, "--build", self.folder)
        self.assertLessEqual({"csc.h", "libcsc.a", "libcsc.so.1", "csc.pc"}, self.install("asked"))
        for config in (self.folder / "asked").rglob("csc-config*.cmake"):
            self.assertNotRegex(config.read_text(), "parent-|csc-inherited")


class Oldest(Parent, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        claimed = re.search(r"cmake_minimum_required\(VERSION (\d+\.\d+)",
                            (ROOT / "CMakeLists.txt").read_text())[1]
        cls.cmake = fetched("fetch-cmake", claimed, "CMake")
        cls.build()


class Newest(Parent, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.cmake = fetched("fetch-cmake", "newest", "CMake")
        cls.build("-DFETCH=ON")


class Arm(Parent, unittest.TestCase):
    """The loader asks for BTI on the library's pages, and this CPU enforces it."""

    target = ARM

    @classmethod
    def setUpClass(cls):
        cls.build("--toolchain", ROOT / "tools/cmake/cross.cmake", "-DCSC_TARGET=aarch64-linux-gnu")
        cls.emulator = [*(cls.folder / "emulator.txt").read_text().split(";"), "-cpu", "max"]

    def test_bti_is_enforced(self):
        """Without its landing pads, the same library must fault."""
        code = (self.ours / "libcsc.so").read_bytes()
        broken = self.folder / "broken/libcsc.so.1"
        broken.parent.mkdir()
        broken.write_bytes(code.replace(BTI_C + FIRST_STORE, NOP + FIRST_STORE))
        status = subprocess.run([*self.emulator, "-E", f"LD_PRELOAD=broken/{broken.name}",
                                 "checker/with-csc", "neon"], cwd=self.folder, capture_output=True)
        self.assertEqual(status.returncode, -signal.SIGILL)
