# SPDX-License-Identifier: LGPL-2.1-or-later

include(../filter/unittest.cmake)

set(environment "CSC_BUILD=${PROJECT_BINARY_DIR}" "CSC_FFMPEG_SERIES=${CSC_FFMPEG_SERIES}")

foreach(topic first_run install package scripts)
    csc_add_unittest(delivery.${topic} test_${topic} LABEL delivery ENVIRONMENT ${environment})
endforeach()
csc_add_unittest(delivery.first_use test_first_use LABEL slow)
csc_add_unittest(delivery.own_tree test_own_tree LABEL slow)

file(STRINGS "${PROJECT_SOURCE_DIR}/patches/series.list" lines REGEX "^[0-9]")
foreach(line IN LISTS lines)
    string(REGEX MATCH "^[^ ]+" series "${line}")
    csc_add_unittest(delivery.patch.${series} test_patch LABEL delivery
        ENVIRONMENT ${environment} CSC_PATCH_SERIES=${series})
endforeach()
