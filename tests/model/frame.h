/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A conversion in progress: the ideal level of each sample, and how the target stores a level. */

#ifndef MODEL_FRAME_H
#define MODEL_FRAME_H

#include "equations.h"
#include "model_samples.h"
#include "resample.h"
#include "transparency.h"

typedef enum Storage {
    STORED_AS_CODE,       /* the whole steps of the level */
    STORED_AS_WORD,       /* 16-bit YCbCr or grey from 8 bits: 8-bit steps with their fraction */
    STORED_AS_WORD_FLOAT, /* floats from 8 bits: the same, over 255 */
    STORED_AS_FLOAT,      /* other floats from integers: the source's steps, over its top code */
    STORED_AS_REAL,       /* plain floats from RGB, which have no levels: see frame_real_codes() */
    STORED_AS_BLEND       /* floats from floats over a background: see frame_blend() */
} Storage;

enum {
    DITHER_SIDE = 8
};

typedef struct Frame {
    const CscConversion *conversion;
    const ModelLayout *from, *to;
    Resampler resampler;
    Transparency *transparency; /* NULL unless alpha has a part in the colours */
    Equations equations;
    Storage storage;
    int level_depths[3]; /* of the steps that each component's levels count */
    bool round, saturate;
    bool bounded; /* never rolls over, even with saturate off */

    /* For the row in hand: */
    Level top; /* the highest code of those steps */
    Stages stages;
    Level dither[DITHER_SIDE]; /* the thresholds, less rounding's half */
    double *inputs[3];
    int inputs_at[3]; /* the row of the target that each holds, doubled, plus 1 if subsampled */
    double *outliers; /* see resample_outliers(); NULL unless the matrix takes floats */
    Level *levels;
    double *values; /* two rows for a result under test: as read, and as levels */
    Level *found;
    uint32_t *codes; /* a row of the ideal result */
} Frame;

Frame frame_open(const CscConversion *conversion, const CscSource *source);
void frame_close(Frame *frame);

/*
 * Takes a row of a target component in hand, and fills `levels` with it, ahead of the stages.
 * Returns its length.
 */
int frame_levels(Frame *frame, int component, int y);

/* The level of column `x` of that row, if these errors crept into its inputs. */
Level frame_level_with(const Frame *frame, int component, int x, const double errors[3]);

/* What the stages get for column `x` of that row. */
static inline Level frame_dithered(const Frame *frame, int x)
{
    return frame->levels[x] + frame->dither[x & (DITHER_SIDE - 1)];
}

/* The value of the target's fourth component, if `error` codes crept in ahead of its rounding. */
double frame_alpha(const Frame *frame, int x, int y, double error);

/* Whether a component that is STORED_AS_REAL is a copy of any float that the source has for it. */
bool frame_copies_bits(const Frame *frame, int component);

/* Fills `codes` with a row of a component, alpha too, that is STORED_AS_REAL. */
void frame_real_codes(const Frame *frame, int component, int y);

/* Returns a row of a component that is STORED_AS_BLEND, in real numbers. */
const double *frame_blend(const Frame *frame, int component, int y);

/* Whether the target's rows end in a spare luma sample, which repeats the one before it. */
bool frame_has_spare_luma(const Frame *frame);

/*
 * With saturate off, a level keeps its low bits up to the first, and saturates past the second. A
 * full scale is 2^n codes.
 */
enum {
    WRAPPING_FULL_SCALES = 16,
    SATURATING_FULL_SCALES = 64
};

/* How the targets that keep a level's fraction store it. */
typedef struct Coding {
    Storage storage;
    double zero; /* the value of level 0 */
    double step; /* the value of one step */
} Coding;

Coding frame_coding(const Frame *frame, int component);

/* The volatiles stop an x87 from keeping more bits. */
static inline double fractional_value(const Coding *coding, Level level)
{
    if (coding->storage == STORED_AS_WORD_FLOAT) {
        /* The documented w * (1.0f / 32640): a power of two between the two changes no bit. */
        const float scale = 1.0f / (255 * LEVEL_ONE);
        const volatile float real = (float)level * scale;
        return real;
    }
    const double value = (double)level * (coding->step / LEVEL_ONE);
    if (coding->storage == STORED_AS_FLOAT) {
        const volatile float real = (float)value;
        return real;
    }
    const int32_t word = (int32_t)(value + (coding->zero + 0.5));
    return word < 0 ? 0 : word > UINT16_MAX ? UINT16_MAX : word;
}

/* The value that the target should hold for a level that has not been through the stages. */
double frame_value(const Frame *frame, const Coding *coding, Level level);

#endif
