# SPDX-License-Identifier: LGPL-2.1-or-later

# What each release promised. csc_VERSION.h is its header and bits_VERSION.txt its output: neither
# ever changes. Nothing here uses tests/support, which follows the library as it grows.

foreach(version 1_0 1_1)
    foreach(name bits_${version} calls_${version})
        add_executable(test-${name} ${name}.c)
        target_link_libraries(test-${name} PRIVATE csc-shared)
        if(WIN32)
            # A DLL is looked for beside the program.
            set_target_properties(test-${name} PROPERTIES
                RUNTIME_OUTPUT_DIRECTORY "$<TARGET_FILE_DIR:csc-shared>")
        endif()
    endforeach()

    foreach(tier IN LISTS CSC_TIERS)
        add_test(NAME release.bits_${version}.${tier}
            COMMAND test-bits_${version} ${tier} "${CMAKE_CURRENT_SOURCE_DIR}/bits_${version}.txt")
    endforeach()
    add_test(NAME release.calls_${version} COMMAND test-calls_${version})
endforeach()

add_executable(test-release-header header.c)
target_link_libraries(test-release-header PRIVATE csc)
add_test(NAME release.header COMMAND test-release-header)

# The label library takes them to the other compilers, word sizes and byte orders.
get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES LABELS "release;library" SKIP_RETURN_CODE 77)

csc_add_unittest(release.dates test_dates LABEL release)
