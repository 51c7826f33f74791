# SPDX-License-Identifier: LGPL-2.1-or-later

# The target csc-ffmpeg, which builds CSC_FFMPEG_BINARY, and FFmpeg's libraries in ffmpeg/install.

set(CSC_FFMPEG_SERIES 7.1 CACHE STRING "The FFmpeg series to download: see patches/series.list")
set(CSC_FFMPEG_SOURCE "" CACHE PATH "A folder or tarball of FFmpeg's source, instead of a download")
set(CSC_FFMPEG_COMPONENTS everyday CACHE STRING "How much of FFmpeg: bare, everyday or full")
set(CSC_FFMPEG_FLAGS "" CACHE STRING "More flags for FFmpeg's configure, as in a shell")
option(CSC_FFMPEG_X264 "Write H.264 with libx264, which puts ffmpeg under the GPL" ON)

if(MSVC)
    message(FATAL_ERROR "CSC_FFMPEG needs MinGW on Windows. With this compiler, install libcsc and "
                        "add the filter to a tree of your own: see docs/ffmpeg.md")
endif()
if(NOT EXISTS "${PROJECT_SOURCE_DIR}/patches/ffmpeg-${CSC_FFMPEG_SERIES}.patch")
    message(FATAL_ERROR "CSC_FFMPEG_SERIES is \"${CSC_FFMPEG_SERIES}\", which is not in "
                        "patches/series.list")
endif()

include(${CMAKE_CURRENT_LIST_DIR}/ffmpeg-components.cmake)

list(APPEND csc_ffmpeg_flags "--cc=${CMAKE_C_COMPILER}")
if(CMAKE_CROSSCOMPILING)
    string(REGEX REPLACE "[^-/]+$" "" cross_prefix "${CMAKE_AR}")
    if(MINGW)
        set(system mingw32) # for 64 bits too
    elseif(APPLE)
        set(system darwin)
    else()
        string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
    endif()
    list(APPEND csc_ffmpeg_flags --enable-cross-compile "--cross-prefix=${cross_prefix}"
        --arch=${CMAKE_SYSTEM_PROCESSOR} --target-os=${system} --pkg-config=pkg-config)
endif()
# Hardening, for one, is lost unless every object has it.
string(STRIP "${CMAKE_C_FLAGS}" c_flags)
string(STRIP "${CMAKE_EXE_LINKER_FLAGS}" link_flags)
if(c_flags AND PROJECT_IS_TOP_LEVEL)
    list(APPEND csc_ffmpeg_flags "--extra-cflags=${c_flags}" "--extra-ldflags=${c_flags}")
endif()
if(link_flags AND PROJECT_IS_TOP_LEVEL)
    list(APPEND csc_ffmpeg_flags "--extra-ldexeflags=${link_flags}")
endif()
if(CSC_SANITIZE)
    list(APPEND csc_ffmpeg_flags --enable-debug=1 --disable-stripping
        --extra-cflags=-fsanitize=${CSC_SANITIZE} --extra-ldflags=-fsanitize=${CSC_SANITIZE})
endif()
separate_arguments(user_flags UNIX_COMMAND "${CSC_FFMPEG_FLAGS}")
list(APPEND csc_ffmpeg_flags ${user_flags})

if(CSC_FFMPEG_SOURCE)
    set(settings "source ${CSC_FFMPEG_SOURCE}")
else()
    set(settings "series ${CSC_FFMPEG_SERIES}")
endif()
# The user's own flags may well take away a component that ours ask for.
if(user_flags AND NOT CSC_WERROR)
    list(APPEND settings "dropped warn")
endif()
foreach(library IN LISTS csc_ffmpeg_libraries)
    list(APPEND settings "library ${library}")
endforeach()
foreach(flag IN LISTS csc_ffmpeg_flags)
    list(APPEND settings "flag ${flag}")
endforeach()
# In a file, so that tools/ffmpeg can run build-ffmpeg without make's messages around it.
list(JOIN settings "\n" settings)
file(WRITE "${PROJECT_BINARY_DIR}/ffmpeg-settings" "${settings}\n")

set(CSC_FFMPEG_BINARY "${PROJECT_BINARY_DIR}/bin/ffmpeg${CMAKE_EXECUTABLE_SUFFIX}")
add_custom_target(csc-ffmpeg ALL
    COMMAND "${PROJECT_SOURCE_DIR}/tools/scripts/build-ffmpeg" "${PROJECT_BINARY_DIR}"
        "$<TARGET_FILE:csc>"
    DEPENDS csc
    USES_TERMINAL VERBATIM)
