/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A conversion's options as text, in the filter's spelling. */

#ifndef MODEL_OPTIONS_H
#define MODEL_OPTIONS_H

#include <stdbool.h>
#include <stdio.h>

#include <csc.h>

/* Applies one "name=value". Returns false if either is unknown. */
bool model_set_option(CscConversion *conversion, const char *option);

/* The value of an option in a valid conversion, or NULL if its values have no names. */
const char *model_option_value(const CscConversion *conversion, const char *name);

/* Prints a valid conversion as csc-model takes it, with no newline. */
void model_print_conversion(FILE *stream, const CscConversion *conversion);

#endif
