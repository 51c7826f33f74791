/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The forms that a component passes through between a picture and a general kernel. Each is one
 * step from the next, and the last is words or floats:
 *
 *     yuyv -> byte_pairs -> bytes -> words          palette -> rgb32 -> words
 *
 * Unpacking goes along such a chain, and packing comes back along it. Pixels of 8 bits go to
 * bytes as well as to words in one step.
 */

#ifndef CSC_LIB_CHOOSE_FORMS_H
#define CSC_LIB_CHOOSE_FORMS_H

#include "simd/kernel.h"

enum {
    CSC_LONGEST_CHAIN = 5
};

/* Nearest to the picture first, and then CSC_FORM_none. */
typedef struct CscChain {
    CscForm forms[CSC_LONGEST_CHAIN + 1];
} CscChain;

static inline bool csc_is_422_form(CscForm form)
{
    return form == CSC_FORM_yuyv || form == CSC_FORM_y210;
}

/* The last of a layout's chains. */
static inline CscForm csc_plain_form(const CscLayout *layout)
{
    return csc_is_float(layout) ? CSC_FORM_floats : CSC_FORM_words;
}

/* That of the picture's own row. */
CscForm csc_form_of(const CscLayout *layout, int component);

/* CSC_FORM_none after the last. */
CscForm csc_next_form(const CscLayout *layout, int component, CscForm form);

/* The same on the way to a form, which only matters for pixels of 8 bits. */
CscForm csc_form_toward(const CscLayout *layout, int component, CscForm form, CscForm goal);

/* Only a mix has kernels that gain by the bytes of pixels. */
CscChain csc_chain_from(const CscLayout *layout, int component, CscForm form, bool is_mix);

/* Whether a row of one form will do for another. Words of 16 bits are high and low alike. */
static inline bool csc_serves_as(const CscLayout *layout, CscForm own, CscForm wanted)
{
    return own == wanted ||
           (layout->bits == 16 && own == CSC_FORM_high && wanted == CSC_FORM_words);
}

/* A sample of such a row covers 2 to this power of pixels. */
int csc_form_shift(const CscLayout *layout, int component, CscForm form);

/* Of the rows that a form is taken apart into: how many there are, and which has the component. */
int csc_part_count(const CscLayout *layout, CscForm form);
int csc_part_with(const CscLayout *layout, int component, CscForm form);

/* The kernels that go from a form to the next in its chain, and back. */
CscKey csc_unpacking(CscForm form, CscForm parts);
CscKey csc_packing(CscForm parts, CscForm form);

/* The bits below each sample in such a row. */
int csc_low_bits(const CscLayout *layout, CscForm form);

#endif
