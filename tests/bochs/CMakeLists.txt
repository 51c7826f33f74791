# SPDX-License-Identifier: LGPL-2.1-or-later

# AVX-512 for a CPU that lacks it: QEMU has none, so these tests run under Bochs.

include(CheckLinkerFlag)
check_linker_flag(C -static CSC_LINKS_STATICALLY)
if(NOT CSC_LINKS_STATICALLY)
    csc_skipped_test(bochs.kernels.short builds "needs a static C library")
    csc_skipped_test(bochs.kernels bochs "needs a static C library")
    return()
endif()

function(static_program name source library)
    add_executable(bochs-${name} ${source})
    target_link_libraries(bochs-${name} PRIVATE ${library})
    target_link_options(bochs-${name} PRIVATE -static)
endfunction()

static_program(bits_1_0 ../release/bits_1_0.c csc)
static_program(bits_1_1 ../release/bits_1_1.c csc)
static_program(faults faults.c csc-test-support)
static_program(kernels ../internals/kernels.c csc-test-internals)
static_program(property ../library/property.c csc-test-support)
static_program(registers ../abi/registers.c csc-test-calls)

set(needs NEEDS bochs bochs-term python3)
csc_add_unittest(bochs.machine test_machine LABEL builds bochs ${needs}
    ENVIRONMENT "CSC_FAULTS=$<TARGET_FILE:bochs-faults>")

# bochs_test(NAME LABEL SECONDS PROGRAM ARGUMENT...). Bochs is some 80 times slower than the CPU.
function(bochs_test name label seconds program)
    csc_add_test(bochs.${name} LABEL ${label} ${needs}
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run.py" $<TARGET_FILE:bochs-${program}> avx512 ${ARGN})
    set_tests_properties(bochs.${name} PROPERTIES TIMEOUT 3600 COST ${seconds})
endfunction()

set(examples "${CMAKE_CURRENT_BINARY_DIR}/../internals/examples.avx512")
set(released "${CMAKE_CURRENT_SOURCE_DIR}/../release")

# Every kernel at a few widths, and one pair in 53.
bochs_test(kernels.short builds 30 kernels "${examples}" 64)
bochs_test(bits_1_1.short builds 5 bits_1_1 "${released}/bits_1_1.txt" 53)

bochs_test(kernels bochs 1000 kernels "${examples}")
bochs_test(bits_1_0 bochs 80 bits_1_0 "${released}/bits_1_0.txt")
bochs_test(bits_1_1 bochs 200 bits_1_1 "${released}/bits_1_1.txt")
bochs_test(property bochs 150 property 1 5000)
bochs_test(registers bochs 40 registers)
set_tests_properties(bochs.kernels.short bochs.kernels PROPERTIES FIXTURES_REQUIRED examples.avx512)
