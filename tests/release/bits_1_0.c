/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A program built for 1.0 gets 1.0's bits. */

#include "csc_1_0.h"
#include "digests.h"

enum {
    TRIALS_PER_ARITHMETIC = 12
};

static unsigned char source_planes[CSC_MAX_PLANES][PLANE_BYTES];

/* A quarter of the samples are 0 or 255, where results clamp and roll over. */
static void fill_source_planes(void)
{
    for (int p = 0; p < CSC_MAX_PLANES; p++)
        for (int i = 0; i < PLANE_BYTES; i++)
            source_planes[p][i] = random_below(4) ? random_below(256) : 255 * random_below(2);
}

static const unsigned char *noise_for(CscFormat format, int plane)
{
    (void)format;
    return source_planes[plane];
}

static int native_bytes(CscFormat format, int plane)
{
    (void)plane;
    return format == CSC_FORMAT_GBRPF32 ? 4 : format == CSC_FORMAT_YUV444P16 ? 2 : 1;
}

/* The first trials keep the default stages, which have kernels of their own. */
static void choose_options(CscConversion *c, int trial)
{
    const bool default_stages = trial < 4;
    c->chroma = trial % 2 ? CSC_CHROMA_FAST : CSC_CHROMA_LINEAR;
    c->interlaced = trial / 2 % 2;
    c->chroma_location = random_below(CSC_CHROMA_LOCATION_BOTTOM + 1);
    c->round = default_stages ? CSC_STAGE_AUTO : random_below(CSC_STAGE_OFF + 1);
    c->saturate = default_stages ? CSC_STAGE_AUTO : random_below(CSC_STAGE_OFF + 1);
    c->width = 1 + random_below(default_stages ? 280 : 140);
    c->height = 1 + random_below(10);
}

static uint64_t digest_of_pair(CscTier tier, CscFormat source, CscFormat target)
{
    CscConversion c = CSC_CONVERSION_INIT;
    c.source_format = source;
    c.target_format = target;
    c.max_tier = tier;
    c.width = WIDE;
    c.height = 5;

    random_state = source * 100u + target;
    uint64_t digest = add_conversion(0, &c);
    for (c.matrix = CSC_MATRIX_DATASHEET; c.matrix <= CSC_MATRIX_FCC; c.matrix++) {
        const int last_range = c.matrix ? CSC_RANGE_FULL : CSC_RANGE_LIMITED;
        for (c.range = CSC_RANGE_LIMITED; c.range <= last_range; c.range++) {
            for (int trial = 0; trial < TRIALS_PER_ARITHMETIC; trial++) {
                choose_options(&c, trial);
                digest = add_conversion(digest, &c);
            }
        }
    }
    return digest;
}

static bool is_released_pair(CscFormat source, CscFormat target)
{
    return source != CSC_FORMAT_GBRPF32 && source != CSC_FORMAT_YUV444P16 &&
           (source < CSC_FORMAT_YUV444P) != (target < CSC_FORMAT_YUV444P);
}

int main(int argc, char **argv)
{
    fill_source_planes();
    return check_digests(argc, argv, CSC_FORMAT_YUV444P16);
}
