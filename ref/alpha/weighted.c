/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/alpha/weighted.h"

#include "ref/alpha/background.h"
#include "ref/chroma/resampling.h"

enum {
    KNOWN_ROWS = 2 * CSC_DOWN_TAPS /* what both fields reach */
};

typedef struct Sums {
    int y;
    float terms[CSC_WEIGHTINGS][CSC_WEIGHTED_TERMS];
} Sums;

/* One column of the target. */
typedef struct Column {
    const CscRecipe *recipe;
    const CscPlanes *source;
    const CscChromaAccess *access;
    const CscTables *tables[CSC_WEIGHTINGS];
    int x;
    Sums known[KNOWN_ROWS]; /* the latest rows that have been resampled along, by remainder */
} Column;

static Sums along_row(const Column *column, int y)
{
    const CscRecipe *recipe = column->recipe;
    CscResampling along = { &recipe->source.horizontal, &recipe->target.horizontal,
                            &column->tables[CSC_S]->horizontal, true };
    int taps[CSC_DOWN_TAPS];
    float samples[CSC_WEIGHTED_TERMS][CSC_DOWN_TAPS] = { 0 };
    const int count = csc_find_taps(&along, column->x, taps);
    for (int i = 0; i < count; i++) {
        float chroma[2];
        column->access->load(column->access->context, taps[i], y, chroma);
        samples[CSC_OPACITY][i] = csc_chroma_opacity(recipe, column->source, taps[i], y);
        for (int c = 0; c < 2; c++)
            samples[c][i] = csc_multiply(chroma[c], samples[CSC_OPACITY][i]);
    }

    Sums sums = { .y = y };
    for (int table = 0; table < CSC_WEIGHTINGS; table++) {
        along.tables = &column->tables[table]->horizontal;
        for (int term = 0; term < CSC_WEIGHTED_TERMS; term++)
            sums.terms[table][term] = csc_resampled(&along, column->x, samples[term], true, 0);
    }
    return sums;
}

static Sums down_rows(Column *column, int y)
{
    const CscRecipe *recipe = column->recipe;
    const int parity = csc_field_of(&recipe->target.vertical, y).parity;
    const int field = recipe->target.vertical.subsampling ? parity : 0;
    CscResampling down = { &recipe->source.vertical, &recipe->target.vertical,
                           &column->tables[CSC_S]->vertical[field], true };
    int taps[CSC_DOWN_TAPS];
    const int count = csc_find_taps(&down, y, taps);
    for (int i = 0; i < count; i++)
        if (column->known[taps[i] % KNOWN_ROWS].y != taps[i])
            column->known[taps[i] % KNOWN_ROWS] = along_row(column, taps[i]);

    Sums sums = { .y = y };
    for (int table = 0; table < CSC_WEIGHTINGS; table++) {
        down.tables = &column->tables[table]->vertical[field];
        for (int term = 0; term < CSC_WEIGHTED_TERMS; term++) {
            float samples[CSC_DOWN_TAPS] = { 0 };
            for (int i = 0; i < count; i++)
                samples[i] = column->known[taps[i] % KNOWN_ROWS].terms[table][term];
            sums.terms[table][term] = csc_resampled(&down, y, samples, false, 0);
        }
    }
    return sums;
}

/* What S lacks of opaque takes the mean of what is visible. */
static float filled(const Sums *sums, int c, float opaque)
{
    const float *s = sums->terms[CSC_S], *t = sums->terms[CSC_T];
    if (t[CSC_OPACITY] <= CSC_LEAST_OPACITY)
        return 0;
    const float ratio = csc_single(csc_add(opaque, -s[CSC_OPACITY]) / t[CSC_OPACITY]);
    return csc_multiply(csc_add(csc_multiply(t[c], ratio), s[c]), csc_single(1 / opaque));
}

void csc_weigh_chroma(const CscRecipe *recipe, const CscPlanes *source,
                      const CscChromaAccess *access, int first, int end)
{
    Column column = { .recipe = recipe,
                      .source = source,
                      .access = access,
                      .tables = { recipe->target.tables, &recipe->alpha_taps->visibility } };
    const float opaque = csc_opaque(recipe);
    for (; column.x < csc_sample_count(&recipe->target.horizontal); column.x++) {
        for (int i = 0; i < KNOWN_ROWS; i++)
            column.known[i].y = -1;
        for (int y = first; y < end; y++) {
            const Sums sums = down_rows(&column, y);
            const float chroma[2] = { filled(&sums, 0, opaque), filled(&sums, 1, opaque) };
            access->store(access->context, column.x, y, chroma);
        }
    }
}
