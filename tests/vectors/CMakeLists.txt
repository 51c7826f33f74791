# SPDX-License-Identifier: LGPL-2.1-or-later

foreach(topic check files hints numbers syntax tables usage write)
    csc_add_unittest(vectors.${topic} test_${topic} LABEL vectors
        ENVIRONMENT "CSC_VECTORS=$<TARGET_FILE:csc-vectors>")
endforeach()
csc_add_unittest(vectors.exhaustive exhaustive_set LABEL exhaustive
    ENVIRONMENT "CSC_VECTORS=$<TARGET_FILE:csc-vectors>")
