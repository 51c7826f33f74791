# SPDX-License-Identifier: LGPL-2.1-or-later

# A toolchain file for clang-cl where there is no Windows SDK. Wine's headers and import libraries
# stand in for Microsoft's, and Wine runs the tests.

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

# Debian gives these names only to the files beside the real clang.
find_program(CSC_CLANG clang REQUIRED)
get_filename_component(llvm "${CSC_CLANG}" REALPATH)
get_filename_component(llvm "${llvm}" DIRECTORY)
find_program(CMAKE_C_COMPILER clang-cl HINTS "${llvm}" REQUIRED)
find_program(CMAKE_RC_COMPILER llvm-rc HINTS "${llvm}" REQUIRED)

find_path(CSC_WINE_HEADERS msvcrt/corecrt.h PATHS /usr/include PATH_SUFFIXES wine/wine wine REQUIRED)
file(GLOB wine_libraries /usr/lib*/wine/x86_64-windows /usr/lib/*/wine/x86_64-windows)
list(TRANSFORM wine_libraries PREPEND /libpath:)

# Wine has no stack cookies, and has other names for Microsoft's libraries and for two functions.
string(JOIN " " CMAKE_C_FLAGS_INIT /GS- /D_UCRT /Datexit=_crt_atexit
    /imsvc${CSC_WINE_HEADERS}/msvcrt /imsvc${CSC_WINE_HEADERS}/windows)
string(JOIN " " link /nodefaultlib /manifest:no ${wine_libraries}
    libwinecrt0.a libucrtbase.a libkernel32.a libntdll.a)
set(CMAKE_EXE_LINKER_FLAGS_INIT "${link} /entry:mainCRTStartup")
set(CMAKE_SHARED_LINKER_FLAGS_INIT "${link} /entry:DllMainCRTStartup")
set(CMAKE_C_STANDARD_LIBRARIES "" CACHE STRING "")
