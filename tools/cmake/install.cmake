# SPDX-License-Identifier: LGPL-2.1-or-later

# cmake --install, and CPack's .deb and tarball. All that is installed can be moved.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS csc csc-shared EXPORT csc INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES lib/csc.h TYPE INCLUDE)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/csc")
install(EXPORT csc NAMESPACE csc:: FILE csc-config.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(csc-config-version.cmake VERSION ${csc_version}
    COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/csc-config-version.cmake" DESTINATION "${package_dir}")

set(description "Any picture in RGB or YCbCr to any other, with the same bits on every CPU")
file(RELATIVE_PATH lib_to_include
    "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
file(CONFIGURE OUTPUT csc.pc @ONLY CONTENT [[
libdir=${pcfiledir}/..
includedir=${libdir}/@lib_to_include@

Name: csc
Description: @description@
Version: @csc_version@
Libs: -L${libdir} -lcsc @csc_libraries@
Cflags: -I${includedir}
]])
install(FILES "${PROJECT_BINARY_DIR}/csc.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

install(TARGETS csc-vectors)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
install(DIRECTORY tests/rtl DESTINATION "${CMAKE_INSTALL_DOCDIR}/tests" FILES_MATCHING PATTERN *.v)

if(CSC_FFMPEG AND CSC_FFMPEG_FLAGS MATCHES --enable-shared)
    message(STATUS "ffmpeg will not be installed, as its libraries would shadow the system's")
elseif(CSC_FFMPEG)
    install(PROGRAMS "${CSC_FFMPEG_BINARY}" TYPE BIN RENAME csc-ffmpeg${CMAKE_EXECUTABLE_SUFFIX})
    # The binary's terms are FFmpeg's, and with libx264 they are not those of our LICENSE.
    set(licences LICENSE.md COPYING.LGPLv2.1)
    if("--enable-gpl" IN_LIST csc_ffmpeg_flags)
        list(APPEND licences COPYING.GPLv2)
    endif()
    list(TRANSFORM licences PREPEND "${PROJECT_BINARY_DIR}/ffmpeg/source/")
    install(FILES ${licences} DESTINATION "${CMAKE_INSTALL_DOCDIR}/ffmpeg")
endif()

set(CPACK_GENERATOR TGZ)
find_program(CSC_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(CSC_DPKG_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
    list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The csc developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${description}")
set(CPACK_PACKAGE_DESCRIPTION "libcsc, the golden model csc-vectors and, if built, csc-ffmpeg.")
set(CPACK_PACKAGE_FILE_NAME csc-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION video)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
