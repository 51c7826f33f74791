# SPDX-License-Identifier: LGPL-2.1-or-later

csc_add_unittest(avfilter.programs test_programs LABEL filter ENVIRONMENT
    "CSC_FFMPEG_PREFIX=${PROJECT_BINARY_DIR}/ffmpeg/install" "CC=${CMAKE_C_COMPILER}"
    "CSC_SANITIZE=${CSC_SANITIZE}")
