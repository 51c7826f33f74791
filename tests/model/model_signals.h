/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a description says of each of its two pictures, and what follows from that. */

#ifndef MODEL_SIGNALS_H
#define MODEL_SIGNALS_H

#include <stdbool.h>

#include <csc.h>

#include "model_layouts.h"

typedef struct ModelSignal {
    const ModelLayout *layout;
    ModelSide side; /* never grey */
    bool limited;
    CscMatrix matrix; /* these two mean nothing for RGB */
    CscChromaLocation location;
} ModelSignal;

ModelSignal model_source_signal(const CscConversion *conversion);
ModelSignal model_target_signal(const CscConversion *conversion);

bool model_keeps_side(const CscConversion *conversion);
bool model_uses_datasheet(const CscConversion *conversion);
bool model_has_limited_rgb(const CscConversion *conversion);

/* Whether the equation of target component `to` has a term for source component `from`. */
bool model_feeds(const CscConversion *conversion, int from, int to);

/* Whether the target holds 8-bit steps with their fraction, in 16-bit YCbCr or in floats. */
bool model_has_whole_words(const CscConversion *conversion);

/* Whether `error` applies to a description whose fields are each valid. Several may. */
bool model_has_conflict(const CscConversion *conversion, CscError error);

#endif
