/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A conversion in progress: the ideal level of each sample, and how the target stores a level. */

#ifndef MODEL_FRAME_H
#define MODEL_FRAME_H

#include "equations.h"
#include "model_layouts.h"

typedef struct Frame {
    const CscConversion *conversion;
    const CscSource *source;
    const ModelLayout *from, *to;
    bool round, saturate;
    int32_t ceiling; /* no level gets past this, whatever its error */
    int32_t *inputs[3];
    int32_t *levels;
    int32_t *found; /* a row for the levels of a result under test */
} Frame;

Frame frame_open(const CscConversion *conversion, const CscSource *source);
void frame_close(Frame *frame);

/* Fills `levels` with a row of a target component, ahead of the stages. Returns its length. */
int frame_levels(const Frame *frame, int component, int y);

/* The target's fourth component. */
uint8_t frame_alpha(const Frame *frame, int x, int y);

/* Whether the target's rows end in a spare luma sample, which repeats the one before it. */
bool frame_has_spare_luma(const Frame *frame);

/* A sample's code is the number that the target holds, whether a byte, a word or a float. */
typedef struct Coding {
    int sample_bytes;
    double zero; /* the code of level 0 */
    double step; /* the codes in one 8-bit step */
} Coding;

Coding frame_coding(const Frame *frame, int component);

static inline int32_t frame_staged(const Frame *frame, int32_t level)
{
    level = level < frame->ceiling ? level : frame->ceiling;
    return level_staged(level, frame->round, frame->saturate);
}

/* The code of a level in one of the two full-precision formats. */
static inline double full_precision_code(const Coding *coding, int32_t level)
{
    if (coding->sample_bytes == sizeof(float)) {
        /* The documented w * (1.0f / 32640): a power of two between the two changes no bit. */
        const float scale = 1.0f / LEVEL_WHITE;
        const volatile float code = (float)level * scale; /* an x87 would keep more bits */
        return code;
    }
    const int32_t code = (int32_t)(level * (coding->step / LEVEL_ONE) + (coding->zero + 0.5));
    return code < 0 ? 0 : code > UINT16_MAX ? UINT16_MAX : code;
}

#endif
