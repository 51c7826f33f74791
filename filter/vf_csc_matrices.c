/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's matrices, as FFmpeg, libcsc and people name them.
 */

#include <csc.h>

#include "libavutil/avutil.h"
#include "libavutil/pixdesc.h"

#include "vf_csc_matrices.h"

int ff_csc_derive_matrix(int matrix, enum AVColorPrimaries primaries)
{
    if (matrix != AVCOL_SPC_CHROMA_DERIVED_NCL)
        return matrix;
    return primaries == AVCOL_PRI_BT709    ? AVCOL_SPC_BT709
           : primaries == AVCOL_PRI_BT2020 ? AVCOL_SPC_BT2020_NCL
                                           : matrix;
}

int ff_csc_library_matrix(int matrix)
{
    switch (matrix) {
    case MATRIX_DATASHEET:
        return CSC_MATRIX_DATASHEET;
    case AVCOL_SPC_BT470BG:
    case AVCOL_SPC_SMPTE170M:
        return CSC_MATRIX_BT601;
    case AVCOL_SPC_BT709:
        return CSC_MATRIX_BT709;
    case AVCOL_SPC_BT2020_NCL:
        return CSC_MATRIX_BT2020;
    case AVCOL_SPC_SMPTE240M:
        return CSC_MATRIX_SMPTE240M;
    case AVCOL_SPC_FCC:
        return CSC_MATRIX_FCC;
    case AVCOL_SPC_YCGCO:
        return CSC_MATRIX_YCGCO;
    case AVCOL_SPC_RGB:
        return CSC_MATRIX_GBR;
    default:
        return -1;
    }
}

int ff_csc_is_ycbcr_matrix(int matrix)
{
    return matrix != AVCOL_SPC_RGB && ff_csc_library_matrix(matrix) >= 0;
}

const char *ff_csc_matrix_name(int matrix)
{
    if (matrix == MATRIX_DATASHEET || matrix == MATRIX_TAGS)
        return matrix == MATRIX_TAGS ? "tags" : "datasheet";
    if (ff_csc_library_matrix(matrix) == CSC_MATRIX_BT601)
        return "bt601";
    if (matrix == AVCOL_SPC_BT2020_NCL)
        return "bt2020";
    return av_x_if_null(av_color_space_name(matrix), "invalid");
}

enum AVColorSpace ff_csc_matrix_tag(int matrix)
{
    /* To YCbCr, auto is the datasheet or bt601. */
    return matrix == MATRIX_DATASHEET || matrix == MATRIX_AUTO ? AVCOL_SPC_SMPTE170M : matrix;
}

int ff_csc_same_matrix(int a, int b)
{
    a = a == AVCOL_SPC_UNSPECIFIED ? AVCOL_SPC_SMPTE170M : a;
    b = b == AVCOL_SPC_UNSPECIFIED ? AVCOL_SPC_SMPTE170M : b;
    return ff_csc_library_matrix(ff_csc_matrix_tag(a)) ==
           ff_csc_library_matrix(ff_csc_matrix_tag(b));
}

int ff_csc_matrix_for_size(int width, int height)
{
    return width > 1279 || height > 576 ? AVCOL_SPC_BT709 : AVCOL_SPC_SMPTE170M;
}
