/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef INTERNALS_SEAMS_H
#define INTERNALS_SEAMS_H

#include "conversion.h"

/* Draws a width that ends about where the conversion's plan goes from one span to the next. */
int width_near_a_seam(const CscConversion *conversion, Random *random);

#endif
