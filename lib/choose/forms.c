/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/forms.h"

#include "simd/constants/setup.h"

/* That of a row that has one component, with its samples in the CPU's byte order. */
static CscForm native_form(const CscLayout *layout, int component)
{
    if (csc_is_float(layout))
        return layout->bits == 16 ? CSC_FORM_f16 : CSC_FORM_floats;
    if (layout->unit == 1)
        return CSC_FORM_bytes;
    return layout->components[component].shift ? CSC_FORM_high : CSC_FORM_words;
}

/* The same in the picture's byte order. */
static CscForm single_form(const CscLayout *layout, int component)
{
    if (layout->byte_order != CSC_BIG_ENDIAN)
        return native_form(layout, component);
    return layout->unit == 2 ? CSC_FORM_swapped : CSC_FORM_swapped_floats;
}

static CscForm pixel_form(const CscLayout *layout)
{
    switch (layout->components[CSC_G].step) {
    case 1:
        return CSC_FORM_palette;
    case 2:
        return CSC_FORM_rgb16;
    case 3:
        return CSC_FORM_rgb24;
    case 4:
        return layout->unit == 1 ? CSC_FORM_rgb32 : CSC_FORM_rgb30;
    case 6:
        return CSC_FORM_rgb48;
    default:
        return CSC_FORM_rgb64;
    }
}

CscForm csc_form_of(const CscLayout *layout, int component)
{
    /* By the bytes of a unit, and the units of a pixel. */
    static const uint8_t interleaved[5][5] = {
        [1] = { [2] = CSC_FORM_byte_pairs, CSC_FORM_byte_trios, CSC_FORM_byte_quads },
        [2] = { [2] = CSC_FORM_word_pairs, CSC_FORM_word_trios, CSC_FORM_word_quads },
        [4] = { [2] = CSC_FORM_float_pairs, CSC_FORM_float_trios, CSC_FORM_float_quads },
    };
    if (csc_has_direct_pixels(layout))
        return pixel_form(layout);
    if (csc_is_packed_422(layout))
        return layout->unit == 1 ? CSC_FORM_yuyv : CSC_FORM_y210;
    if (csc_has_ten_bit_fields(layout))
        return CSC_FORM_ten_bits;

    /* Words of 16 bits are high and low alike, and p016 goes with p010. */
    const bool high = layout->components[component].shift ||
                      (layout->bits == 16 && csc_has_chroma(layout) && !csc_is_planar(layout));
    const int units = layout->components[component].step / layout->unit;
    if (high && units <= 2)
        return units == 1 ? CSC_FORM_high : CSC_FORM_high_pairs;
    return units <= 1 ? single_form(layout, component) : interleaved[layout->unit][units];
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
    case CSC_FORM_word_pairs: /* its kernels shift words, but do not swap their bytes */
        return layout->components[component].shift ? CSC_FORM_words
                                                   : single_form(layout, component);
    case CSC_FORM_swapped:
    case CSC_FORM_swapped_floats:
    case CSC_FORM_byte_pairs:
    case CSC_FORM_byte_trios:
    case CSC_FORM_byte_quads:
    case CSC_FORM_word_trios:
    case CSC_FORM_word_quads:
    case CSC_FORM_float_pairs:
    case CSC_FORM_float_trios:
    case CSC_FORM_float_quads:
        return native_form(layout, component);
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
    if (csc_form_kind(form) == CSC_KIND_single || form == CSC_FORM_palette)
        return 1;
    return layout->components[CSC_ALPHA].step ? 4 : 3;
}

int csc_part_with(const CscLayout *layout, int component, CscForm form)
{
    const int unit = layout->components[component].offset / layout->unit;
    if (csc_part_count(layout, form) == 1)
        return 0;
    if (csc_is_packed_422(layout))
        return csc_is_422_form(form) ? unit % 2 : unit / 2;
    return form == CSC_FORM_rgb16 ? component : csc_place_in_pixel(layout, component);
}

/* A kernel takes apart any pairs alike, any three bytes, and so on. */
static CscForm as_repacked(CscForm form, CscForm parts)
{
    switch (form) {
    case CSC_FORM_rgb32:
        return parts == CSC_FORM_bytes ? CSC_FORM_byte_quads : form;
    case CSC_FORM_yuyv:
        return CSC_FORM_byte_pairs;
    case CSC_FORM_y210:
    case CSC_FORM_high_pairs:
        return CSC_FORM_word_pairs;
    case CSC_FORM_byte_trios:
        return CSC_FORM_rgb24;
    case CSC_FORM_ten_bits:
        return CSC_FORM_rgb30;
    case CSC_FORM_word_trios:
        return CSC_FORM_rgb48;
    case CSC_FORM_word_quads:
        return CSC_FORM_rgb64;
    default:
        return form;
    }
}

/* To a kernel that makes them, any words are just words. */
static CscForm as_parts(CscForm parts)
{
    switch (parts) {
    case CSC_FORM_byte_pairs:
        return CSC_FORM_bytes;
    case CSC_FORM_high:
    case CSC_FORM_swapped:
    case CSC_FORM_f16:
    case CSC_FORM_word_pairs:
        return CSC_FORM_words;
    default:
        return parts;
    }
}

CscKey csc_unpacking(CscForm form, CscForm parts)
{
    return (CscKey){ .job = CSC_JOB_repack,
                     .input = as_repacked(form, parts),
                     .output = as_parts(parts) };
}

CscKey csc_packing(CscForm parts, CscForm form)
{
    const CscKey reverse = csc_unpacking(form, parts);
    return (CscKey){ .job = CSC_JOB_repack, .input = reverse.output, .output = reverse.input };
}

int csc_low_bits(const CscLayout *layout, CscForm form)
{
    const bool high = form == CSC_FORM_high || form == CSC_FORM_high_pairs || form == CSC_FORM_y210;
    return high ? layout->components[CSC_Y].shift : 0;
}
