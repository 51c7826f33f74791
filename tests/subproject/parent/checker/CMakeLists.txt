# SPDX-License-Identifier: LGPL-2.1-or-later

# The check of the released bits, on each kind of library.

add_library(checker OBJECT "${checkout}/tests/release/bits_1_1.c")

foreach(kind csc static)
    add_executable(with-${kind} $<TARGET_OBJECTS:checker>)
    target_link_libraries(with-${kind} csc::${kind})
endforeach()
