/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What every conversion should give, from the datasheet's equations and ITU-T H.273.
 *
 * The model borrows the types of <csc.h>, but calls nothing in libcsc and shares no table with it,
 * so that a mistake has to be made twice to go unseen. It trusts its arguments.
 */

#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stdint.h>

#include <csc.h>

#include "model_layouts.h"
#include "model_samples.h"
#include "model_signals.h"

/*
 * Errors are from the real-number result, clamped if the conversion saturates. They are in the
 * target's codes, but in the source's steps for floats and for whole words.
 */
typedef struct ModelAccuracy {
    int64_t samples;
    int64_t nearest; /* at most half a step away, so that a tie counts either way */
    double error_sum;
    double worst_error;
} ModelAccuracy;

/* Start from zeros. The accuracy adds up over calls. */
typedef struct ModelReport {
    ModelAccuracy accuracy[3]; /* by the target's components; grey has only the first */
    char difference[200];
} ModelReport;

/*
 * What an accurate result may be off by, beyond its rounding, in steps of the coarser side. To or
 * from rgb565 and its like, the steps are the target's; to them, the datasheet has this slack too.
 * It is wide for long taps, over a background, and for chroma that alpha weighs.
 */
static inline double model_slack(bool wide)
{
    return wide ? 0.1 : 0.03;
}

/* Whether anything that feeds a target component goes through Lanczos, or the matched taps. */
bool model_has_long_taps(const CscConversion *conversion, int component);

/*
 * Whether a target component stays on its side and has no slack: it is a float, or the nearest
 * full-range code to a sample of rgb565 or its like, or its counterpart in the source times a power
 * of two, and neither long taps nor alpha have a part in it.
 */
bool model_is_exact(const CscConversion *conversion, int component);

void model_convert(const CscConversion *conversion, const CscSource *source,
                   const CscTarget *target);

/*
 * Whether `result` is right: exactly for the datasheet's words and where model_is_exact() says so,
 * and otherwise within the documented tolerances. If not, the report describes the first
 * difference.
 */
bool model_check(const CscConversion *conversion, const CscSource *source, const CscSource *result,
                 ModelReport *report);

/* One pixel's port words, after the stages that are on. */
void model_port_words(CscDirection direction, bool round, bool saturate, const uint8_t input[3],
                      int32_t words[3]);

/* Fills an 8-bit 4:4:4 picture with the triples that count up from `first`, and varied alpha. */
void model_count_inputs(CscFormat format, int width, int height, uint32_t first,
                        const CscTarget *target);

#endif
