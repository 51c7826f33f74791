# SPDX-License-Identifier: LGPL-2.1-or-later

find_package(Python3 COMPONENTS Interpreter)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")

foreach(d model support library filter avfilter rtl vectors)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${d}/CMakeLists.txt)
        if((d MATCHES filter AND NOT CSC_FFMPEG) OR (d MATCHES "rtl|vectors" AND NOT TARGET csc-vectors))
            continue()
        endif()
        add_subdirectory(${d})
    endif()
endforeach()
