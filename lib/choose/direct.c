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
    /* Sums that another step must finish cannot go straight into the target's form. */
    const CscForm unfinished = csc_unfinished_form(recipe);
    if (unfinished)
        choices.outputs = (CscChain){ { unfinished } };
    return choices;
}

/*
 * The kernels fit their factors and sums into words with little to spare. These weights of R and B
 * in luma, which span those of today's matrices, are those that they are made and tested for.
 */
static bool suits_kernels(const CscCoefficients *matrix)
{
    return !matrix ||
           (matrix->kr >= 2120 && matrix->kr <= 3000 && matrix->kb >= 593 && matrix->kb <= 1140);
}

const CscEntry *csc_most_direct(const CscBuilder *b)
{
    if (!suits_kernels(b->recipe->source.matrix) || !suits_kernels(b->recipe->target.matrix))
        return NULL;
    /* Fine chroma has room for only 8 bits. */
    if (csc_has_rare_chroma(b->source) && b->source->bits > 8)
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
