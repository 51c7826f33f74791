/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "extras.h"

#include "pairs.h"

bool add_extra(CscConversion *conversion, Extra extra, Random *random)
{
    if (extra == EXTRA_BACKGROUND)
        return add_background(conversion, random);
    return extra == EXTRA_WEIGHTED ? add_weighted_alpha(conversion) : add_matched(conversion);
}

static void choose_formats(CscConversion *conversion, Extra extra, Random *random)
{
    /* Bytes are few among the formats, but have kernels of their own. */
    const bool from_bytes = random_below(random, 2);
    const bool to_bytes = random_below(random, 2);
    CscConversion trial;
    do {
        conversion->source_format = choose_source(CSC_FORMAT_GRAY, from_bytes, random);
        conversion->target_format = choose_target(CSC_FORMAT_GRAY, to_bytes, random);
        trial = *conversion;
    } while (!add_extra(&trial, extra, random));
}

CscConversion choose_with_extra(CscTier tier, Extra extra, int width, int height, Random *random)
{
    CscConversion c = conversion_of(tier, CSC_FORMAT_NONE, CSC_FORMAT_NONE, width, height, "");
    choose_formats(&c, extra, random);
    choose_options(&c, random);
    c.chroma = random_below(random, CSC_CHROMA_MATCHED + 1);
    if (random_below(random, 6) == 0)
        limit_rgb(&c);
    if (random_below(random, 8) == 0)
        choose_gbr(&c, random);
    if (random_below(random, 6) == 0)
        add_dither(&c);
    add_extra(&c, extra, random);
    return c;
}
