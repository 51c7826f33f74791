# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

# Reads packages.list. Its probes ask for programs and libraries, so they work on any system.

has_header() {
    printf '#include <stdint.h>\n#include <%s>\n' "$1" | "${CC:-cc}" -E -
}

# Usage: links COMPILER [FLAG...]
links() {
    local folder status=0
    have "$1" && folder=$(mktemp -d "${TMPDIR:-/tmp}/csc.XXXXXX") || return
    printf '#include <stdio.h>\nint main(void) { return 0; }\n' >"$folder/probe.c"
    "$1" "$folder/probe.c" -o "$folder/probe" "${@:2}" || status=1
    rm -rf "$folder"
    return $status
}

has_nasm_if_needed() {
    case $(uname -m) in
    x86_64 | amd64) have nasm ;;
    esac
}

# Elsewhere curl comes with them, and keeps them in some other place.
has_certificates() {
    ! have apt-get || compgen -G '/etc/ssl/cert*/?*'
}

# Prints "GROUP PACKAGE" for each package of these groups.
packages_of() {
    awk -v groups=" $* " '$1 !~ /^#/ && NF && index(groups, " " $1 " ") { print $1, $2 }' \
        "${root:?}/tools/scripts/packages.list"
}

has_package() {
    local package probe
    while read -r _ package probe; do
        [ "$package" = "$1" ] || continue
        eval "$probe" >/dev/null 2>&1 </dev/null
        return
    done < <(grep '^[a-z]' "$root/tools/scripts/packages.list")
    die "packages.list has no $1"
}
