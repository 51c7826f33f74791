# SPDX-License-Identifier: LGPL-2.1-or-later

"""The datasheet's words, written out again so that no expected value comes from libcsc."""

from vectors_case import FORWARD

# The width, fraction bits and signedness of each output port.
FORWARD_PORTS = (16, 8, False), (15, 7, False), (15, 7, False)
INVERSE_PORTS = ((17, 7, True),) * 3


def ports(direction):
    return FORWARD_PORTS if direction == FORWARD else INVERSE_PORTS


def sums(direction, pixel):
    """The three results, before they are cut to their ports."""
    if direction == FORWARD:
        r, g, b = pixel
        return (66 * r + 129 * g + 25 * b + 4096,
                -19 * r - 37 * g + 56 * b + 16384,
                56 * r - 47 * g - 9 * b + 16384)
    luma, cb, cr = 149 * (pixel[0] - 16), pixel[1] - 128, pixel[2] - 128
    return luma + 204 * cr, luma - 104 * cr - 50 * cb, luma + 258 * cb


def expected_line(direction, pixel, flags=()):
    words = []
    for word, (bits, fraction, signed) in zip(sums(direction, pixel), ports(direction)):
        if signed and word >= 1 << (bits - 1):
            word -= 1 << bits
        if "--saturate" in flags:
            word, bits = min(max(word, 0), 255 << fraction), 8 + fraction
        if "--round" in flags:
            word, bits = (word + (1 << (fraction - 1))) >> fraction, bits - fraction
        words.append(f"{word % (1 << bits):0{(bits + 3) // 4}x}")
    return " ".join(words)
