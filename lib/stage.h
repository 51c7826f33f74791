/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_STAGE_H
#define CSC_LIB_STAGE_H

#include "lib/csc.h"
#include "ref/stages.h"

/* Resolves two CscStage values; `automatic` is what CSC_STAGE_AUTO means. */
static inline CscError csc_resolve_stages(uint32_t round, uint32_t saturate, bool automatic,
                                          CscStages *stages)
{
    if (round > CSC_STAGE_OFF || saturate > CSC_STAGE_OFF)
        return CSC_ERROR_STAGE;
    stages->round = round == CSC_STAGE_AUTO ? automatic : round == CSC_STAGE_ON;
    stages->saturate = saturate == CSC_STAGE_AUTO ? automatic : saturate == CSC_STAGE_ON;
    return CSC_OK;
}

#endif
