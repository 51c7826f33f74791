# SPDX-License-Identifier: LGPL-2.1-or-later

# libcsc through csc.h.

csc_c_test(errors library)
csc_c_test(model_rejects library)
csc_c_test(queries library)
foreach(name accuracy bands chroma colours deep_colours dither float_modes greys grids lanczos
        layouts lossless palette precision property reach same_side sitings source_fields)
    csc_c_test(${name} library PER_TIER)
endforeach()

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
    csc_c_test(threads library PER_TIER)
    target_link_libraries(test-threads PRIVATE Threads::Threads)
endif()
if(MINGW)
    # Wine does not look for libwinpthread's DLL in the toolchain.
    target_link_options(test-threads PRIVATE -static)
endif()

if(CSC_SANITIZE OR WIN32)
    csc_skipped_test(stack library "sanitizers add to the stack, and Windows cannot be given one")
else()
    csc_c_test(stack library PER_TIER)
    target_link_libraries(test-stack PRIVATE Threads::Threads)
endif()

include(CheckLinkerFlag)
check_linker_flag(C LINKER:--wrap=unused CSC_LINKER_WRAPS)
if(CSC_LINKER_WRAPS AND NOT MSVC) # whose linker takes any flag, with a warning
    csc_c_test(allocation library PER_TIER)
    target_link_options(test-allocation PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=free)
else()
    csc_skipped_test(allocation library "the linker lacks --wrap")
endif()

csc_c_test(huge_stride large PER_TIER)
csc_c_test(huge_plane large)
