/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma siting and fields, reduced to the taps along one axis. */

#ifndef CSC_REF_SITING_H
#define CSC_REF_SITING_H

#include <stdbool.h>
#include <stdlib.h>

#include "ref/layout.h"

enum {
    CSC_DOWN_WEIGHT_BITS = 2,
    CSC_UP_WEIGHT_BITS = 3,
};

/* Where a chroma sample sits, in quarters of the way from its first luma sample to its last. */
enum {
    CSC_SITED_FIRST = 0,
    CSC_SITED_CENTER = 2,
    CSC_SITED_SECOND = 4,
};

typedef struct CscAxis {
    int size;        /* in luma samples */
    int subsampling; /* a chroma sample covers 2 to this power of them; only a source has 2 */
    bool sited;      /* chroma is resampled at its true positions, and not averaged or repeated */
    bool fields;     /* even and odd samples are two pictures; needs two chroma samples or more */
    int siting;      /* ignored for fields */
} CscAxis;

/* The samples that are resampled together: all of an axis, or every other sample. */
typedef struct CscField {
    int parity;
    int shift;
    int siting;
} CscField;

/* The field of a sample of luma or of chroma. */
static inline CscField csc_field_of(const CscAxis *axis, int index)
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

/* Sample n of a field as an index into an axis of `size`, with the field's edges repeated. */
static inline int csc_axis_index(CscField field, int n, int size)
{
    const int last = (size - 1 - field.parity) >> field.shift;
    return ((n < 0 ? 0 : n > last ? last : n) << field.shift) + field.parity;
}

/* The weights of csc_taps_up() sum to 2 to this power. */
static inline int csc_up_weight_bits(const CscAxis *axis)
{
    return CSC_UP_WEIGHT_BITS + (axis->subsampling == 2);
}

/* Nearest first. An unused tap has weight 0 and a valid index. */
typedef struct CscTaps {
    int index[3];
    int weight[3];
} CscTaps;

/*
 * The luma positions behind a chroma sample. The first two are the pair that it belongs to, and
 * the weights are the same for every sample of an axis.
 */
static inline CscTaps csc_taps_down(const CscAxis *axis, int chroma_index)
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

/* The two chroma samples behind a luma position. */
static inline CscTaps csc_taps_up(const CscAxis *axis, int luma_index)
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

#endif
