/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Resampling along one axis, by a table or else linearly. Floats hold the samples of words too. */

#ifndef CSC_REF_CHROMA_RESAMPLING_H
#define CSC_REF_CHROMA_RESAMPLING_H

#include "ref/chroma/taps.h"

/* How the samples of one axis make those of another. */
typedef struct CscResampling {
    const CscAxis *from, *to;
    const CscFieldTaps *tables; /* or NULL */
    bool in_floats;
} CscResampling;

/* Lists the samples behind one result, and returns how many they are. */
int csc_find_taps(const CscResampling *r, int index, int taps[CSC_DOWN_TAPS]);

/* From those samples. A table in fixed point leaves the result `spare_bits` low bits of zero. */
float csc_resampled(const CscResampling *r, int index, const float *samples, bool along,
                    int spare_bits);

#endif
