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
    bool gbr;       /* RGB in a YCbCr format, with G, B and R for its components */
    bool limited;
    CscMatrix matrix; /* these two mean nothing for RGB */
    CscChromaLocation location;
} ModelSignal;

/* The matrix is the one that takes effect, which for a grey source may not be the one named. */
ModelSignal model_source_signal(const CscConversion *conversion);
ModelSignal model_target_signal(const CscConversion *conversion);

/*
 * A component is a place in the layout, and a channel is what it holds: R G B or Y Cb Cr as the
 * signal's side says, and then alpha. Their numbers differ only for `gbr`.
 */
static inline int model_channel_in(const ModelSignal *signal, int component)
{
    return signal->gbr && component != MODEL_ALPHA ? (component + 1) % 3 : component;
}

static inline int model_component_for(const ModelSignal *signal, int channel)
{
    return signal->gbr && channel != MODEL_ALPHA ? (channel + 2) % 3 : channel;
}

/* Whether the two signals are on the same side, whatever their formats are. */
bool model_keeps_side(const CscConversion *conversion);
bool model_uses_datasheet(const CscConversion *conversion);
bool model_has_limited_rgb(const CscConversion *conversion);

/* Whether the target has fewer columns of chroma than the source, or fewer rows. */
bool model_halves_chroma(const CscConversion *conversion);

/* Whether the option is set, and applies. */
bool model_has_background(const CscConversion *conversion);
bool model_weighs_alpha(const CscConversion *conversion);

/* On one side, the source component that holds the same channel as target component `to`. */
int model_counterpart(const CscConversion *conversion, int to);

/* Whether the equation of target component `to` has a term for source component `from`. */
bool model_feeds(const CscConversion *conversion, int from, int to);

/* Whether the target holds 8-bit steps with their fraction: 16-bit YCbCr or grey, or floats. */
bool model_has_whole_words(const CscConversion *conversion);

/* Whether `error` applies to a description whose fields are each valid. Several may. */
bool model_has_conflict(const CscConversion *conversion, CscError error);

/* Whether none does. */
bool model_is_valid(const CscConversion *conversion);

#endif
