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
    MODEL_GREY /* see model_source_side(); its three components are the same sample */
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
    int depth;  /* 0 if it is the layout's */
} ModelComponent;

typedef struct ModelLayout {
    const char *name;
    CscFormat format;
    ModelSide side;
    int shift_x, shift_y; /* log2 of the chroma subsampling */
    int sample_bytes;     /* of the word that holds a sample */
    int depth;            /* the bits of the deepest sample; see model_depth() */
    ModelByteOrder byte_order;
    bool is_float;
    bool has_alpha; /* else a fourth component is padding */
    ModelComponent component[MODEL_COMPONENTS];
} ModelLayout;

enum {
    MODEL_LAYOUT_COUNT = 148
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

/* rgb565 and its like, whose three samples share a word of 16 bits. */
static inline bool model_is_rgb16(const ModelLayout *layout)
{
    return layout->depth < 8;
}

static inline bool model_has_limited_range(const ModelLayout *layout)
{
    return !layout->is_float && !model_is_rgb16(layout);
}

static inline bool model_is_grey(const ModelLayout *layout)
{
    return layout->side == MODEL_GREY;
}

/* The components ahead of alpha that have samples of their own. */
static inline int model_colours(const ModelLayout *layout)
{
    return model_is_grey(layout) ? 1 : 3;
}

static inline bool model_is_subsampled(const ModelLayout *layout)
{
    return layout->shift_x || layout->shift_y;
}

/* Whether a component has samples of its own, if only of padding. Grey has no second or third. */
static inline bool model_has_component(const ModelLayout *layout, int component)
{
    if (component == MODEL_ALPHA)
        return layout->component[component].step != 0;
    return component < model_colours(layout);
}

/* The bits of a component's samples. */
static inline int model_depth(const ModelLayout *layout, int component)
{
    const int depth = layout->component[component].depth;
    return depth ? depth : layout->depth;
}

/*
 * The sides that the formats of a conversion are on, even if they are grey. These choose the field
 * that gives the range. A signal's side also heeds CSC_MATRIX_GBR.
 */
ModelSide model_source_side(const ModelLayout *from, const ModelLayout *to);
ModelSide model_target_side(const ModelLayout *to);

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
