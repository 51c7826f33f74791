/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/alpha/weighted.h"

#include <string.h>

#include "lib/choose/alpha/alpha.h"
#include "lib/choose/alpha/opacity.h"
#include "lib/choose/pack.h"
#include "lib/choose/resample.h"
#include "ref/alpha/weighted.h"

typedef struct Weighting {
    const CscTables *tables[CSC_WEIGHTINGS];
    int count; /* of those that differ along the row */
    CscRowId lines[CSC_WEIGHTINGS][CSC_WEIGHTED_TERMS][2];
} Weighting;

/* Only tables of the same width are compared, and these have no rounding. */
static bool are_equal(const CscFieldTaps *one, const CscFieldTaps *other)
{
    return !memcmp(one->down.words, other->down.words, sizeof(one->down.words));
}

/* Whether kernels in words give the exact sums along the row, which Lanczos does not have. */
static bool halves_words(const CscRecipe *recipe)
{
    return csc_weighs_by_codes(recipe) && !recipe->source.horizontal.subsampling &&
           recipe->target.tables->down_count <= CSC_MATCHED_TAPS;
}

static void halve_words(CscBuilder *b, Weighting *w, CscRowId rows[2][3], int n)
{
    const CscRowId alpha = csc_alpha_row(b, csc_luma_line(b, n));
    for (int t = 0; t < w->count; t++) {
        const CscDownTaps *taps = &w->tables[t]->horizontal.down;
        const int count = w->tables[t]->down_count;
        w->lines[t][CSC_OPACITY][n] = csc_halve_along(b, alpha, CSC_FORM_floats, taps, count);
        for (int c = 0; c < 2; c++) {
            CscRequest request = csc_halving_along(b, rows[c][n], CSC_FORM_floats, taps, count);
            request.key.job = CSC_JOB_weigh;
            request.src[1] = alpha;
            w->lines[t][c][n] = csc_add_step(b, request);
        }
    }
}

static void resample_floats(CscBuilder *b, Weighting *w, CscRowId rows[2][3], int n)
{
    const CscRowId opacity = csc_chroma_opacity_row(b, csc_luma_line(b, n));
    for (int term = 0; term < CSC_WEIGHTED_TERMS; term++) {
        const CscRowId row =
            term == CSC_OPACITY ? opacity : csc_add_over(b, rows[term][n], opacity, 0);
        for (int t = 0; t < w->count; t++)
            w->lines[t][term][n] = csc_resample_along(
                b, row, (CscAlong){ &b->recipe->target.horizontal, w->tables[t], 0 });
    }
}

/* Both sums of one term. */
static void halve_rows(CscBuilder *b, const Weighting *w, int term, CscRowId sums[CSC_WEIGHTINGS])
{
    const CscKey key = csc_key(CSC_JOB_halve_rows, CSC_FORM_floats, CSC_FORM_floats);
    const bool is_alike =
        w->count == 1 && are_equal(w->tables[CSC_S]->vertical, w->tables[CSC_T]->vertical);
    for (int t = 0; t < CSC_WEIGHTINGS; t++) {
        const CscRowId *lines = w->lines[t % w->count][term];
        sums[t] = !csc_turn_shift(b->turns) ? lines[0]
                  : t && is_alike           ? sums[CSC_S]
                                            : csc_halve_down(b, key, lines, 1, w->tables[t]);
    }
}

void csc_weigh_rows(CscBuilder *b, CscRowId rows[2][3], CscRowId results[2])
{
    const CscRecipe *recipe = b->recipe;
    const CscTables *s = recipe->target.tables, *t = &recipe->alpha_taps->visibility;
    const bool is_alike =
        s->down_count == t->down_count && are_equal(&s->horizontal, &t->horizontal);
    Weighting w = { .tables = { s, t }, .count = is_alike ? 1 : CSC_WEIGHTINGS };
    for (int n = 0; n < csc_luma_lines(b); n++)
        (halves_words(recipe) ? halve_words : resample_floats)(b, &w, rows, n);

    CscRowId opacity[CSC_WEIGHTINGS], chroma[CSC_WEIGHTINGS];
    halve_rows(b, &w, CSC_OPACITY, opacity);
    for (int c = 0; c < 2; c++) {
        halve_rows(b, &w, c, chroma);
        results[c] = csc_add_step(
            b,
            (CscRequest){ .key = csc_key(CSC_JOB_unweigh, CSC_FORM_floats, CSC_FORM_floats),
                          .src = { chroma[CSC_S], opacity[CSC_S], chroma[CSC_T], opacity[CSC_T] },
                          .dst = { csc_new_buffer(b, CSC_FORM_floats, 1) },
                          .details.form = halves_words(recipe) ? CSC_FORM_words : CSC_FORM_floats,
                          .manner.pads_to_block = true });
    }
}

/* The direct kernel of line n, with its sources. */
static CscRequest line_request(CscBuilder *b, CscKey key, CscRowId rows[2][3], int n)
{
    CscRequest request = { .key = key,
                           .src = { rows[0][n], rows[1][n], csc_alpha_row(b, csc_luma_line(b, n)) },
                           .manner.pads_to_block = true };
    for (int i = 0; i < CSC_WEIGHTED_TERMS; i++)
        csc_need(b, request.src[i], CSC_NEEDS_TABLE_REACH);
    return request;
}

bool csc_weigh_to_codes(CscBuilder *b, CscRowId rows[2][3])
{
    const CscRecipe *recipe = b->recipe;
    const CscAxis *down = &recipe->target.vertical;
    const bool is_left = csc_sits_left(&recipe->target);
    CscKey key = csc_key(CSC_JOB_weigh, CSC_FORM_words, CSC_FORM_floats);
    key.taps = is_left ? CSC_TAPS_left : CSC_TAPS_center;
    key.lines = 1;
    const bool saturates = recipe->stages.saturate || !csc_keeps_side(recipe);
    if (!halves_words(recipe) || b->target->bits > 8 || !saturates ||
        b->turns->down_count != CSC_SHORT_TAPS || !down->subsampling ||
        csc_field_of(down, 0).siting != CSC_SITED_CENTER || !csc_has_kernel(b, key))
        return false;

    const int term_bytes = CSC_WEIGHTED_TERMS * sizeof(int32_t);
    CscRequest first = line_request(b, key, rows, 0);
    first.dst[0] = csc_new_private_buffer(b, term_bytes * (is_left ? 1 : CSC_WEIGHTINGS), 1);
    csc_add_step(b, first);

    key.output = CSC_FORM_bytes;
    key.lines = 2;
    CscRequest second = line_request(b, key, rows, 1);
    second.src[CSC_WEIGHTED_TERMS] = first.dst[0];
    second.dst[0] = csc_new_state(b, term_bytes * CSC_WEIGHTINGS, 1);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        second.dst[c] = csc_result_row(b, c, CSC_LINE_OWN, key.output);
    second.details.component = CSC_CB;
    second.manner = (CscManner){ .overruns_buffers = true };
    second.rounds = true;
    csc_add_step(b, second);
    return true;
}
