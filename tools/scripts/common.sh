# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

# What all our scripts share. Messages go to standard error, which keeps pipes clean.

unset CDPATH # with which cd would print
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

say() {
    printf 'csc: %s\n' "$*" >&2
}

die() {
    say "$@"
    exit 1
}

have() {
    command -v "$1" >/dev/null
}

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# Usage: none_newer FILE PATH...
# Not by bash's -nt, which in 3.2 sees only whole seconds. It is false if a path cannot be searched.
none_newer() {
    local newer
    [ -e "$1" ] && newer=$(find "${@:2}" -newer "$1" -print -quit) && [ -z "$newer" ]
}

# Makes $scratch, a folder that lasts until the script ends.
# shellcheck disable=SC2120 # the parent folder is optional
make_scratch() {
    scratch=$(mktemp -d "${1:-${TMPDIR:-/tmp}}/csc.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
}

# Where downloads are kept, for every checkout.
cache_folder() {
    local folder=${CSC_CACHE_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/csc}
    mkdir -p "$folder" && cd "$folder" && pwd
}

supported_series() {
    awk '!/^#/ { printf "%s%s", separator, $1; separator = " " }' "$root/patches/series.list"
}

is_supported_series() {
    [[ " $(supported_series) " == *" $1 "* ]]
}

# Usage: locked FOLDER COMMAND...
# Runs the command once no other build is at work in the folder, and keeps it off the user's pipes.
locked() {
    mkdir -p "$1"
    (
        if have flock && ! flock -n 9; then
            say "waiting for another build in $1"
            flock 9
        fi
        "${@:2}"
    ) 9>"$1/lock" >&2 </dev/null
}

# Usage: configure_and_build FOLDER 'TARGET...' [CMAKE FLAG...]
configure_and_build() {
    local folder=$1 target_list
    read -ra target_list <<<"$2"
    cmake -S "$root" -B "$folder" "${@:3}" || die "configuring $folder failed"
    cmake --build "$folder" --parallel "$(cores)" --target "${target_list[@]}" ||
        die "the build in $folder failed"
}

# The same, one process at a time, with all output on standard error.
build_targets() {
    locked "$1" configure_and_build "$@"
}
