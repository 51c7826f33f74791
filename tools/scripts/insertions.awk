# SPDX-License-Identifier: LGPL-2.1-or-later

# Usage: awk -v name=FILE -v undo=0|1 -f insertions.awk PATCH TREE/FILE
#
# Prints FILE with the patch's lines inserted or removed. Each hunk is one insertion between two
# context lines. Unlike patch(1), this needs only one of the two, so it does not mind another
# vendor's lines in the same place. A hunk may grow at its end: a tree that has an earlier
# release's part of it gets the rest, and the version of libcsc that is needed now.

function fail(cause) {
    print name ": " cause > "/dev/stderr"
    exit 1
}

# What a line is known by: the same in every release.
function identity(text) {
    sub(/"csc >= [0-9.]+"/, "csc", text)
    return text
}

function count(text) {
    return occurrences[identity(text)]
}

# The number of the only line with this text, or 0.
function only_line(text) {
    return text != "" && count(text) == 1 ? position[identity(text)] : 0
}

# How many of a hunk's lines the file has, if it has any.
function present_size(h,    n) {
    for (n = size[h]; n && !count(added[h, n]); n--)
        ;
    return n
}

function complete_hunk(h,    at, i) {
    if (present_size(h) < size[h] && !only_line(added[h, 1]))
        fail("csc's lines have been edited near \"" added[h, 1] "\"")
    if (only_line(added[h, 1]))
        line[only_line(added[h, 1])] = added[h, 1]
    at = only_line(added[h, 1]) + present_size(h)
    for (i = present_size(h) + 1; i <= size[h]; i++)
        inserted[at] = inserted[at] added[h, i] "\n"
}

function remove_hunk(h,    first, i) {
    first = only_line(added[h, 1])
    for (i = 1; i <= present_size(h); i++) {
        if (!first || identity(line[first + i - 1]) != identity(added[h, i]))
            fail("csc's lines have been edited near \"" added[h, 1] "\"")
        dropped[first + i - 1] = 1
    }
}

function insert_hunk(h,    at, i) {
    at = only_line(after[h])
    if (!at && only_line(before[h]))
        at = only_line(before[h]) + 1
    if (!at)
        fail("found no place for csc, which goes before \"" after[h] "\"")
    for (i = 1; i <= size[h]; i++)
        inserted[at] = inserted[at] added[h, i] "\n"
}

FNR == NR {
    if (/^--- a\//)
        ours = $0 == "--- a/" name
    else if (!ours || /^\+\+\+ b\//)
        next
    else if (/^@@ /)
        hunks++
    else if (/^\+/)
        added[hunks, ++size[hunks]] = substr($0, 2)
    else if (size[hunks])
        after[hunks] = substr($0, 2)
    else
        before[hunks] = substr($0, 2)
    next
}

{
    line[++lines] = $0
    occurrences[identity($0)]++
    position[identity($0)] = lines
}

END {
    for (h = 1; h <= hunks; h++) {
        present = count(added[h, 1]) > 0
        if (undo && present)
            remove_hunk(h)
        else if (!undo && !present)
            insert_hunk(h)
        else if (!undo)
            complete_hunk(h)
    }
    for (n = 1; n <= lines + 1; n++) {
        printf "%s", inserted[n]
        if (n <= lines && !dropped[n])
            print line[n]
    }
}
