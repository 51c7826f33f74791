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
    CSC_CODING_INTEGER,
    CSC_CODING_FLOAT,   /* IEEE 754 */
    CSC_CODING_PALETTE, /* a byte picks the dword of the palette that holds the samples */
    CSC_CODING_RGB16,   /* a word holds three colours of five or six bits: see rgb16.h */
} CscCoding;

typedef enum CscByteOrder {
    CSC_NATIVE_ENDIAN,
    CSC_LITTLE_ENDIAN,
    CSC_BIG_ENDIAN,
} CscByteOrder;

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
    bool is_ycbcr;      /* grey is not, until a recipe takes it for luma */
    bool has_alpha;     /* if not, a fourth component is padding */
    uint8_t bits;       /* of a sample */
    uint8_t unit;       /* the bytes of what holds it: a byte, a word or a dword */
    uint8_t coding;     /* a CscCoding */
    uint8_t byte_order; /* a CscByteOrder */
    uint8_t chroma_shift_x;
    uint8_t chroma_shift_y;
    CscComponent components[4]; /* R G B A, or Y Cb Cr A */

    /* Only a recipe's own copy has these. */
    bool clips;     /* floats are clamped to 0..1 as they are read */
    uint16_t white; /* of rgb16: its code in the RGB that stands in for it, which has `bits` */
} CscLayout;

typedef struct CscPlanes {
    uint8_t *data[4];
    ptrdiff_t stride[4];
} CscPlanes;

static inline bool csc_is_chroma(const CscLayout *layout, int component)
{
    return layout->is_ycbcr && (component == CSC_CB || component == CSC_CR);
}

static inline bool csc_has_chroma(const CscLayout *layout)
{
    return layout->is_ycbcr && layout->components[CSC_CB].step;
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

/* The bits of a row that lie ahead of a component's first sample. */
static inline int csc_first_bit(const CscLayout *layout, int component)
{
    return 8 * layout->components[component].offset + layout->components[component].shift;
}

/* Grey is RGB whose three colours are one sample, or else YCbCr with no chroma. */
static inline bool csc_is_grey(const CscLayout *layout)
{
    return layout->components[CSC_R].plane == layout->components[CSC_G].plane &&
           csc_first_bit(layout, CSC_R) == csc_first_bit(layout, CSC_G);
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

static inline bool csc_is_rgb16(const CscLayout *layout)
{
    return layout->coding == CSC_CODING_RGB16;
}

/* Whether a dword holds a pixel: three samples of ten bits, and two bits of padding. */
static inline bool csc_has_ten_bit_fields(const CscLayout *layout)
{
    return layout->unit == 4 && layout->coding == CSC_CODING_INTEGER;
}

/* The bits that a component has in the picture. */
static inline int csc_stored_bits(const CscLayout *layout, int component)
{
    /* G lies between the other two, the lower of which starts at bit 0. */
    if (csc_is_rgb16(layout))
        return component == CSC_G ? csc_first_bit(layout, CSC_R) + csc_first_bit(layout, CSC_B) - 5
                                  : 5;
    return component == CSC_ALPHA && csc_has_ten_bit_fields(layout) ? 2 : layout->bits;
}

/* The highest code of an integer sample. */
static inline int32_t csc_top_code(int bits)
{
    return (1 << bits) - 1;
}

/* The code of white in full range, if the layout had this many bits. */
static inline int32_t csc_full_white(const CscLayout *layout, int bits)
{
    return layout->white && bits == layout->bits ? layout->white : csc_top_code(bits);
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
