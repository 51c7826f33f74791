/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Judging a result: the C tier answers to the model, and the other tiers to the C tier. */

#ifndef SUPPORT_VERIFY_H
#define SUPPORT_VERIFY_H

#include "model.h"
#include "picture.h"

/* Adds the accuracy to `report`, unless that is NULL. */
void expect_as_model(const CscConversion *conversion, const Picture *source, const Picture *result,
                     ModelReport *report);

/* The step of the coarser side, in the target's codes; 1 if either side is floats. */
double coarser_step(const CscConversion *conversion);

/*
 * Whether the right codes themselves have a mean error across the sides. YCgCo's terms are quarters
 * and halves, so between codes of one scale many results are ties. Half floats fall on as few
 * places between two codes. Only the ties of full-range chroma in fixed point cancel, as they go
 * towards neutral.
 */
bool rounds_many_ties(const CscConversion *conversion, int component);

/* Places `reference`, and fills it with the C tier's result. */
void convert_on_c_tier(const CscConversion *conversion, const Picture *source, Picture *reference);

/*
 * Holds the C tier against the model, and any other against the C tier. So a test that gives each
 * tier the same inputs runs the slow model only once. For the main thread only.
 */
void expect_right(const CscConversion *conversion, const Picture *source, const Picture *result);

/* Converts, and judges as expect_right() does. Only the C tier adds to `report`, unless NULL. */
void convert_and_measure(const CscConversion *conversion, const Picture *source,
                         ModelReport *report);

/* Converts on each of vector_tiers(), and holds the results against the C tier's. */
void expect_alike_on(const CscTier *tiers, const CscConversion *conversion, const Picture *source,
                     const Picture *reference);

/* A band must write its own rows as in `whole`, and no others. `target` starts and ends blank. */
void expect_band(const CscPlan *plan, const Picture *source, const Picture *target,
                 const Picture *whole, int first_row, int row_count);

#endif
