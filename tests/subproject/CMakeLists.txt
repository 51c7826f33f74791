# SPDX-License-Identifier: LGPL-2.1-or-later

function(add_parent_test name class label)
    csc_add_unittest(subproject.${name} test_parent.${class} LABEL ${label} NEEDS binutils ${ARGN})
    # Started early, so that no core waits for the last of these.
    set_tests_properties(subproject.${name} PROPERTIES COST 25)
endfunction()

add_parent_test(oldest-cmake Oldest builds)
add_parent_test(newest-cmake Newest slow)
add_parent_test(arm Arm builds gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user)
