# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

# The folder build/, which tools/ffmpeg and tools/test share. Both take FFmpeg's options and
# packages from here, so that the tests run the ffmpeg that users get.

build=${root:?}/build
stamp=$build/ffmpeg/up-to-date

cached_option() {
    [ ! -e "$build/CMakeCache.txt" ] || sed -n "s/^$1:[A-Z]*=//p" "$build/CMakeCache.txt"
}

# The licence switch may come from the environment, as a fresh machine has no CMake to set it with.
x264=${CSC_FFMPEG_X264:-$(cached_option CSC_FFMPEG_X264)}
x264=${x264:-ON}
case $(tr '[:lower:]' '[:upper:]' <<<"$x264") in
ON | YES | TRUE | Y | 1) wants_x264=true ;;
OFF | NO | FALSE | N | 0) wants_x264=false ;;
*) die "CSC_FFMPEG_X264 is \"$x264\", not ON or OFF" ;;
esac
# shellcheck disable=SC2034 # for the scripts that read this one
main_options=(-DCSC_FFMPEG=ON -DCSC_FFMPEG_X264="$x264")

is_cross_build() {
    grep -qs 'CMAKE_CROSSCOMPILING "TRUE"' "$build"/CMakeFiles/*/CMakeSystem.cmake
}

# The libraries are those that tools/cmake/ffmpeg-components.cmake will ask for.
main_package_groups() {
    echo library ffmpeg
    [ "$(cached_option CSC_FFMPEG_COMPONENTS)" != bare ] && ! is_cross_build || return 0
    local library libraries=(libdav1d libtheora libvpx libwebp)
    ! $wants_x264 || libraries+=(libx264)
    [ "$(uname -s)" != Linux ] || libraries+=(libxcb)
    for library in "${libraries[@]}"; do
        [[ " $(cached_option CSC_FFMPEG_FLAGS) " == *" --disable-$library "* ]] || echo "$library"
    done
}

# Usage: install_main_packages [MORE GROUPS...]
install_main_packages() {
    # shellcheck disable=SC2046 # one word a group
    "$root/tools/scripts/install-packages" $(main_package_groups) "$@" </dev/null
}

is_up_to_date() {
    [ -x "$build/bin/ffmpeg" ] && [ "$x264" = "$(cached_option CSC_FFMPEG_X264)" ] &&
        none_newer "$build/ffmpeg/options-seen" "$build/CMakeCache.txt" &&
        none_newer "$stamp" "$root"/{CMakeLists.txt,filter,lib,patches,ref,simd} \
            "$root"/tools/{cmake,scripts,add-to-ffmpeg}
}

# Runs a command that builds ffmpeg, or exits, and records that for is_up_to_date.
with_stamp() {
    mkdir -p "$build/ffmpeg"
    rm -f "$stamp"
    # The stamp has the time of the start, so that an edit during the build is not missed.
    touch "$stamp.new"
    "$@"
    touch "$build/ffmpeg/options-seen"
    mv "$stamp.new" "$stamp"
}
