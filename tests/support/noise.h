/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The ingredients of picture_fill_randomly(), for tests that want only some. */

#ifndef SUPPORT_NOISE_H
#define SUPPORT_NOISE_H

#include "picture.h"

enum {
    CORNER_COUNT = 8,
    CORNER_TRIPLES = CORNER_COUNT * CORNER_COUNT * CORNER_COUNT
};

/* A code at which arithmetic overflows or clamps. The first two are full scale and zero. */
uint32_t corner_code(const ModelLayout *layout, int component, int index);

/* Even noise, in the bits outside the samples too. Floats are in -0.25..1.25. */
void picture_fill_with_noise(const Picture *picture, Random *random);

/* The first row starts with every triple of those codes. For 4:4:4. */
void picture_fill_with_corners(const Picture *picture);

/* Each colour sample is zero or full scale, which makes Lanczos overshoot the most. */
void picture_fill_with_two_levels(const Picture *picture, Random *random);

/*
 * Gives a part of any alpha patches that are transparent, opaque, barely visible, or a mix of the
 * first two. Many are wider than a vector, or taller than any taps.
 */
void picture_add_alpha_patches(const Picture *picture, Random *random);

#endif
