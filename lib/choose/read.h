/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from the source to rows of words, or of floats if that is what it holds. */

#ifndef CSC_LIB_CHOOSE_READ_H
#define CSC_LIB_CHOOSE_READ_H

#include "lib/choose/builder.h"

/* Adds no step twice. The bits above a sample may be stray ones. */
CscRowId csc_read(CscBuilder *b, int component, int line);

/* A colour as the matrix takes it, which for the datasheet is words of 8 bits. */
CscRowId csc_read_input(CscBuilder *b, int component, int line);

/* Adds the step that takes a row from csc_read(), with white at its top, to `bits` bits. */
void csc_add_rescale(CscBuilder *b, CscRowId from, CscRowId to, int bits);

/* Adds the step that takes apart pairs of the source's units, and shifts words down. */
void csc_add_unzip(CscBuilder *b, int shift, CscCall call);

#endif
