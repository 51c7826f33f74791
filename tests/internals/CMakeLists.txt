# SPDX-License-Identifier: LGPL-2.1-or-later

# Tests that look inside plans, and at the list of kernels.

add_library(csc-test-internals STATIC examples.c seams.c spy.c)
target_include_directories(csc-test-internals PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(csc-test-internals PUBLIC csc-test-support)

function(internal_test name)
    csc_c_test(${name} ${ARGN})
    target_link_libraries(test-${name} PRIVATE csc-test-internals)
endfunction()

internal_test(builder library)
internal_test(additions library PER_TIER)
internal_test(joined_rows library PER_VECTOR_TIER)
internal_test(steps library PER_VECTOR_TIER)
internal_test(streaming large)
internal_test(widths library PER_TIER)

foreach(name kernels survey)
    add_executable(test-${name} ${name}.c)
    target_link_libraries(test-${name} PRIVATE csc-test-internals)
endforeach()
set(vector_tiers ${CSC_TIERS})
list(POP_FRONT vector_tiers)
foreach(tier IN LISTS vector_tiers)
    set(examples "${CMAKE_CURRENT_BINARY_DIR}/examples.${tier}")
    csc_add_test(survey.${tier} LABEL library COMMAND test-survey ${tier} "${examples}")
    csc_add_test(kernels.${tier} LABEL library COMMAND test-kernels ${tier} "${examples}")
    set(readers kernels.${tier})
    if(CMAKE_CROSSCOMPILING_EMULATOR OR CSC_SANITIZE)
        list(APPEND readers few_widths.${tier})
        csc_add_test(few_widths.${tier} LABEL library COMMAND test-kernels ${tier} "${examples}" 6)
    endif()
    set_tests_properties(survey.${tier} PROPERTIES FIXTURES_SETUP examples.${tier})
    set_tests_properties(${readers} PROPERTIES FIXTURES_REQUIRED examples.${tier})
endforeach()
