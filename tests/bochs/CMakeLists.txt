# SPDX-License-Identifier: LGPL-2.1-or-later

# AVX-512 for a CPU that lacks it: QEMU has none, so these tests run under Bochs.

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
function(bochs_test name label program)
    csc_add_test(bochs.${name} LABEL ${label} ${needs}
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run.py" $<TARGET_FILE:bochs-${program}> avx512 ${ARGN})
    set_tests_properties(bochs.${name} PROPERTIES TIMEOUT 3600)
endfunction()

csc_add_unittest(bochs.machine test_machine LABEL builds ${needs}
    ENVIRONMENT "CSC_FAULTS=$<TARGET_FILE:bochs-faults>")
