/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/choices.h"

#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"
#include "simd/constants/mix.h"

bool csc_keeps_codes(const CscRecipe *recipe)
{
    if (recipe->background.applies)
        return false;
    if (csc_is_float(recipe->target.layout))
        return csc_keeps_depth(recipe) && !recipe->stages.saturate;
    return recipe->mix.only_shifts && csc_keeps_depth(recipe);
}

bool csc_gives_nearest(const CscRecipe *recipe)
{
    return recipe->stages.round && !recipe->dither;
}

int csc_mix_arithmetics(const CscRecipe *recipe)
{
    return (recipe->mix.in_floats ? CSC_ARITHMETIC_float : CSC_ARITHMETIC_fixed) |
           (csc_mixes_by_shifts(recipe) ? CSC_ARITHMETIC_shift : 0) |
           (csc_keeps_codes(recipe) && csc_gives_nearest(recipe) ? CSC_ARITHMETIC_nearest : 0);
}

/* Whether chroma changes no matter which it is, so that a row of pairs is a row of samples. */
static bool can_stay_in_pairs(const CscBuilder *b, int component, bool rounds)
{
    return csc_is_chroma(b->target, component) &&
           csc_has_cr_first(b->source) == csc_has_cr_first(b->target) &&
           !(rounds && b->recipe->dither);
}

static CscChain without_pairs(CscChain chain)
{
    CscChain rest = { 0 };
    for (int i = 0, count = 0; chain.forms[i]; i++)
        if (!csc_is_pairs(chain.forms[i]))
            rest.forms[count++] = chain.forms[i];
    return rest;
}

CscChoices csc_mix_choices(const CscBuilder *b, int component, int arithmetics, bool rounds)
{
    const CscChain outputs = csc_output_forms(b, component);
    return (CscChoices){ .arithmetics = arithmetics,
                         .inputs = csc_input_forms(b, component),
                         .outputs = can_stay_in_pairs(b, component, rounds)
                                        ? outputs
                                        : without_pairs(outputs) };
}

CscKey csc_best_key(const CscBuilder *b, const CscChoices *choices)
{
    const CscEntry *entry = csc_most_direct(b, choices);
    return entry ? entry->key : (CscKey){ 0 };
}

CscRequest csc_start_mix(CscBuilder *b, CscKey key, int component, int line)
{
    return (CscRequest){ .key = key,
                         .dst = { csc_result_row(b, component, line, key.output) },
                         .details.component = component,
                         .rounds = true,
                         .line = line };
}
