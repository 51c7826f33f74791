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

typedef enum CscCoding {
    CSC_CODING_NATIVE, /* integers in the CPU's byte order */
    CSC_CODING_LITTLE_ENDIAN,
    CSC_CODING_BIG_ENDIAN,
    CSC_CODING_FLOAT,   /* IEEE 754 in the CPU's byte order */
    CSC_CODING_PALETTE, /* a byte picks the dword of the palette that holds the samples */
} CscCoding;

enum {
    CSC_PALETTE_PLANE = 1,
    CSC_PALETTE_BYTES = 1024,
};

/* Sample x of a row is in the unit at byte `offset + x * step`, from bit `shift` up. */
typedef struct CscComponent {
    uint8_t plane;
    uint8_t offset;
    uint8_t step; /* 0 if the format has no such component */
    uint8_t shift;
} CscComponent;

typedef struct CscLayout {
    const char *name;
    bool is_ycbcr;  /* grey is not */
    bool has_alpha; /* if not, a fourth component is padding */
    uint8_t bits;   /* of a sample */
    uint8_t unit;   /* the bytes of what holds it: a byte, a word or a dword */
    uint8_t coding; /* a CscCoding */
    uint8_t chroma_shift_x;
    uint8_t chroma_shift_y;
    CscComponent components[4]; /* R G B A, or Y Cb Cr A */
} CscLayout;

typedef struct CscPlanes {
    uint8_t *data[4];
    ptrdiff_t stride[4];
} CscPlanes;

static inline bool csc_is_chroma(const CscLayout *layout, int component)
{
    return layout->is_ycbcr && (component == CSC_CB || component == CSC_CR);
}

static inline bool csc_is_planar(const CscLayout *layout)
{
    return layout->components[1].plane != layout->components[2].plane;
}

/* Whether luma and chroma share a plane, in pairs of pixels. */
static inline bool csc_is_packed_422(const CscLayout *layout)
{
    return layout->chroma_shift_x &&
           layout->components[CSC_Y].plane == layout->components[CSC_CB].plane;
}

/* Grey is described as RGB whose three colours are one sample. On its way to RGB, that is luma. */
static inline bool csc_is_grey(const CscLayout *layout)
{
    const CscComponent *red = &layout->components[CSC_R], *green = &layout->components[CSC_G];
    return red->plane == green->plane && red->offset == green->offset && red->shift == green->shift;
}

static inline bool csc_has_palette(const CscLayout *layout)
{
    return layout->coding == CSC_CODING_PALETTE;
}

/* Whether chroma is 4:4:0, 4:1:1 or 4:1:0, which only a source can have. */
static inline bool csc_has_rare_chroma(const CscLayout *layout)
{
    return layout->chroma_shift_x == 2 || layout->chroma_shift_y > layout->chroma_shift_x;
}

static inline bool csc_is_float(const CscLayout *layout)
{
    return layout->coding == CSC_CODING_FLOAT;
}

/* The highest code of an integer sample. */
static inline int32_t csc_top_code(int bits)
{
    return (1 << bits) - 1;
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
