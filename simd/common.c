/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/common.h"

#include <float.h>

#include "ref/inverse_words.h"

/* 16-bit samples are centred on zero while they pass the stages. */
static void prepare_deep(CommonConstants *k, const CscRecipe *recipe)
{
    const bool full_range = !recipe->coefficients->black;
    k->deep_mask = words_of(recipe->stages.round ? 0xff00 : 0xffff);
    k->deep_limit = words_of(recipe->stages.saturate ? 127 << 8 : INT16_MAX);
    k->deep_stretch = words_of(full_range ? 256 : 0);
    k->deep_luma_zero = words_of(full_range ? 0x8080 : 0x8000);
    k->deep_chroma_zero = words_of(0x8000);
}

static void prepare_floats(CommonConstants *k, CscStages stages)
{
    k->float_centre = dwords_of(CENTRE);
    k->float_rounding = dwords_of(stages.round ? HALF_STEP : 0);
    k->float_mask = dwords_of(stages.round ? -2 * HALF_STEP : -1);
    k->float_min = floats_of(stages.saturate ? 0 : -FLT_MAX);
    k->float_max = floats_of(stages.saturate ? 255 << CSC_INVERSE_FRACTION : FLT_MAX);
    k->float_scale = floats_of(CSC_FLOAT_SCALE);
}

void csc_prepare_common(CommonConstants *k, const CscRecipe *recipe)
{
    prepare_deep(k, recipe);
    prepare_floats(k, recipe->stages);
    k->chroma_mask = words_of(recipe->datasheet ? 0xff00 : 0xffff);
}
