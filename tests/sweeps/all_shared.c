/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Kernels in which pixels share their chroma have an arithmetic of their own, whose sums only just
 * fit. Every 8-bit input goes through them, and every luma with every Cb and every Cr of 10 bits,
 * under each matrix and each range of both sides.
 */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

enum {
    HEIGHT = 256
};

static void set_sample(const Picture *picture, int plane, int x, int y, int code)
{
    uint8_t *row = (uint8_t *)picture->target.data[plane] + y * picture->target.stride[plane];
    const uint16_t word = code;
    if (picture->layout->depth == 8)
        row[x] = code;
    else
        memcpy(row + x * sizeof(word), &word, sizeof(word));
}

/* Two rows have every luma, and one pair of chroma. With more bits, Cr is Cb or its opposite. */
static void fill(const Picture *source, int first_pair)
{
    const int depth = source->layout->depth, top = (1 << depth) - 1;
    for (int y = 0; y < HEIGHT; y++) {
        const int pair = first_pair + y / 2, cb = pair & top, other = pair >> depth;
        const int cr = depth == 8 ? other : other ? top - cb : cb;
        for (int x = 0; x < source->width; x++) {
            set_sample(source, 0, x, y, y % 2 * source->width + x);
            set_sample(source, 1, x / 2, y / 2, cb);
            set_sample(source, 2, x / 2, y / 2, cr);
        }
    }
}

/* Packed pixels of three bytes and of four have different kernels, which take turns here. */
static void test_every_matrix(const CscTier *tiers, const Picture *source, int turn)
{
    static Picture target;
    CscConversion c = conversion_of(CSC_TIER_C, source->layout->format, CSC_FORMAT_RGB24,
                                    source->width, HEIGHT, "matrix=datasheet chroma=fast");
    do {
        for (int limited = 0; limited <= (c.matrix != CSC_MATRIX_DATASHEET); limited++, turn++) {
            c.rgb_range = limited ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL;
            c.target_format = turn % 2 ? CSC_FORMAT_BGRA : CSC_FORMAT_RGB24;
            c.dither = turn % 3 ? CSC_DITHER_NONE : CSC_DITHER_ORDERED;
            place_target(&target, &c);
            convert(&c, source, &target);
            expect_alike_on(tiers, &c, source, &target);
        }
    } while (next_accurate_matrix(&c));
}

static void test_format(const CscTier *tiers, CscFormat format, int pairs)
{
    static Picture source;
    picture_place(&source, format, 1 << (model_layout(format)->depth - 1), HEIGHT,
                  (Placement){ 0 });
    for (int pair = 0; pair < pairs; pair += HEIGHT / 2) {
        fill(&source, pair);
        test_every_matrix(tiers, &source, pair / (HEIGHT / 2));
    }
}

int main(void)
{
    const CscTier *tiers = vector_tiers();
    if (*tiers == CSC_TIER_BEST)
        skip("no vector tier runs here");
    test_format(tiers, CSC_FORMAT_YUV420P, 256 * 256);
    test_format(tiers, CSC_FORMAT_YUV420P10, 2 * 1024);
    return 0;
}
