# SPDX-License-Identifier: LGPL-2.1-or-later

cmake_minimum_required(VERSION 3.21)

file(STRINGS lib/csc.h csc_version REGEX "^#define CSC_VERSION_")
list(TRANSFORM csc_version REPLACE "[^0-9]" "")
list(JOIN csc_version . csc_version)

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    # Before project(), which chooses Debug for clang-cl.
    if(NOT CMAKE_BUILD_TYPE AND "$ENV{CMAKE_BUILD_TYPE}" STREQUAL "")
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    project(csc VERSION ${csc_version} LANGUAGES C)
else()
    # A parent that has no version would get ours as CMAKE_PROJECT_VERSION.
    project(csc LANGUAGES C)
endif()

set(ffmpeg_by_default OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT MSVC)
    set(ffmpeg_by_default ON)
endif()
option(CSC_FFMPEG "Build an ffmpeg with the csc filter" ${ffmpeg_by_default})
option(CSC_INSTALL "Add csc to the installation" ${PROJECT_IS_TOP_LEVEL})
option(CSC_SIMD "Build the vector kernels" ON)
option(CSC_WERROR "Treat warnings as errors" OFF)
set(CSC_SANITIZE "" CACHE STRING "Sanitizers for everything, FFmpeg too, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the benchmark" ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
    set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(tools/cmake/compiler.cmake)
include(tools/cmake/kernels.cmake)
include(tools/cmake/library.cmake)
if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(tools/vectors)
endif()
if(CSC_FFMPEG)
    include(tools/cmake/ffmpeg.cmake)
endif()
if(CSC_INSTALL)
    include(tools/cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    # Emulated or sanitized, it would measure nothing.
    if(UNIX AND NOT CMAKE_CROSSCOMPILING AND NOT CSC_SANITIZE)
        add_subdirectory(tools/bench)
    endif()
    add_subdirectory(tests)
endif()
