/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The results for people: a row for each job, and a column for each tier and peer. */

#include <stdio.h>
#include <string.h>

#include "output.h"

static const char *const rivals[] = {
    "libyuv", "swscale", "sws-sse2", "zimg", "zimg-avx2", "floor"
};

static void start(const char *cpu, const Peer *const *peers, int peer_count)
{
    printf("csc %s on %s, one thread", csc_version(), cpu);
    for (int i = 0; i < peer_count; i++)
        printf("; %s %s", peers[i]->name, peers[i]->enter ? peers[i]->version() : "missing");
    puts("\nMedians in Gpixel/s. The ratios are the best tier's, and the spread is the row's "
         "widest.");
}

static void print_heading(const WorkingSet *set)
{
    printf("\n%s: %s\n%-21s %-9s %-6s", set->name, set->description, "pair", "matrix", "chroma");
    for (CscTier tier = CSC_TIER_C; csc_tier_name(tier); tier++)
        if (csc_tier_available(tier))
            printf(" %6s", csc_tier_name(tier));
    for (int i = 0; i < COUNT_OF(rivals); i++)
        printf(" %9s", rivals[i]);
    puts(" /libyuv /floor spread");
}

static const Contender *fastest(const Race *race, const Contender *row, const char *name)
{
    const Contender *best = NULL;
    for (const Contender *c = race->contenders; c < race->contenders + race->count; c++)
        if (strcmp(c->name, name) == 0 && (c->any_matrix || c->job.matrix == row->job.matrix) &&
            (c->any_chroma || c->job.chroma == row->job.chroma) &&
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

static void print_ratio(const Contender *best, const Contender *rival, int width)
{
    if (rival)
        printf(" %*.2f", width, median(best) / median(rival));
    else
        printf(" %*s", width, "-");
}

static void print_row(const Race *race, const Contender *best)
{
    char pair[40];
    snprintf(pair, sizeof(pair), "%s:%s", csc_format_name(race->from), csc_format_name(race->to));
    printf("%-21s %-9s %-6s", pair, matrix_name(best), best->any_chroma ? "" : chroma_name(best));

    double widest_spread = 0;
    for (CscTier tier = CSC_TIER_C; csc_tier_name(tier); tier++)
        if (csc_tier_available(tier))
            print_cell(fastest(race, best, csc_tier_name(tier)), 6, &widest_spread);
    for (int i = 0; i < COUNT_OF(rivals); i++)
        print_cell(fastest(race, best, rivals[i]), 9, &widest_spread);
    print_ratio(best, fastest(race, best, "libyuv"), 7);
    print_ratio(best, fastest(race, best, "floor"), 6);
    printf(" %5.0f%%\n", 100 * widest_spread);
}

static void print_race(const Race *race)
{
    static const WorkingSet *heading;
    if (heading != race->set)
        print_heading(heading = race->set);

    int best_tier = CSC_TIER_C;
    for (int i = 0; i < race->count; i++)
        if (race->contenders[i].job.max_tier > best_tier)
            best_tier = race->contenders[i].job.max_tier;
    for (int i = 0; i < race->count; i++)
        if (race->contenders[i].job.max_tier == best_tier)
            print_row(race, &race->contenders[i]);
}

const Output table_output = { start, print_race, NULL };
