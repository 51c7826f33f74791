/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps for a component that is neither resampled nor mixed with another. */

#ifndef CSC_LIB_CHOOSE_MIX_COMPONENT_H
#define CSC_LIB_CHOOSE_MIX_COMPONENT_H

#include "lib/choose/builder.h"

/* Each returns the form of its result. If that is pairs, it has Cr as well as Cb. */
CscForm csc_mix_component(CscBuilder *b, int component, int line);

/* For samples that do not change. Alpha takes this too, even where the plan is not a mix. */
CscForm csc_carry(CscBuilder *b, int component, int line);

#endif
