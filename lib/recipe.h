/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_RECIPE_H
#define CSC_LIB_RECIPE_H

#include "lib/csc.h"
#include "ref/convert.h"

/* Copies a description from a caller that may have been built against another release. */
CscError csc_import_conversion(const CscConversion *given, CscConversion *known);

/* Checks a description and resolves its defaults. A long filter's taps are made in `filter`. */
CscError csc_resolve_recipe(const CscConversion *conversion, CscRecipe *recipe, CscFilter *filter);

#endif
