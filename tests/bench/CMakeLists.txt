# SPDX-License-Identifier: LGPL-2.1-or-later

csc_add_unittest(bench test_bench LABEL bench IMPORTS tools/bench
    ENVIRONMENT "CSC_BENCH=$<TARGET_FILE:csc-bench>")
