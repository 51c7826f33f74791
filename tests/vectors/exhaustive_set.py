# SPDX-License-Identifier: LGPL-2.1-or-later

"""The set of all 2^24 inputs, which also shows that both commands stream."""

import resource

from equations import expected_line
from vectors_case import INVERSE, VectorsCase

PIXELS = 1 << 24


def sample_lines(path, numbers):
    """Lines by pixel number, from a file that must have one for each input."""
    with path.open("rb") as file:
        header = sum(len(file.readline()) for _ in range(3))
        width, extra = divmod(path.stat().st_size - header, PIXELS)
        assert not extra
        for number in numbers:
            file.seek(header + number * width)
            yield file.read(width).decode()


class AllInputs(VectorsCase):
    def test_write_and_check(self):
        self.write(INVERSE, "--set", "all")
        numbers = [*range(0, PIXELS, 4099), PIXELS - 1]
        for number, stimulus, expected in zip(numbers, sample_lines(self.stimulus, numbers),
                                              sample_lines(self.expected, numbers)):
            pixel = number.to_bytes(3, "big")
            self.assertEqual(stimulus, pixel.hex(" ") + "\n")
            self.assertEqual(expected, expected_line(INVERSE, pixel) + "\n")

        self.expected.rename(self.dump)
        result = self.check(INVERSE)
        self.assert_match(result)
        self.assertIn(f"0 of {PIXELS} words", result.output)
        # Less than the inputs alone would take, with room for a sanitizer.
        peak_bytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024
        self.assertLess(peak_bytes, 3 * PIXELS)
