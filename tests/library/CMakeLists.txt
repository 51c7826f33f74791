# SPDX-License-Identifier: LGPL-2.1-or-later

# csc_library_test(NAME LABEL [PER_TIER | PER_VECTOR_TIER] [ARGUMENT...]) builds NAME.c as test-NAME,
# and adds the test NAME, or NAME.TIER for each tier, or for each but C.
function(csc_library_test name label)
    cmake_parse_arguments(PARSE_ARGV 2 arg "PER_TIER;PER_VECTOR_TIER" "" "")
    add_executable(test-${name} ${name}.c)
    target_link_libraries(test-${name} PRIVATE csc-test-support)
    if(arg_PER_TIER OR arg_PER_VECTOR_TIER)
        foreach(tier IN LISTS CSC_TIERS)
            if(arg_PER_VECTOR_TIER AND tier STREQUAL "c")
                continue()
            endif()
            csc_add_test(${name}.${tier} LABEL ${label}
                COMMAND test-${name} ${tier} ${arg_UNPARSED_ARGUMENTS})
        endforeach()
    else()
        csc_add_test(${name} LABEL ${label} COMMAND test-${name} ${arg_UNPARSED_ARGUMENTS})
    endif()
endfunction()

csc_library_test(errors library)
csc_library_test(model_rejects library)
csc_library_test(queries library)
foreach(name accuracy bands chroma colours deep_colours dither greys kernels lanczos layouts
        palette precision property reach sitings)
    csc_library_test(${name} library PER_TIER)
endforeach()

# It looks inside the plans, which the C tier leaves empty.
csc_library_test(steps library PER_VECTOR_TIER)
target_include_directories(test-steps PRIVATE "${PROJECT_SOURCE_DIR}")

# The overlay has only such kernels of its own, and under QEMU the whole test is slow.
if(i8mm IN_LIST CSC_TIERS)
    csc_add_test(byte_kernels.i8mm LABEL library COMMAND test-kernels i8mm bytes)
endif()

add_executable(test-best_tier best_tier.c)
target_link_libraries(test-best_tier PRIVATE csc-test-support)

# QEMU's default CPU has every extension, and another faults on any instruction that it lacks.
function(csc_emulated_cpu cpu best)
    add_test(NAME cpu.${cpu} COMMAND test-best_tier ${best})
    set_tests_properties(cpu.${cpu} PROPERTIES LABELS library ENVIRONMENT QEMU_CPU=${cpu})
endfunction()

if(i8mm IN_LIST CSC_TIERS AND CMAKE_CROSSCOMPILING_EMULATOR MATCHES qemu)
    csc_emulated_cpu(cortex-a53 neon)
    csc_emulated_cpu(neoverse-n1 neon) # it has the dot product alone
    csc_emulated_cpu(max i8mm)
endif()

if(MSVC)
    csc_skipped_test(threads library "needs POSIX threads")
else()
    find_package(Threads REQUIRED)
    csc_library_test(threads library PER_TIER)
    target_link_libraries(test-threads PRIVATE Threads::Threads)
endif()
if(MINGW)
    # Wine does not look for libwinpthread's DLL in the toolchain.
    target_link_options(test-threads PRIVATE -static)
endif()

if(CSC_SANITIZE OR WIN32)
    csc_skipped_test(stack library "sanitizers add to the stack, and Windows cannot be given one")
else()
    csc_library_test(stack library PER_TIER)
    target_link_libraries(test-stack PRIVATE Threads::Threads)
endif()

include(CheckLinkerFlag)
check_linker_flag(C LINKER:--wrap=unused CSC_LINKER_WRAPS)
if(CSC_LINKER_WRAPS AND NOT MSVC) # whose linker takes any flag, with a warning
    csc_library_test(allocation library PER_TIER)
    target_link_options(test-allocation PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=free)
else()
    csc_skipped_test(allocation library "the linker lacks --wrap")
endif()

csc_library_test(exhaustive exhaustive PER_TIER)
csc_library_test(deep_exhaustive exhaustive PER_TIER)
csc_library_test(drift exhaustive)
csc_library_test(flats_exhaustive exhaustive)
csc_library_test(limited_exhaustive exhaustive)
csc_library_test(port_words exhaustive)
csc_library_test(round_trip exhaustive)
csc_library_test(shared_exhaustive exhaustive PER_VECTOR_TIER)

# Longer runs of two of the programs above.
add_test(NAME accuracy_table COMMAND test-accuracy c 128)
set_tests_properties(accuracy_table PROPERTIES LABELS exhaustive)
foreach(tier IN LISTS CSC_TIERS)
    csc_add_test(greys_exhaustive.${tier} LABEL exhaustive COMMAND test-greys ${tier} all)
endforeach()

csc_library_test(huge_stride large PER_TIER)
csc_library_test(huge_plane large)
csc_library_test(streaming large PER_TIER)

# csc_peer_test(NAME HEADER LIBRARY) compares libcsc with another library, if that is installed.
function(csc_peer_test name header library)
    find_path(CSC_${name}_INCLUDE_DIR ${header})
    find_library(CSC_${name}_LIBRARY ${library})
    if(CMAKE_CROSSCOMPILING OR NOT CSC_${name}_INCLUDE_DIR OR NOT CSC_${name}_LIBRARY)
        csc_skipped_test(${name} peers "needs ${header} and a native build")
        return()
    endif()
    csc_library_test(${name} peers)
    target_include_directories(test-${name} SYSTEM PRIVATE ${CSC_${name}_INCLUDE_DIR})
    target_link_libraries(test-${name} PRIVATE ${CSC_${name}_LIBRARY})
endfunction()

csc_peer_test(libyuv libyuv.h yuv)
csc_peer_test(zimg zimg.h zimg)
