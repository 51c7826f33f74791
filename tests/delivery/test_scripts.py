# SPDX-License-Identifier: LGPL-2.1-or-later

"""Downloading and installing, with a PATH that has only chosen programs and stand-ins."""

import os
import shutil
import unittest

from project import tarball
from user import User

BASICS = ("awk bash cat chmod cmake curl dirname env find grep id mkdir mktemp mv rm sort tail "
          "true uname").split()


class Scripts(unittest.TestCase):
    def setUp(self):
        self.user = User(self.addCleanup)
        self.scripts = self.user.copy_project("csc") / "tools/scripts"
        self.path = self.user.home / "bin"
        self.path.mkdir()
        for name in BASICS:
            (self.path / name).symlink_to(shutil.which(name))

    def stand_in(self, name, script):
        self.user.write(f"bin/{name}", f"#!/bin/sh\n{script}\n".encode())
        (self.path / name).chmod(0o755)

    def install(self):
        return self.user.attempt(self.scripts / "install-packages", "lint", PATH=self.path)

    def test_off_debian_packages_are_named(self):
        status, _, errors = self.install()
        self.assertEqual(status, 1)
        self.assertRegex(errors,
                         r"(?s)missing packages: clang clang-format .*shellcheck\n.*equivalents")

    def test_without_sudo_the_command_is_given(self):
        self.stand_in("apt-get", "exit 99")
        status, _, errors = self.install()
        self.assertEqual(status, 1)
        self.assertIn("as root, run: apt-get install clang clang-format", errors)

    def test_only_what_is_missing_is_installed_through_sudo(self):
        for name in "clang-format", "clang-tidy", "flake8":
            self.stand_in(name, "")
        self.stand_in("apt-get", 'echo "apt-get under $UNDER: $*"')
        self.stand_in("sudo", 'UNDER=sudo exec "$@"')
        status, output, errors = self.install()
        self.assertEqual((status, output), (0, b""))
        self.assertNotIn("under sudo", errors)
        self.assertRegex((self.user.home / "csc/build/logs/packages.log").read_text(),
                         r"under sudo: .* install .*=0 "
                         r"clang mingw-w64-x86-64-dev mypy shellcheck\n")

    def test_refusal_by_sudo(self):
        self.stand_in("apt-get", "exit 99")
        self.stand_in("sudo", "echo not a sudoer >&2; exit 1")
        status, _, errors = self.install()
        self.assertEqual(status, 1)
        self.assertRegex(errors, "not a sudoer\n.*as root, run: apt-get install clang clang-format")

    def test_off_debian_a_library_is_named_with_its_switch(self):
        status, _, errors = self.user.attempt(self.scripts / "install-packages", "libx264",
                                              "libwebp", PATH=self.path)
        self.assertEqual(status, 1)
        self.assertRegex(errors, "(?s)libwebp-dev libx264-dev\n.*X264=OFF.*--disable-libwebp")

    def fetch(self):
        return self.user.attempt(self.scripts / "fetch-ffmpeg", "7.1", PATH=self.path,
                                 CSC_FFMPEG_RELEASES=(self.user.home / "releases").as_uri())

    def pinned_name(self):
        lines = (self.scripts / "../../patches/series.list").read_text().splitlines()
        return next(f"ffmpeg-{line.split()[1]}.tar.xz" for line in lines if line.startswith("7.1"))

    def test_upstream_is_cached(self):
        source = tarball("7.1")
        if source.name != self.pinned_name():
            self.skipTest("Debian has moved on from the pinned release")
        self.user.write("releases/" + source.name, source.read_bytes())
        cached = os.fsencode(self.user.home / ".cache/csc" / source.name) + b"\n"
        self.assertEqual(self.fetch()[:2], (0, cached))
        shutil.rmtree(self.user.home / "releases")
        self.assertEqual(self.fetch(), (0, cached, ""))

    def test_wrong_hash_is_refused(self):
        self.user.write("releases/" + self.pinned_name(), b"something else")
        status, _, errors = self.fetch()
        self.assertEqual(status, 1)
        self.assertIn("not the pinned", errors)
        self.assertEqual(os.listdir(self.user.home / ".cache/csc"), [])

    def test_no_source(self):
        status, _, errors = self.fetch()
        self.assertEqual(status, 77)
        self.assertIn("-DCSC_FFMPEG_SOURCE=", errors)
