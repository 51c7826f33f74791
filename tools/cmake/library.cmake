# SPDX-License-Identifier: LGPL-2.1-or-later

# libcsc: the targets csc (static) and csc-shared.

set(csc_sources
    lib/describe.c lib/float_modes.c lib/formats.c lib/messages.c lib/pictures.c lib/plan.c
    lib/ports.c lib/resolve.c lib/sides.c lib/tier.c
    lib/choose/builder.c lib/choose/choose.c lib/choose/chroma_down.c lib/choose/chroma_up.c
    lib/choose/direct.c lib/choose/forms.c lib/choose/matrix.c lib/choose/pack.c
    lib/choose/resample.c lib/choose/scratch.c lib/choose/spans.c lib/choose/unpack.c
    lib/choose/alpha/alpha.c lib/choose/alpha/background.c lib/choose/alpha/opacity.c
    lib/choose/alpha/weighted.c
    lib/choose/mix/choices.c lib/choose/mix/chroma.c lib/choose/mix/component.c
    lib/choose/mix/luma.c lib/choose/mix/mix.c
    lib/run/arguments.c lib/run/row_ends.c lib/run/rows.c lib/run/strips.c lib/run/turns.c
    ref/factors.c ref/matrix.c ref/quantisers.c ref/samples.c ref/to_rgb.c ref/to_rgb_bytes.c
    ref/to_ycbcr.c ref/to_ycbcr_bytes.c
    ref/alpha/background.c ref/alpha/weighted.c
    ref/chroma/lanczos_up.c ref/chroma/resampling.c ref/chroma/tabled_down.c ref/chroma/taps.c
    ref/mix/convert.c ref/mix/factors.c ref/mix/resample.c
    simd/kernels.c simd/portable.c
    simd/constants/alpha.c simd/constants/biases.c simd/constants/chroma.c simd/constants/depth.c
    simd/constants/direct.c simd/constants/matrix.c simd/constants/mix.c simd/constants/repack.c
    simd/constants/rgb16.c)
list(APPEND csc_sources ${csc_kernel_sources})

# A stack that is too small must fault at its guard page, which a large frame would step over.
# Compilers for Windows, and Apple's, probe unasked. Others are known to on Linux alone, and clang
# for AArch64 only from version 18. There GCC counts on a guard of 64 KiB unless told otherwise.
set(probes_from "")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CSC_PROBES_BY_HAND)
    if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
        set(probes_from 8)
    elseif(CMAKE_C_COMPILER_ID STREQUAL "Clang" AND CSC_TARGETS_X86_64)
        set(probes_from 11)
    elseif(CMAKE_C_COMPILER_ID STREQUAL "Clang" AND CSC_TARGETS_AARCH64)
        set(probes_from 18)
    endif()
endif()
if(probes_from AND CMAKE_C_COMPILER_VERSION VERSION_GREATER_EQUAL probes_from)
    list(APPEND csc_last_flags -fstack-clash-protection)
    if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CSC_TARGETS_AARCH64)
        list(APPEND csc_last_flags --param=stack-clash-protection-guard-size=12)
    endif()
elseif(NOT WIN32 AND NOT CMAKE_C_COMPILER_ID STREQUAL "AppleClang")
    list(APPEND csc_last_flags -DCSC_PROBES_BY_HAND)
endif()

# lib/float_modes.c needs <fenv.h> on the other architectures.
set(csc_libraries "")
if(UNIX AND NOT CSC_TARGETS_X86_64 AND NOT CSC_TARGETS_AARCH64)
    set(csc_libraries -lm)
endif()

# On the sources, these come after all of a parent's flags.
set_source_files_properties(${csc_sources} PROPERTIES COMPILE_OPTIONS "${csc_last_flags}")

add_library(csc STATIC ${csc_sources})
if(WIN32)
    # A DLL's objects export the functions, and the static library's must not.
    add_library(csc-shared SHARED ${csc_sources})
else()
    # Xcode builds no target that has only objects.
    set(empty "${CMAKE_CURRENT_BINARY_DIR}/empty.c")
    file(CONFIGURE OUTPUT "${empty}" CONTENT "typedef int CscNothing;\n")
    set_source_files_properties("${empty}" PROPERTIES COMPILE_OPTIONS "${csc_last_flags}")
    add_library(csc-shared SHARED "${empty}" $<TARGET_OBJECTS:csc>)
    add_dependencies(csc-shared csc)
endif()
add_library(csc::static ALIAS csc)
add_library(csc::csc ALIAS csc-shared)

# A parent's link_libraries() may bring hardening or a sanitizer, so we build with it. Behind a
# target of this kind, it stays out of our export, which could not name it.
add_library(csc-inherited INTERFACE)
get_property(inherited TARGET csc PROPERTY LINK_LIBRARIES)
set_target_properties(csc-inherited PROPERTIES INTERFACE_LINK_LIBRARIES "${inherited}")

# Users get a folder with the public header alone, as after an installation.
configure_file(lib/csc.h include/csc.h COPYONLY)

foreach(library csc csc-shared)
    if(TARGET csc-assembly)
        target_sources(${library} PRIVATE ${csc_kernel_objects})
        add_dependencies(${library} csc-assembly)
    endif()
    target_compile_definitions(${library} PRIVATE ${csc_kernel_definitions})
    target_include_directories(${library} BEFORE PRIVATE "${PROJECT_SOURCE_DIR}"
        INTERFACE "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>")
    # There is no unity build, as files have private names in common.
    set_target_properties(${library} PROPERTIES
        OUTPUT_NAME csc POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden UNITY_BUILD OFF
        LINK_LIBRARIES "csc-inherited;${csc_libraries}" INTERFACE_LINK_LIBRARIES "${csc_libraries}")
endforeach()

string(REGEX MATCH "^[0-9]+" major ${csc_version})
set_target_properties(csc-shared PROPERTIES EXPORT_NAME csc DEFINE_SYMBOL CSC_BUILDING_SHARED
    VERSION ${csc_version} SOVERSION ${major})
set_target_properties(csc PROPERTIES EXPORT_NAME static)
# With Microsoft's names, csc.lib is the import library.
if(CMAKE_STATIC_LIBRARY_SUFFIX STREQUAL CMAKE_IMPORT_LIBRARY_SUFFIX)
    set_target_properties(csc PROPERTIES PREFIX lib)
endif()
