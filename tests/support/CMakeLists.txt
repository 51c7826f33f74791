# SPDX-License-Identifier: LGPL-2.1-or-later

add_library(csc-test-support STATIC
    conversion.c expect.c extras.c guarded.c noise.c pairs.c picture.c random.c values.c verify.c)
target_include_directories(csc-test-support PUBLIC .)
target_link_libraries(csc-test-support PUBLIC csc-test-model csc)
