/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Standard error: complaints, and progress if it is a terminal. */

#ifndef VECTORS_MESSAGES_H
#define VECTORS_MESSAGES_H

#include <stdbool.h>
#include <stdint.h>

#include "attributes.h"

/* Prints an error, and returns false. */
PRINTF_LIKE(1) bool complain(const char *format, ...);

/* Complains of errno. */
bool complain_about_file(const char *path);

/* Cheap enough to call for each pixel. `total` is 0 if it is not known. */
void show_progress(uint64_t pixels, uint64_t total);

/* Must come before other output to the terminal. */
void clear_progress(void);

#endif
