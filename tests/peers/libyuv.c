/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * An outside witness for the datasheet's forward constants. Debian 12's libyuv has the same ones,
 * and rounds luma but truncates chroma.
 */

#include <libyuv.h>

#include "conversion.h"
#include "expect.h"
#include "model.h"

/* Other versions, and the code for other CPUs, are free to round differently. */
#if LIBYUV_VERSION == 1857 && defined(__x86_64__)
#define KNOWN_LIBYUV true
#else
#define KNOWN_LIBYUV false
#endif

int main(void)
{
    if (!KNOWN_LIBYUV)
        skip("this is not the libyuv of Debian 12 on x86-64");

    /* libyuv names its formats after a little-endian word. */
    CscConversion c =
        conversion_of(CSC_TIER_BEST, CSC_FORMAT_BGRA, CSC_FORMAT_YUV444P, 4096, 16, "");
    static Picture source, ours, theirs;
    place_source(&source, &c);
    place_target(&ours, &c);
    place_target(&theirs, &c);

    const CscTarget *t = &theirs.target;
    for (uint32_t first = 0; first < 1 << 24; first += c.width * c.height) {
        model_count_inputs(c.source_format, c.width, c.height, first, &source.target);
        EXPECT_EQUAL(ARGBToI444(source.source.data[0], source.source.stride[0], t->data[0],
                                t->stride[0], t->data[1], t->stride[1], t->data[2], t->stride[2],
                                c.width, c.height),
                     0);
        for (int plane = 0; plane < 3; plane++) {
            c.round = plane == 0 ? CSC_STAGE_ON : CSC_STAGE_OFF;
            convert(&c, &source, &ours);
            for (int y = 0; y < c.height; y++)
                expect_same_row(&ours, &theirs, plane, y);
        }
    }
    return 0;
}
