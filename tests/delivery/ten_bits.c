/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Prints the library's version, and the samples of a red 10-bit picture as BT.709 4:2:0. */

#include <stdio.h>

#include <csc.h>

int main(void)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.width = conversion.height = 2;
    conversion.source_format = CSC_FORMAT_GBRP10;
    conversion.target_format = CSC_FORMAT_YUV420P10;
    conversion.matrix = CSC_MATRIX_BT709;

    const uint16_t none[4] = { 0 }, full[4] = { 1023, 1023, 1023, 1023 };
    uint16_t samples[6] = { 0 };
    const CscSource source = { { none, none, full }, { 4, 4, 4 } };
    const CscTarget target = { { samples, samples + 4, samples + 5 }, { 4, 2, 2 } };

    CscPlan *plan;
    CscError error = csc_plan_create(&conversion, &plan);
    if (!error)
        error = csc_convert(plan, &source, &target);
    csc_plan_free(plan);

    printf("%s", csc_version());
    for (int i = 0; i < 6; i++)
        printf(" %d", samples[i]);
    return error;
}
