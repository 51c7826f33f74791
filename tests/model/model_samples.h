/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Reading and writing samples. A code is a sample's own bits, and a value is the number that they
 * stand for: the same for an integer, and by IEEE 754 for a float.
 */

#ifndef MODEL_SAMPLES_H
#define MODEL_SAMPLES_H

#include <stdint.h>

#include "model_layouts.h"

/* The code with every bit set. */
uint32_t model_top_code(const ModelLayout *layout, int component);

/* The value of white in RGB, and of opaque alpha. In rgb565, green has its own top code. */
double model_full_scale(const ModelLayout *layout);

double model_value_of(const ModelLayout *layout, uint32_t code);

/* An integer must be a code, and a half must be finite as one. A half is truncated. */
uint32_t model_code_of(const ModelLayout *layout, double value);

/* `sample` is from model_source_sample() or model_target_sample(), at any alignment. */
uint32_t model_load(const ModelLayout *layout, int component, const uint8_t *sample);

/* Stores the low bits of `code`, and clears the bits that belong to no component. */
void model_store(const ModelLayout *layout, int component, uint8_t *sample, uint32_t code);

/* The same for `count` samples, from `sample` on. */
void model_store_codes(const ModelLayout *layout, int component, uint8_t *sample, int count,
                       const uint32_t *codes);

/* The values of `count` samples, from `sample` on. */
void model_load_values(const ModelLayout *layout, int component, const uint8_t *sample, int count,
                       double *values);

/* The first of `count` samples with a bit set that belongs to no component, or else `count`. */
int model_find_stray_bits(const ModelLayout *layout, int component, const uint8_t *sample,
                          int count);

#endif
