/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The list of steps while it is made: its rows, its kernels and their constants. */

#ifndef CSC_LIB_CHOOSE_BUILDER_H
#define CSC_LIB_CHOOSE_BUILDER_H

#include "lib/choose/choose.h"
#include "simd/constants/setup.h"

typedef struct CscBuilder {
    const CscRecipe *recipe;
    const CscLayout *source, *target;
    const CscRung *rung;
    CscProgram *program;
    CscSteps *steps; /* the list in hand */
    const CscTurns *turns;
    bool makes_luma, makes_chroma;    /* each is in one list, if the target has it */
    bool makes_alpha;                 /* until a step does that along with the colours */
    CscRowId results[CSC_LINES][4];   /* the target's components that are still to be packed */
    CscRowId resampled[CSC_LINES][3]; /* a mix's Cb and Cr, once they are resampled down the rows */
    CscRowId neutral;                 /* the chroma of grey */
    /* Something could not be added. Callers may go on regardless, and get row 0 for any new row. */
    bool failed;
} CscBuilder;

/* All that a step is made from. */
typedef struct CscRequest {
    CscKey key;
    CscRowId src[CSC_OPERANDS], dst[CSC_OPERANDS];
    CscDetails details;
    CscManner manner;
    const CscTables *halves_by; /* as in CscStep */
    /* It rounds to the target's codes, and so dithers if the recipe does. */
    bool rounds;
    int line; /* then that of its luma or its colours */
} CscRequest;

static inline CscKey csc_key(CscJob job, CscForm input, CscForm output)
{
    return (CscKey){ .job = job, .input = input, .output = output };
}

static inline bool csc_has_kernel(const CscBuilder *b, CscKey key)
{
    return csc_find_kernel(b->rung, key).function;
}

/* Where nothing is resampled down the rows, all of a turn's lines of chroma are its own. */
static inline int csc_line(const CscBuilder *b, int line)
{
    return csc_resamples(&b->turns->from, &b->turns->to) || line >= CSC_LINE_ALPHA ? line
                                                                                   : CSC_LINE_OWN;
}

/* The lines of luma that a turn makes, and the nth of them. */
static inline int csc_luma_lines(const CscBuilder *b)
{
    return 1 << csc_turn_shift(b->turns);
}

static inline int csc_luma_line(const CscBuilder *b, int n)
{
    return csc_turn_shift(b->turns) ? n : CSC_LINE_OWN;
}

/* The row of a picture that holds a component, at one of the turn's lines. */
CscRowId csc_source_row(CscBuilder *b, int component, int line);
CscRowId csc_target_row(CscBuilder *b, int component, int line);
CscRowId csc_palette_row(CscBuilder *b);

/* A sample covers 2 to the power of `shift` pixels. */
CscRowId csc_new_buffer(CscBuilder *b, CscForm form, int shift);

static inline CscRow *csc_row_at(const CscBuilder *b, CscRowId row)
{
    return &b->steps->rows[row];
}

/* A buffer with as many samples as another row. */
static inline CscRowId csc_buffer_like(CscBuilder *b, CscRowId row, CscForm form)
{
    return csc_new_buffer(b, form, csc_row_at(b, row)->shape.shift);
}

/* One of no form, which its kernels lay out in blocks, with so many bytes for each sample. */
static inline CscRowId csc_new_private_buffer(CscBuilder *b, int bytes, int shift)
{
    const CscRowId row = csc_new_buffer(b, CSC_FORM_none, shift);
    csc_row_at(b, row)->shape.bytes = row ? bytes : 0;
    return row;
}

/* Asks for CSC_NEEDS_ flags. The source has its margins anyway. */
void csc_need(CscBuilder *b, CscRowId row, int needs);

/* Finds the kernel, and has its constants prepared. */
void csc_make_step(CscBuilder *b, CscRequest request, CscStep *step);

/* The same at the end of the list. Returns the first of its results. */
CscRowId csc_add_step(CscBuilder *b, CscRequest request);

/* Adds a step from one row to a new buffer of the key's output, which it returns. */
CscRowId csc_add_unary(CscBuilder *b, CscKey key, CscRowId row, CscDetails details);

/* The same for a request that has no result yet, unless a step does this to its row already. */
CscRowId csc_add_once(CscBuilder *b, CscRequest request);

/* The results of the step that does this to a row already, or NULL. */
const CscRowId *csc_known_results(const CscBuilder *b, CscKey key, CscRowId row);

#endif
