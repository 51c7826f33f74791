# SPDX-License-Identifier: LGPL-2.1-or-later

# A parent project that does everything at once that could break or weaken csc. HARDENING is a
# compiler flag, and FETCH chooses FetchContent.

cmake_minimum_required(VERSION 3.21)
project(parent C)

get_filename_component(checkout "${PROJECT_SOURCE_DIR}/../../.." ABSOLUTE)
include(FetchContent)
include(settings.cmake)
# First, so that it is spared what follows.
add_subdirectory(checker)

string(APPEND CMAKE_C_FLAGS " -O1 -Werror -pedantic -Wconversion -Wmissing-prototypes")
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_ASM_NASM_FLAGS --not-an-option)
set(CMAKE_REQUIRED_LIBRARIES not-a-library)
set(CMAKE_UNITY_BUILD ON)
set(BUILD_SHARED_LIBS ON)
include(CTest)

add_definitions(-fPIC -ffp-contract=fast "-DGREETING=\"two words\"")
add_compile_definitions(TIER=parent)
add_compile_options(-std=c89 -Werror=padded "SHELL:-include stdio.h")
if(NOT CMAKE_CROSSCOMPILING)
    add_definitions(-march=native)
endif()
include_directories(include)

add_library(parent-shared SHARED parent.c)
add_library(parent-options INTERFACE)
target_compile_options(parent-options INTERFACE ${HARDENING} -ffast-math)
# A C library's own start files may lack the protections, as Debian 12's do, and libcsc needs none.
target_link_options(parent-options INTERFACE
    $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,SHARED_LIBRARY>:-nostartfiles>)
link_libraries(parent-options parent-shared)

if(FETCH)
    FetchContent_Declare(csc SOURCE_DIR "${checkout}")
    write_settings(before.txt)
    FetchContent_MakeAvailable(csc)
else()
    write_settings(before.txt)
    add_subdirectory("${checkout}" _deps/csc-build)
endif()
write_settings(after.txt)

install(FILES parent.c DESTINATION share)
file(WRITE "${PROJECT_BINARY_DIR}/emulator.txt" "${CMAKE_CROSSCOMPILING_EMULATOR}")
