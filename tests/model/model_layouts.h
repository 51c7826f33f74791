/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where each format keeps its samples, after FFmpeg's descriptions in pixfmt.h. */

#ifndef MODEL_LAYOUTS_H
#define MODEL_LAYOUTS_H

#include <stdbool.h>
#include <stddef.h>

#include <csc.h>

/* Components are R G B or Y Cb Cr, and then alpha or padding. */
enum {
    MODEL_ALPHA = 3,
    MODEL_COMPONENTS = 4
};

typedef enum ModelSide {
    MODEL_RGB,
    MODEL_YCBCR,
    MODEL_GREY /* whichever the target is not; its three components are the same sample */
} ModelSide;

typedef enum ModelByteOrder {
    MODEL_CPU_ORDER,
    MODEL_LITTLE_ENDIAN,
    MODEL_BIG_ENDIAN
} ModelByteOrder;

typedef struct ModelComponent {
    int plane;
    int offset; /* bytes to the first sample of a row */
    int step;   /* bytes between samples; 0 if the format lacks the component */
    int shift;  /* bits below the sample in its word */
} ModelComponent;

typedef struct ModelLayout {
    const char *name;
    CscFormat format;
    ModelSide side;
    int shift_x, shift_y; /* log2 of the chroma subsampling */
    int sample_bytes;     /* of the word that holds a sample */
    int depth;            /* the bits of a sample */
    bool is_float;
    ModelByteOrder byte_order;
    bool has_alpha; /* else a fourth component is padding */
    ModelComponent component[MODEL_COMPONENTS];
} ModelLayout;

enum {
    MODEL_LAYOUT_COUNT = 99
};
extern const ModelLayout model_layouts[MODEL_LAYOUT_COUNT]; /* in the order of CscFormat */

/* Both return NULL if there is no such format. */
const ModelLayout *model_layout(CscFormat format);
const ModelLayout *model_layout_named(const char *name);

bool model_is_writable(const ModelLayout *layout);

/* If so, plane 0 holds indices, and the components describe the entries in plane 1. */
static inline bool model_has_palette(const ModelLayout *layout)
{
    return layout->format == CSC_FORMAT_PAL8;
}

/* The side that the source of a conversion is on, even if it is grey. */
ModelSide model_source_side(const ModelLayout *from, const ModelLayout *to);

/* The size of a component, in samples. */
int model_columns(const ModelLayout *layout, int component, int width);
int model_rows(const ModelLayout *layout, int component, int height);

int model_planes(const ModelLayout *layout);
size_t model_plane_row_bytes(const ModelLayout *layout, int plane, int width);
int model_plane_rows(const ModelLayout *layout, int plane, int height);

/* The address of a sample, in the component's own coordinates, or of its palette entry. */
const uint8_t *model_source_sample(const ModelLayout *layout, const CscSource *source,
                                   int component, int x, int y);
uint8_t *model_target_sample(const ModelLayout *layout, const CscTarget *target, int component,
                             int x, int y);

#endif
