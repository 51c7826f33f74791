/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from the source to rows of words, or of floats if that is what it holds. */

#ifndef CSC_LIB_CHOOSE_READ_H
#define CSC_LIB_CHOOSE_READ_H

#include "lib/choose/builder.h"

/* Adds no step twice. The bits above a sample may be stray ones. */
CscRowId csc_read(CscBuilder *b, int component, int line);

/* A colour as the matrix takes it, which for the datasheet is words of 8 bits. */
CscRowId csc_read_input(CscBuilder *b, int component, int line);

/* The same as bytes. From 8 bits it is the source's own row, whatever else that holds. */
CscRowId csc_read_bytes(CscBuilder *b, int component, int line);

/* 8-bit RGB as packed pixels. That takes the constants of the 8-bit kernels. */
CscRowId csc_read_pixels(CscBuilder *b, int line);

/* R, G and B as the sources of a general kernel, and the CSC_OF_ that they are. */
CscCall csc_read_colours(CscBuilder *b, int line);
int csc_forward_input(const CscBuilder *b);

/* Adds the step that takes a row from csc_read(), with white at its top, to `bits` bits. */
void csc_add_rescale(CscBuilder *b, CscRowId from, CscRowId to, int bits);

/* Adds the step that takes apart pairs of the source's units, and shifts words down. */
void csc_add_unzip(CscBuilder *b, int shift, CscCall call);

#endif
