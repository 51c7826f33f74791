/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma siting and fields, reduced to the taps along one axis. */

#ifndef CSC_REF_CHROMA_SITING_H
#define CSC_REF_CHROMA_SITING_H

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

typedef struct CscGrid {
    CscAxis horizontal, vertical;
} CscGrid;

/* The same axis with a sample for each pixel. */
static inline CscAxis csc_pixel_axis(const CscAxis *axis)
{
    CscAxis pixels = *axis;
    pixels.subsampling = 0;
    return pixels;
}

static inline int csc_sample_count(const CscAxis *axis)
{
    return csc_subsampled(axis->size, axis->subsampling);
}

/* 2 to this power of the samples of `to` lie in one of `from`. It is -1 where they are halved. */
static inline int csc_growth(const CscAxis *from, const CscAxis *to)
{
    return from->subsampling - to->subsampling;
}

/* Its fields are those of both. The other may have fields in a picture that is too low for it. */
static inline const CscAxis *csc_coarser(const CscAxis *from, const CscAxis *to)
{
    return csc_growth(from, to) < 0 ? to : from;
}

/* Whether the samples of two axes lie in different places. */
static inline bool csc_resamples(const CscAxis *from, const CscAxis *to)
{
    return csc_growth(from, to) ||
           (from->subsampling && from->sited && !from->fields && from->siting != to->siting);
}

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

/* The weights of csc_taps_between() sum to 2 to this power. */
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

/* Where sample n of a field lies, in quarters of the distance between pixels. */
static inline int csc_position(const CscAxis *axis, CscField field, int n)
{
    return (4 * n << axis->subsampling) + field.siting * ((1 << axis->subsampling) - 1);
}

/* How far a sample of an axis that is no coarser lies beyond the one of `from` that covers it. */
static inline int csc_distance(const CscAxis *from, const CscAxis *to, int index)
{
    const CscField field = csc_field_of(from, index);
    const int n = index >> field.shift;
    return csc_position(to, csc_field_of(to, index), n) -
           csc_position(from, field, n >> csc_growth(from, to));
}

/* The two samples of `from` behind one of an axis that is no coarser. The first covers it. */
static inline CscTaps csc_taps_between(const CscAxis *from, const CscAxis *to, int index)
{
    if (!from->subsampling)
        return (CscTaps){ { index, index }, { 8, 0 } };

    const CscField field = csc_field_of(from, index);
    const int own = index >> field.shift >> csc_growth(from, to);
    const int distance = from->sited ? csc_distance(from, to, index) : 0;
    const int outward = (distance > 0) - (distance < 0), size = csc_sample_count(from);

    return (
        CscTaps){ { csc_axis_index(field, own, size), csc_axis_index(field, own + outward, size) },
                  { (1 << csc_up_weight_bits(from)) - abs(distance), abs(distance) } };
}

/* The two chroma samples behind a luma position. */
static inline CscTaps csc_taps_up(const CscAxis *axis, int luma_index)
{
    const CscAxis pixels = csc_pixel_axis(axis);
    return csc_taps_between(axis, &pixels, luma_index);
}

/* Whichever of those it takes from one axis to another, and the bits that their weights sum to. */
static inline CscTaps csc_taps(const CscAxis *from, const CscAxis *to, int index)
{
    return csc_growth(from, to) < 0 ? csc_taps_down(to, index) : csc_taps_between(from, to, index);
}

static inline int csc_weight_bits(const CscAxis *from, const CscAxis *to)
{
    return csc_growth(from, to) < 0 ? CSC_DOWN_WEIGHT_BITS : csc_up_weight_bits(from);
}

#endif
