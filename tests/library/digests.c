/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The bits of Lanczos and dither, which could drift within the model's slack or differ between
 * platforms: one digest for each pair of depths. They are the library's own, so they show that
 * nothing has changed, and not that anything is right.
 *
 * Usage: test-digests TIER [DIGESTS]. Without a file to compare with, it prints the digests.
 */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"

static Picture source, target;

/* By codes, and not with the other tests' noise, which depends on the byte order and may change. */
static void fill_source(void)
{
    const ModelLayout *layout = source.layout;
    Random random = { 1 };
    for (int k = 0; k < 3; k++) {
        for (int y = 0; y < picture_rows(&source, k); y++) {
            for (int x = 0; x < picture_columns(&source, k); x++) {
                const int bits = random_below(&random, 1 << 24);
                picture_set_code(&source, k, x, y,
                                 layout->is_float ? model_code_of(layout, ldexp(bits, -24))
                                                  : (uint32_t)bits);
            }
        }
    }
}

/* FNV-1a over whole samples. */
static uint32_t add_conversion(uint32_t digest, const CscConversion *c)
{
    place_source(&source, c);
    place_target(&target, c);
    fill_source();
    convert(c, &source, &target);
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&target, k); y++)
            for (int x = 0; x < picture_columns(&target, k); x++)
                digest = (digest ^ picture_code(&target, k, x, y)) * 0x01000193u;
    return digest;
}

static uint32_t digest_of_pair(CscTier tier, CscFormat from, CscFormat to)
{
    static const char *const options[] = {
        "chroma=lanczos",
        "chroma=lanczos matrix=bt709",
        "chroma=lanczos matrix=bt2020 chroma_loc=topleft round=0",
        "chroma=lanczos matrix=bt601 range=pc chroma_loc=center",
        "chroma=lanczos matrix=bt709 chroma_loc=bottom saturate=0",
        "chroma=lanczos matrix=bt709 rgb_range=tv interlaced=1",
        "chroma=lanczos matrix=bt709 interlaced=1 chroma_loc=center",
        "chroma=lanczos matrix=bt709 dither=ordered round=1",
        "dither=ordered",
        "dither=ordered matrix=bt709",
        "dither=ordered matrix=bt601 range=pc chroma=fast",
    };
    const bool from_floats = model_layout(from)->is_float, to_floats = model_layout(to)->is_float;
    uint32_t digest = 0;
    for (int i = 0; i < COUNT_OF(options); i++) {
        CscConversion c = conversion_of(tier, from, to, 35, 17, options[i]);
        if ((c.dither && to_floats) || (c.rgb_range && (from_floats || to_floats)))
            continue;
        if (c.chroma == CSC_CHROMA_LINEAR)
            digest = add_conversion(digest, &c);
        subsample(&c);
        digest = add_conversion(digest, &c);
    }
    return digest;
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    FILE *digests = argc > 2 ? fopen(argv[2], "r") : NULL;
    EXPECT(digests || argc == 2);

    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        char found[80], recorded[80];
        snprintf(found, sizeof(found), "%08x %s %s", (unsigned)digest_of_pair(tier, from, to),
                 csc_format_name(from), csc_format_name(to));
        if (!digests) {
            puts(found);
            continue;
        }
        EXPECT(fscanf(digests, " %79[^\r\n]", recorded) == 1);
        if (strcmp(found, recorded) != 0)
            FAIL("found %s, recorded %s", found, recorded);
    }
    if (digests)
        fclose(digests);
    return 0;
}
