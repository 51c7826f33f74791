/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The 10.7 words of R, G and B that 8-bit YCbCr gives. */

#ifndef CSC_REF_INVERSE_WORDS_H
#define CSC_REF_INVERSE_WORDS_H

#include "ref/datasheet.h"
#include "ref/floats.h"
#include "ref/recipe.h"

#define CSC_FLOAT_SCALE (1.0f / 32640)

/* Chroma has 8 fraction bits. */
static inline void csc_byte_words(const CscRecipe *recipe, int y, int cb, int cr, int32_t words[3])
{
    if (!recipe->datasheet) {
        csc_inverse_words(recipe->coefficients, y, cb, cr, words);
        return;
    }
    /* The cores' inputs are 8 bits wide. */
    cb = csc_round(cb, 8);
    cr = csc_round(cr, 8);
    words[CSC_R] = csc_port_r(y, cr);
    words[CSC_G] = csc_port_g(y, cb, cr);
    words[CSC_B] = csc_port_b(y, cb);
}

static inline float csc_word_to_float(int32_t word, CscStages stages)
{
    /* The cast keeps an x87 from multiplying by a more precise constant. */
    return (float)csc_stages_to_word(word, CSC_INVERSE_FRACTION, stages) * (float)CSC_FLOAT_SCALE;
}

#endif
