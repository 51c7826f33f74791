# SPDX-License-Identifier: LGPL-2.1-or-later

# Matched chroma, backgrounds and weighted alpha, through csc.h.

foreach(name background extras_accuracy flat_colours hidden_colours idle_options matched
        weighted_alpha)
    csc_c_test(${name} library PER_TIER)
endforeach()
