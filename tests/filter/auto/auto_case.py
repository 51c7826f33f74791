# SPDX-License-Identifier: LGPL-2.1-or-later

"""Pictures that are described in a few words, and the model's check of what csc makes of them."""

import unittest
from typing import NamedTuple

from harness import assert_right, run
from video import GREYS, is_rgb, noise

MODEL_MATRICES = {"smpte170m": "bt601", "bt470bg": "bt601", "bt2020nc": "bt2020"}
UNTAGGED = "unknown", "unspecified", "gbr"


class Picture(NamedTuple):
    format: str
    matrix: str = "unknown"
    range: str = "unknown"
    location: str = "unspecified"

    def meaning(self, otherwise):
        """The matrix, range and location, each from `otherwise` if this has no tag for it."""
        return [MODEL_MATRICES.get(value, value) for value in (
            other if own in UNTAGGED else own for own, other in zip(self[1:], otherwise))]


def picture(words):
    return Picture(*words.split())


def tagged(source, graph):
    """A graph and its input flags, which give the frames the tags of a picture."""
    return (f"setparams=colorspace={source.matrix}:range={source.range},{graph}",
            ("-chroma_sample_location", source.location))


def model_options(source, target, taken):
    """`taken` is what the source's samples mean."""
    matrix, range, location = target.meaning(taken)
    options = {"matrix": matrix, "range": range, "chroma_loc": location, "in_range": taken[1]}
    if is_rgb(target.format):
        options.update(range=taken[1], chroma_loc=taken[2],
                       rgb_range="tv" if target.range == "tv" else "pc")
    elif not is_rgb(source.format) and source.format not in GREYS:
        options.update(in_matrix=taken[0], in_chroma_loc=taken[2])
    return options


class AutoCase(unittest.TestCase):
    def assert_is(self, result, target):
        tags = result.tags
        # Whether full-range RGB has a tag depends on the FFmpeg series.
        if is_rgb(target.format) and tags.range == "unknown":
            tags = tags._replace(range="pc")
        self.assertEqual(Picture(result.video.format, *tags), target)

    def assert_passed_on(self, source, graph):
        with self.subTest(f"{source}: {graph}"):
            source = picture(source)
            frames = noise(source.format)
            result = run(frames, *tagged(source, graph))
            self.assert_is(result, source)
            self.assertEqual(result.video, frames)
            self.assertEqual(result.choices[0][2], "passed on with no copy")

    def assert_gives(self, source, graph, target, taken=None, size=(38, 12), **arithmetic):
        """The pictures are a format and then tags: matrix, range and location, or the first few.

        `taken` has the three that the source must be taken for. By default those are its tags,
        and else BT.601 in the usual range and siting of its format.
        """
        with self.subTest(f"{source}: {graph}"):
            source, target = picture(source), picture(target)
            is_jpeg = "yuvj" in source.format
            is_full = is_jpeg or is_rgb(source.format) or source.format in GREYS
            usual = "bt601", "pc" if is_full else "tv", "center" if is_jpeg else "left"
            taken = taken.split() if taken else source.meaning(usual)

            frames = noise(source.format, *size)
            result = run(frames, *tagged(source, graph))
            self.assert_is(result, target)
            assert_right(frames, result.video, **{**model_options(source, target, taken),
                                                  **arithmetic})
