/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/pictures.h"

#include "lib/formats.h"

uint64_t csc_measure_planes(CscFormat format, const CscConversion *conversion, CscPlaneSizes *sizes)
{
    uint64_t bytes = 0;
    sizes->count = csc_format_planes(format);
    sizes->has_palette = csc_has_palette(csc_layout(format));
    for (int p = 0; p < sizes->count; p++) {
        csc_plane_size(format, conversion->width, conversion->height, p, &sizes->row_bytes[p],
                       &sizes->rows[p]);
        bytes += (uint64_t)sizes->row_bytes[p] * sizes->rows[p];
    }
    return bytes;
}

CscError csc_check_planes(const CscPlanes *planes, const CscPlaneSizes *sizes)
{
    for (int p = 0; p < sizes->count; p++) {
        const uintptr_t address = (uintptr_t)planes->data[p];
        const bool upward = planes->stride[p] < 0;
        const size_t pitch = upward ? -(size_t)planes->stride[p] : (size_t)planes->stride[p];
        const size_t row_bytes = sizes->row_bytes[p];
        const size_t steps = sizes->rows[p] - 1;

        if (!address)
            return CSC_ERROR_NULL_PLANE;
        if (sizes->has_palette && p == CSC_PALETTE_PLANE)
            continue;
        if (pitch < row_bytes)
            return CSC_ERROR_SHORT_STRIDE;
        if (steps > (PTRDIFF_MAX - row_bytes) / pitch)
            return CSC_ERROR_PLANE_OVERFLOW;
        if (upward ? steps * pitch >= address : steps * pitch + row_bytes > UINTPTR_MAX - address)
            return CSC_ERROR_PLANE_OVERFLOW;
    }
    return CSC_OK;
}

bool csc_rows_are_aligned(const CscPlanes *planes, int count, int alignment)
{
    uintptr_t bits = 0;
    for (int p = 0; p < count; p++)
        bits |= (uintptr_t)planes->data[p] | (uintptr_t)planes->stride[p];
    return bits % alignment == 0;
}
