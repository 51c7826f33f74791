# SPDX-License-Identifier: LGPL-2.1-or-later

# What version 1.0 promised. csc_1_0.h is its header and bits.txt its output: neither ever changes.
# Nothing here uses tests/support, which follows the library as it grows.

add_executable(test-release-bits bits.c)
add_executable(test-release-calls calls.c)
foreach(program test-release-bits test-release-calls)
    target_link_libraries(${program} PRIVATE csc-shared)
    if(WIN32)
        # A DLL is looked for beside the program.
        set_target_properties(${program} PROPERTIES
            RUNTIME_OUTPUT_DIRECTORY "$<TARGET_FILE_DIR:csc-shared>")
    endif()
endforeach()

add_executable(test-release-header header.c)
target_link_libraries(test-release-header PRIVATE csc)

foreach(tier IN LISTS CSC_TIERS)
    add_test(NAME release.bits.${tier}
        COMMAND test-release-bits ${tier} "${CMAKE_CURRENT_SOURCE_DIR}/bits.txt")
endforeach()
add_test(NAME release.calls COMMAND test-release-calls)
add_test(NAME release.header COMMAND test-release-header)

# The label library takes them to the other compilers, word sizes and byte orders.
get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES LABELS "release;library" SKIP_RETURN_CODE 77)

csc_add_unittest(release.dates test_dates LABEL release)
