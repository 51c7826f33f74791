/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/quantisers.h"

#include <float.h>

#include "ref/layout.h"

/* Without the saturate stage, a float rolls over up to this many times the number of codes. */
enum {
    WRAP_REACH = 64
};

CscQuantiser csc_quantiser(int bits, int fraction_bits, int32_t zero, CscStages stages)
{
    const int64_t one = INT64_C(1) << fraction_bits;
    return (CscQuantiser){ .bias = zero * one + (stages.round ? one / 2 : 0),
                           .fraction_bits = fraction_bits,
                           .bits = bits,
                           .saturate = stages.saturate };
}

CscFloatQuantiser csc_float_quantiser(int bits, int32_t zero, CscStages stages)
{
    const int32_t reach = stages.saturate ? 0 : WRAP_REACH << bits;
    /* White may come out a last place short, and must not be truncated to the code below. */
    const float truncation = (float)(1 << bits) * 0x1p-23f - 0.5f;
    return (CscFloatQuantiser){ .bias = (float)zero + (stages.round ? 0 : truncation),
                                .min = (float)-reach,
                                .max = (float)(stages.saturate ? csc_top_code(bits) : reach - 1),
                                .bits = bits };
}

CscScaling csc_scaling(int bits, int32_t white, CscStages stages)
{
    const int fraction_bits = FLT_MANT_DIG - bits;
    const int32_t one = 1 << fraction_bits, reach = WRAP_REACH << FLT_MANT_DIG;
    return (CscScaling){ .factor = (float)(white * one),
                         .min = (float)-reach,
                         .max = (float)(reach - one),
                         .code = csc_quantiser(bits, fraction_bits, 0, stages) };
}

CscScaling csc_nearest_scaling(int bits)
{
    return csc_scaling(bits, csc_top_code(bits), (CscStages){ true, true });
}
