# SPDX-License-Identifier: LGPL-2.1-or-later

"""The benchmark runs and reports. No test here depends on how fast anything is."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import chart
import report
from layouts import RARER, nearest_main_pair, shares_of_main_pairs, shares_of_twins
from project import ROOT
from results import Job, Results

TOOLS = ROOT / "tools"


def bench(arguments):
    return subprocess.run([os.environ["CSC_BENCH"], *arguments.split()], text=True,
                          capture_output=True)


def results_of(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "run.json").write_text(text)
        return Results(Path(folder, "run.json"))


def row(name, median, matrix="any", chroma="any", dither="none", **others):
    return {"size": "1080p", "pair": "bgra:nv12", "name": name, "matrix": matrix, "chroma": chroma,
            "dither": dither, "alpha": "plain", "median": median, **others}


def cells(text):
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in text.splitlines()[2:]]


def run_of(*rows):
    return json.dumps({"cpu": "A & B", "versions": {"libyuv": "1"}, "results": rows})


class Runs(unittest.TestCase):
    def test_every_contender_passes_its_check(self):
        run = bench("--size strip --repeats 1 --json")
        self.assertEqual(run.returncode, 0, run.stderr)
        results = results_of(run.stdout)
        self.assertEqual(len(results.jobs("strip")), 4 * 2 + 6 * 4 + 9 * 2 + 4)
        peers = [name for name in ("swscale", "zimg") if results.versions[name]]
        for job in results.jobs("strip"):
            for name in *results.tiers, *peers, "floor":
                self.assertIsNotNone(results.rate(job, name), (job, name))

    def test_the_best_tier_is_the_highest_on_the_ladder(self):
        job = "--pair bgra:nv12 --size strip --repeats 1 --no-peers"
        tiers = results_of(bench(job + " --json").stdout).tiers
        self.assertEqual(results_of(bench(job + " --json --tier best").stdout).tiers, tiers[-1:])
        self.assertRegex(bench(job).stdout, "chroma +" + " +".join(tiers) + " +libyuv")

    def test_zimg_is_given_every_rare_deep_pair(self):
        run = bench("--pair rare --size strip --tier best --repeats 1 --json")
        self.assertEqual(run.returncode, 0, run.stderr)
        results = results_of(run.stdout)
        if not results.versions["zimg"]:
            self.skipTest("zimg was not found at build time")
        self.assertEqual(len({job.pair for job in results.jobs("strip")}), 20)
        for job in results.jobs("strip"):
            self.assertIsNotNone(results.rate(job, "zimg"), job)

    def test_the_same_side(self):
        for group, pairs, rivals in ("same", 15, ["swscale", "floor"]), ("rare-same", 18, ["zimg"]):
            run = bench(f"--pair {group} --size strip --repeats 1 --json")
            self.assertEqual(run.returncode, 0, run.stderr)
            results = results_of(run.stdout)
            self.assertEqual(len({job.pair for job in results.jobs("strip")}), pairs)
            for job in results.jobs("strip"):
                for name in *results.tiers, *rivals:
                    if results.versions.get(name, "built in"):
                        self.assertIsNotNone(results.rate(job, name), (job, name))

    def test_chroma_counts_only_where_it_is_resampled(self):
        run = bench("--pair nv12:nv12:matrix,nv12:p010:range,nv24:nv24:both,nv16:nv12 --size strip "
                    "--tier c --repeats 1 --no-peers --json")
        self.assertEqual([(job.conversion, job.chroma)
                          for job in results_of(run.stdout).jobs("strip")],
                         [("nv12, 601 to 709", "fast"), ("nv12, 601 to 709", "linear"),
                          ("nv12 to p010, full to limited", "any"),
                          ("nv24, full 601 to limited 709", "any"),
                          ("nv16 to nv12", "fast"), ("nv16 to nv12", "linear")])

    def test_formats_that_are_only_read(self):
        run = bench("--pair old --size strip --tier best --repeats 1 --json")
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual(len({job.pair for job in results_of(run.stdout).jobs("strip")}), 7)

    def test_rarer_formats(self):
        pairs = {pair for twins in RARER.values() for pair in twins}
        run = bench(f"--pair {','.join(pairs)} --size strip --tier best --repeats 1 --json")
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual({job.pair for job in results_of(run.stdout).jobs("strip")}, pairs)

    def test_filters(self):
        run = bench("--pair gbrp:yuyv422 --size strip --tier c --repeats 1")
        self.assertEqual([line.split()[:3] for line in run.stdout.splitlines() if "gbrp" in line],
                         [["gbrp:yuyv422", matrix, chroma] for chroma in ("fast", "linear")
                          for matrix in ("datasheet", "bt709")])

    def test_quality(self):
        run = bench("--quality --size strip --repeats 1 --json")
        self.assertEqual(run.returncode, 0, run.stderr)
        results = results_of(run.stdout)
        # For each chroma: plain, dithered, the datasheet from 8 bits, and what alpha allows.
        subsampling, others = [3, 5, 5, 5, 4, 2, 2, 2], [3, 3, 3, 2, 2, 2, 2]
        self.assertEqual(len(results.jobs("strip")), 4 * sum(subsampling) + 3 * sum(others))
        peers = ["zimg"] + ["zimg-avx2"] * ("avx2" in results.tiers)
        for job in results.jobs("strip"):
            for tier in results.tiers:
                self.assertIsNotNone(results.rate(job, tier), (job, tier))
            for peer in peers if results.versions["zimg"] and "yuva" not in job.pair else ():
                self.assertEqual(results.rate(job, peer) is not None,
                                 job[3:] == ("lanczos", "none", "plain"), (job, peer))

    def test_quality_has_a_yardstick_for_each_option(self):
        run = bench("--quality --pair bgra:nv12,bgra:yuva420p --size strip --tier c --repeats 1 "
                    "--no-peers")
        for pattern in ("nv12 +bt709 +matched +none +plain .*/lanczos",
                        "nv12 +bt709 +linear +none +background .*/plain",
                        "nv12 +bt709 +fast +none +premultiplied .*/plain",
                        "yuva420p +bt709 +matched +none +weighted .*/plain"):
            self.assertRegex(run.stdout, pattern + r" +\d+\.\d\d ")

    def test_quality_without_chroma_or_codes(self):
        run = bench("--quality --pair gbrp10:yuv444p,p010:gbrpf32 --size strip --tier c "
                    "--repeats 1 --no-peers")
        rows = [line for line in run.stdout.splitlines() if "gbrp" in line]
        for line, pattern in zip(rows, [
            r"yuv444p +bt709 +none [^/]*$", r"yuv444p +bt709 +ordered .*/undithered +\d+\.\d\d ",
            *(f"gbrpf32 +bt709 +{chroma} +none [^/]*$" for chroma in ("fast", "linear", "lanczos")),
        ], strict=True):
            self.assertRegex(line, pattern)

    def test_mistakes(self):
        for arguments, cause in [("--pair bgra", "not a pair"), ("--pair bgra:rgb8", '"rgb8"'),
                                 ("--pair bgra:nv12:range", "two YCbCr"), ("--size 5k", '"5k"'),
                                 ("--pair nv12:nv12:gamma", 'unknown change "gamma"'),
                                 ("--tier mmx", '"mmx"'), ("--repeats 0", "1 to 99"),
                                 ("--pair p010:gbrpf16", "only be a source"),
                                 ("--size", "needs a value"), ("--fast", "unknown option")]:
            run = bench(arguments)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertIn(cause, run.stderr)


class Help(unittest.TestCase):
    def test_a_fresh_copy_lists_every_option_and_builds_nothing(self):
        def options_in(name):
            source = (TOOLS / "bench" / name).read_text()
            return set(re.findall(r'(?:argument, |add_argument\()"(--(?!help)[a-z-]+)"', source))

        with tempfile.TemporaryDirectory() as folder:
            script = shutil.copytree(TOOLS, Path(folder, "tools")) / "benchmark"
            for arguments in ["--help"], ["-h"], ["--ffmpeg", "--help"], ["--size", "4k", "-h"]:
                parts = subprocess.check_output([script, *arguments], text=True).split("\nWith ")
                self.assertEqual([set(re.findall(r"(?m)^  (--[a-z-]+)", part)) for part in parts],
                                 [{"--libyuv", "--ffmpeg", "--neon", "--docs"},
                                  *map(options_in, ("options.c", "ffmpeg_runs.py",
                                                    "neon_estimates.py"))])
            self.assertEqual(os.listdir(folder), ["tools"])

    def test_the_program_has_its_own(self):
        self.assertIn((TOOLS / "bench/options.txt").read_text(), bench("--help").stdout)


class LibyuvTree(unittest.TestCase):
    def test_mistakes(self):
        script = TOOLS / "benchmark"
        with tempfile.TemporaryDirectory() as tree:
            for added, cause in [("README", "not a libyuv source tree"),
                                 ("include/libyuv.h", "has no libyuv.a"),
                                 ("a/libyuv.a b/libyuv.a", "more than one libyuv.a")]:
                for path in (Path(tree, name) for name in added.split()):
                    path.parent.mkdir(exist_ok=True)
                    path.touch()
                run = subprocess.run([script, "--libyuv", tree], text=True, capture_output=True)
                self.assertEqual((run.returncode, run.stdout), (1, ""))
                self.assertIn(cause, run.stderr)


class Reports(unittest.TestCase):
    job = Job("1080p", "bgra:nv12", "datasheet", "fast")
    results = results_of(run_of(
        row("avx2", 6, "datasheet", "fast"), row("avx2", 5, "bt709", "fast"),
        row("libyuv", 4, chroma="fast"), row("libyuv", 9, chroma="linear"),
        row("floor", 8), row("floor", 12)))

    def test_a_rival_counts_at_its_fastest_for_the_same_job(self):
        self.assertEqual(self.results.ratio(self.job, "avx2", "floor"), 0.5)
        self.assertEqual(self.results.ratio(self.job, "avx2", "libyuv"), 1.5)
        self.assertIsNone(self.results.ratio(self.job, "avx2", "zimg"))

    def test_main_table(self):
        results = results_of(run_of(
            row("avx2", 6, "datasheet", "fast"), row("avx2", 5, "bt709", "fast"),
            row("avx2", 3, "bt709", "fast", size="4k"), row("libyuv", 4, chroma="fast"),
            row("libyuv", 2, chroma="fast", size="4k"), row("zimg", 0.5, chroma="fast")))
        self.assertEqual(cells(report.main_table(results)), [
            ["bgra to nv12", "fast", "6.0 / 5.0", "4.0", "0.50", "", "", "3.0", "2.0", ""]])

    def test_both_chromas_share_a_row(self):
        results = results_of(run_of(
            row("avx2", 6, "bt709", "fast"), row("avx2", 5, "bt709", "linear"),
            row("avx2", 20, "bt709", pair="nv12:yuv420p"), row("libyuv", 4, chroma="fast")))
        self.assertEqual([line[:3] for line in cells(report.both_chromas_table(results))],
                         [["bgra to nv12", "6.0 / 5.0", "4.0"], ["nv12 to yuv420p", "20.0", ""]])

    def test_every_loss_is_listed(self):
        slower = results_of(run_of(row("avx2", 3, "bt709", "fast", size="4k"),
                                   row("zimg", 4, chroma="fast", size="4k")))
        self.assertEqual(report.losses_table([self.results]), "None.")
        self.assertEqual(cells(report.losses_table([self.results, slower])),
                         [["4k", "bgra to nv12, bt709 fast", "zimg", "0.75"]])

    def test_a_range_names_its_slowest_job(self):
        quality = results_of(run_of(
            row("avx2", 8, "bt709", "linear"), row("avx2", 6, "bt709", "linear", "ordered"),
            row("avx2", 3, "bt709", "lanczos"), row("avx2", 1, "bt709", "lanczos"),
            row("avx2", 2.55, "bt709", "lanczos", "ordered"),
            row("avx2", 2.4, "datasheet", "lanczos"), row("zimg", 1.5, chroma="lanczos")))
        rows = cells(report.others_table(self.results, self.results, quality, self.results))
        self.assertEqual([line[2:] for line in rows], [
            *[["not measured", "", "", ""]] * 3,
            ["bgra to nv12, bt709 fast", "5.00", "5.00", "5.00"],
            ["bgra to nv12, datasheet lanczos", "2.40", "2.70", "3.00"],
            ["bgra to nv12, datasheet lanczos", "1.60", "1.60", "1.60"],
            ["bgra to nv12, bt709 lanczos", "2.00", "2.00", "2.00"],
            ["bgra to nv12, bt709 linear", "0.75", "0.80", "0.85"]])

    def test_an_option_for_alpha_shows_its_share(self):
        quality = results_of(run_of(*(
            row("avx2", rate * share, "bt709", chroma, alpha=alpha)
            for chroma, rate in [("fast", 8), ("linear", 6), ("lanczos", 2), ("matched", 4)]
            for alpha, share in [("plain", 1), ("background", 0.5)])))
        self.assertEqual(cells(report.picture_table(quality)), [
            ["bgra to nv12", "plain", "8.0", "6.0", "2.0", "4.0"],
            ["bgra to nv12", "background", "4.0 (0.50)", "3.0 (0.50)", "1.0 (0.50)", "2.0 (0.50)"]])

    def test_only_marked_blocks_are_rewritten(self):
        self.assertEqual(report.fill("kept\n<!-- a -->\nold\n<!-- end -->\ntoo", {"a": "new"}),
                         "kept\n<!-- a -->\n\nnew\n\n<!-- end -->\ntoo")

    def test_share_of_the_nearest_pair(self):
        results = results_of(run_of(row("avx2", 8, "bt709", "fast"),
                                    row("avx2", 6, "bt709", "fast", pair="argb:nv21")))
        self.assertEqual({job.pair: share for job, share in shares_of_main_pairs(results).items()},
                         {"argb:nv21": 0.75})

    def test_share_of_a_twin(self):
        results = results_of(run_of(
            row("avx2", 9, "bt709", "fast"), row("avx2", 8, "bt709", "linear"),
            row("avx2", 12, "bt709", pair="bgra:gray"),
            row("avx2", 20, "datasheet", pair="bgra:gray")))
        shares = shares_of_twins(results, {"bgra:gray": "bgra:nv12"}, "avx2")
        self.assertEqual(list(shares.values()), [1.5])

    def test_nearest_pair(self):
        self.assertEqual(nearest_main_pair("gbrp:nv21"), "rgb24:yuv420p")
        self.assertEqual(nearest_main_pair("yuva444p:argb"), "yuv444p:bgra")
        self.assertEqual(nearest_main_pair("nv24:rgb24"), "yuv444p:rgb24")

    def test_chart_is_to_scale(self):
        same_side = results_of(run_of(row("avx2", 20, "bt709"), row("libyuv", 25),
                                      row("floor", 24)))
        svg = ElementTree.fromstring(chart.draw(self.results, same_side))
        bars = [int(rect.get("width")) for rect in svg if rect.get("x") == str(chart.LEFT)]
        full = chart.WIDTH - chart.LEFT - chart.RIGHT
        self.assertEqual(bars, [round(full * share) for share in (6 / 12, 5 / 12, 4 / 12, 0.8, 1)])
