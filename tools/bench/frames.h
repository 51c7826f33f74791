/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef BENCH_FRAMES_H
#define BENCH_FRAMES_H

#include "bench.h"

/* Frames one after another in one allocation, each with its planes back to back. */
typedef struct Frames {
    CscFormat format;
    int count;
    size_t frame_bytes;
    uint8_t *bytes;
    size_t offsets[CSC_MAX_PLANES];
    ptrdiff_t strides[CSC_MAX_PLANES];
} Frames;

Frames allocate_frames(CscFormat format, const WorkingSet *set, int count);

/* Gives every frame a smooth picture, on which all ways to resample nearly agree. */
void paint_frames(const Frames *frames, const WorkingSet *set);

CscSource source_of(const Frames *frames, int index);
CscTarget target_of(const Frames *frames, int index);

void convert_once(const CscConversion *job, const Frames *from, const Frames *to);

#endif
