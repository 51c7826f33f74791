/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A picture's samples at any depth, in the coordinates of their component. */

#ifndef SUPPORT_VALUES_H
#define SUPPORT_VALUES_H

#include "model_samples.h"
#include "picture.h"

int picture_columns(const Picture *picture, int component);
int picture_rows(const Picture *picture, int component);

uint32_t picture_code(const Picture *picture, int component, int x, int y);
void picture_set_code(const Picture *picture, int component, int x, int y, uint32_t code);

double picture_value(const Picture *picture, int component, int x, int y);
void picture_set_value(const Picture *picture, int component, int x, int y, double value);

/* Sets a whole component. */
void picture_fill_code(const Picture *picture, int component, uint32_t code);

/* Fails unless the whole component has this code. */
void expect_flat_code(const Picture *picture, int component, uint32_t code);

/* Fails unless the component has the same codes in both, whatever their layouts. */
void expect_same_codes(const Picture *found, const Picture *expected, int component);

/* The same for integers that may differ by `codes`. */
void expect_near_codes(const Picture *found, const Picture *expected, int component, int codes);

#endif
