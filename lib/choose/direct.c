/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/direct.h"

#include "lib/choose/chroma_down.h"
#include "lib/choose/chroma_up.h"
#include "lib/choose/matrix.h"
#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"

/* Every arithmetic whose kernels give the recipe's bits. */
static int arithmetics_to_ycbcr(const CscRecipe *recipe)
{
    if (recipe->to_ycbcr.in_floats)
        return CSC_ARITHMETIC_float;
    const bool whole = csc_holds_whole_words(recipe) && !recipe->dither;
    return (recipe->datasheet ? CSC_ARITHMETIC_datasheet : CSC_ARITHMETIC_accurate) |
           CSC_ARITHMETIC_fixed | (whole ? CSC_ARITHMETIC_whole : 0);
}

static int arithmetics_to_rgb(const CscRecipe *recipe)
{
    const bool to_bytes = recipe->target.layout->bits == 8, saturates = recipe->stages.saturate;
    /* No kernel has the other four yet. */
    if (!csc_has_five_factors(&recipe->to_rgb))
        return CSC_ARITHMETIC_none;
    if (recipe->to_rgb.in_floats)
        return CSC_ARITHMETIC_float;
    if (csc_has_byte_sums(recipe) && !to_bytes)
        return CSC_ARITHMETIC_whole;
    if (recipe->datasheet)
        return saturates ? CSC_ARITHMETIC_datasheet : CSC_ARITHMETIC_wrap;
    if (to_bytes)
        return CSC_ARITHMETIC_fixed | (saturates ? CSC_ARITHMETIC_accurate : CSC_ARITHMETIC_wrap);
    return CSC_ARITHMETIC_fixed | (saturates ? CSC_ARITHMETIC_deep_rgb : 0);
}

/* The weights of R and B in luma that today's matrices span, of CSC_WEIGHT_ONE. */
enum {
    LEAST_KR = 2120,
    MOST_KR = 3000,
    LEAST_KB = 593,
    MOST_KB = 1140,
};

/* In fixed point the kernels fit their factors and sums into words, with little to spare. */
static bool suits_fixed_point(const CscCoefficients *matrix)
{
    return !matrix || (matrix->kr >= LEAST_KR && matrix->kr <= MOST_KR && matrix->kb >= LEAST_KB &&
                       matrix->kb <= MOST_KB);
}

/* What a matrix kernel may be asked for, in each of its forms. Each list has the best first. */
typedef struct Choices {
    int arithmetics;
    CscChain inputs, outputs;
    CscChromaWays ways;
} Choices;

static Choices choices_of(const CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    Choices choices = { .inputs = csc_input_forms(b, 0), .outputs = csc_output_forms(b, 0) };
    if (recipe->target.is_rgb) {
        choices.arithmetics = arithmetics_to_rgb(recipe);
        choices.ways = csc_ways_up(b);
    } else {
        choices.arithmetics = arithmetics_to_ycbcr(recipe);
        choices.ways = csc_ways_down(b);
    }
    if (!suits_fixed_point(recipe->source.matrix) || !suits_fixed_point(recipe->target.matrix))
        choices.arithmetics &= CSC_ARITHMETIC_float;
    /* Sums that another step must finish cannot go straight into the target's form. */
    const CscForm unfinished = csc_unfinished_form(recipe);
    if (unfinished)
        choices.outputs = (CscChain){ { unfinished } };
    return choices;
}

static bool has_kernels(const CscLayout *layout)
{
    /* Fine chroma has room for only 8 bits. */
    if (csc_has_rare_chroma(layout))
        return layout->bits == 8;
    /* The direct kernels take a pixel's colours as R G B, or as B G R. */
    if (!csc_is_pixels(csc_form_of(layout, CSC_G)))
        return true;
    const int green = csc_place_in_pixel(layout, CSC_G);
    return abs(csc_place_in_pixel(layout, CSC_R) - green) == 1 &&
           abs(csc_place_in_pixel(layout, CSC_B) - green) == 1;
}

const CscEntry *csc_most_direct(const CscBuilder *b)
{
    if (!has_kernels(b->source) || !has_kernels(b->target))
        return NULL;

    const Choices choices = choices_of(b);
    for (const CscForm *input = choices.inputs.forms; *input; input++) {
        for (int way = 0; way < choices.ways.count; way++) {
            for (const CscForm *output = choices.outputs.forms; *output; output++) {
                CscKey key = choices.ways.keys[way];
                key.arithmetic = choices.arithmetics;
                key.input = *input;
                key.output = *output;
                const CscKernel kernel = csc_find_kernel(b->rung, key);
                if (kernel.function)
                    return kernel.entry;
            }
        }
    }
    return NULL;
}

void csc_offer_two_turns(CscBuilder *b)
{
    const CscAxis *vertical = &b->recipe->source.vertical;
    const CscStep *only = &b->steps->steps[0];
    if (b->steps->step_count != 1 || !vertical->subsampling || vertical->sited || vertical->fields)
        return;

    const CscRowId *src = only->rows, *dst = only->rows + CSC_OPERANDS;
    CscRequest request = { .key = only->kernel.entry->key,
                           .src = { src[0], src[1], src[2], src[0] },
                           .dst = { dst[0], dst[0] },
                           .rounds = true,
                           .line = CSC_LINE_OWN };
    request.key.lines = 2;
    if (!dst[1] && csc_has_kernel(b, request.key))
        csc_make_step(b, request, &b->steps->two_turns);
}
