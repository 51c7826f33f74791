# SPDX-License-Identifier: LGPL-2.1-or-later

csc_add_unittest(bench test_bench LABEL bench ENVIRONMENT
    "CSC_BENCH=$<TARGET_FILE:csc-bench>" "PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/bench")
