# SPDX-License-Identifier: LGPL-2.1-or-later

# The language, warnings and sanitizers of all our C.

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    foreach(warning all extra shadow strict-prototypes vla)
        add_compile_options($<$<COMPILE_LANGUAGE:C>:-W${warning}>)
    endforeach()
    if(CSC_WERROR)
        add_compile_options($<$<COMPILE_LANGUAGE:C,ASM_NASM>:-Werror>)
    endif()
endif()

if(CSC_SANITIZE)
    foreach(flag -g -fsanitize=${CSC_SANITIZE} -fno-sanitize-recover=all)
        add_compile_options("$<$<COMPILE_LANGUAGE:C>:${flag}>")
    endforeach()
    add_link_options(-fsanitize=${CSC_SANITIZE})
endif()
