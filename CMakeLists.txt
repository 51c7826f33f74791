# SPDX-License-Identifier: LGPL-2.1-or-later

cmake_minimum_required(VERSION 3.21)

file(STRINGS lib/csc.h version REGEX "^#define CSC_VERSION_")
list(TRANSFORM version REPLACE "[^0-9]" "")
list(JOIN version . version)
project(csc VERSION ${version} DESCRIPTION "RGB to YCbCr and back, with the same bits on every CPU"
        LANGUAGES C)

option(CSC_FFMPEG "Build an ffmpeg with the csc filter" ${PROJECT_IS_TOP_LEVEL})
option(CSC_SIMD "Build the vector kernels" ON)
option(CSC_WERROR "Treat warnings as errors" OFF)
set(CSC_SANITIZE "" CACHE STRING "Sanitizers for everything, FFmpeg too, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the benchmark" ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
    set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(GNUInstallDirs)
include(tools/cmake/compiler.cmake)
include(tools/cmake/library.cmake)
if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(tools/vectors)
endif()
if(CSC_FFMPEG)
    include(tools/cmake/ffmpeg.cmake)
endif()
include(tools/cmake/install.cmake)

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    if(UNIX AND NOT CMAKE_CROSSCOMPILING)
        add_subdirectory(tools/bench)
    endif()
    add_subdirectory(tests)
endif()
