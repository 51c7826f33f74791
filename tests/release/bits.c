/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A program built for 1.0 gets 1.0's bits: one digest for each pair of formats.
 *
 * Usage: test-release-bits TIER [DIGESTS]. Without a file to compare with, it prints the digests.
 */

#include <stdbool.h>
#include <string.h>

#include "csc_1_0.h"
#include "require.h"

enum {
    EXIT_SKIPPED = 77,
    TRIALS_PER_ARITHMETIC = 12,
    /* Wider than the pieces in which the library takes a row. */
    WIDE = 4111,
    PLANE_BYTES = WIDE * 4 * 5,
};

static unsigned char source_planes[CSC_MAX_PLANES][PLANE_BYTES];
static unsigned char target_planes[CSC_MAX_PLANES][PLANE_BYTES];
static uint64_t random_state;

static int random_below(int limit)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (int)((uint32_t)(random_state >> 33) % (uint32_t)limit);
}

/* A quarter of the samples are 0 or 255, where results clamp and roll over. */
static void fill_source_planes(void)
{
    for (int p = 0; p < CSC_MAX_PLANES; p++)
        for (int i = 0; i < PLANE_BYTES; i++)
            source_planes[p][i] = random_below(4) ? random_below(256) : 255 * random_below(2);
}

/* FNV-1a over whole samples, which makes it blind to the CPU's byte order. */
static uint64_t add_samples(uint64_t digest, CscFormat format, const unsigned char *at, size_t size)
{
    for (const unsigned char *end = at + size; at < end;) {
        uint32_t sample;
        if (format == CSC_FORMAT_GBRPF32) {
            memcpy(&sample, at, sizeof(sample));
            at += sizeof(sample);
        } else if (format == CSC_FORMAT_YUV444P16) {
            uint16_t word;
            memcpy(&word, at, sizeof(word));
            at += sizeof(word);
            sample = word;
        } else {
            sample = *at++;
        }
        digest = (digest ^ sample) * 0x100000001b3u;
    }
    return digest;
}

static uint64_t add_conversion(uint64_t digest, const CscConversion *c)
{
    CscSource source = { 0 };
    CscTarget target = { 0 };
    size_t row_bytes, target_bytes[CSC_MAX_PLANES] = { 0 };
    int rows;

    for (int p = 0; p < csc_format_planes(c->source_format); p++) {
        REQUIRE(!csc_plane_size(c->source_format, c->width, c->height, p, &row_bytes, &rows));
        source.data[p] = source_planes[p] + random_below(PLANE_BYTES - (int)row_bytes * rows + 1);
        source.stride[p] = (ptrdiff_t)row_bytes;
    }
    for (int p = 0; p < csc_format_planes(c->target_format); p++) {
        REQUIRE(!csc_plane_size(c->target_format, c->width, c->height, p, &row_bytes, &rows));
        target.data[p] = target_planes[p];
        target.stride[p] = (ptrdiff_t)row_bytes;
        target_bytes[p] = row_bytes * rows;
    }

    CscPlan *plan;
    REQUIRE(csc_plan_create(c, &plan) == CSC_OK);
    REQUIRE((int)csc_plan_tier(plan) == c->max_tier);
    REQUIRE(csc_convert(plan, &source, &target) == CSC_OK);
    csc_plan_free(plan);

    for (int p = 0; p < CSC_MAX_PLANES; p++)
        digest = add_samples(digest, c->target_format, target_planes[p], target_bytes[p]);
    return digest;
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

static bool is_next_line(FILE *digests, const char *line)
{
    char recorded[80];
    REQUIRE(fgets(recorded, sizeof(recorded), digests));
    recorded[strcspn(recorded, "\r\n")] = '\0';
    if (strcmp(line, recorded) == 0)
        return true;
    fprintf(stderr, "found %s, released %s\n", line, recorded);
    return false;
}

static CscTier tier_named(const char *name)
{
    CscTier tier = CSC_TIER_C;
    while (csc_tier_name(tier) && strcmp(csc_tier_name(tier), name) != 0)
        tier++;
    REQUIRE(csc_tier_name(tier));
    return tier;
}

int main(int argc, char **argv)
{
    REQUIRE(argc == 2 || argc == 3);
    const CscTier tier = tier_named(argv[1]);
    if (!csc_tier_available(tier)) {
        printf("skipped: this CPU lacks %s\n", argv[1]);
        return EXIT_SKIPPED;
    }
    FILE *digests = argc == 3 ? fopen(argv[2], "r") : NULL;
    REQUIRE(digests || argc == 2);

    fill_source_planes();
    int changed = 0;
    for (CscFormat source = CSC_FORMAT_RGB24; source <= CSC_FORMAT_YUV444P16; source++) {
        for (CscFormat target = CSC_FORMAT_RGB24; target <= CSC_FORMAT_YUV444P16; target++) {
            if (!is_released_pair(source, target))
                continue;
            const uint64_t digest = digest_of_pair(tier, source, target);
            char line[80];
            snprintf(line, sizeof(line), "%08x%08x %s %s", (unsigned)(digest >> 32),
                     (unsigned)(digest & 0xffffffffu), csc_format_name(source),
                     csc_format_name(target));
            if (digests)
                changed += !is_next_line(digests, line);
            else
                puts(line);
        }
    }
    if (digests) {
        REQUIRE(fgetc(digests) == EOF);
        fclose(digests);
    }
    return changed ? EXIT_FAILURE : EXIT_SUCCESS;
}
