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
function(csc_assemble_with_nasm output source)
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

    get_filename_component(name "${source}" NAME_WE)
    set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}${CMAKE_C_OUTPUT_EXTENSION}")
    # NASM keeps every label, and a profiler would name those in place of the kernel. Mach-O's
    # relocations need them.
    set(strip "")
    if(CMAKE_STRIP AND NOT APPLE AND NOT MSVC)
        set(strip COMMAND "${CMAKE_STRIP}" -x "${object}")
    endif()
    file(GLOB includes CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/simd/*.def"
        "${PROJECT_SOURCE_DIR}/simd/x86/*.def" "${PROJECT_SOURCE_DIR}/simd/x86/*.inc")
    # A relative path keeps the checkout's place out of the object.
    add_custom_command(OUTPUT "${object}"
        COMMAND "${CSC_NASM}" ${flags} -o "${object}" "${source}" ${strip}
        DEPENDS "${PROJECT_SOURCE_DIR}/${source}" ${includes}
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMENT "Assembling ${source}" VERBATIM)
    set(${output} ${${output}} "${object}" PARENT_SCOPE)
endfunction()

set(CSC_TIERS c)
set(csc_kernel_sources "")
set(csc_kernel_definitions "")
set(csc_kernel_objects "")

if(CSC_SIMD)
    csc_compiler_targets(CSC_TARGETS_X86_64 __x86_64__)
    csc_compiler_targets(CSC_TARGETS_AARCH64 __AARCH64EL__)
endif()

if(CSC_SIMD AND CSC_TARGETS_X86_64)
    list(APPEND CSC_TIERS sse2 avx2 avx512)
    set(csc_kernel_definitions CSC_ARCH_X86_64=1)
    set(csc_kernel_sources simd/common.c simd/x86/constants.c simd/x86/cpu.c
        simd/x86/forward_constants.c simd/x86/fused_constants.c simd/x86/inverse_constants.c
        simd/x86/long_constants.c simd/x86/tables.c)

    # CMake's own ways to name a NASM count, unless they name a parent's Yasm.
    set(names ${CMAKE_ASM_NASM_COMPILER} $ENV{ASM_NASM})
    list(FILTER names EXCLUDE REGEX "yasm[^/]*$")
    find_program(CSC_NASM NAMES ${names} nasm PATHS "$ENV{ProgramFiles}/NASM" DOC "The NASM to use")
    if(NOT CSC_NASM)
        message(FATAL_ERROR "csc's x86-64 kernels need NASM. Install it, name it with -DCSC_NASM=, "
                            "or do without them with -DCSC_SIMD=OFF")
    endif()
    foreach(name avx2 avx512 sse2 cpuid)
        csc_assemble_with_nasm(csc_kernel_objects simd/x86/${name}.asm)
    endforeach()
    add_custom_target(csc-assembly DEPENDS ${csc_kernel_objects})
elseif(CSC_SIMD AND CSC_TARGETS_AARCH64)
    list(APPEND CSC_TIERS neon i8mm)
    set(csc_kernel_definitions CSC_ARCH_AARCH64=1)
    set(csc_kernel_sources simd/common.c simd/aarch64/constants.c simd/aarch64/cpu.c
        simd/aarch64/fused_constants.c simd/aarch64/tables.c)

    # A toolchain file for clang may well give the target for C alone.
    if(CMAKE_C_COMPILER_TARGET AND NOT CMAKE_ASM_COMPILER_TARGET)
        set(CMAKE_ASM_COMPILER_TARGET ${CMAKE_C_COMPILER_TARGET})
    endif()
    enable_language(ASM)
    set(assembly filter_down filter_up forward_444 forward_subsample fused_blend fused_forward
        fused_inverse_bytes fused_inverse_twice fused_inverse_words general_forward general_inverse
        general_quadruple general_repack general_scale general_sum i8mm_forward i8mm_inverse
        inverse_bytes inverse_float inverse_in_order repack)
    list(TRANSFORM assembly REPLACE ".+" "simd/aarch64/\\0.S")
    add_library(csc-assembly OBJECT ${assembly})
    # A parent's options, such as -include, are meant for its C.
    set_target_properties(csc-assembly PROPERTIES
        COMPILE_OPTIONS "" LINK_LIBRARIES "" INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}")
    set(csc_kernel_objects $<TARGET_OBJECTS:csc-assembly>)
endif()

list(JOIN CSC_TIERS " " tiers)
message(STATUS "csc's tiers: ${tiers}")
