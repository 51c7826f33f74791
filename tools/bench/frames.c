/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "frames.h"

#include <stdlib.h>
#include <string.h>

enum {
    CACHE_LINE = 64
};

Frames allocate_frames(CscFormat format, const WorkingSet *set, int count)
{
    Frames frames = { .format = format, .count = count };
    for (int p = 0; p < csc_format_planes(format); p++) {
        size_t row_bytes;
        int rows;
        csc_plane_size(format, set->width, set->height, p, &row_bytes, &rows);
        frames.offsets[p] = frames.frame_bytes;
        frames.strides[p] = (ptrdiff_t)row_bytes;
        frames.frame_bytes += row_bytes * rows;
    }
    /* A line to spare: zimg may read a sample past the last row. */
    frames.bytes = aligned_alloc(CACHE_LINE, frames.frame_bytes * count + CACHE_LINE);
    if (!frames.bytes)
        die("out of memory for %d %s frames", count, set->name);
    memset(frames.bytes, 0, frames.frame_bytes * count);
    return frames;
}

CscSource source_of(const Frames *frames, int index)
{
    const CscTarget target = target_of(frames, index);
    CscSource source;
    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        source.data[p] = target.data[p];
        source.stride[p] = target.stride[p];
    }
    return source;
}

CscTarget target_of(const Frames *frames, int index)
{
    CscTarget target = { 0 };
    for (int p = 0; p < CSC_MAX_PLANES && frames->strides[p]; p++) {
        target.data[p] = frames->bytes + frames->frame_bytes * index + frames->offsets[p];
        target.stride[p] = frames->strides[p];
    }
    return target;
}

void convert_once(const CscConversion *job, const Frames *from, const Frames *to)
{
    CscConversion conversion = *job;
    conversion.source_format = from->format;
    conversion.target_format = to->format;
    const CscSource source = source_of(from, 0);
    const CscTarget target = target_of(to, 0);

    CscPlan *plan;
    CscError error = csc_plan_create(&conversion, &plan);
    if (!error)
        error = csc_convert(plan, &source, &target);
    if (error)
        die("%s", csc_error_message(error));
    csc_plan_free(plan);
}

static uint8_t wave(int phase)
{
    return (uint8_t)(40 + abs(phase % 320 - 160));
}

void paint_frames(const Frames *frames, const WorkingSet *set)
{
    const Frames waves = allocate_frames(CSC_FORMAT_RGB24, set, 1);
    uint8_t *sample = waves.bytes;
    for (int y = 0; y < set->height; y++) {
        for (int x = 0; x < set->width; x++) {
            *sample++ = wave(x / 2);
            *sample++ = wave(y / 2 + 70);
            *sample++ = wave((x + y) / 3 + 200);
        }
    }

    CscConversion job = CSC_CONVERSION_INIT;
    job.width = set->width;
    job.height = set->height;
    if (!csc_format_is_writable(frames->format)) {
        for (size_t i = 0; i < frames->frame_bytes; i++)
            frames->bytes[i] = wave((int)(i / 2));
    } else {
        convert_once(&job, &waves, frames);
    }
    free(waves.bytes);

    for (int i = 1; i < frames->count; i++)
        memcpy(frames->bytes + frames->frame_bytes * i, frames->bytes, frames->frame_bytes);
}
