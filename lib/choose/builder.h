/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What the files that choose steps share.
 *
 * General kernels work on rows of *words*: one component, with each sample in the low bits of a
 * 16-bit word. A planar picture of 9 to 16 bits is such rows already; read.c and write.c repack
 * every other layout. Resampled rows, and those of a picture of floats, are floats.
 */

#ifndef CSC_LIB_CHOOSE_BUILDER_H
#define CSC_LIB_CHOOSE_BUILDER_H

#include "lib/choose/choose.h"

typedef struct CscBuilder {
    const CscRecipe *recipe;
    const CscLayout *from, *to;
    const CscKernels *kernels;
    const CscGeneralKernels *general;
    CscSteps *steps;
    CscConstants *constants;
    int constants_used, dithered_steps;
    bool has_byte_constants;
    /* The buffers that stand for a picture's planes, where stand_ins.c has given it another layout.
     */
    CscRowId source_stand_ins[CSC_LINES][4], target_stand_ins[4];
    CscRowId read[CSC_LINES][4];    /* the components that have been read */
    CscRowId results[CSC_LINES][4]; /* the words that are still to be written */
} CscBuilder;

/* The rows and the options of a step. */
typedef struct CscCall {
    CscRowId src[CSC_OPERANDS];
    CscRowId dst[CSC_OPERANDS];
    int weight_unit;
    bool whole_pairs, whole_blocks, takes_row_taps;
    bool whole_row; /* if all its rows are in the pictures */
} CscCall;

static inline CscCall csc_one_to_one(CscRowId from, CscRowId to)
{
    return (CscCall){ .src = { from }, .dst = { to } };
}

/* The plane that holds a component, at one of the turn's lines. */
CscRowId csc_source_row(CscBuilder *b, int component, int line);
CscRowId csc_target_row(CscBuilder *b, int component, int line);
CscRowId csc_palette_row(CscBuilder *b);

/* A sample covers 2 to the power of `shift` pixels. */
CscRowId csc_new_buffer(CscBuilder *b, int bytes, int shift);

/* A buffer with as many samples as another row. */
CscRowId csc_buffer_like(CscBuilder *b, CscRowId row, int bytes);

/* Asks for CSC_NEEDS_ flags. The source has its margins anyway. */
void csc_need(CscBuilder *b, CscRowId row, int needs);

/* What a long filter needs of the rows that it works along. */
enum {
    CSC_NEEDS_LONG_REACH = CSC_NEEDS_MARGINS | CSC_NEEDS_EDGES | CSC_NEEDS_LONG_EDGES
};

/* Makes the tier's constants those of its 8-bit kernels. */
CscRounding csc_prepare_bytes(CscBuilder *b, const CscRecipe *recipe);

/* A step with the tier's constants, whose block is `block` samples. */
void csc_add_step(CscBuilder *b, CscKernel *kernel, int block, CscCall call);

/* A step of a general kernel. `constants` are copied, and may be NULL if it takes none. */
void csc_add_general(CscBuilder *b, CscKernel *kernel, const CscStepConstants *constants,
                     CscCall call);

/* The same for a kernel whose block is not the usual one. */
void csc_add_general_by(CscBuilder *b, CscKernel *kernel, int block,
                        const CscStepConstants *constants, CscCall call);

/*
 * Makes the last step dither, if the recipe does. `line` is that of its luma or its colours; a
 * second row of luma is the next, and chroma is the turn's own.
 */
void csc_dither_step(CscBuilder *b, CscRounding rounding, int line);

/* Gives the last step a kernel for two rows, if each even row shares its chroma with the next. */
void csc_offer_twice(CscBuilder *b, CscKernel *kernel);

/* Adds the step that sets each sample of a row to a code of this layout. */
void csc_add_fill(CscBuilder *b, CscRowId row, const CscLayout *layout, int code);

/* The lines of the source that a forward turn reads, and those of luma that any turn converts. */
int csc_source_lines(const CscRecipe *recipe);
int csc_luma_lines(const CscRecipe *recipe);

/* The line of the nth luma row of a turn. */
static inline int csc_luma_line(const CscRecipe *recipe, int n)
{
    return recipe->forward ? n : CSC_LINE_OWN;
}

#endif
