# SPDX-License-Identifier: LGPL-2.1-or-later

"""What docs/architecture.md says about the source is so."""

import collections
import graphlib
import re
import unittest

from project import ROOT, ladders

FLOORS = "ref", "simd", "lib", "filter"


def files_in(*folders):
    return [path for folder in folders for path in (ROOT / folder).rglob("*")
            if path.is_file() and "__pycache__" not in path.parts]


def code_of(path):
    return re.sub(r"/\*.*?\*/", "", path.read_text(), flags=re.DOTALL)


def includes(path):
    """The project's own files."""
    names = re.findall(r'^\s*[#%]include "(.*)"', path.read_text(), re.MULTILINE)
    return [folder / name for name in names for folder in (ROOT, path.parent)
            if (folder / name).is_file()]


def files_that_match(pattern, *folders):
    return {path.relative_to(ROOT).as_posix() for path in files_in(*folders)
            if path.suffix in (".c", ".h") and re.search(pattern, code_of(path))}


class Folders(unittest.TestCase):
    def test_none_has_more_than_30_files(self):
        counts = collections.Counter(path.parent for path in files_in(*FLOORS, "tests", "tools"))
        self.assertEqual({folder: count for folder, count in counts.items() if count > 30}, {})

    def test_architectures_have_the_same(self):
        for architecture in ladders():
            self.assertCountEqual(
                [path.name for path in (ROOT / "simd" / architecture).iterdir() if path.is_dir()],
                ["chroma", "constants", "direct", "frame", "matrix", "repack"])


class Floors(unittest.TestCase):
    def test_no_file_includes_one_above_it(self):
        for level, floor in enumerate(FLOORS):
            for path in files_in(floor):
                for included in includes(path):
                    self.assertIn(included.relative_to(ROOT).parts[0], FLOORS[:level + 1], path)

    def test_includes_make_no_circle(self):
        graphlib.TopologicalSorter({path: includes(path) for path in files_in(*FLOORS)}).prepare()

    def test_only_a_plan_allocates(self):
        self.assertEqual(files_that_match(r"\b(m|c|re|aligned_)alloc\(", "lib", "ref", "simd"),
                         {"lib/plan.c"})

    def test_the_tiers_short_names_stay_with_the_list(self):
        self.assertEqual(files_that_match('"simd/tiers.h"', *FLOORS, "tests", "tools"),
                         {"simd/functions.h", "simd/kernels.c"})


class Filter(unittest.TestCase):
    def test_one_file_looks_at_other_filters(self):
        # A callback finds its own filter at the end of the link that it is given.
        other_filter = (r"->(src|graph|filter)\b|(?<!ctx = link)(?<!ctx = inlink)->dst\b"
                        r"|inputs\[0\]->incfg|outputs\[0\]->outcfg")
        self.assertEqual(files_that_match(other_filter, "filter"), {"filter/vf_csc_graph.c"})

    def test_calls_make_no_circle(self):
        code = {path.name: code_of(path) for path in (ROOT / "filter").glob("*.c")}
        home = {function: name for name, text in code.items()
                for function in re.findall(r"^\w.*?\b(ff_csc_\w+)", text, re.MULTILINE)}
        calls = {name: {home[function] for function in re.findall(r"ff_csc_\w+", text)} - {name}
                 for name, text in code.items()}
        self.assertIn("vf_csc_graph.c", calls["vf_csc_negotiation.c"])
        graphlib.TopologicalSorter(calls).prepare()
