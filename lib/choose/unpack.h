/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from the source to the rows that a kernel takes. No step is added twice. */

#ifndef CSC_LIB_CHOOSE_UNPACK_H
#define CSC_LIB_CHOOSE_UNPACK_H

#include "lib/choose/builder.h"
#include "lib/choose/forms.h"

/* The forms in which the matrix can have a component, those that take the fewest steps first. */
CscChain csc_input_forms(const CscBuilder *b, int component);

/* A row in one of those. A colour has csc_input_bits(), and alpha the source's. */
CscRowId csc_unpack(CscBuilder *b, int component, int line, CscForm form);

/* At the source's own depth, and with floats that are finite. */
CscRowId csc_unpack_numbers(CscBuilder *b, int component, int line, CscForm form);

/* The step that takes a component to another depth, but for its result. */
CscRequest csc_rescaling(CscBuilder *b, int component, int line, CscForm output);

#endif
