# SPDX-License-Identifier: LGPL-2.1-or-later

include_guard(GLOBAL)

# csc_add_unittest(NAME TARGET LABEL label [ENVIRONMENT VARIABLE=value...])
#
# Registers a Python unittest module, class or method of the current source folder. CTest shows it
# as skipped if any part was skipped and the rest passed.
function(csc_add_unittest name target)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" LABEL ENVIRONMENT)
    if(NOT Python3_Interpreter_FOUND)
        message(WARNING "The test ${name} needs Python 3, and is left out")
        return()
    endif()
    list(TRANSFORM CMAKE_CROSSCOMPILING_EMULATOR REPLACE "^(.+)$" "'\\1'" OUTPUT_VARIABLE emulator)
    list(JOIN emulator " " emulator)

    add_test(NAME ${name} COMMAND "${Python3_EXECUTABLE}" -B -m unittest -v ${target}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES
        LABELS ${arg_LABEL}
        ENVIRONMENT "CSC_EMULATOR=${emulator};CSC_MODEL_EMULATOR=${emulator};${arg_ENVIRONMENT}"
        SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
endfunction()
