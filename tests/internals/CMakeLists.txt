# SPDX-License-Identifier: LGPL-2.1-or-later

# Tests that look inside plans, and at the list of kernels.

add_library(csc-test-internals STATIC seams.c spy.c survey.c)
target_include_directories(csc-test-internals PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(csc-test-internals PUBLIC csc-test-support)

function(internal_test name)
    csc_c_test(${name} ${ARGN})
    target_link_libraries(test-${name} PRIVATE csc-test-internals)
endfunction()

internal_test(builder library)
internal_test(kernels library PER_VECTOR_TIER)
internal_test(matrices library PER_TIER)
internal_test(steps library PER_VECTOR_TIER)
internal_test(streaming large)
internal_test(widths library PER_TIER)
