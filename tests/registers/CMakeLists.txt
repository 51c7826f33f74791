# SPDX-License-Identifier: LGPL-2.1-or-later

if(sse2 IN_LIST CSC_TIERS)
    set(caller checked_call.asm)
elseif(neon IN_LIST CSC_TIERS)
    set(caller checked_call.S)
else()
    return()
endif()

add_executable(test-registers registers.c ${caller})
target_include_directories(test-registers PRIVATE "${PROJECT_SOURCE_DIR}/")
target_link_libraries(test-registers PRIVATE csc-test-support)

list(SUBLIST CSC_TIERS 1 -1 vector_tiers)
foreach(tier IN LISTS vector_tiers)
    add_test(NAME registers.${tier} COMMAND test-registers ${tier})
    set_tests_properties(registers.${tier} PROPERTIES LABELS library SKIP_RETURN_CODE 77)
endforeach()
