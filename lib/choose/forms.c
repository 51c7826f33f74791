/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/forms.h"

#include "simd/constants/setup.h"

static CscForm words_of_order(const CscLayout *layout)
{
    return layout->coding == CSC_CODING_BIG_ENDIAN ? CSC_FORM_swapped : CSC_FORM_words;
}

CscForm csc_form_of(const CscLayout *layout, int component)
{
    const bool bytes = layout->unit == 1;
    /* Words of 16 bits are high and low alike, and p016 goes with p010. */
    const bool high = layout->components[component].shift ||
                      (layout->bits == 16 && layout->is_ycbcr && !csc_is_planar(layout));
    if (csc_has_palette(layout))
        return CSC_FORM_palette;
    if (csc_is_float(layout))
        return layout->bits == 16 ? CSC_FORM_f16 : CSC_FORM_floats;
    if (csc_is_packed_422(layout))
        return bytes ? CSC_FORM_yuyv : CSC_FORM_y210;
    if (layout->unit == 4)
        return CSC_FORM_rgb30;

    switch (layout->components[component].step / layout->unit) {
    case 1:
        return bytes ? CSC_FORM_bytes : high ? CSC_FORM_high : words_of_order(layout);
    case 2:
        return bytes ? CSC_FORM_byte_pairs : high ? CSC_FORM_high_pairs : CSC_FORM_word_pairs;
    case 3:
        return bytes ? CSC_FORM_rgb24 : CSC_FORM_rgb48;
    default:
        return !bytes ? CSC_FORM_rgb64 : layout->is_ycbcr ? CSC_FORM_byte_quads : CSC_FORM_rgb32;
    }
}

CscForm csc_next_form(const CscLayout *layout, int component, CscForm form)
{
    switch (form) {
    case CSC_FORM_words:
    case CSC_FORM_floats:
    case CSC_FORM_none:
        return CSC_FORM_none;
    case CSC_FORM_f16:
        return CSC_FORM_floats;
    case CSC_FORM_palette:
        return CSC_FORM_rgb32;
    case CSC_FORM_yuyv:
        return component == CSC_Y ? CSC_FORM_bytes : CSC_FORM_byte_pairs;
    case CSC_FORM_y210:
        return component == CSC_Y ? CSC_FORM_words : CSC_FORM_word_pairs;
    case CSC_FORM_byte_pairs:
    case CSC_FORM_byte_quads:
        return CSC_FORM_bytes;
    case CSC_FORM_word_pairs:
        return words_of_order(layout);
    default:
        return CSC_FORM_words;
    }
}

CscForm csc_form_toward(const CscLayout *layout, int component, CscForm form, CscForm goal)
{
    const bool has_bytes = form == CSC_FORM_rgb24 || form == CSC_FORM_rgb32;
    return has_bytes && goal == CSC_FORM_bytes ? goal : csc_next_form(layout, component, form);
}

CscChain csc_chain_from(const CscLayout *layout, int component, CscForm form, bool is_mix)
{
    CscChain chain = { { form } };
    for (int i = 1; i < CSC_LONGEST_CHAIN; i++)
        chain.forms[i] = csc_form_toward(layout, component, chain.forms[i - 1],
                                         is_mix ? CSC_FORM_bytes : CSC_FORM_words);
    return chain;
}

int csc_form_shift(const CscLayout *layout, int component, CscForm form)
{
    return csc_is_chroma(layout, component) && !csc_is_422_form(form) ? layout->chroma_shift_x : 0;
}

int csc_part_count(const CscLayout *layout, CscForm form)
{
    if (csc_is_pairs(form) || csc_is_422_form(form))
        return 2;
    if (form == CSC_FORM_byte_quads || (csc_is_pixels(form) && form != CSC_FORM_palette))
        return layout->components[CSC_ALPHA].step ? 4 : 3;
    return 1;
}

int csc_part_with(const CscLayout *layout, int component, CscForm form)
{
    const int unit = layout->components[component].offset / layout->unit;
    if (csc_part_count(layout, form) == 1)
        return 0;
    if (csc_is_pixels(form))
        return csc_place_in_pixel(layout, component);
    if (csc_is_packed_422(layout))
        return csc_is_422_form(form) ? unit % 2 : unit / 2;
    return unit;
}

CscForm csc_as_repacked(CscForm form, CscForm parts)
{
    if (form == CSC_FORM_rgb32 && parts == CSC_FORM_bytes)
        return CSC_FORM_byte_quads;
    if (form == CSC_FORM_yuyv)
        return CSC_FORM_byte_pairs;
    return form == CSC_FORM_y210 || form == CSC_FORM_high_pairs ? CSC_FORM_word_pairs : form;
}

int csc_low_bits(const CscLayout *layout, CscForm form)
{
    const bool high = form == CSC_FORM_high || form == CSC_FORM_high_pairs || form == CSC_FORM_y210;
    return high ? layout->components[CSC_Y].shift : 0;
}
