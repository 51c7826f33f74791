# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

# The stages of a quiet build. Each takes NAME, 'WHAT IT DOES' and COMMAND..., sends the command's
# output to $logs/NAME.log, and ends the script if it fails. The command runs without set -e.
# A function NAME_percent, if there is one, tells the progress from the log that it is given.

# Says nothing unless it fails.
logged() {
    open_log "$1"
    "${@:3}" >"$log" 2>&1 || fail_stage "$2"
}

# One line, which on a terminal is kept up to date.
stage() {
    watched_stage 100 "$@"
}

# The same, but off a terminal it adds a line at each quarter.
long_stage() {
    watched_stage 25 "$@"
}

open_log() {
    log=${logs:?}/$1.log
    mkdir -p "$logs"
    : >"$log"
}

fail_stage() {
    tail -n 20 "$log" >&2
    die "$1 failed; the log is $log"
}

watched_stage() {
    open_log "$2"
    { "${@:4}" >"$log" 2>&1 && echo finished; } | show_progress "$1" "$2_percent" "$3" ||
        fail_stage "$3"
}

# Usage: show_progress STEP METER 'WHAT IT DOES'
# Looks once a second, until standard input ends.
show_progress() {
    local step=$1 meter=$2 text=$3 start=$SECONDS now percent='' said=0 outcome=''
    [ -t 2 ] || say "$text"
    while :; do
        now=$SECONDS
        ! declare -F "$meter" >/dev/null || percent=$("$meter" "$log")
        # The last of the work, such as linking, is not counted.
        ((percent < 100)) || percent=99
        if [ -t 2 ]; then
            redraw "$text: ${percent:+$percent%, }$((now - start)) s"
        elif ((percent / step > said / step)); then
            say "$text: $percent%"
            said=$percent
        fi
        # In bash 3.2, only the clock tells a timeout from the end of the input.
        if read -r -t 1 outcome || ((SECONDS == now)); then
            break
        fi
    done
    [ -t 2 ] || return 0
    [ -z "$outcome" ] || redraw "$text: done, $((SECONDS - start)) s"
    echo >&2
}

# The spaces wipe what is left of a longer line.
redraw() {
    printf '\rcsc: %s  ' "$1" >&2
}
