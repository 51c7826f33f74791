/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_samples.h"

#include <math.h>
#include <string.h>

static inline bool is_big_endian(const ModelLayout *layout)
{
    const uint16_t one = 1;
    if (layout->byte_order == MODEL_CPU_ORDER)
        return *(const uint8_t *)&one == 0;
    return layout->byte_order == MODEL_BIG_ENDIAN;
}

static inline uint32_t load_word(const uint8_t *bytes, int size, bool big_endian)
{
    if (size == 1)
        return bytes[0];
    const uint32_t a = bytes[0], b = bytes[1];
    if (size == 2)
        return big_endian ? a << 8 | b : b << 8 | a;
    const uint32_t c = bytes[2], d = bytes[3];
    return big_endian ? a << 24 | b << 16 | c << 8 | d : d << 24 | c << 16 | b << 8 | a;
}

static inline void store_word(uint8_t *bytes, int size, bool big_endian, uint32_t word)
{
    for (int i = 0; i < size; i++, word >>= 8)
        bytes[big_endian ? size - 1 - i : i] = (uint8_t)word;
}

uint32_t model_top_code(const ModelLayout *layout, int component)
{
    return UINT32_MAX >> (32 - model_depth(layout, component));
}

static inline uint32_t own_bits(const ModelLayout *layout, int component)
{
    return model_top_code(layout, component) << layout->component[component].shift;
}

/* The bits of a sample's word that belong to any component. */
static inline uint32_t used_bits(const ModelLayout *layout, int component)
{
    if (layout->sample_bytes == 4)
        return UINT32_MAX;
    if (model_is_rgb16(layout))
        return own_bits(layout, 0) | own_bits(layout, 1) | own_bits(layout, 2);
    return own_bits(layout, component);
}

double model_full_scale(const ModelLayout *layout)
{
    return layout->is_float ? 1 : model_top_code(layout, 0);
}

/* A sign, five bits of exponent with a bias of 15, and ten of fraction. */
static double half_value(uint32_t code)
{
    const int exponent = (int)(code >> 10 & 31), fraction = (int)(code & 1023);
    const double subnormal_step = 1.0 / (1 << 24);
    double size = fraction * subnormal_step;
    if (exponent == 31)
        size = fraction ? NAN : INFINITY;
    else if (exponent)
        size = (1024 + fraction) * subnormal_step * (1 << (exponent - 1));
    return code >> 15 ? -size : size;
}

static uint32_t half_code(double value)
{
    uint64_t steps = (uint64_t)(int64_t)(fabs(value) * (1 << 24));
    uint32_t doublings = 0;
    for (; steps >= 2048; steps >>= 1)
        doublings++;
    return (value < 0 ? 0x8000 : 0) + (doublings << 10) + (uint32_t)steps;
}

double model_value_of(const ModelLayout *layout, uint32_t code)
{
    if (!layout->is_float)
        return code;
    if (layout->depth == 16)
        return half_value(code);
    float real;
    memcpy(&real, &code, sizeof(real));
    return real;
}

uint32_t model_code_of(const ModelLayout *layout, double value)
{
    if (!layout->is_float)
        return (uint32_t)value;
    if (layout->depth == 16)
        return half_code(value);
    const float real = (float)value;
    uint32_t code;
    memcpy(&code, &real, sizeof(code));
    return code;
}

uint32_t model_load(const ModelLayout *layout, int component, const uint8_t *sample)
{
    const uint32_t word = load_word(sample, layout->sample_bytes, is_big_endian(layout));
    return word >> layout->component[component].shift & model_top_code(layout, component);
}

static inline void store_codes(const ModelLayout *layout, int component, uint8_t *sample, int count,
                               const uint32_t *codes)
{
    const int size = layout->sample_bytes;
    const int step = layout->component[component].step, shift = layout->component[component].shift;
    if (size == 1) {
        for (int x = 0; x < count; x++)
            sample[x * step] = (uint8_t)codes[x];
        return;
    }
    const bool big_endian = is_big_endian(layout);
    const uint32_t own = own_bits(layout, component), others = used_bits(layout, component) & ~own;
    for (int x = 0; x < count; x++) {
        const uint32_t kept = others ? load_word(sample + x * step, size, big_endian) & others : 0;
        store_word(sample + x * step, size, big_endian, kept | (codes[x] << shift & own));
    }
}

void model_store(const ModelLayout *layout, int component, uint8_t *sample, uint32_t code)
{
    store_codes(layout, component, sample, 1, &code);
}

void model_store_codes(const ModelLayout *layout, int component, uint8_t *sample, int count,
                       const uint32_t *codes)
{
    store_codes(layout, component, sample, count, codes);
}

void model_load_values(const ModelLayout *layout, int component, const uint8_t *sample, int count,
                       double *restrict values)
{
    const int size = layout->sample_bytes;
    const int step = layout->component[component].step, shift = layout->component[component].shift;
    const bool big_endian = is_big_endian(layout);
    const uint32_t top = model_top_code(layout, component);
    if (size == 1)
        for (int x = 0; x < count; x++)
            values[x] = sample[x * step];
    else if (layout->is_float)
        for (int x = 0; x < count; x++)
            values[x] = model_value_of(layout, load_word(sample + x * step, size, big_endian));
    else
        for (int x = 0; x < count; x++)
            values[x] = load_word(sample + x * step, size, big_endian) >> shift & top;
}

int model_find_stray_bits(const ModelLayout *layout, int component, const uint8_t *sample,
                          int count)
{
    const uint32_t stray = UINT16_MAX & ~used_bits(layout, component);
    if (layout->sample_bytes != 2 || !stray)
        return count;
    const ModelComponent *where = &layout->component[component];
    int x = 0;
    while (x < count && !(load_word(sample + x * where->step, 2, is_big_endian(layout)) & stray))
        x++;
    return x;
}
