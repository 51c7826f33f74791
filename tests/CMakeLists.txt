# SPDX-License-Identifier: LGPL-2.1-or-later

option(CSC_TEST_OTHER_BUILDS "Also test other CPUs, compilers and FFmpeg series, and packages" OFF)

find_package(Python3 COMPONENTS Interpreter)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")

foreach(folder model support library release abi rtl vectors)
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
endif()
