# SPDX-License-Identifier: LGPL-2.1-or-later

# Ways to add a test. One that a machine is unable to run is listed as skipped.

function(csc_skipped_test name label reason)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${reason}")
    set_tests_properties(${name} PROPERTIES LABELS "${label}" SKIP_REGULAR_EXPRESSION skipped)
endfunction()

# csc_add_test(NAME LABEL label... [NEEDS package...] COMMAND command...)
#
# The packages are those of tools/scripts/packages.list. The command may skip too, with status 77.
function(csc_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LABEL;NEEDS;COMMAND")
    if(arg_NEEDS)
        list(PREPEND arg_COMMAND "${PROJECT_SOURCE_DIR}/tests/with-packages" ${arg_NEEDS} --)
    endif()
    add_test(NAME ${name} COMMAND ${arg_COMMAND})
    set_tests_properties(${name} PROPERTIES LABELS "${arg_LABEL}" SKIP_RETURN_CODE 77)
endfunction()

# csc_c_test(NAME LABEL [PER_TIER | PER_VECTOR_TIER] [ARGUMENT...]) builds NAME.c as test-NAME, and
# adds the test NAME, or NAME.TIER for each tier, or for each but C.
function(csc_c_test name label)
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

find_program(CSC_PYTHON python3)

# csc_add_unittest(NAME TARGET LABEL label... [NEEDS package...] [IMPORTS folder...]
#                  [ENVIRONMENT VARIABLE=value...])
#
# Registers a Python unittest module, class or method of the current source folder. CTest shows it
# as skipped if any part was skipped and the rest passed. It may import from tests/support, and
# from the IMPORTS, which are relative to the checkout.
function(csc_add_unittest name target)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "LABEL;NEEDS;IMPORTS;ENVIRONMENT")
    if(NOT CSC_PYTHON)
        csc_skipped_test(${name} "${arg_LABEL}" "needs python3")
        return()
    endif()
    list(TRANSFORM CMAKE_CROSSCOMPILING_EMULATOR REPLACE "^(.+)$" "'\\1'" OUTPUT_VARIABLE emulator)
    list(JOIN emulator " " emulator)
    list(APPEND arg_IMPORTS tests/support)
    list(TRANSFORM arg_IMPORTS PREPEND "${PROJECT_SOURCE_DIR}/")
    list(JOIN arg_IMPORTS : imports)
    list(APPEND arg_ENVIRONMENT "CSC_EMULATOR=${emulator}" "CSC_MODEL_EMULATOR=${emulator}"
        "PYTHONPATH=${imports}")

    csc_add_test(${name} LABEL ${arg_LABEL} NEEDS ${arg_NEEDS}
        COMMAND "${CSC_PYTHON}" -B -m unittest -v ${target})
    set_tests_properties(${name} PROPERTIES
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        ENVIRONMENT "${arg_ENVIRONMENT}"
        SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
endfunction()
