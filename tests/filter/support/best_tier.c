/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Prints the tier that libcsc picks, so that a filter that picks less cannot pass as a skip. */

#include <stdio.h>

#include <csc.h>

int main(void)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.width = conversion.height = 1;
    conversion.source_format = CSC_FORMAT_RGB24;
    conversion.target_format = CSC_FORMAT_YUV444P;
    CscPlan *plan;
    const int failed =
        csc_plan_create(&conversion, &plan) || puts(csc_tier_name(csc_plan_tier(plan))) < 0;
    csc_plan_free(plan);
    return failed;
}
