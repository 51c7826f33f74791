/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/alpha/background.h"

#include "lib/choose/alpha/opacity.h"
#include "lib/choose/unpack.h"

static CscRowId bytes_over(CscBuilder *b, int colour, int line)
{
    CscRequest request = { .key = csc_key(CSC_JOB_over, CSC_FORM_bytes, CSC_FORM_words),
                           .details.component = colour };
    request.src[0] = csc_unpack(b, colour, line, CSC_FORM_bytes);
    request.src[1] = csc_unpack(b, CSC_ALPHA, line, CSC_FORM_bytes);
    request.dst[0] = csc_new_buffer(b, CSC_FORM_words, 0);
    return csc_add_step(b, request);
}

CscRowId csc_unpack_over(CscBuilder *b, int component, int line, CscForm form)
{
    const CscBackground *background = &b->recipe->background;
    /* A kernel that takes pixels has the background itself. */
    if (!background->applies || csc_is_pixels(form))
        return csc_unpack(b, component, line, form);
    if (form == CSC_FORM_words && b->source->bits == 8)
        return bytes_over(b, component, line);

    const CscRowId own = csc_unpack_numbers(b, component, line, csc_plain_form(b->source));
    const CscRowId floats = csc_pixels_over(b, own, line, background->levels[component]);
    if (form == CSC_FORM_floats)
        return floats;
    const CscFloatQuantiser words = csc_float_quantiser(16, 0, (CscStages){ true, true });
    return csc_add_unary(
        b, csc_key(CSC_JOB_scale, CSC_FORM_floats, CSC_FORM_words), floats,
        (CscDetails){ .factor = (float)(1 << background->fraction_bits), .code = &words });
}

CscRowId csc_pixels_over(CscBuilder *b, CscRowId row, int line, float level)
{
    if (!b->recipe->background.applies)
        return row;
    return csc_add_over(b, row, csc_opacity_row(b, line), level);
}

void csc_chroma_over(CscBuilder *b, int line, CscRowId rows[3])
{
    const CscBackground *background = &b->recipe->background;
    if (!background->applies)
        return;
    const CscRowId opacity = csc_chroma_opacity_row(b, line);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = csc_add_over(b, rows[c], opacity, background->levels[c]);
}
