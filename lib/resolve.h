/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_RESOLVE_H
#define CSC_LIB_RESOLVE_H

#include "lib/csc.h"
#include "ref/recipe.h"

/* Copies a description from a caller that may have been built against another release. */
CscError csc_import_conversion(const CscConversion *given, CscConversion *known);

/* Room for what a recipe points to. */
typedef struct CscSideRoom {
    CscLayout layout;
    CscTables taps;
} CscSideRoom;

typedef struct CscRecipeRoom {
    CscSideRoom source, target;
    CscAlphaTaps alpha_taps;
} CscRecipeRoom;

/* Checks a description and resolves its defaults. */
CscError csc_resolve_recipe(const CscConversion *conversion, CscRecipe *recipe,
                            CscRecipeRoom *room);

/* Resolves two CscStage values; `automatic` is what CSC_STAGE_AUTO means. */
CscError csc_resolve_stages(uint32_t round, uint32_t saturate, bool automatic, CscStages *stages);

#endif
