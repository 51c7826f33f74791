# SPDX-License-Identifier: LGPL-2.1-or-later

# The project on other CPUs, compilers and FFmpeg series. Each test is a build with a CTest run of
# its own, in a folder here. Those labelled slow run only under tools/test --all.

# other_build(NAME LABEL COST SELECTION [SLOW_PART regex] [TARGETS target...] [NEEDS package...]
#             FLAGS flag...)
# COST is roughly seconds, so that CTest starts with the longest. The tests that match SLOW_PART are
# left to a second, slow test.
function(other_build name label cost selection)
    cmake_parse_arguments(PARSE_ARGV 4 arg "" SLOW_PART "TARGETS;NEEDS;FLAGS")
    if(NOT arg_TARGETS)
        set(arg_TARGETS all)
    endif()
    list(JOIN arg_TARGETS " " targets)
    set(command "${CMAKE_CURRENT_SOURCE_DIR}/other-build" "${CMAKE_CURRENT_BINARY_DIR}/${name}"
        "${targets}")
    set(properties TIMEOUT 3600 COST ${cost} RESOURCE_LOCK ${name})
    if(CSC_NASM AND NOT "--toolchain" IN_LIST arg_FLAGS)
        list(PREPEND command env "CSC_MAIN_BUILD=${PROJECT_BINARY_DIR}" "CSC_MAIN_NASM=${CSC_NASM}")
        list(APPEND arg_FLAGS "-DCSC_NASM=${CMAKE_CURRENT_SOURCE_DIR}/nasm-from-main")
    endif()

    if(arg_SLOW_PART)
        csc_add_test(build.${name}.slow LABEL slow NEEDS ${arg_NEEDS}
            COMMAND ${command} "-R ${arg_SLOW_PART}" ${arg_FLAGS})
        set_tests_properties(build.${name}.slow PROPERTIES ${properties})
        string(APPEND selection " -E ${arg_SLOW_PART}")
    endif()
    csc_add_test(build.${name} LABEL ${label} NEEDS ${arg_NEEDS}
        COMMAND ${command} "${selection}" ${arg_FLAGS})
    set_tests_properties(build.${name} PROPERTIES ${properties})
endfunction()

set(cross --toolchain "${PROJECT_SOURCE_DIR}/tools/cmake/cross.cmake")
set(for_arm NEEDS libc6-dev-arm64-cross qemu-user FLAGS ${cross} -DCSC_TARGET=aarch64-linux-gnu)
set(for_mingw NEEDS libz-mingw-w64-dev wine64 FLAGS ${cross} -DCSC_TARGET=x86_64-w64-mingw32)

# Each time, both tiers run their own kernels at a few widths. I8MM's are all for 8 bits, and it
# takes the rest from NEON. So it is checked against 1.0's bits, and NEON's run covers the rest.
# Tests that are mostly of the chooser and the runners, which x86 shares, can wait.
string(JOIN "|" slow_under_qemu "^all_(bytes|shared)"
    "^(accuracy|all_[a-z]*|greys|grids|kernels|layouts|property|threads|widths).(neon|i8mm)"
    "^(allocation|bands|joined_rows|reach|stack|steps).(neon|i8mm)"
    "^(chroma|deep_colours|lanczos|lossless|palette|same_side|sitings|source_fields).i8mm"
    "^release.bits_1_1.i8mm")
other_build(neon builds 200 "-R neon|i8mm|^cpu|queries|symbols -LE large"
    SLOW_PART "${slow_under_qemu}" ${for_arm})
other_build(clang slow 40 "-L library|vectors" NEEDS clang FLAGS -DCMAKE_C_COMPILER=clang)
other_build(probes-by-hand slow 20 "-R ^stack" TARGETS test-stack NEEDS clang
    FLAGS -DCMAKE_C_COMPILER=clang -DCSC_PROBES_BY_HAND=ON)
other_build(tsan builds 15 "-R ^threads" SLOW_PART "threads.(sse|avx)" TARGETS test-threads
    NEEDS libtsan2 FLAGS -DCSC_SANITIZE=thread)
other_build(fuzz builds 40 "-L fuzz" TARGETS fuzz-convert fuzz-dump NEEDS libclang-rt-dev
    FLAGS -DCMAKE_C_COMPILER=clang -DCSC_SANITIZE=address,undefined,fuzzer-no-link)

other_build(big-endian slow 120 "-L library" NEEDS libc6-dev-s390x-cross qemu-user
    FLAGS ${cross} -DCSC_TARGET=s390x-linux-gnu)
other_build(32-bit slow 120 "-L library" NEEDS libc6-dev-i386-cross qemu-user
    FLAGS ${cross} -DCSC_TARGET=i686-linux-gnu)
other_build(clang-cl slow 100 "-L library|vectors"
    NEEDS clang-tools libwine-dev lld llvm ninja-build wine64
    FLAGS -GNinja --toolchain "${CMAKE_CURRENT_SOURCE_DIR}/clang-cl.cmake")

# FFmpeg's own speed does not matter here, and its time to build does.
set(bare -DCSC_FFMPEG=ON -DCSC_FFMPEG_COMPONENTS=bare)
string(JOIN " " unoptimized -DCSC_FFMPEG_FLAGS=--optflags=-O0 --disable-x86asm --disable-ffprobe
    --extra-cflags=-Dav_always_inline=inline)
set(quick "${unoptimized} --disable-swresample")
# From 8.1, EXR's alpha takes part in the negotiation.
string(JOIN " " with_exr ${quick} --enable-zlib --enable-decoder=exr,png
    --enable-encoder=exr,png --enable-demuxer=image2 --enable-muxer=image2)
set(shared "--enable-shared --disable-static")
# Debian 12's own start files and libgcc lack the protections, so the hardened builds do without.
set(hardened_shared "${shared} --extra-ldsoflags=-nostartfiles")
set(hardened_for_arm "-DCMAKE_C_FLAGS=-mbranch-protection=standard -mno-outline-atomics"
    -DCSC_TEST_PROTECTIONS=BTI,PAC)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND sse2 IN_LIST CSC_TIERS)
    set(hardened -DCMAKE_C_FLAGS=-fcf-protection -DCSC_TEST_PROTECTIONS=IBT,SHSTK)
    set(shared ${hardened_shared})
endif()
set(filter_targets csc-ffmpeg csc-model csc-best-tier csc-example-convert)

other_build(ffmpeg-5.1 builds 90 "-L filter" TARGETS ${filter_targets}
    FLAGS ${bare} -DCSC_FFMPEG_SERIES=5.1 ${quick})
other_build(ffmpeg-8.1-shared builds 90 "-L filter|codecs" TARGETS ${filter_targets}
    FLAGS ${bare} -DCSC_FFMPEG_SERIES=8.1 "${with_exr} ${shared}" ${hardened})
foreach(series 5.1 8.1 9.0)
    other_build(everyday-${series} slow 200 "-R filter.(everyday|exr)" TARGETS ${filter_targets}
        FLAGS -DCSC_FFMPEG=ON -DCSC_FFMPEG_SERIES=${series} ${unoptimized})
endforeach()
# One build serves for the newest series, for clang, and for the sanitizers. Those see only C, which
# the vector tiers mostly share. So each tier plans every pair and runs its kernels at a few widths,
# and the other long tests run on AVX2 alone, or wait.
string(JOIN "|" slow_under_asan "^(accuracy|greys|grids|kernels|layouts|steps|threads|widths)"
    "^(bands|chroma|property|reach|registers|sitings|unwind|release.bits_1_0).(sse|avx512)"
    "^release.bits_1_1" "^(allocation|bands|property)[.]c$"
    "^filter.(formats|deep_formats|tier|known_values|threads)")
other_build(ffmpeg-9.0-clang-asan builds 300 "-L library|filter|codecs|vectors"
    SLOW_PART "${slow_under_asan}" NEEDS libclang-rt-dev
    FLAGS ${bare} -DCSC_FFMPEG_SERIES=9.0 -DCMAKE_C_COMPILER=clang -DCSC_SANITIZE=address,undefined
    ${with_exr})
other_build(gcc-asan slow 400 "-L library|filter|vectors" NEEDS libasan8
    FLAGS ${bare} -DCSC_SANITIZE=address,undefined ${quick})
other_build(ffmpeg-tsan slow 150 "-R filter.threads" TARGETS ${filter_targets} NEEDS libtsan2
    FLAGS ${bare} -DCSC_SANITIZE=thread "${quick} --optflags=-O1")
set(same_bits "filter.(checksums|tier|default_tier|threads)")
other_build(ffmpeg-aarch64 slow 300 "-R ${same_bits}|avfilter.pro" TARGETS ${filter_targets}
    ${for_arm} ${bare})
other_build(ffmpeg-aarch64-bti slow 300 "-R filter.(checksums|protections|symbols|tier.(neon|i8mm))"
    TARGETS ${filter_targets} ${for_arm} ${bare} ${hardened_for_arm}
    "-DCSC_FFMPEG_FLAGS=${hardened_shared}")
other_build(win64 slow 400 "-L library|filter -E fate|avfilter" ${for_mingw} -DCSC_FFMPEG=ON)

csc_add_test(macho LABEL builds NEEDS clang file
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/assemble-macho")

# An emulated CPU faults on any instruction that it lacks.
function(cpu_chooses name tier cpu)
    csc_add_test(old-cpu.${name}.chosen LABEL builds NEEDS qemu-user
        COMMAND qemu-x86_64 -cpu ${cpu} $<TARGET_FILE:csc-best-tier>)
    set_tests_properties(old-cpu.${name}.chosen PROPERTIES PASS_REGULAR_EXPRESSION "(^|\n)${tier}\n")
endfunction()

function(old_cpu tier cpu)
    csc_add_test(old-cpu.${tier} LABEL builds NEEDS qemu-user
        COMMAND qemu-x86_64 -cpu ${cpu} $<TARGET_FILE:test-property> ${tier} 1 5000)
    cpu_chooses(${tier} ${tier} ${cpu})
endfunction()

if(sse2 IN_LIST CSC_TIERS AND TARGET csc-best-tier)
    old_cpu(sse2 Opteron_G1,-sse3)
    old_cpu(sse4 Nehalem)
    old_cpu(avx2 Haswell)
    cpu_chooses(ssse3 sse2 Conroe)
    cpu_chooses(sse4.1 sse4 Penryn)
    cpu_chooses(avx sse4 SandyBridge)
endif()
