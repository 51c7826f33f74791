# SPDX-License-Identifier: LGPL-2.1-or-later

csc_add_unittest(rtl.cores test_cores LABEL rtl IMPORTS tests/vectors
    ENVIRONMENT "CSC_VECTORS=$<TARGET_FILE:csc-vectors>")
