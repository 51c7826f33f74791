# SPDX-License-Identifier: LGPL-2.1-or-later

function(add_parent_test name class)
    csc_add_unittest(subproject.${name} test_parent.${class} LABEL builds NEEDS binutils ${ARGN})
    # Started early, so that no core waits for the last of these.
    set_tests_properties(subproject.${name} PROPERTIES COST 25)
endfunction()

add_parent_test(oldest-cmake Oldest)
add_parent_test(newest-cmake Newest)
add_parent_test(arm Arm gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user)
