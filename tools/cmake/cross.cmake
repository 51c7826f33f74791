# SPDX-License-Identifier: LGPL-2.1-or-later

# A toolchain file for GNU cross compilers, with an emulator that runs the tests:
#
#     cmake -B build-arm --toolchain tools/cmake/cross.cmake -DCSC_TARGET=aarch64-linux-gnu

list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CSC_TARGET)
string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR "${CSC_TARGET}")
set(CMAKE_C_COMPILER ${CSC_TARGET}-gcc)

# The folder whose lib has the target's C library.
execute_process(COMMAND ${CMAKE_C_COMPILER} -print-file-name=libm.a
    OUTPUT_VARIABLE target_root OUTPUT_STRIP_TRAILING_WHITESPACE)
get_filename_component(target_root "${target_root}" REALPATH)
string(REGEX REPLACE "(/usr)?/lib[0-9]*/libm.a$" "" target_root "${target_root}")

if(CSC_TARGET MATCHES mingw)
    set(CMAKE_SYSTEM_NAME Windows)
    set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
    set(CMAKE_CROSSCOMPILING_EMULATOR wine)
else()
    set(CMAKE_SYSTEM_NAME Linux)
    string(REPLACE i686 i386 qemu qemu-${CMAKE_SYSTEM_PROCESSOR})
    # Without the path, the target's loader may take the host's 32-bit libc, and threads hang.
    set(CMAKE_CROSSCOMPILING_EMULATOR
        ${qemu} -L ${target_root} -E LD_LIBRARY_PATH=${target_root}/lib)
endif()

set(CMAKE_FIND_ROOT_PATH ${target_root})
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
