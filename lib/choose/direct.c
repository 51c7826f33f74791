/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/direct.h"

const CscEntry *csc_most_direct(const CscBuilder *b, const CscChoices *choices)
{
    for (const CscForm *input = choices->inputs.forms; *input; input++) {
        for (int way = 0; way < choices->ways.count; way++) {
            for (const CscForm *output = choices->outputs.forms; *output; output++) {
                CscKey key = choices->ways.keys[way];
                key.arithmetic = choices->arithmetics;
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
    if (b->steps->step_count != 1 || !b->recipe->target.is_rgb || !vertical->subsampling ||
        vertical->sited || vertical->fields)
        return;

    const CscRowId *src = only->rows, *dst = only->rows + CSC_OPERANDS;
    CscRequest request = { .key = only->kernel.entry->key,
                           .src = { src[0], src[1], src[2], src[0] },
                           .dst = { dst[0], dst[0] },
                           .rounds = true,
                           .line = CSC_LINE_OWN };
    request.key.lines = 2;
    /* Sharing chroma does not make up for narrower vectors. */
    const CscKernel both = csc_find_kernel(b->rung, request.key);
    if (!dst[1] && both.function && both.rung >= only->kernel.rung)
        csc_make_step(b, request, &b->steps->two_turns);
}
