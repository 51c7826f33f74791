# SPDX-License-Identifier: LGPL-2.1-or-later

# The kernels as their callers, debuggers and profilers see them.

if(sse2 IN_LIST CSC_TIERS)
    csc_assemble_with_nasm(caller checked_call tests/abi/checked_call.asm)
elseif(neon IN_LIST CSC_TIERS)
    set(caller checked_call.S)
else()
    return()
endif()

add_library(csc-test-calls STATIC kernel_calls.c ${caller})
target_include_directories(csc-test-calls PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(csc-test-calls PUBLIC csc-test-support)

function(add_abi_test name source)
    add_executable(test-${name} ${source})
    target_link_libraries(test-${name} PRIVATE csc-test-calls)
    list(SUBLIST CSC_TIERS 1 -1 vector_tiers)
    foreach(tier IN LISTS vector_tiers)
        csc_add_test(${name}.${tier} LABEL abi library COMMAND test-${name} ${tier})
    endforeach()
endfunction()

add_abi_test(registers registers.c)

if(WIN32 AND sse2 IN_LIST CSC_TIERS)
    add_abi_test(unwind unwind_windows.c)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_abi_test(unwind unwind_linux.c)
    csc_add_unittest(symbols test_symbols.Kernels LABEL abi NEEDS binutils
        ENVIRONMENT "CSC_LINKED_FILE=$<TARGET_FILE:csc-shared>")
    if(sse2 IN_LIST CSC_TIERS)
        csc_add_unittest(instructions test_instructions LABEL abi NEEDS binutils
            ENVIRONMENT "CSC_LINKED_FILE=$<TARGET_FILE:csc-shared>")
    endif()
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CSC_FFMPEG)
    set(ffmpeg "CSC_LINKED_FILE=${PROJECT_BINARY_DIR}/ffmpeg/source")
    if(CSC_FFMPEG_FLAGS MATCHES --enable-shared)
        string(APPEND ffmpeg /libavfilter/libavfilter.so)
    else()
        string(APPEND ffmpeg /ffmpeg_g) # which is not stripped
    endif()
    csc_add_unittest(filter.symbols test_symbols.Kernels LABEL filter NEEDS binutils
        ENVIRONMENT ${ffmpeg})
    if(CSC_TEST_PROTECTIONS)
        csc_add_unittest(filter.protections test_symbols.Protections LABEL filter NEEDS binutils
            ENVIRONMENT ${ffmpeg} CSC_PROTECTIONS=${CSC_TEST_PROTECTIONS})
    endif()
endif()
