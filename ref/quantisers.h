/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From a sum to a code, through the round and saturate stages. */

#ifndef CSC_REF_QUANTISERS_H
#define CSC_REF_QUANTISERS_H

#include "ref/dither.h"
#include "ref/floats.h"
#include "ref/stages.h"

/* How a sum in fixed point becomes a code. */
typedef struct CscQuantiser {
    int64_t bias; /* the code of zero, and the round stage */
    int fraction_bits;
    int bits;
    bool saturate;
} CscQuantiser;

CscQuantiser csc_quantiser(int bits, int fraction_bits, int32_t zero, CscStages stages);

static inline int32_t csc_quantise(const CscQuantiser *q, int64_t sum)
{
    const int32_t code = (int32_t)((sum + q->bias) >> q->fraction_bits);
    return q->saturate ? csc_saturate(code, q->bits, false) : csc_wrap(code, q->bits, false);
}

/* The same for a sum of floats, which counts codes. */
typedef struct CscFloatQuantiser {
    float bias;     /* the code of zero; a half less to truncate */
    float min, max; /* the saturate stage; without it, codes that roll over to the same ones */
    int bits;
} CscFloatQuantiser;

CscFloatQuantiser csc_float_quantiser(int bits, int32_t zero, CscStages stages);

/* `sum` has the bias in it. */
static inline int32_t csc_quantise_float(const CscFloatQuantiser *q, float sum)
{
    return csc_wrap(csc_nearest(csc_clamp(sum, q->min, q->max)), q->bits, false);
}

/* A lone float, such as alpha, is first cut to fixed point, so that its ties go up. */
typedef struct CscScaling {
    float factor;
    float min, max;
    CscQuantiser code;
} CscScaling;

/* 0.0 gives code 0, and 1.0 `white`. */
CscScaling csc_scaling(int bits, int32_t white, CscStages stages);

/* To the nearest code, with the top one for 1.0. */
CscScaling csc_nearest_scaling(int bits);

static inline int32_t csc_float_to_code(const CscScaling *s, float value, int threshold)
{
    const int32_t sum = (int32_t)csc_clamp(csc_multiply(value, s->factor), s->min, s->max);
    return csc_quantise(&s->code,
                        (int64_t)sum + csc_dither_fixed(threshold, s->code.fraction_bits));
}

#endif
