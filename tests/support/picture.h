/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Pictures whose planes lie against guard pages, with known bytes around each row. */

#ifndef SUPPORT_PICTURE_H
#define SUPPORT_PICTURE_H

#include <stdbool.h>

#include "guarded.h"
#include "model_layouts.h"
#include "random.h"

/* Where a plane lies in its memory. All zeros is top-down, tight, and right after a guard page. */
typedef struct Placement {
    bool at_end;      /* against the guard page that follows */
    bool bottom_up;   /* with a negative stride */
    size_t gap;       /* bytes from that guard page, which set the alignment */
    size_t padding;   /* bytes between rows */
    size_t alignment; /* if not 0, more padding makes the stride a multiple of this */
} Placement;

typedef struct Plane {
    Guarded memory;
    size_t row_bytes;
    int rows;
} Plane;

/* Start from zeros. A picture keeps its memory when it is placed again, as mapping is slow. */
typedef struct Picture {
    const ModelLayout *layout;
    int width, height;
    int plane_count;
    Plane planes[CSC_MAX_PLANES];
    CscSource source; /* two views of the same rows */
    CscTarget target;
} Picture;

/* These give a picture its format, size and strides, and leave it blank. */
void picture_place(Picture *picture, CscFormat format, int width, int height, Placement placement);
void picture_place_randomly(Picture *picture, CscFormat format, int width, int height,
                            Random *random);

void picture_free(Picture *picture);

uint8_t *picture_row(const Picture *picture, int plane, int y);

/* A sample, in the coordinates of its component. */
uint8_t *picture_sample(const Picture *picture, int component, int x, int y);

/* Noise with stretches of extremes and patches of alpha. Floats get NaNs and the like too. */
void picture_fill_randomly(const Picture *picture, Random *random);

/* Sets a row of R G B or Y Cb Cr in an 8-bit picture with no palette, or all of them. */
void picture_fill_row(const Picture *picture, int y, const uint8_t colour[3]);
void picture_fill(const Picture *picture, const uint8_t colour[3]);

void picture_blank_row(const Picture *picture, int plane, int y);
bool picture_row_is_blank(const Picture *picture, int plane, int y);

/* Fails if a byte just before or after any row was written. */
void expect_margins_blank(const Picture *picture);

/* Fails if a row, or a byte around one, was written. */
void expect_blank(const Picture *picture);

void expect_same_row(const Picture *found, const Picture *expected, int plane, int y);
void expect_same_picture(const Picture *found, const Picture *expected);

#endif
