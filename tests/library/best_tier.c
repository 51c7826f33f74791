/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* For an emulated CPU: an uncapped plan takes the tier that is named, and its kernels run there. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "verify.h"

int main(int argc, char **argv)
{
    static Picture source, target;
    Random random = { 1 };
    explain_faults();
    EXPECT_EQUAL(argc, 2);

    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_released_pair(&from, &to);) {
        for (int i = 0; i < 4; i++) {
            CscConversion c = conversion_of(CSC_TIER_BEST, from, to, 50, 4, "");
            choose_options(&c, &random);
            CscPlan *plan = plan_of(&c);
            EXPECT(strcmp(csc_tier_name(csc_plan_tier(plan)), argv[1]) == 0);
            csc_plan_free(plan);

            place_source(&source, &c);
            place_target(&target, &c);
            picture_fill_randomly(&source, &random);
            convert(&c, &source, &target);
            expect_right(&c, &source, &target);
        }
    }
    return 0;
}
