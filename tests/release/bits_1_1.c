/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A program built for 1.1 gets 1.1's bits: at every depth, with Lanczos, dither and limited RGB. */

#include "csc_1_1.h"
#include "digests.h"

static unsigned char bytes[PLANE_BYTES];
static uint16_t words[PLANE_BYTES / 2], halves[PLANE_BYTES / 2];
static uint32_t dwords[PLANE_BYTES / 4], floats[PLANE_BYTES / 4];

/* A quarter of the integers are all zeros or all ones, where results clamp and roll over. */
static uint32_t random_code(void)
{
    return random_below(4) ? (uint32_t)random_below(1 << 16) : 0xffffu * random_below(2);
}

/* Most floats are from 1/16 to 1, some up to 2 either side of zero, and a few any bits at all. */
static uint32_t random_float(int exponent_bits, int fraction_bits)
{
    const uint32_t one = (1u << (exponent_bits - 1)) - 1, high = random_code();
    const uint32_t bits = high << 16 | random_code();
    const uint32_t fraction = bits & ((1u << fraction_bits) - 1);
    const int kind = random_below(64);
    if (kind == 0)
        return bits;
    if (kind < 8)
        return (uint32_t)kind % 2 << (exponent_bits + fraction_bits) | one << fraction_bits |
               fraction;
    return (one - 1 - kind % 4) << fraction_bits | fraction;
}

static void fill_noise(void)
{
    for (int i = 0; i < LENGTH(bytes); i++)
        bytes[i] = (unsigned char)random_code();
    for (int i = 0; i < LENGTH(words); i++) {
        words[i] = (uint16_t)random_code();
        halves[i] = (uint16_t)random_float(5, 10);
    }
    for (int i = 0; i < LENGTH(dwords); i++) {
        dwords[i] = (uint32_t)words[2 * i] << 16 | words[2 * i + 1];
        floats[i] = random_float(8, 23);
    }
}

static bool is_among(CscFormat format, CscFormat first, CscFormat last)
{
    return format >= first && format <= last;
}

static bool is_float(CscFormat format)
{
    return format == CSC_FORMAT_GBRPF32 ||
           is_among(format, CSC_FORMAT_GBRAPF32, CSC_FORMAT_GBRAPF16);
}

static int native_bytes(CscFormat format, int plane)
{
    if (format == CSC_FORMAT_GBRPF32 || format == CSC_FORMAT_GBRAPF32 ||
        (format == CSC_FORMAT_PAL8 && plane == 1))
        return 4;
    const bool has_words = is_among(format, CSC_FORMAT_YUV444P16, CSC_FORMAT_GBRAP16) ||
                           is_among(format, CSC_FORMAT_GBRPF16, CSC_FORMAT_Y210) ||
                           is_among(format, CSC_FORMAT_GRAY9, CSC_FORMAT_GRAY14);
    return has_words ? 2 : 1;
}

static const unsigned char *noise_for(CscFormat format, int plane)
{
    switch (native_bytes(format, plane)) {
    case 1:
        return bytes;
    case 2:
        return (const unsigned char *)(is_float(format) ? halves : words);
    default:
        return (const unsigned char *)(is_float(format) ? floats : dwords);
    }
}

static bool is_rgb(CscFormat format)
{
    return format < CSC_FORMAT_YUV444P || format == CSC_FORMAT_PAL8 ||
           is_among(format, CSC_FORMAT_GBRP9, CSC_FORMAT_GBRAPF16);
}

static bool is_released_pair(CscFormat source, CscFormat target)
{
    if (target >= CSC_FORMAT_YUV440P || is_among(target, CSC_FORMAT_GBRPF16, CSC_FORMAT_GBRAPF16))
        return false;
    return source >= CSC_FORMAT_GRAY || is_rgb(source) != is_rgb(target);
}

/* The kinds of trial that each kind of chroma gets. */
enum {
    DATASHEET,
    ACCURATE,
    DITHERED,
    ANY_OPTIONS,
    TRIALS
};

static void choose_options(CscConversion *c, int trial)
{
    const bool any = trial == ANY_OPTIONS;
    const bool accurate = trial == ACCURATE || (trial != DATASHEET && random_below(3));
    const bool to_floats = is_float(c->target_format);

    c->matrix = accurate ? CSC_MATRIX_BT601 + random_below(CSC_MATRIX_FCC) : CSC_MATRIX_DATASHEET;
    c->range = accurate ? random_below(CSC_RANGE_FULL + 1) : CSC_RANGE_LIMITED;
    c->rgb_range = any && accurate && !to_floats && !is_float(c->source_format) && random_below(2);
    c->dither = !to_floats && (trial == DITHERED || (any && !random_below(4)));
    c->round = c->dither ? CSC_STAGE_ON : any ? random_below(CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    c->saturate = any ? random_below(CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    c->chroma_location = random_below(CSC_CHROMA_LOCATION_BOTTOM + 1);
    c->interlaced = !random_below(3);

    /* Tall enough for Lanczos and the pattern of dither, or wide enough for two blocks. */
    const bool tall = random_below(2);
    c->width = 1 + random_below(tall ? 18 : 140);
    c->height = tall ? 9 + random_below(8) : 1 + random_below(3);
}

static uint64_t digest_of_pair(CscTier tier, CscFormat source, CscFormat target)
{
    CscConversion c = CSC_CONVERSION_INIT;
    c.source_format = source;
    c.target_format = target;
    c.max_tier = tier;

    random_state = source * 100u + target;
    uint64_t digest = 0;
    for (c.chroma = CSC_CHROMA_LINEAR; c.chroma <= CSC_CHROMA_LANCZOS; c.chroma++) {
        for (int trial = 0; trial < TRIALS; trial++) {
            choose_options(&c, trial);
            if (!random_below(48)) {
                c.width = WIDE;
                c.height = 2;
            }
            digest = add_conversion(digest, &c);
        }
    }
    return digest;
}

int main(int argc, char **argv)
{
    fill_noise();
    return check_digests(argc, argv, CSC_FORMAT_YA16BE);
}
