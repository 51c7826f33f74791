# SPDX-License-Identifier: LGPL-2.1-or-later

option(CSC_TEST_OTHER_BUILDS "Also test other CPUs, compilers and FFmpeg series, and packages" OFF)

include(helpers.cmake)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")

foreach(folder model support library picture internals sweeps peers release abi rtl structure
        vectors)
    add_subdirectory(${folder})
endforeach()
if(TARGET csc-bench)
    add_subdirectory(bench)
endif()
if(CSC_SANITIZE MATCHES fuzzer)
    add_subdirectory(fuzz)
endif()
if(CSC_FFMPEG)
    add_subdirectory(filter)
    add_subdirectory(avfilter)
endif()
if(CSC_TEST_OTHER_BUILDS)
    add_subdirectory(builds)
    add_subdirectory(delivery)
    add_subdirectory(subproject)
    if(avx512 IN_LIST CSC_TIERS AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CSC_SANITIZE)
        add_subdirectory(bochs)
    endif()
endif()
