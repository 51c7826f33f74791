/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/matrix.h"

/* clang-format off */

#define ONE ((int64_t)CSC_WEIGHT_ONE)

/* What a colour takes of its own chroma, and what G takes of that chroma. */
#define OWN(k)           { 2 * (ONE - (k)), ONE }
#define GREEN(k, kr, kb) { -2 * (ONE - (k)) * (k), ONE * (ONE - (kr) - (kb)) }

#define ROW(r, g, b, under) { { r, under }, { g, under }, { b, under } }

/* Cb is B less luma, and Cr is R less luma, each scaled to span 1. */
#define TO_YCBCR(kr, kb) \
    { ROW(kr,         ONE - (kr) - (kb), kb,         ONE), \
      ROW(-(kr),      (kr) + (kb) - ONE, ONE - (kb), 2 * (ONE - (kb))), \
      ROW(ONE - (kr), (kr) + (kb) - ONE, -(kb),      2 * (ONE - (kr))) }

#define H273(kr, kb) \
    { { { 1, 1 }, { 0, 1 },          OWN(kr)           }, \
      { { 1, 1 }, GREEN(kb, kr, kb), GREEN(kr, kr, kb) }, \
      { { 1, 1 }, OWN(kb),           { 0, 1 }          } }, TO_YCBCR(kr, kb), 224

/* The datasheet's constants are 128ths, from limited codes to full ones. */
#define LUMA(k)   { (k) * 219, 128 * 255 }
#define CHROMA(k) { (k) * 224, 128 * 255 }

/*
 * Each accurate constant of bytes_to_ycbcr is H.273's, rounded to nearest, except that:
 *
 * - G's make up each row's sum, so that white and the greys are exact;
 * - full range has 32767 for one half, which keeps pure colours below 255.5;
 * - R's and B's luma constants are the nearest pair, never two units off, with which the row
 *   factors into 8-bit and 16-bit multipliers (see simd/x86/constants/bytes_to_ycbcr.c).
 */
const CscCoefficients csc_coefficients[CSC_MATRICES] = {
    { /* The datasheet, which has no full range */
        { { LUMA(149), CHROMA(0),   CHROMA(204)  },
          { LUMA(149), CHROMA(-50), CHROMA(-104) },
          { LUMA(149), CHROMA(258), CHROMA(0)    } }, TO_YCBCR(2990, 1140), 224,
        { [1] = { {  66 * 256, 129 * 256, 25 * 256 },
                  { -19 * 512, -37 * 512, 56 * 512 },
                  {  56 * 512, -47 * 512, -9 * 512 } } },
    },
    { /* BT.601 */
        H273(2990, 1140),
        { { { 19596, 38469, 7471 }, { -11058, -21709, 32767 }, { 32767, -27438, -5329 } },
          { { 16830, 33038, 6416 }, {  -9714, -19070, 28784 }, { 28784, -24103, -4681 } } },
    },
    { /* BT.709 */
        H273(2126, 722),
        { { { 13932, 46872, 4732 }, {  -7508, -25259, 32767 }, { 32767, -29762, -3005 } },
          { { 11966, 40254, 4064 }, {  -6596, -22188, 28784 }, { 28784, -26145, -2639 } } },
    },
    { /* BT.2020 */
        H273(2627, 593),
        { { { 17216, 44434, 3886 }, {  -9151, -23616, 32767 }, { 32767, -30132, -2635 } },
          { { 14787, 38160, 3337 }, {  -8038, -20746, 28784 }, { 28784, -26469, -2315 } } },
    },
    { /* SMPTE 240M */
        H273(2120, 870),
        { { { 13893, 45941, 5702 }, {  -7609, -25158, 32767 }, { 32767, -29149, -3618 } },
          { { 11932, 39455, 4897 }, {  -6684, -22100, 28784 }, { 28784, -25606, -3178 } } },
    },
    { /* FCC */
        H273(3000, 1100),
        { { { 19661, 38666, 7209 }, { -11045, -21722, 32767 }, { 32767, -27618, -5149 } },
          { { 16885, 33208, 6191 }, {  -9702, -19082, 28784 }, { 28784, -24261, -4523 } } },
    },
    { /* YCgCo. H.273 takes it from the codes of RGB, so its chroma spans as many as luma does */
        { ROW(1, -1, 1, 1), ROW(1, 1, 0, 1), ROW(1, -1, -1, 1) },
        { ROW(2500, 5000, 2500, ONE), ROW(-1, 2, -1, 4), ROW(1, 0, -1, 2) }, 219,
        { { { 16384, 32768, 16384 }, { -16384, 32767, -16383 }, { 32767, 0, -32767 } },
          { { 14071, 28142, 14071 }, { -14071, 28142, -14071 }, { 28142, 0, -28142 } } },
    },
};
