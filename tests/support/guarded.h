/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Memory between two pages that fault, which catches assembly too, unlike a sanitizer. */

#ifndef SUPPORT_GUARDED_H
#define SUPPORT_GUARDED_H

#include <stddef.h>
#include <stdint.h>

/* Start from zeros. */
typedef struct Guarded {
    uint8_t *bytes;
    size_t size; /* whole pages */
} Guarded;

/* Makes room for `size` bytes, and may lose the contents. Untouched pages cost no memory. */
void guarded_reserve(Guarded *memory, size_t size);

void guarded_free(Guarded *memory);

#endif
