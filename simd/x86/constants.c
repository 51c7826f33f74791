/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of both directions. */

#include "simd/x86/constants.h"

/* After packs, each lane has one piece of every input. Gathering puts the inputs in order. */
static void order_pieces(Vector *gather, Vector *spread, int inputs, int tier)
{
    const int lanes = tier / LANE;
    const int piece_dwords = 4 / inputs;
    for (int n = 0; n < tier / 4; n++) {
        const int piece = n / piece_dwords;
        const int packed = piece % lanes * 4 + piece / lanes * piece_dwords + n % piece_dwords;
        gather->dwords[n] = packed;
        spread->dwords[packed] = n;
    }
}

void csc_x86_prepare(void *constants, const CscRecipe *recipe, int tier)
{
    Constants *k = constants;
    const int alpha_first = first_colour_byte(recipe->rgb);

    csc_prepare_common(&k->common, recipe);
    k->low_bytes = words_of(0x00ff);
    k->high_bytes = words_of(0xff00);
    k->low_dword_byte = dwords_of(0xff);
    k->colour_shift = shift_count(alpha_first ? 8 : 0);
    k->alpha_shift = shift_count(alpha_first ? 0 : 24);
    k->colour_bytes = dwords_of(alpha_first ? ~0xff : 0xffffff);
    order_pieces(&k->gather2, &k->spread2, 2, tier);
    order_pieces(&k->gather4, &k->spread4, 4, tier);

    if (recipe->forward)
        csc_x86_prepare_forward(k, recipe, tier);
    else
        csc_x86_prepare_inverse(k, recipe, tier);
}
