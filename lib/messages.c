/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/csc.h"

#define STRING(text) #text
#define VALUE(macro) STRING(macro)

const char *csc_version(void)
{
    return VALUE(CSC_VERSION_MAJOR) "." VALUE(CSC_VERSION_MINOR) "." VALUE(CSC_VERSION_PATCH);
}

const char *csc_error_message(CscError error)
{
    switch (error) {
    case CSC_OK:
        return "no error";
    case CSC_ERROR_NULL_ARGUMENT:
        return "a pointer argument is null";
    case CSC_ERROR_OUT_OF_MEMORY:
        return "out of memory";
    case CSC_ERROR_STRUCT_SIZE:
        return "struct_size is not from CSC_CONVERSION_INIT, or a field of a newer libcsc is set";
    case CSC_ERROR_DIMENSIONS:
        return "the width and the height must be from 1 to " VALUE(CSC_MAX_DIMENSION);
    case CSC_ERROR_FORMAT:
        return "unknown pixel format";
    case CSC_ERROR_SAME_SIDE:
        return "one format must be RGB and the other YCbCr";
    case CSC_ERROR_TARGET_ONLY:
        return "the source format can only be a target";
    case CSC_ERROR_SOURCE_ONLY:
        return "the target format can only be a source";
    case CSC_ERROR_MATRIX:
        return "unknown matrix";
    case CSC_ERROR_RANGE:
        return "unknown range";
    case CSC_ERROR_DATASHEET_RANGE:
        return "the datasheet matrix has no full range; use bt601";
    case CSC_ERROR_STAGE:
        return "round and saturate must be auto, on or off";
    case CSC_ERROR_CHROMA:
        return "unknown chroma resampling";
    case CSC_ERROR_CHROMA_LOCATION:
        return "unknown chroma location";
    case CSC_ERROR_TIER:
        return "unknown tier";
    case CSC_ERROR_DIRECTION:
        return "unknown direction";
    case CSC_ERROR_NULL_PLANE:
        return "a plane that the format needs is null";
    case CSC_ERROR_SHORT_STRIDE:
        return "a stride is shorter than its plane's row";
    case CSC_ERROR_PLANE_OVERFLOW:
        return "a plane's stride times its height overflows the address space";
    case CSC_ERROR_BAND:
        return "the band of rows is not inside the picture";
    case CSC_ERROR_PLANE_INDEX:
        return "the format has no such plane";
    case CSC_ERROR_RGB_RANGE:
        return "unknown RGB range";
    case CSC_ERROR_DATASHEET_RGB:
        return "the datasheet matrix has no limited-range RGB; use bt601";
    case CSC_ERROR_FLOAT_RANGE:
        return "float RGB has no limited range; if only the target is limited, set source_range";
    case CSC_ERROR_DITHER:
        return "unknown dither";
    case CSC_ERROR_DITHER_ROUND:
        return "dither takes the place of rounding, so it needs the round stage";
    case CSC_ERROR_DITHER_FLOAT:
        return "floats have no codes to dither between";
    case CSC_ERROR_DATASHEET_SOURCE:
        return "source_matrix is set but matrix is not; between YCbCr formats, name both or "
               "neither";
    case CSC_ERROR_RGB565_RANGE:
        return "RGB of five or six bits has no limited range; if only the target is limited, set "
               "source_range";
    case CSC_ERROR_GBR_FORMAT:
        return "the matrix gbr needs 4:4:4, and neither subsampled chroma nor grey";
    case CSC_ERROR_ALPHA:
        return "unknown treatment of alpha";
    case CSC_ERROR_BACKGROUND:
        return "the background must be opaque, as 0xFFRRGGBB, since the target has no alpha";
    case CSC_ERROR_BACKGROUND_MATRIX:
        return "the codes of a background that is not grey depend on the matrix, so name one";
    case CSC_ERROR_DATASHEET_ALPHA:
        return "the datasheet matrix takes whole 8-bit codes, and so has no background and no "
               "weighted alpha; name an accurate matrix, such as bt601";
    }
    return "unknown error code";
}
