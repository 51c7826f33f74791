# SPDX-License-Identifier: LGPL-2.1-or-later

add_library(csc-test-model STATIC
    check.c convert.c equations.c frame.c inputs.c layouts.c options.c resample.c samples.c
    signals.c transparency.c)
# The header alone: a call into libcsc would cost the model its independence, so it must not link.
target_include_directories(csc-test-model PUBLIC
    . $<TARGET_PROPERTY:csc,INTERFACE_INCLUDE_DIRECTORIES>)
if(NOT MSVC)
    target_link_libraries(csc-test-model PUBLIC m)
endif()

add_executable(csc-model main.c)
target_link_libraries(csc-model PRIVATE csc-test-model)
