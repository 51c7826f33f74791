# SPDX-License-Identifier: LGPL-2.1-or-later

# Vector files pass 2 GiB, on 32-bit systems too.
add_compile_definitions(_FILE_OFFSET_BITS=64)

# All that parses a user's file, apart so that the fuzzer can link it.
set(reader bus columns core header layout literal reader refusal scanner text)
list(TRANSFORM reader REPLACE ".+" "reader/\\0.c")
add_library(csc-vectors-reader STATIC ${reader})
target_include_directories(csc-vectors-reader PUBLIC reader)
target_link_libraries(csc-vectors-reader PUBLIC csc)

add_executable(csc-vectors
    check.c corners.c diagnosis.c files.c main.c messages.c mistakes.c options.c pixels.c write.c)
target_link_libraries(csc-vectors PRIVATE csc-vectors-reader)
