# SPDX-License-Identifier: LGPL-2.1-or-later

"""The options background, alpha and in_alpha. checksums.py has their formats and tiers."""

import unittest

from batch import assert_all_convert, run_all
from harness import (assert_refused, assert_right, attempt, auto, csc, csc_from,
                     negotiates_colors, run, tags_alpha)
from video import RED, Video, colors, flat, noise, samples
from warning_case import WarningCase, job

HIDDEN_RED = flat("rgba", RED, 4, 4, alpha=0)
ORANGE = "0xff8000"


class Background(unittest.TestCase):
    def test_takes_ffmpegs_colours(self):
        names = {"white": (255, 255, 255), "DarkOrange": (255, 140, 0), "#102030": (16, 32, 48),
                 "0x405060ff": (64, 80, 96), "708090": (112, 128, 144), "black@1.0": (0, 0, 0),
                 "none": RED}
        outputs, _ = run_all([(HIDDEN_RED, auto(format="rgb24", background=name))
                              for name in names])
        self.assertEqual([set(colors(Video("rgb24", 4, 4, data))) for data in outputs],
                         [{color} for color in names.values()])

    def test_a_random_colour_is_opaque(self):
        result = run(HIDDEN_RED, auto(format="rgb24", background="random"))
        (named,) = [word for word in result.choices[0][2].split(", ") if "background" in word]
        self.assertEqual(set(colors(result.video)), {tuple(bytes.fromhex(named[-6:]))})

    def test_every_kind_of_input_and_output(self):
        assert_all_convert([
            (noise(source, 36, 11), target, {"background": ORANGE, "in_alpha": kind, **options})
            for kind in ("straight", "premultiplied") for source, target, options in [
                ("rgba", "yuv420p", {"matrix": "bt709"}),
                ("pal8", "nv12", {"matrix": "bt601", "range": "pc"}),
                ("ya8", "yuv444p", {"matrix": "bt709"}),
                ("gbrapf32", "p010", {"matrix": "bt2020", "interlaced": 1}),
                ("bgra", "rgb0", {}),
                ("yuva420p", "rgb24", {"matrix": "bt709"}),
                ("yuva444p10", "yuv420p", {"in_matrix": "bt601", "matrix": "bt709"}),
            ]])

    def test_is_made_in_the_matrix_that_is_kept(self):
        source = noise("yuva444p")
        for matrix, tag in ("bt709", "bt709"), ("bt2020", "bt2020nc"):
            result = run(source, f"setparams=colorspace={tag},"
                         + auto(format="yuv444p", background=ORANGE))
            self.assertEqual(result.tags.matrix, tag)
            assert_right(source, result.video, matrix=matrix, background=ORANGE)

    def test_is_made_in_the_matrix_that_players_guess(self):
        for width, matrix in (1280, "bt709"), (720, "bt601"):
            source = noise("yuva444p", width, 2)
            result = run(source, auto(format="yuv444p", background=ORANGE))
            self.assertEqual(result.tags.matrix, "unknown")
            assert_right(source, result.video, matrix=matrix, background=ORANGE)

    def test_follows_the_frames_tag_unless_told(self):
        if not tags_alpha():
            self.skipTest("this FFmpeg has no tag for premultiplied alpha")
        source = noise("rgba")
        for told, kind in ("auto", "premultiplied"), ("straight", "straight"):
            result = run(source, "setparams=alpha_mode=premultiplied,"
                         + csc("yuv420p", background=ORANGE, in_alpha=told))
            assert_right(source, result.video, matrix="bt601", background=ORANGE, in_alpha=kind)

    def test_the_outputs_tag(self):
        if not tags_alpha():
            self.skipTest("this FFmpeg has no tag for premultiplied alpha")
        flattened = ("setparams=alpha_mode=premultiplied," + auto(format="rgb24", background="red")
                     + "," + auto(format="rgba"))
        for graph, tag in [(flattened, "straight"),
                           (auto(format="bgra", in_alpha="premultiplied"), "premultiplied")]:
            self.assertRegex(run(noise("rgba"), graph).log, "alpha_mode: *" + tag)


class Weighted(unittest.TestCase):
    def test_hidden_red_does_not_tint_white(self):
        row = flat("rgba", (255, 255, 255), 3).data + flat("rgba", RED, 5, alpha=0).data
        source = Video("rgba", 8, 2, row * 2)
        plain, weighted = (samples(run(source, auto(format="yuva420p", alpha=alpha)).video, "v")
                           for alpha in ("plain", "weighted"))
        self.assertGreater(plain[1], 150)
        self.assertEqual(weighted, [128] * 4)

    def test_each_chroma_from_either_side(self):
        assert_all_convert([
            (noise(source), target, {"alpha": "weighted", "chroma": chroma, **options})
            for chroma in ("linear", "fast", "lanczos", "matched") for source, target, options in [
                ("rgba", "yuva420p", {"matrix": "bt709"}),
                ("rgba64le", "yuva422p10", {"matrix": "bt2020"}),
                ("yuva444p", "yuva420p", {}),
            ]])


class Both(WarningCase):
    OPTIONS = {"background": ORANGE, "alpha": "weighted"}

    def test_a_picture_with_no_alpha_is_as_without_them(self):
        graphs = [
            ("rgb24", lambda **options: csc("yuv420p", **options)),
            ("bgr0", lambda **options: csc("yuva420p", matrix="datasheet", **options)),
            ("yuv420p", lambda **options: csc("rgb24", **options)),
            ("yuv444p", lambda **options: auto(format="yuva420p", **options)),
            ("nv12", auto),
        ]
        plain, named = (run_all([(noise(source), graph(**options)) for source, graph in graphs])[0]
                        for options in ({}, self.OPTIONS))
        self.assertEqual(plain, named)
        self.assertIn("no copy", run(noise("nv12"), auto(**self.OPTIONS)).choices[0][2])

    def test_the_automatic_matrix_is_accurate_where_they_apply(self):
        for source, target, applies in [
            ("rgba", "yuv420p", {"background": ORANGE, "in_alpha": "straight"}),
            ("yuva420p", "rgb24", {"background": ORANGE, "in_alpha": "straight"}),
            ("rgba", "yuva420p", {"alpha": "weighted"}),
            ("rgba", "yuva444p", {}),
        ]:
            result = run(noise(source), csc_from(noise(source), target, **self.OPTIONS))
            matrix = "bt601" if applies else "datasheet"
            self.assertEqual({name: value for name, value in result.plans[0].items()
                              if name in ("background", "alpha", "in_alpha")}, applies)
            assert_right(noise(source), result.video, matrix=matrix, **applies)

    def test_errors(self):
        for graph, cause in [
            (csc("yuv420p", background="white@0.5"), "white@0.5 is translucent"),
            (csc("yuv420p", background="0x10203040"), "translucent.*opaque colour"),
            (csc("yuv420p", background="whiteish"), "background=whiteish is not a colour"),
            (csc("yuv420p", background="''"), "background= is not a colour"),
            (csc("yuv420p", background="red", matrix="datasheet"), "datasheet.*background"),
            (csc("yuva420p", alpha="weighted", matrix="datasheet"), "datasheet.*weighted"),
            (csc("yuv420p", alpha="premultiplied"), "use in_alpha"),
        ]:
            with self.subTest(graph):
                assert_refused(attempt(noise("rgba"), graph, level="error"), cause)

    def test_a_matrix_that_csc_lacks_takes_only_a_grey_background(self):
        if not negotiates_colors():
            self.skipTest("this FFmpeg's links have no matrix")
        source = noise("yuva444p")
        graph = "setparams=colorspace=ictcp," + auto(format="yuv444p", background="")
        assert_refused(attempt(source, graph + "red", level="error"), "ictcp.*grey background")
        assert_right(source, run(source, graph + "black").video, matrix="bt709",
                     background="0x000000")

    def test_a_palette_keeps_its_alpha_through_a_scale(self):
        source = Video("pal8", 4, 4, bytes(16) + noise("pal8", 0, 0).data)
        graphs = [f"{before},{converter}" for before in ("scale=8:8", "pad=8:8")
                  for converter in (auto(format="yuv444p", background=ORANGE),
                                    csc("yuv444p", matrix="bt709", background=ORANGE))]
        expected = colors(run(source, auto(format="yuv444p", background=ORANGE)).video)[0]
        self.assertNotEqual(colors(run(source, auto(format="yuv444p")).video)[0], expected)
        for graph in graphs:
            self.assertEqual(colors(run(source, graph, scale=True).video)[0], expected, graph)

    def test_grey_gets_colour_from_a_coloured_background(self):
        for source, background, target in [("ya8", "red", "yuv420p"), ("ya8", "white", "gray"),
                                           ("gray", "red", "gray")]:
            graph = auto(background=background) + ",format=gray|yuv420p"
            self.assertEqual(run(noise(source), graph).video.format, target)

    def test_a_palette_on_the_wrong_side_keeps_its_colours_and_alpha(self):
        source = noise("pal8", 36, 11)
        for target, options in ("rgba", {}), ("rgb24", {"background": ORANGE}):
            assert_right(source, run(source, csc(target, **options), scale=True).video, **options)

    def test_warnings(self):
        self.assert_warnings(warned=[
            (job("rgba", auto(background="red")), "rgba, which keeps alpha.*format=rgb24"),
            (job("yuva444p10", auto(background="white")), "format=yuv444p10"),
            (job("rgba", "csc=background=red", "-pix_fmt yuva420p"),
             "background does nothing.*format=yuv420p"),
            (job("rgba", auto(alpha="weighted")), "weighted does nothing.*format=yuva420p"),
            (job("rgba", auto(format="yuv420p", alpha="weighted")), "or a background"),
            (job("yuva420p", csc("rgba", alpha="weighted")), "dir=auto:format=yuva420p"),
            (job("rgba", "format=rgb24," + auto(background="red")), "has dropped alpha"),
            (job("pal8", "pad=32:32,scale=8:8," + auto(background="red")), "format=rgba"),
            (job("yuva420p", auto(format="yuv420p", background="red")), "in_matrix"),
        ], silent=[
            job("rgba", auto(background="red"), "-pix_fmt yuv420p"),
            job("rgb24", auto(format="yuva420p", background="red")),
            job("yuva420p", auto(format="yuv420p", background="white")),
            job("rgba", auto(format="yuv420p", **self.OPTIONS)),
            job("rgba", auto(format="yuva420p", **self.OPTIONS)),
            job("yuva420p", auto(alpha="weighted")),
            job("rgb24", "scale=8:8," + auto(background="red")),
            job("pal8", "format=rgba,pad=32:32,scale=8:8," + auto(format="gbrp", background="red")),
        ])
