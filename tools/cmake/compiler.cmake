# SPDX-License-Identifier: LGPL-2.1-or-later

# The language, warnings and sanitizers of all our C, and csc_last_flags, which the library needs
# whatever other flags it is given.

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(csc_last_flags "")

if(MSVC)
    add_compile_definitions(_CRT_NONSTDC_NO_WARNINGS _CRT_SECURE_NO_WARNINGS)
endif()

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    # Constants are worked out in floating point, and must not depend on -ffast-math or -march.
    set(csc_last_flags -fno-fast-math -ffp-contract=off)
    set(warnings -Wall -Wextra -Wshadow -Wstrict-prototypes -Wvla)
    if(MSVC)
        # clang-cl has its own syntax, in which -Wall means every warning there is.
        list(TRANSFORM csc_last_flags PREPEND /clang:)
        list(TRANSFORM warnings REPLACE "^-Wall$" /W4)
    endif()

    if(CSC_WERROR)
        list(APPEND warnings -Werror)
    endif()
    add_compile_options("$<$<COMPILE_LANGUAGE:C>:${warnings}>")
    if(NOT PROJECT_IS_TOP_LEVEL)
        # A parent's standard and its warnings, which may be errors, are for its own code.
        list(APPEND csc_last_flags ${CMAKE_C11_EXTENSION_COMPILE_OPTION} -w)
    endif()
endif()

if(CSC_SANITIZE)
    foreach(flag -g -fsanitize=${CSC_SANITIZE} -fno-sanitize-recover=all)
        add_compile_options("$<$<COMPILE_LANGUAGE:C>:${flag}>")
    endforeach()
    add_link_options(-fsanitize=${CSC_SANITIZE})
endif()
