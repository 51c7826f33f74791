/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The results for people: a row for each job, and a column for each tier and peer. */

#include <stdio.h>
#include <string.h>

#include "output.h"

static const char *const rivals[] = {
    "libyuv", "swscale", "sws-sse2", "zimg", "zimg-avx2", "floor"
};

static void print_versions(const char *cpu, const Peer *const *peers, int peer_count)
{
    printf("csc %s on %s, one thread", csc_version(), cpu);
    for (int i = 0; i < peer_count; i++)
        printf("; %s %s", peers[i]->name, peers[i]->enter ? peers[i]->version() : "missing");
}

static void start(const char *cpu, const Peer *const *peers, int peer_count)
{
    print_versions(cpu, peers, peer_count);
    puts("\nMedians in Gpixel/s. The ratios are the best tier's, and the spread is the row's "
         "widest.");
}

static void start_quality(const char *cpu, const Peer *const *peers, int peer_count)
{
    print_versions(cpu, peers, peer_count);
    puts("\nMedians in Gpixel/s, and then each tier's ratio to what the row names; /zimg is "
         "zimg-avx2 for AVX2.");
}

static void print_tier_names(void)
{
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        printf(" %6s", csc_tier_name(*tier));
}

static void print_heading(const Race *race)
{
    printf("\n%s: %s\n%-26s %-9s %-7s", race->set->name, race->set->description, "pair", "matrix",
           "chroma");
    if (race->for_quality) {
        printf(" %-7s %-13s", "dither", "alpha");
        print_tier_names();
        printf(" %9s %9s  %-11s", "zimg", "zimg-avx2", "ratio");
        print_tier_names();
    } else {
        print_tier_names();
        for (int i = 0; i < COUNT_OF(rivals); i++)
            printf(" %9s", rivals[i]);
        printf(" /libyuv /floor");
    }
    puts(" spread");
}

static const Contender *fastest(const Race *race, const Contender *row, const char *name)
{
    const Contender *best = NULL;
    for (const Contender *c = race->contenders; c < race->contenders + race->count; c++)
        if (strcmp(c->name, name) == 0 && (c->any_matrix || c->job.matrix == row->job.matrix) &&
            (c->any_chroma || c->job.chroma == row->job.chroma) &&
            c->job.dither == row->job.dither && strcmp(alpha_name(c), alpha_name(row)) == 0 &&
            (!best || median(c) > median(best)))
            best = c;
    return best;
}

static void print_cell(const Contender *contender, int width, double *widest_spread)
{
    if (!contender) {
        printf(" %*s", width, "-");
        return;
    }
    printf(" %*.2f", width, median(contender));
    if (spread(contender) > *widest_spread)
        *widest_spread = spread(contender);
}

static void print_ratio(const Contender *ours, const Contender *rival, int width)
{
    if (ours && rival)
        printf(" %*.2f", width, median(ours) / median(rival));
    else
        printf(" %*s", width, "-");
}

static void print_rivals(const Race *race, const Contender *best, double *widest_spread)
{
    for (int i = 0; i < COUNT_OF(rivals); i++)
        print_cell(fastest(race, best, rivals[i]), 9, widest_spread);
    print_ratio(best, fastest(race, best, "libyuv"), 7);
    print_ratio(best, fastest(race, best, "floor"), 6);
}

/* Takes the row's last option off, and returns the name of what is left, or NULL if it has none. */
static const char *simplify(CscConversion *job)
{
    if (job->dither) {
        job->dither = CSC_DITHER_NONE;
        return "/undithered";
    }
    if (job->background || job->alpha) {
        job->background = 0;
        job->alpha = CSC_ALPHA_PLAIN;
        return "/plain";
    }
    if (job->chroma == CSC_CHROMA_MATCHED) {
        job->chroma = CSC_CHROMA_LANCZOS;
        return "/lanczos";
    }
    return NULL;
}

/* zimg cannot be capped below AVX2. */
static const Contender *zimg_for(const Race *race, const Contender *row, CscTier tier)
{
    if (tier == CSC_TIER_C || tier == CSC_TIER_SSE2 || tier == CSC_TIER_SSE4)
        return NULL;
    return fastest(race, row, tier == CSC_TIER_AVX2 ? "zimg-avx2" : "zimg");
}

static void print_yardsticks(const Race *race, const Contender *row, double *widest_spread)
{
    const Contender *zimg = fastest(race, row, "zimg");
    Contender simpler = *row;
    const char *yardstick = simplify(&simpler.job);

    print_cell(zimg, 9, widest_spread);
    print_cell(fastest(race, row, "zimg-avx2"), 9, widest_spread);
    printf("  %-11s", yardstick ? yardstick : zimg ? "/zimg" : "");
    for (const CscTier *tier = running_tiers(); *tier; tier++) {
        const char *name = csc_tier_name(*tier);
        print_ratio(fastest(race, row, name),
                    yardstick ? fastest(race, &simpler, name) : zimg_for(race, row, *tier), 6);
    }
}

static void print_row(const Race *race, const Contender *best)
{
    printf("%-26s %-9s %-7s", pair_name(race), matrix_name(best),
           best->any_chroma ? "" : chroma_name(best));
    if (race->for_quality)
        printf(" %-7s %-13s", dither_name(best), alpha_name(best));

    double widest_spread = 0;
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        print_cell(fastest(race, best, csc_tier_name(*tier)), 6, &widest_spread);
    (race->for_quality ? print_yardsticks : print_rivals)(race, best, &widest_spread);
    printf(" %5.0f%%\n", 100 * widest_spread);
}

static void print_race(const Race *race)
{
    static const WorkingSet *heading;
    if (heading != race->set)
        print_heading(race);
    heading = race->set;

    unsigned tiers = 0;
    for (int i = 0; i < race->count; i++)
        tiers |= 1u << race->contenders[i].job.max_tier;
    for (int i = 0; i < race->count; i++)
        if ((CscTier)race->contenders[i].job.max_tier == highest_tier(tiers))
            print_row(race, &race->contenders[i]);
}

const Output table_output = { start, print_race, NULL };
const Output quality_output = { start_quality, print_race, NULL };
