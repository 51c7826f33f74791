# SPDX-License-Identifier: LGPL-2.1-or-later

# Usage: awk -f dropped.awk CONFIG.MAK FLAGS
# Prints, on one line, the components and libraries that FLAGS asked FFmpeg's configure for, one
# flag a line, and that it left out. A name with a * may match nothing.

function drop(name) {
    dropped = dropped (dropped ? " " : "") name
}

function require(name,    known) {
    if (name !~ /\*/) {
        if (!(name in enabled))
            drop(name)
        return
    }
    gsub(/\*/, ".*", name)
    for (known in disabled)
        if (known ~ "^" name "$")
            drop(known)
}

/^!?CONFIG_[A-Z0-9_]+=yes$/ {
    name = tolower($0)
    gsub(/^!?config_|=yes$/, "", name)
    if (/^!/)
        disabled[name]
    else
        enabled[name]
}

/^--enable-(bsf|decoder|demuxer|encoder|filter|indev|muxer|outdev|parser|protocol)=/ {
    count = split(substr($0, length("--enable-") + 1), words, /[=,]/)
    for (i = 2; i <= count; i++)
        require(words[i] "_" words[1])
}

/^--enable-(lib[a-z0-9_-]+|zlib)$/ {
    name = substr($0, length("--enable-") + 1)
    gsub(/-/, "_", name)
    require(name)
}

END {
    if (dropped)
        print dropped
}
