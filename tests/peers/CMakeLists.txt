# SPDX-License-Identifier: LGPL-2.1-or-later

# csc_peer_test(NAME HEADER LIBRARY) compares libcsc with another library, if that is installed.
function(csc_peer_test name header library)
    find_path(CSC_${name}_INCLUDE_DIR ${header})
    find_library(CSC_${name}_LIBRARY ${library})
    if(CMAKE_CROSSCOMPILING OR NOT CSC_${name}_INCLUDE_DIR OR NOT CSC_${name}_LIBRARY)
        csc_skipped_test(${name} peers "needs ${header} and a native build")
        return()
    endif()
    csc_c_test(${name} peers)
    target_include_directories(test-${name} SYSTEM PRIVATE ${CSC_${name}_INCLUDE_DIR})
    target_link_libraries(test-${name} PRIVATE ${CSC_${name}_LIBRARY})
endfunction()

csc_peer_test(libyuv libyuv.h yuv)
csc_peer_test(zimg zimg.h zimg)
