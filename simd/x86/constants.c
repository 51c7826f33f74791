/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of both directions. */

#include "simd/x86/constants.h"

CscRounding csc_x86_prepare(void *constants, const CscRecipe *recipe, int tier)
{
    Constants *k = constants;
    const int alpha_first = first_colour_byte(recipe->rgb);

    csc_prepare_common(&k->common, recipe);
    k->low_dword_byte = dwords_of(0xff);
    k->colour_shift = count_of(alpha_first ? 8 : 0);
    k->alpha_shift = count_of(alpha_first ? 0 : 24);
    k->colour_bytes = dwords_of(alpha_first ? ~0xff : 0xffffff);

    return (recipe->forward ? csc_x86_prepare_forward : csc_x86_prepare_inverse)(k, recipe, tier);
}
