/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The source's opacity, and its samples over a background. */

#ifndef CSC_REF_BACKGROUND_H
#define CSC_REF_BACKGROUND_H

#include "ref/samples.h"

/* Fills in the rest of a recipe's background, once it has its factors. */
void csc_derive_background(CscRecipe *recipe);

/* That of a pixel, from 0 to csc_opaque(). */
float csc_opacity(const CscRecipe *recipe, const CscPlanes *source, int x, int y);

/* The same for a sample of csc_alpha_grid(). */
float csc_chroma_opacity(const CscRecipe *recipe, const CscPlanes *source, int x, int y);

/* A colour or luma of the source over the background, from black, with any bits that it gains. */
float csc_load_over(const CscRecipe *recipe, const CscPlanes *source, const CscSamples *row, int x);

#endif
