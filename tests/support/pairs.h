/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* There are some 18000 pairs of formats. These pick the ones that stand for the rest. */

#ifndef SUPPORT_PAIRS_H
#define SUPPORT_PAIRS_H

#include "model_layouts.h"
#include "random.h"

/* Whether version 1.0 converted the pair. These have kernels of their own. */
bool is_released_pair(CscFormat from, CscFormat to);

/* Each of these steps through some of what next_format_pair() does, and starts alike. */
bool next_released_pair(CscFormat *from, CscFormat *to);

/* The released pairs, and enough others for each format to meet several of the other side. */
bool next_covering_pair(CscFormat *from, CscFormat *to);

/* Those, and several of its own side. */
bool next_any_covering_pair(CscFormat *from, CscFormat *to);

/* The released pairs, and every other one of the rest. */
bool next_alternate_pair(CscFormat *from, CscFormat *to);

/* One pair for each two depths in each direction: planar 4:4:4, with no alpha. */
bool next_depth_pair(CscFormat *from, CscFormat *to);

/* The same for each two depths on one side; and both kinds together. */
bool next_same_side_depth_pair(CscFormat *from, CscFormat *to);
bool next_any_depth_pair(CscFormat *from, CscFormat *to);

/* The planar format with no alpha that has the samples of `layout`, with this subsampling. */
CscFormat planar_format(const ModelLayout *layout, int shift_x, int shift_y);

/* Draws a format that `format` converts to, or from, on either side. It has 8 bits if `bytes`. */
CscFormat choose_target(CscFormat format, bool bytes, Random *random);
CscFormat choose_source(CscFormat format, bool bytes, Random *random);

/* Draws a target of one side. */
CscFormat choose_target_on(ModelSide side, bool bytes, Random *random);

/* Whether either side is subsampled. */
bool is_subsampled(const CscConversion *conversion);

/* Log2 of the vertical subsampling of the side that has more of it. */
int coarser_shift_y(const CscConversion *conversion);

/* Makes each side that is YCbCr planar 4:2:0 of the same depth. */
void subsample(CscConversion *conversion);

#endif
