/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma siting and fields, reduced to the taps along one axis. */

#ifndef CSC_REF_SITING_H
#define CSC_REF_SITING_H

#include <stdbool.h>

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
CscField csc_field_of(const CscAxis *axis, int index);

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
CscTaps csc_taps_down(const CscAxis *axis, int chroma_index);

/* The two chroma samples behind a luma position. */
CscTaps csc_taps_up(const CscAxis *axis, int luma_index);

#endif
