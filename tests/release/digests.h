/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What the programs that pin a release's bits share. Include that release's header first.
 *
 * Usage: PROGRAM TIER [DIGESTS [N]]. It checks every pair, or every Nth. Without a file to compare
 * with, it prints the digests.
 */

#ifndef RELEASE_DIGESTS_H
#define RELEASE_DIGESTS_H

#include <stdbool.h>
#include <string.h>

#include "require.h"

enum {
    EXIT_SKIPPED = 77,
    LINE_BYTES = 80,
    /* Wider than the pieces in which the library takes a row. */
    WIDE = 4111,
    PLANE_BYTES = WIDE * 4 * 5,
};

/* What differs between the releases. */
static bool is_released_pair(CscFormat source, CscFormat target);
static uint64_t digest_of_pair(CscTier tier, CscFormat source, CscFormat target);
static const unsigned char *noise_for(CscFormat format, int plane); /* PLANE_BYTES of it */
static int native_bytes(CscFormat format, int plane); /* of a sample in the CPU's byte order */

static uint64_t random_state;

static int random_below(int limit)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (int)((uint32_t)(random_state >> 33) % (uint32_t)limit);
}

/* FNV-1a over whole samples, which makes it blind to the CPU's byte order. */
static uint64_t add_samples(uint64_t digest, int sample_bytes, const unsigned char *at, size_t size)
{
    for (const unsigned char *end = at + size; at < end; at += sample_bytes) {
        uint32_t sample = *at;
        uint16_t word;
        if (sample_bytes == sizeof(sample)) {
            memcpy(&sample, at, sizeof(sample));
        } else if (sample_bytes == sizeof(word)) {
            memcpy(&word, at, sizeof(word));
            sample = word;
        }
        digest = (digest ^ sample) * 0x100000001b3u;
    }
    return digest;
}

static uint64_t add_conversion(uint64_t digest, const CscConversion *c)
{
    static unsigned char target_planes[CSC_MAX_PLANES][PLANE_BYTES];
    CscSource source = { 0 };
    CscTarget target = { 0 };
    size_t row_bytes, target_bytes[CSC_MAX_PLANES] = { 0 };
    int rows;

    for (int p = 0; p < csc_format_planes(c->source_format); p++) {
        REQUIRE(!csc_plane_size(c->source_format, c->width, c->height, p, &row_bytes, &rows));
        REQUIRE(row_bytes * rows <= PLANE_BYTES);
        const int start = random_below(PLANE_BYTES - (int)row_bytes * rows + 1);
        source.data[p] =
            noise_for(c->source_format, p) + (start & -native_bytes(c->source_format, p));
        source.stride[p] = (ptrdiff_t)row_bytes;
    }
    for (int p = 0; p < csc_format_planes(c->target_format); p++) {
        REQUIRE(!csc_plane_size(c->target_format, c->width, c->height, p, &row_bytes, &rows));
        REQUIRE(row_bytes * rows <= PLANE_BYTES);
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
        digest = add_samples(digest, native_bytes(c->target_format, p), target_planes[p],
                             target_bytes[p]);
    return digest;
}

static void read_line(FILE *digests, char line[LINE_BYTES])
{
    REQUIRE(fgets(line, LINE_BYTES, digests));
    line[strcspn(line, "\r\n")] = '\0';
}

static void write_line(char line[LINE_BYTES], CscTier tier, CscFormat source, CscFormat target)
{
    const uint64_t digest = digest_of_pair(tier, source, target);
    snprintf(line, LINE_BYTES, "%08x%08x %s %s", (unsigned)(digest >> 32),
             (unsigned)(digest & 0xffffffffu), csc_format_name(source), csc_format_name(target));
}

static CscTier tier_named(const char *name)
{
    CscTier tier = CSC_TIER_C;
    while (csc_tier_name(tier) && strcmp(csc_tier_name(tier), name) != 0)
        tier++;
    REQUIRE(csc_tier_name(tier));
    return tier;
}

/* One digest for each pair of the formats up to `last`. */
static int check_digests(int argc, char **argv, CscFormat last)
{
    REQUIRE(argc >= 2 && argc <= 4);
    const CscTier tier = tier_named(argv[1]);
    if (!csc_tier_available(tier)) {
        printf("skipped: this CPU lacks %s\n", argv[1]);
        return EXIT_SKIPPED;
    }
    FILE *digests = argc >= 3 ? fopen(argv[2], "r") : NULL;
    REQUIRE(digests || argc == 2);
    const long interval = argc == 4 ? strtol(argv[3], NULL, 10) : 1;
    REQUIRE(interval > 0);

    int pairs = 0, changed = 0;
    for (CscFormat source = CSC_FORMAT_RGB24; source <= last; source++) {
        for (CscFormat target = CSC_FORMAT_RGB24; target <= last; target++) {
            if (!is_released_pair(source, target))
                continue;
            char found[LINE_BYTES], released[LINE_BYTES];
            if (digests)
                read_line(digests, released);
            if (pairs++ % interval)
                continue;
            write_line(found, tier, source, target);
            if (!digests) {
                puts(found);
            } else if (strcmp(found, released) != 0) {
                fprintf(stderr, "found %s, released %s\n", found, released);
                changed++;
            }
        }
    }
    if (digests) {
        REQUIRE(fgetc(digests) == EOF);
        fclose(digests);
    }
    return changed ? EXIT_FAILURE : EXIT_SUCCESS;
}

#endif
