/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_PLAN_H
#define CSC_LIB_PLAN_H

#include "lib/csc.h"
#include "lib/pass.h"
#include "lib/row_taps.h"

typedef struct CscPlaneSizes {
    int count;
    size_t row_bytes[CSC_MAX_PLANES];
    int rows[CSC_MAX_PLANES];
} CscPlaneSizes;

struct CscPlan {
    _Alignas(CSC_MAX_BLOCK) uint8_t constants[CSC_CONSTANTS_SIZE];
    CscRecipe recipe;
    CscTier tier;
    const CscKernels *kernels; /* NULL: the reference does the work */
    CscPlaneSizes source;
    CscPlaneSizes target;
    bool stream; /* the pictures are too large for the cache */

    /* The passes over a row, in order. Only `matrix` is always there. */
    CscPass unpack; /* a rare source layout to a row buffer */
    CscPass blend;  /* two chroma rows to a row buffer */
    CscPass matrix;
    CscPass pack; /* a row buffer to a rare target layout */
    CscPass alpha;
    bool has_alpha_work; /* a pass, a copy or a fill */

    CscRowTaps row_taps;

    void *allocation;
};

/* One call's work. */
typedef struct CscBand {
    const CscPlan *plan;
    CscPlanes source; /* by component, and not by plane: see csc_component_row() */
    CscPlanes target;
    int first;
    int end;
    bool stream;
} CscBand;

/* Row y of the plane that holds a component, in one of a band's pictures. */
static inline uint8_t *csc_component_row(const CscPlanes *planes, int component, int y)
{
    return planes->data[component] + y * planes->stride[component];
}

/* Rows that pass through buffers are converted in spans, which fit the stack and the L1 cache. */
enum {
    CSC_SPAN = 2048,
    CSC_MAX_SPAN = CSC_SPAN + CSC_MAX_BLOCK,
};

/* The last span takes in a remainder of less than a block. */
static inline int csc_span_width(int x, int width)
{
    return width - x < CSC_MAX_SPAN ? width - x : CSC_SPAN;
}

void csc_choose_forward_passes(CscPlan *plan);
void csc_run_forward(const CscBand *band);

void csc_choose_inverse_passes(CscPlan *plan);
void csc_run_inverse(const CscBand *band);

void csc_choose_alpha_pass(CscPlan *plan);
void csc_convert_alpha(const CscBand *band, int y);

/* Fills in alpha for row y, where the matrix pass has not made it right already. */
static inline void csc_run_alpha(const CscBand *band, int y)
{
    if (band->plan->has_alpha_work)
        csc_convert_alpha(band, y);
}

#endif
