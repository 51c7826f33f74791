/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Tables of taps: their weights, and their arithmetic. Any taps will do that reach no further than
 * CSC_TABLE_RADIUS, and overshoot no more than the matched ones: by 5/16 along each axis.
 *
 * A flat colour must give exactly its 4:4:4 result. In fixed point the weights sum to one. In
 * floats they weigh differences between samples, except on the way to RGB: there the result is
 * rounded to a grid that is coarser than its error.
 */

#ifndef CSC_REF_CHROMA_TAPS_H
#define CSC_REF_CHROMA_TAPS_H

#include "ref/chroma/siting.h"
#include "ref/floats.h"

enum {
    CSC_TABLE_RADIUS = 3, /* in chroma samples */
    CSC_UP_TAPS = 2 * CSC_TABLE_RADIUS,
    CSC_DOWN_TAPS = 2 * CSC_UP_TAPS,
    /* Other tables than Lanczos's have fewer, in the middle of those. */
    CSC_MATCHED_TAPS = 8,
    CSC_SHORT_TAPS = 4,
    /* The tap of the first luma sample of the pair that a chroma sample covers. */
    CSC_DOWN_OWN = CSC_UP_TAPS - 1,
    /* Going up, the tap of the last sample that is not beyond the result. */
    CSC_UP_OWN = CSC_TABLE_RADIUS - 1,
    CSC_TAP_BITS = 15, /* the fraction bits of a weight in fixed point */
    CSC_MAX_PHASES = 4,
};

/* The weights of the luma samples from 2n - CSC_DOWN_OWN on, for chroma sample n. */
typedef struct CscDownTaps {
    float weights[CSC_DOWN_TAPS];
    int16_t words[CSC_DOWN_TAPS]; /* the same in fixed point */
    float steps[CSC_DOWN_TAPS];   /* the same curve, for each sample less the one before it */
} CscDownTaps;

/* The weights of the samples from n + first on, for a result that sample n covers. */
typedef struct CscUpTaps {
    float weights[CSC_UP_TAPS];
    int32_t words[CSC_UP_TAPS]; /* the same in fixed point */
    int first;
} CscUpTaps;

/* One axis of a field. A progressive picture is field 0. */
typedef struct CscFieldTaps {
    CscDownTaps down;
    CscUpTaps up[CSC_MAX_PHASES]; /* by the result's place among those that n covers */
} CscFieldTaps;

typedef struct CscTables {
    CscFieldTaps horizontal;
    CscFieldTaps vertical[2];
    int down_count; /* how many taps count, going down */
} CscTables;

/* All but Lanczos are linear where they go up or shift. */
typedef enum CscTableKind {
    CSC_TABLE_LANCZOS,
    CSC_TABLE_MATCHED,
    CSC_TABLE_LINEAR,   /* those of csc_taps_down() */
    CSC_TABLE_TRIANGLE, /* each pixel, as much as linear interpolation gives it of the sample */
} CscTableKind;

/* Along each axis, makes only the taps that go down, or only those that go up or shift. */
CscTables csc_make_tables(CscTableKind kind, const CscGrid *from, const CscGrid *to);

CscDownTaps csc_make_down_taps(CscTableKind kind, int siting);

/* The ends of so many taps in the middle of a table that goes down. */
static inline int csc_first_tap(int count)
{
    return (CSC_DOWN_TAPS - count) / 2;
}

static inline int csc_last_tap(int count)
{
    return csc_first_tap(count) + count - 1;
}

/* Going down in fixed point, along either axis. The sum has CSC_TAP_BITS more bits. */
int32_t csc_halve_words(const CscDownTaps *taps, const int32_t samples[CSC_DOWN_TAPS]);

/* Going down along a row in floats. */
float csc_halve_floats(const CscDownTaps *taps, const float samples[CSC_DOWN_TAPS]);

/* Going down from row to row in floats, in an order that can take the rows as they come. */
float csc_halve_rows(const CscDownTaps *taps, const float samples[CSC_DOWN_TAPS]);

/* Going up in fixed point, along either axis. The sum is rounded to `shift` bits fewer. */
int32_t csc_interpolate_words(const CscUpTaps *taps, const int32_t samples[CSC_UP_TAPS], int shift);

/* Going up in floats. */
float csc_interpolate(const CscUpTaps *taps, const float samples[CSC_UP_TAPS]);

/* The same midway between two samples of a half-width row, where the weights come in pairs. */
float csc_interpolate_midway(const CscUpTaps *taps, const float samples[CSC_UP_TAPS]);

/* Going up or shifting in floats, such that equal samples give themselves. */
float csc_interpolate_differences(const CscUpTaps *taps, const float samples[CSC_UP_TAPS]);

#endif
