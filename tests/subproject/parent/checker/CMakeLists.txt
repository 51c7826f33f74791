# SPDX-License-Identifier: LGPL-2.1-or-later

# The library's test of its digests, on each kind of library.

file(GLOB support "${checkout}/tests/support/*.c" "${checkout}/tests/model/*.c")
list(FILTER support EXCLUDE REGEX "/main\\.c$")
add_library(checker OBJECT "${checkout}/tests/library/digests.c" ${support})
target_include_directories(checker PRIVATE "${checkout}/tests/support" "${checkout}/tests/model"
    $<TARGET_PROPERTY:csc::csc,INTERFACE_INCLUDE_DIRECTORIES>)

foreach(kind csc static)
    add_executable(with-${kind} $<TARGET_OBJECTS:checker>)
    target_link_libraries(with-${kind} csc::${kind} m)
endforeach()
