/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/siting.h"

#include <stdlib.h>

#include "ref/layout.h"

CscField csc_field_of(const CscAxis *axis, int index)
{
    CscField field = { 0, 0, axis->siting };
    if (axis->fields) {
        field.parity = index & 1;
        field.shift = 1;
        field.siting = field.parity ? 3 : 1;
    }
    if (!axis->sited)
        field.siting = CSC_SITED_CENTER;
    return field;
}

CscTaps csc_taps_down(const CscAxis *axis, int chroma_index)
{
    static const int weights_by_distance[3][3] = { { 2, 1, 1 }, { 3, 1, 0 }, { 2, 2, 0 } };

    if (!axis->subsampling)
        return (CscTaps){ { chroma_index, chroma_index, chroma_index }, { 4, 0, 0 } };

    const CscField field = csc_field_of(axis, chroma_index);
    const bool second_is_nearer = field.siting > CSC_SITED_CENTER;
    const int nearest = (chroma_index >> field.shift) * 2 + second_is_nearer;
    const int inward = second_is_nearer ? -1 : 1;
    const int *weights =
        weights_by_distance[second_is_nearer ? CSC_SITED_SECOND - field.siting : field.siting];

    return (CscTaps){ { csc_axis_index(field, nearest, axis->size),
                        csc_axis_index(field, nearest + inward, axis->size),
                        csc_axis_index(field, nearest - inward, axis->size) },
                      { weights[0], weights[1], weights[2] } };
}

CscTaps csc_taps_up(const CscAxis *axis, int luma_index)
{
    if (!axis->subsampling)
        return (CscTaps){ { luma_index, luma_index }, { 8, 0 } };

    const CscField field = csc_field_of(axis, luma_index);
    const int n = luma_index >> field.shift;
    const int own = n >> axis->subsampling, last = (1 << axis->subsampling) - 1;
    const int chroma_size = csc_subsampled(axis->size, axis->subsampling);
    /* From its own chroma sample, in quarters of the distance between luma samples. */
    const int distance = axis->sited ? (n & last) * 4 - field.siting * last : 0;
    const int outward = (distance > 0) - (distance < 0);

    return (CscTaps){ { csc_axis_index(field, own, chroma_size),
                        csc_axis_index(field, own + outward, chroma_size) },
                      { (1 << csc_up_weight_bits(axis)) - abs(distance), abs(distance) } };
}
