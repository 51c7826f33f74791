/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Prints the tier that libcsc picks, so that a filter that picks less cannot pass as a skip. */

#include <stdio.h>

#include <csc.h>

int main(void)
{
    CscTier tier = CSC_TIER_I8MM;
    while (!csc_tier_available(tier))
        tier--;
    return puts(csc_tier_name(tier)) < 0;
}
