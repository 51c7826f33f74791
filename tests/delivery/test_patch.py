# SPDX-License-Identifier: LGPL-2.1-or-later

"""tools/add-to-ffmpeg and the plain patch, on the series that CSC_PATCH_SERIES names."""

import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from project import ROOT, tarball

SERIES = os.environ["CSC_PATCH_SERIES"]
PATCH = ROOT / f"patches/ffmpeg-{SERIES}.patch"
EDITED = re.findall(r"^--- a/(.*)", PATCH.read_text(), re.MULTILINE)
ADDED = [line.split() for line in (ROOT / "patches/files.list").read_text().splitlines()]


def temporary_folder(add_cleanup):
    folder = Path(tempfile.mkdtemp(prefix="ffmpeg tree "))
    add_cleanup(shutil.rmtree, folder)
    return folder


class AddToFfmpeg(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pristine = temporary_folder(cls.addClassCleanup)
        with tarfile.open(tarball(SERIES), "r|xz") as archive:
            for member in archive:
                member.name = member.name.partition("/")[2]
                if member.name in (*EDITED, "RELEASE"):
                    archive.extract(member, cls.pristine)
        for _, name in ADDED:
            (cls.pristine / name).parent.mkdir(parents=True, exist_ok=True)

    def setUp(self):
        self.tree = self.fresh_tree()

    def fresh_tree(self):
        return shutil.copytree(self.pristine, temporary_folder(self.addCleanup), dirs_exist_ok=True)

    def contents(self, tree=None):
        tree = tree or self.tree
        return {path.relative_to(tree): (path.read_bytes(), path.stat().st_mode)
                for path in tree.rglob("*") if path.is_file()}

    def tool(self, *flags, status=0):
        run = subprocess.run([ROOT / "tools/add-to-ffmpeg", *flags, self.tree], text=True,
                             capture_output=True)
        self.assertEqual(run.returncode, status, run.stderr)
        return run.stderr

    def edit(self, name, pattern, replacement):
        path = self.tree / name
        text, count = re.subn(pattern, replacement, path.read_text(), flags=re.MULTILINE)
        self.assertTrue(count)
        path.write_text(text)

    def assert_refused(self, cause):
        before = self.contents()
        self.assertRegex(self.tool(status=1), f"(?s){cause}.*nothing was changed")
        self.assertTrue(self.contents() == before)

    def test_same_result_as_the_plain_patch(self):
        by_hand = self.fresh_tree()
        subprocess.run(["patch", "-p1", "-F0", "-i", PATCH], cwd=by_hand, check=True)
        for backup in by_hand.rglob("*.orig"):
            backup.unlink()
        for ours, name in ADDED:
            shutil.copyfile(ROOT / ours, by_hand / name)
        self.tool()
        self.assertTrue(self.contents() == self.contents(by_hand))

    def test_second_run_touches_nothing(self):
        self.tool()
        times = {path: path.stat().st_mtime_ns for path in self.tree.rglob("*")}
        self.assertIn("nothing to change", self.tool())
        self.assertEqual({path: path.stat().st_mtime_ns for path in self.tree.rglob("*")}, times)

    def test_stale_sources_are_replaced(self):
        self.tool()
        current = self.contents()
        (self.tree / "libavfilter/vf_csc.c").write_text("an older release")
        self.tool()
        self.assertTrue(self.contents() == current)

    def test_tree_of_version_1_0_is_upgraded_or_undone(self):
        pristine = self.contents()
        self.tool()
        current = self.contents()
        for arguments, expected in ((), current), (("--undo",), pristine):
            self.edit("libavfilter/Makefile", r"^.*vf_csc_\w+\.o.*\n", "")
            self.edit("configure", r'"csc >= [\d.]+"', '"csc >= 1.0.0"')
            self.assertRegex((self.tree / "libavfilter/Makefile").read_text(), r"= vf_csc\.o\n")
            for source in self.tree.glob("libavfilter/vf_csc_*.c"):
                source.unlink()
            self.tool(*arguments)
            self.assertTrue(self.contents() == expected)

    def test_tree_of_version_1_1_is_upgraded_or_undone(self):
        pristine = self.contents()
        self.tool()
        current = self.contents()
        for arguments, expected in ((), current), (("--undo",), pristine):
            self.edit("libavfilter/Makefile", r"^.*vf_csc_(matrices|defaults)\.o.*\n", "")
            self.edit("configure", r'"csc >= [\d.]+"', '"csc >= 1.1.0"')
            for name in ("defaults.c directions.c formats.h graph.h log.c matrices.c matrices.h "
                         "steering.c").split():
                (self.tree / f"libavfilter/vf_csc_{name}").unlink()
            self.tool(*arguments)
            self.assertTrue(self.contents() == expected)

    def test_beside_another_vendor_and_undone(self):
        self.edit("libavfilter/allfilters.c", r"^(.*)ff_vf_cue;", r"\1ff_vf_ctheirs;\n\g<0>")
        self.edit("libavfilter/Makefile", r"^.*CONFIG_CUE_FILTER.*", r"OBJS-yes += theirs.o\n\g<0>")
        self.edit("configure", r"^    libcodec2$", r"\g<0>\n    libctheirs")
        theirs = self.contents()
        self.tool()
        filters = (self.tree / "libavfilter/allfilters.c").read_text()
        self.assertEqual(re.findall(r"ff_vf_(csc|ctheirs);", filters), ["ctheirs", "csc"])
        self.tool("--undo")
        self.assertTrue(self.contents() == theirs)

    def test_with_the_awk_of_the_bsds(self):
        if not shutil.which("original-awk"):
            self.skipTest("original-awk is not installed")
        pristine = self.contents()
        self.tool()
        expected, self.tree = self.contents(), self.fresh_tree()
        folder = temporary_folder(self.addCleanup)
        (folder / "awk").symlink_to(shutil.which("original-awk"))
        with mock.patch.dict(os.environ, PATH=f"{folder}:{os.environ['PATH']}"):
            self.tool()
            self.assertTrue(self.contents() == expected)
            self.tool("--undo")
            self.assertTrue(self.contents() == pristine)

    def test_unsupported_version(self):
        (self.tree / "RELEASE").write_text("4.4.2\n")
        self.assert_refused("4.4.2 is not supported")
        self.tool("--series", SERIES)

    def test_no_place_in_the_last_file(self):
        (self.tree / EDITED[-1]).write_text("rewritten\n")
        self.assert_refused(f"{EDITED[-1]}: found no place")

    def test_name_taken(self):
        (self.tree / "libavfilter/vf_csc.c").write_text("theirs")
        self.assert_refused("not ours")

    def test_not_a_tree(self):
        (self.tree / "configure").unlink()
        self.assert_refused("not an FFmpeg source tree")
