/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Layouts that no route takes: grey, a palette, and interleaved 4:4:4 of 8 bits. Such a picture is
 * unpacked to buffers, or packed from them, and the routes see those as the rows of a common
 * layout, its *stand-in*.
 */

#ifndef CSC_LIB_CHOOSE_STAND_INS_H
#define CSC_LIB_CHOOSE_STAND_INS_H

#include "lib/choose/builder.h"

CscRecipe csc_with_stand_ins(const CscRecipe *recipe);

/* Adds the steps that unpack the source. Then the builder's `from` and `to` are its recipe's. */
void csc_begin_stand_ins(CscBuilder *b);

/* Adds the step that packs the target, whose real layout is `to`. */
void csc_end_stand_ins(CscBuilder *b, const CscLayout *to);

#endif
