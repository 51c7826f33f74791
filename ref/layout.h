/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a pixel format keeps its samples. */

#ifndef CSC_REF_LAYOUT_H
#define CSC_REF_LAYOUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    CSC_R,
    CSC_G,
    CSC_B,
    CSC_ALPHA
};
enum {
    CSC_Y,
    CSC_CB,
    CSC_CR
};

/* Sample x of a row is at byte `offset + x * step` of its plane. */
typedef struct CscComponent {
    uint8_t plane;
    uint8_t offset;
    uint8_t step; /* 0 if the format has no such component */
} CscComponent;

typedef struct CscLayout {
    const char *name;
    bool is_rgb;
    bool has_alpha;       /* if not, a fourth component is padding */
    uint8_t sample_bytes; /* above 1: a full-precision target */
    uint8_t chroma_shift_x;
    uint8_t chroma_shift_y;
    CscComponent components[4]; /* R G B A, or Y Cb Cr A */
} CscLayout;

typedef struct CscPlanes {
    uint8_t *data[4];
    ptrdiff_t stride[4];
} CscPlanes;

static inline bool csc_is_planar(const CscLayout *layout)
{
    return layout->components[1].plane != layout->components[2].plane;
}

static inline int csc_subsampled(int size, int shift)
{
    return (size + (1 << shift) - 1) >> shift;
}

/* Row y of the plane that holds a component. */
static inline uint8_t *csc_row(const CscPlanes *planes, const CscLayout *layout, int component,
                               int y)
{
    const int plane = layout->components[component].plane;
    return planes->data[plane] + y * planes->stride[plane];
}

#endif
