/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/component.h"

#include "lib/choose/alpha/background.h"
#include "lib/choose/mix/choices.h"
#include "lib/choose/unpack.h"

static bool rounds_samples(const CscRecipe *recipe)
{
    return !csc_is_float(recipe->target.layout) &&
           (!recipe->mix.only_shifts || recipe->background.applies ||
            recipe->target.layout->bits < recipe->source.layout->bits);
}

static CscForm mix_alone(CscBuilder *b, int component, int line, CscJob job, int arithmetics,
                         bool rounds)
{
    CscChoices choices = csc_mix_choices(b, component, arithmetics, rounds);
    csc_add_way(&choices.ways, job, CSC_FORM_none, CSC_TAPS_none, job == CSC_JOB_mix);
    CscRequest request = csc_start_mix(b, csc_best_key(b, &choices), component, line);
    request.src[0] = (b->recipe->background.applies ? csc_unpack_over : csc_unpack_numbers)(
        b, component, line, request.key.input);
    request.rounds = rounds;
    csc_add_step(b, request);
    return request.key.output;
}

static bool has_high_words(const CscLayout *layout, int component)
{
    return layout->unit == 2 && layout->components[component].shift;
}

/* Whether unpacking or packing drops the bits of a word that are not its sample's. */
static bool loses_stray_bits(const CscBuilder *b, int component)
{
    return b->source->bits == 8 * b->source->unit || csc_is_rgb16(b->source) ||
           csc_is_rgb16(b->target) ||
           has_high_words(b->source, component) != has_high_words(b->target, component);
}

/* The first form that both sides have for the component alone, or for both Cb and Cr. */
static CscForm common_form(const CscBuilder *b, int component)
{
    const CscChoices choices = csc_mix_choices(b, component, CSC_ARITHMETIC_none, false);
    for (const CscForm *input = choices.inputs.forms; *input; input++)
        for (const CscForm *output = choices.outputs.forms; *output; output++)
            if (*input == *output &&
                (csc_form_kind(*input) == CSC_KIND_single || csc_is_pairs(*input)))
                return *input;
    return CSC_FORM_none;
}

CscForm csc_carry(CscBuilder *b, int component, int line)
{
    if (!loses_stray_bits(b, component))
        return mix_alone(b, component, line, CSC_JOB_mix, CSC_ARITHMETIC_shift, false);
    const CscForm form = common_form(b, component);
    b->results[csc_line(b, line)][component] = csc_unpack(b, component, line, form);
    return form;
}

CscForm csc_mix_component(CscBuilder *b, int component, int line)
{
    const CscRecipe *recipe = b->recipe;
    if (csc_keeps_codes(recipe))
        return csc_carry(b, component, line);
    const bool rescales = recipe->mix.only_rescales && !csc_is_chroma(b->target, component);
    return mix_alone(b, component, line, rescales ? CSC_JOB_rescale : CSC_JOB_mix,
                     csc_mix_arithmetics(recipe), rounds_samples(recipe));
}
