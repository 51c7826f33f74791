# SPDX-License-Identifier: LGPL-2.1-or-later

# For clang with CSC_SANITIZE=address,undefined,fuzzer-no-link. The tests are short, seeded runs.

function(csc_fuzzer name library)
    add_executable(fuzz-${name} fuzz_${name}.c)
    target_link_libraries(fuzz-${name} PRIVATE ${library})
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    add_test(NAME fuzz.${name} COMMAND fuzz-${name} -seed=1 ${ARGN})
    set_tests_properties(fuzz.${name} PROPERTIES LABELS fuzz)
endfunction()

csc_fuzzer(convert csc-test-support -runs=3000 -len_control=0 -max_len=256)

# libFuzzer adds to the first folder, and only reads the second.
file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/corpus")
csc_fuzzer(dump csc-vectors-reader -runs=200000 -max_len=512 corpus
    "${PROJECT_SOURCE_DIR}/tests/vectors/format-1")
