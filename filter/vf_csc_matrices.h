/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The csc filter's matrices, as FFmpeg, libcsc and people name them. */

#ifndef AVFILTER_VF_CSC_MATRICES_H
#define AVFILTER_VF_CSC_MATRICES_H

#include "libavutil/pixfmt.h"

/* A matrix is an AVColorSpace, or one of these. */
enum {
    MATRIX_TAGS = -3,
    MATRIX_DATASHEET = -2,
    MATRIX_AUTO = -1,
};

/* The matrix that a chroma-derived one comes to, if that is one of libcsc's; else the same. */
int ff_csc_derive_matrix(int matrix, enum AVColorPrimaries primaries);
int ff_csc_library_matrix(int matrix);  /* a CscMatrix, or -1 if libcsc lacks the matrix */
int ff_csc_is_ycbcr_matrix(int matrix); /* one of libcsc's, and not gbr */
const char *ff_csc_matrix_name(int matrix);
enum AVColorSpace ff_csc_matrix_tag(int matrix);
int ff_csc_same_matrix(int a, int b);              /* no tag counts as BT.601 */
int ff_csc_matrix_for_size(int width, int height); /* what players take untagged video for */

#endif /* AVFILTER_VF_CSC_MATRICES_H */
