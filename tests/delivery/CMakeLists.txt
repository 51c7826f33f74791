# SPDX-License-Identifier: LGPL-2.1-or-later

set(environment "CSC_BUILD=${PROJECT_BINARY_DIR}" "CSC_FFMPEG_SERIES=${CSC_FFMPEG_SERIES}")

function(add_delivery_test topic label)
    csc_add_unittest(delivery.${topic} test_${topic} LABEL ${label} NEEDS ${ARGN}
        ENVIRONMENT ${environment})
endfunction()

add_delivery_test(first_run delivery)
add_delivery_test(install builds binutils g++ git)
set_tests_properties(delivery.install PROPERTIES COST 40)
add_delivery_test(package delivery binutils)
add_delivery_test(scripts delivery)
add_delivery_test(first_use slow git)
add_delivery_test(own_tree slow)

file(STRINGS "${PROJECT_SOURCE_DIR}/patches/series.list" lines REGEX "^[0-9]")
foreach(line IN LISTS lines)
    string(REGEX MATCH "^[^ ]+" series "${line}")
    set(label builds)
    if(series STREQUAL CSC_FFMPEG_SERIES)
        set(label delivery)
    endif()
    csc_add_unittest(delivery.patch.${series} test_patch LABEL ${label} NEEDS patch
        ENVIRONMENT ${environment} CSC_PATCH_SERIES=${series})
endforeach()
