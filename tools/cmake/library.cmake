# SPDX-License-Identifier: LGPL-2.1-or-later

# libcsc: the targets csc (static) and csc-shared, and CSC_TIERS, the tiers that they have.

include(CheckSymbolExists)

set(csc_sources
    lib/choose/alpha.c lib/choose/builder.c lib/choose/byte_forward.c lib/choose/byte_inverse.c
    lib/choose/choose.c lib/choose/chroma_rows.c lib/choose/forward_rows.c
    lib/choose/fused_forward.c lib/choose/fused_inverse.c lib/choose/general_forward.c
    lib/choose/general_inverse.c lib/choose/buffers.c lib/choose/finish.c lib/choose/read.c
    lib/choose/filtered_forward.c lib/choose/filtered_inverse.c lib/choose/stand_ins.c
    lib/choose/write.c
    lib/formats.c lib/messages.c lib/pass.c lib/pictures.c lib/plan.c lib/ports.c lib/recipe.c
    lib/calls.c lib/run.c lib/strips.c lib/tier.c lib/turns.c
    ref/deep_forward.c ref/deep_inverse.c ref/deep_samples.c ref/factors.c ref/filter.c
    ref/filtered_forward.c ref/filtered_inverse.c ref/forward.c ref/inverse.c
    ref/matrix.c ref/siting.c
    simd/biases.c simd/filter.c simd/fused.c simd/general.c)
set(CSC_TIERS c)

# The compiler knows the target better than CMAKE_SYSTEM_PROCESSOR does: think of -m32.
if(CSC_SIMD AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    check_symbol_exists(__x86_64__ "" CSC_TARGETS_X86_64)
    check_symbol_exists(__AARCH64EL__ "" CSC_TARGETS_AARCH64)
endif()

if(CSC_SIMD AND CSC_TARGETS_X86_64)
    enable_language(ASM_NASM)
    set(architecture X86_64)
    set(CSC_TIERS c sse2 avx2 avx512)
    list(APPEND csc_sources simd/x86/constants.c simd/x86/cpu.c simd/x86/forward_constants.c
        simd/x86/fused_constants.c simd/x86/inverse_constants.c simd/x86/long_constants.c
        simd/x86/tables.c)
    set(assembly simd/x86/cpuid.asm simd/x86/sse2.asm simd/x86/avx2.asm simd/x86/avx512.asm)
    # The Makefile generators do not follow NASM's includes.
    file(GLOB includes CONFIGURE_DEPENDS simd/*.def simd/x86/*.inc simd/x86/*.def)
    set_source_files_properties(${assembly} PROPERTIES OBJECT_DEPENDS "${includes}")
elseif(CSC_SIMD AND CSC_TARGETS_AARCH64)
    enable_language(ASM)
    set(architecture AARCH64)
    set(CSC_TIERS c neon i8mm)
    list(APPEND csc_sources simd/aarch64/constants.c simd/aarch64/cpu.c
        simd/aarch64/fused_constants.c simd/aarch64/tables.c)
    set(assembly simd/aarch64/filter_down.S simd/aarch64/filter_up.S
        simd/aarch64/forward_444.S simd/aarch64/forward_subsample.S
        simd/aarch64/fused_forward.S simd/aarch64/fused_inverse_bytes.S
        simd/aarch64/fused_inverse_twice.S simd/aarch64/fused_inverse_words.S
        simd/aarch64/fused_blend.S
        simd/aarch64/general_forward.S simd/aarch64/general_inverse.S
        simd/aarch64/general_quadruple.S
        simd/aarch64/general_repack.S simd/aarch64/general_sum.S simd/aarch64/general_scale.S
        simd/aarch64/inverse_bytes.S simd/aarch64/inverse_float.S simd/aarch64/inverse_in_order.S
        simd/aarch64/i8mm_forward.S simd/aarch64/i8mm_inverse.S simd/aarch64/repack.S)
endif()

if(assembly)
    add_library(csc-assembly OBJECT ${assembly})
    target_include_directories(csc-assembly PRIVATE "${PROJECT_SOURCE_DIR}/")
    # A parent project's flags are meant for a C compiler.
    if(architecture STREQUAL "X86_64" AND NOT PROJECT_IS_TOP_LEVEL)
        set_target_properties(csc-assembly PROPERTIES COMPILE_OPTIONS "")
    endif()
    list(APPEND csc_sources simd/common.c $<TARGET_OBJECTS:csc-assembly>)
endif()

# Users get a folder with the public header alone, as after an installation.
configure_file(lib/csc.h include/csc.h COPYONLY)

add_library(csc STATIC ${csc_sources})
add_library(csc-shared SHARED ${csc_sources})
add_library(csc::static ALIAS csc)
add_library(csc::csc ALIAS csc-shared)

foreach(library csc csc-shared)
    target_include_directories(${library} PRIVATE "${PROJECT_SOURCE_DIR}" INTERFACE
        "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>"
        "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
    if(architecture)
        target_compile_definitions(${library} PRIVATE CSC_ARCH_${architecture}=1)
    endif()
    set_target_properties(${library} PROPERTIES
        OUTPUT_NAME csc POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
endforeach()

set_target_properties(csc PROPERTIES EXPORT_NAME static)
set_target_properties(csc-shared PROPERTIES EXPORT_NAME csc DEFINE_SYMBOL CSC_BUILDING_SHARED
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
