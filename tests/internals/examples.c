/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "examples.h"

#include <stdio.h>
#include <stdlib.h>

#include "expect.h"
#include "lib/tier.h"

static size_t entry_count(void)
{
    size_t count = 1;
    while (csc_entries[count].name)
        count++;
    return count;
}

Uses *new_uses(void)
{
    Uses *uses = calloc(entry_count(), sizeof(*uses));
    EXPECT(uses);
    return uses;
}

void write_uses(const char *path, const Uses *uses)
{
    FILE *file = fopen(path, "wb");
    EXPECT(file && fwrite(uses, sizeof(*uses), entry_count(), file) == entry_count());
    EXPECT(fclose(file) == 0);
}

Uses *read_uses(const char *path)
{
    Uses *uses = new_uses();
    FILE *file = fopen(path, "rb");
    EXPECT(file && fread(uses, sizeof(*uses), entry_count(), file) == entry_count());
    fclose(file);
    return uses;
}

CscKernel kernel_of(CscTier tier, const CscEntry *entry)
{
    const CscKernel found = csc_find_kernel(csc_rung_of(tier), entry->key);
    const bool portable = found.entry == entry && found.rung == csc_rung_of(CSC_TIER_C);
    return portable ? found : csc_kernel_at(csc_rung_of(tier), entry);
}

/* The arithmetic changes below 8 bits, above them, above 10, and for floats at 32. */
static int depth_class(const ModelLayout *layout)
{
    return (layout->depth >= 8) + (layout->depth > 8) + (layout->depth > 10) + (layout->depth > 16);
}

/* Kernels for packed pixels take the order of bytes from their constants. */
static bool is_swapped(const ModelLayout *layout)
{
    return layout->byte_order == MODEL_BIG_ENDIAN &&
           layout->component[0].step == layout->sample_bytes && !model_is_rgb16(layout);
}

bool are_alike(const ModelLayout *a, const ModelLayout *b)
{
    return a->side == b->side && a->shift_x == b->shift_x && a->shift_y == b->shift_y &&
           a->is_float == b->is_float && a->has_alpha == b->has_alpha &&
           depth_class(a) == depth_class(b) && a->component[0].step == b->component[0].step &&
           a->component[1].step == b->component[1].step && is_swapped(a) == is_swapped(b) &&
           model_is_writable(a) == model_is_writable(b);
}

static CscFormat choose_alike(CscFormat format, Random *random)
{
    CscFormat alike[MODEL_LAYOUT_COUNT] = { format };
    int count = 0;
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++)
        if (are_alike(l, model_layout(format)))
            alike[count++] = l->format;
    return alike[random_below(random, count)];
}

CscConversion with_alike_formats(CscConversion conversion, Random *random)
{
    conversion.source_format = choose_alike(conversion.source_format, random);
    conversion.target_format = choose_alike(conversion.target_format, random);
    return conversion;
}

CscConversion choose_example(const Examples *examples, Random *random)
{
    const int room = COUNT_OF(examples->kept);
    return examples->kept[random_below(random, examples->met < room ? examples->met : room)];
}
