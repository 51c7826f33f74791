# SPDX-License-Identifier: LGPL-2.1-or-later

# The vector kernels for the compiler's target. Sets CSC_TIERS, and for library.cmake
# csc_kernel_sources (C), csc_kernel_definitions, and csc_kernel_objects, which the target
# csc-assembly makes.

# The compiler knows the target better than CMAKE_SYSTEM_PROCESSOR does: think of -m32. The probe
# draws no warning and is not linked, lest a parent's flags fail it and cost us the kernels.
function(csc_compiler_targets result macro)
    if(DEFINED ${result})
        return()
    endif()
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    set(probe "${PROJECT_BINARY_DIR}/CMakeFiles/${result}")
    file(WRITE "${probe}.c" "#if !defined(${macro}) || __SIZEOF_POINTER__ != 8\n#error\n#endif\n"
                            "extern int csc_probe;\n")
    try_compile(${result} "${probe}" "${probe}.c")
endfunction()

# NASM has a command of its own. As a language of CMake's, it would get every option and definition
# that a parent project means for its C.
function(csc_assemble_with_nasm output name source)
    set(flags "")
    if(PROJECT_IS_TOP_LEVEL)
        separate_arguments(flags NATIVE_COMMAND "${CMAKE_ASM_NASM_FLAGS} $ENV{ASM_NASMFLAGS}")
    endif()
    if(CSC_WERROR)
        list(APPEND flags -Werror)
    endif()
    if(WIN32 OR CYGWIN)
        list(APPEND flags -f win64)
    elseif(APPLE)
        list(APPEND flags -f macho64)
    else()
        list(APPEND flags -f elf64)
    endif()

    set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}${CMAKE_C_OUTPUT_EXTENSION}")
    # NASM keeps every label, and a profiler would name those in place of the kernel. Mach-O's
    # relocations need them.
    set(strip "")
    if(CMAKE_STRIP AND NOT APPLE AND NOT MSVC)
        set(strip COMMAND "${CMAKE_STRIP}" -x "${object}")
    endif()
    file(GLOB_RECURSE includes CONFIGURE_DEPENDS
        "${PROJECT_SOURCE_DIR}/simd/*.def" "${PROJECT_SOURCE_DIR}/simd/x86/*.inc")
    # A relative path keeps the checkout's place out of the object.
    add_custom_command(OUTPUT "${object}"
        COMMAND "${CSC_NASM}" ${flags} ${ARGN} -o "${object}" "${source}" ${strip}
        DEPENDS "${PROJECT_SOURCE_DIR}/${source}" ${includes}
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMENT "Assembling ${name}" VERBATIM)
    set(${output} ${${output}} "${object}" PARENT_SCOPE)
endfunction()

# Those that simd/tiers.def has for an architecture, from the lowest.
function(csc_tiers_of result architecture)
    set(ladder "${PROJECT_SOURCE_DIR}/simd/tiers.def")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${ladder}")
    file(STRINGS "${ladder}" rungs REGEX "^RUNG\\([^,]*,[^,]*, *${architecture},")
    list(TRANSFORM rungs REPLACE "^RUNG\\(([^,]*),.*" "\\1")
    set(${result} ${rungs} PARENT_SCOPE)
endfunction()

set(architecture "")
set(vector_tiers "")
set(csc_kernel_sources "")
set(csc_kernel_definitions "")
set(csc_kernel_objects "")

csc_compiler_targets(CSC_TARGETS_X86_64 __x86_64__)
csc_compiler_targets(CSC_TARGETS_AARCH64 __AARCH64EL__)
if(CSC_SIMD)
    if(CSC_TARGETS_X86_64)
        set(architecture x86)
    elseif(CSC_TARGETS_AARCH64)
        set(architecture aarch64)
    endif()
endif()

if(architecture)
    csc_tiers_of(vector_tiers ${architecture})
endif()

if(architecture STREQUAL x86)
    set(csc_kernel_definitions CSC_ARCH_X86=1)
    set(csc_kernel_sources frame/cpu constants/bytes_to_rgb constants/bytes_to_ycbcr
        constants/lanczos_to_rgb constants/over_to_subsampled constants/pixels_to_words
        constants/words_to_deep)

    # CMake's own ways to name a NASM count, unless they name a parent's Yasm.
    set(names ${CMAKE_ASM_NASM_COMPILER} $ENV{ASM_NASM})
    list(FILTER names EXCLUDE REGEX "yasm[^/]*$")
    find_program(CSC_NASM NAMES ${names} nasm PATHS "$ENV{ProgramFiles}/NASM" DOC "The NASM to use")
    if(NOT CSC_NASM)
        message(FATAL_ERROR "csc's x86-64 kernels need NASM. Install it, name it with -DCSC_NASM=, "
                            "or do without them with -DCSC_SIMD=OFF")
    endif()
    foreach(tier ${vector_tiers})
        csc_assemble_with_nasm(csc_kernel_objects ${tier} simd/x86/kernels.asm -DTIER=${tier})
    endforeach()
    csc_assemble_with_nasm(csc_kernel_objects cpuid simd/x86/frame/cpuid.asm)
    add_custom_target(csc-assembly DEPENDS ${csc_kernel_objects})
elseif(architecture STREQUAL aarch64)
    set(csc_kernel_sources frame/cpu constants/bytes_to_rgb constants/bytes_to_ycbcr
        constants/pixels_to_words constants/words_to_deep)

    # A toolchain file for clang may well give the target for C alone.
    if(CMAKE_C_COMPILER_TARGET AND NOT CMAKE_ASM_COMPILER_TARGET)
        set(CMAKE_ASM_COMPILER_TARGET ${CMAKE_C_COMPILER_TARGET})
    endif()
    enable_language(ASM)
    set(assembly chroma/blend_bytes chroma/blend_words chroma/lanczos_up chroma/linear
        chroma/quadruple chroma/sum chroma/tabled_down chroma/weighted
        direct/bytes_to_444 direct/bytes_to_floats direct/bytes_to_rgb direct/bytes_to_subsampled
        direct/dot_products direct/in_order direct/looked_up direct/mean direct/pixels_to_subsampled
        direct/shuffle direct/words_to_deep direct/words_to_rgb direct/words_to_two_rows
        matrix/correction matrix/lanczos_to_rgb matrix/mix_chroma matrix/mix_floats
        matrix/mix_words matrix/over matrix/tabled_to_ycbcr matrix/to_rgb matrix/to_ycbcr
        repack/bytes repack/depth repack/floats repack/pixels repack/rescale repack/rgb16
        repack/rows)
    list(TRANSFORM assembly REPLACE ".+" "simd/aarch64/\\0.S")
    add_library(csc-assembly OBJECT ${assembly})
    # A parent's options, such as -include, are meant for its C.
    set_target_properties(csc-assembly PROPERTIES
        COMPILE_OPTIONS "" LINK_LIBRARIES "" INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}")
    set(csc_kernel_objects $<TARGET_OBJECTS:csc-assembly>)
endif()

set(CSC_TIERS c ${vector_tiers})
list(TRANSFORM csc_kernel_sources REPLACE ".+" "simd/${architecture}/\\0.c")
foreach(tier ${CSC_TIERS})
    set(table "${CMAKE_CURRENT_BINARY_DIR}/tiers/${tier}.c")
    file(CONFIGURE OUTPUT "${table}" CONTENT "#define CSC_RUNG ${tier}\n#include \"simd/functions.h\"\n")
    list(APPEND csc_kernel_sources "${table}")
endforeach()
list(JOIN CSC_TIERS + tiers)
list(APPEND csc_kernel_definitions "CSC_BUILT_TIERS=(${tiers})")

list(JOIN CSC_TIERS " " tiers)
message(STATUS "csc's tiers: ${tiers}")
