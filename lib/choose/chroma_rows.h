/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The chroma ahead of a kernel that converts to RGB and interpolates along the row itself. */

#ifndef CSC_LIB_CHOOSE_CHROMA_ROWS_H
#define CSC_LIB_CHOOSE_CHROMA_ROWS_H

#include "lib/choose/builder.h"

/* Cb and Cr at each vertical tap. Interleaved, both are in the first, and the second is none. */
typedef struct CscChromaRows {
    CscRowId taps[2][2];
} CscChromaRows;

/* The two kernels that blend such rows into words. */
typedef struct CscBlend {
    CscKernel *half, *semi;
    int half_block; /* that of `semi` is half the tier's */
    int weight_unit;
    bool swapped; /* interleaved rows have Cr first */
} CscBlend;

/* How many lines of chroma a turn reads. */
static inline int csc_chroma_lines(const CscRecipe *recipe)
{
    return recipe->vertical.subsampling && recipe->vertical.sited ? 2 : 1;
}

/* The CSC_KERNEL_ index of the chroma that a kernel gets from planes. */
int csc_planar_chroma_form(const CscRecipe *recipe);

/* What a step needs of the rows that it interpolates along. */
int csc_interpolation_needs(const CscRecipe *recipe);

/*
 * Blends the rows if chroma is linear, and puts what the kernel takes in the call's src[CSC_CB] and
 * src[CSC_CR]. Returns that form of chroma, as a CSC_KERNEL_ index.
 */
int csc_choose_chroma_form(CscBuilder *b, const CscChromaRows *rows, CscBlend blend, CscCall *call);

/*
 * Adds the steps that bring a component of rare chroma to full width, as words with
 * CSC_FINE_FRACTION fraction bits. They need the tier's constants.
 */
CscRowId csc_fine_chroma(CscBuilder *b, int component);

#endif
