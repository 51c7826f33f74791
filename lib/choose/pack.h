/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from the rows that a kernel gives to the target. */

#ifndef CSC_LIB_CHOOSE_PACK_H
#define CSC_LIB_CHOOSE_PACK_H

#include "lib/choose/builder.h"
#include "lib/choose/forms.h"

/* The forms in which a kernel may give a component, those that leave the fewest steps first. */
CscChain csc_output_forms(const CscBuilder *b, int component);

/* Where to put it in one of those: the target itself, or else a buffer that csc_pack() takes. */
CscRowId csc_result_row(CscBuilder *b, int component, int line, CscForm form);

/* Adds the steps that take all such buffers to the target. */
void csc_pack(CscBuilder *b);

#endif
