/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Describing conversions, and running those that must succeed. */

#ifndef SUPPORT_CONVERSION_H
#define SUPPORT_CONVERSION_H

#include "model_signals.h"
#include "picture.h"

/* As options: the six locations of chroma, and the two that fields tell apart. */
enum {
    SITING_COUNT = 8
};
extern const char *const every_siting[SITING_COUNT];

/* The matrices between RGB and YCbCr but for the datasheet's, which count up from BT.601. */
enum {
    ACCURATE_MATRICES = CSC_MATRIX_YCGCO
};

CscTier last_tier(void); /* by number */
CscTier tier_named(const char *name);

/* Starts a per-tier test: returns the tier that argv[1] names, or skips if it cannot run. */
CscTier tier_under_test(int argc, char **argv);

/*
 * Starts a test that runs all the tiers at once. Lists the vector tiers that can run, with
 * CSC_TIER_BEST after the last, and says which those are.
 */
enum {
    MAX_TIERS = 16
};
const CscTier *vector_tiers(void);

/* `options` is in the filter's spelling, with spaces between: "matrix=bt709 range=pc". */
CscConversion conversion_of(CscTier tier, CscFormat from, CscFormat to, int width, int height,
                            const char *options);

/* Steps through every pair of formats, of either side. Start with both at CSC_FORMAT_NONE. */
bool next_format_pair(CscFormat *from, CscFormat *to);

/* Steps through the accurate matrices in both ranges. Start from the datasheet. */
bool next_accurate_matrix(CscConversion *conversion);

CscMatrix choose_accurate_matrix(Random *random);

/*
 * Draws each side's matrix and range, the stages, the clipping and the resampling, with none of
 * Lanczos, dither, gbr and what extras.h draws. Across the sides RGB is in full range, and at times
 * a source field overrides one that says otherwise: model_source_signal() tells what holds.
 */
void choose_options(CscConversion *conversion, Random *random);

/* Adds one or both. They are drawn apart from the rest as they are slower, and need more rows. */
void choose_lanczos_or_dither(CscConversion *conversion, Random *random);

/* Dithers, with the round stage on if it was off. For floats, does nothing and returns false. */
bool add_dither(CscConversion *conversion);

/*
 * Each of these sets its option, and names an accurate matrix if that then needs one. If the option
 * would not apply, it does nothing and returns false. The first draws the colour, and whether the
 * source is premultiplied.
 */
bool add_background(CscConversion *conversion, Random *random);
bool add_weighted_alpha(CscConversion *conversion);
bool add_matched(CscConversion *conversion);

/* Draws where each side's chroma sits, and whether there are fields. */
void choose_siting(CscConversion *conversion, Random *random);

/* Takes one side or both that are 4:4:4 for G, B and R. If neither is, returns false. */
bool choose_gbr(CscConversion *conversion, Random *random);

/*
 * Limits RGB of 8 to 16 bits, with BT.601 in the datasheet's place. If there is none, does nothing
 * and returns false. From RGB to RGB, such a source that names its own range keeps it.
 */
bool limit_rgb(CscConversion *conversion);

/* Fails unless the plan is on the very tier that the conversion names. */
CscPlan *plan_of(const CscConversion *conversion);

/* Give a picture the conversion's format and size, with tight rows. */
void place_source(Picture *source, const CscConversion *conversion);
void place_target(Picture *target, const CscConversion *conversion);

/* Converts a whole picture, and fails if anything around the target's rows is written. */
void convert(const CscConversion *conversion, const Picture *source, const Picture *target);

/* Places the target first. */
void place_and_convert(const CscConversion *conversion, const Picture *source, Picture *target);

#endif
