# SPDX-License-Identifier: LGPL-2.1-or-later

add_executable(csc-bench
    accuracy.c floor.c formats.c frames.c json.c libyuv.c main.c options.c race.c swscale.c
    table.c tiers.c zimg.c)
target_link_libraries(csc-bench PRIVATE csc m)
target_include_directories(csc-bench PRIVATE "${PROJECT_SOURCE_DIR}")

# The options' help is a file, which tools/benchmark can print before anything is built.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS options.txt)
file(READ options.txt help)
string(REGEX REPLACE "([^\n]*)\n" "\"\\1\\\\n\"\n" help "${help}")
file(CONFIGURE OUTPUT options.txt.h CONTENT "@help@" @ONLY)
target_include_directories(csc-bench PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

# The C tier is the scalar baseline. These objects take the place of the library's.
add_library(csc-bench-scalar OBJECT ../../ref/to_rgb_bytes.c ../../ref/to_ycbcr_bytes.c)
target_include_directories(csc-bench-scalar PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(csc-bench-scalar PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize)
target_link_libraries(csc-bench PRIVATE csc-bench-scalar)

function(csc_floor_loops vector_bytes)
    add_library(csc-floor-${vector_bytes} OBJECT floor_loop.c)
    target_compile_definitions(csc-floor-${vector_bytes} PRIVATE VECTOR_BYTES=${vector_bytes})
    target_compile_options(csc-floor-${vector_bytes} PRIVATE ${ARGN})
    target_link_libraries(csc-floor-${vector_bytes} PRIVATE csc)
    target_link_libraries(csc-bench PRIVATE csc-floor-${vector_bytes})
endfunction()

csc_floor_loops(16)
csc_compiler_targets(CSC_TARGETS_X86_64 __x86_64__)
if(CSC_TARGETS_X86_64)
    csc_floor_loops(32 -mavx2)
    csc_floor_loops(64 -mavx512f)
endif()

# csc_bench_peer(NAME HEADER LIBRARY...) links a peer, if it is installed.
function(csc_bench_peer name header)
    find_path(CSC_${name}_INCLUDE_DIR ${header})
    foreach(library IN LISTS ARGN)
        find_library(CSC_${library}_LIBRARY ${library})
        list(APPEND libraries "${CSC_${library}_LIBRARY}")
    endforeach()
    if(CSC_${name}_INCLUDE_DIR AND NOT libraries MATCHES NOTFOUND)
        target_compile_definitions(csc-bench PRIVATE HAVE_${name})
        target_include_directories(csc-bench SYSTEM PRIVATE "${CSC_${name}_INCLUDE_DIR}")
        target_link_libraries(csc-bench PRIVATE ${libraries})
    endif()
endfunction()

csc_bench_peer(libyuv libyuv.h yuv)
csc_bench_peer(swscale libswscale/swscale.h swscale avutil)
csc_bench_peer(zimg zimg.h zimg)
