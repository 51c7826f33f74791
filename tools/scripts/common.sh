# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

# What all our scripts share. Messages go to standard error, which keeps pipes clean.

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

# Makes $scratch, a folder that lasts until the script ends.
make_scratch() {
    scratch=$(mktemp -d "${1:-${TMPDIR:-/tmp}}/csc.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
}

supported_series() {
    awk '!/^#/ { printf "%s%s", separator, $1; separator = " " }' "$root/patches/series.list"
}

is_supported_series() {
    [[ " $(supported_series) " == *" $1 "* ]]
}
