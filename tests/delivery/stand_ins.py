# SPDX-License-Identifier: LGPL-2.1-or-later

"""A machine on which tools/ffmpeg takes seconds.

The scripts and CMake's configuration are real. The package manager, the compilation of libcsc and
FFmpeg's source are stand-ins. Each prints NOISE, and fails if FAIL in the environment names it.
"""

import hashlib
import os
import shutil

from user import User

NOISE = "chatter from"
PREAMBLE = f"""#!/bin/sh
work() {{
    echo "{NOISE} $1"
    echo "{NOISE} $1, on standard error" >&2
    [ "$FAIL" != "$1" ] || {{ echo "$1 broke" >&2; exit 1; }}
}}
"""

PROGRAMS = {
    "sudo": """
        [ -e "$HOME/password given" ] || printf 'Password: ' >&2
        : >"$HOME/password given"
        exec "$@" """,
    "apt-get": """
        case " $* " in *" install "*) work packages; echo "$*" >>"$HOME/installed" ;; esac""",
    "pkg-config": """
        package=$(awk -v name="$2" '$5 == name { print $2 }' "$HOME"/csc/tools/scripts/*.list)
        grep -qsw -e "$package" "$HOME/installed" """,
    "cmake": f"""
        case $1 in
        -S) work cmake; set -- -DBUILD_TESTING=OFF -DCSC_SIMD=OFF "$@" ;;
        --build)
            work library
            mkdir -p "$2/lib" && : >"$2/lib/libcsc.a"
            case " $* " in
            *" all "*) exec "$2/../tools/scripts/build-ffmpeg" "$2" "$2/lib/libcsc.a"
            esac
            exit ;;
        esac
        exec {shutil.which("cmake")} "$@" """,
    "ctest": "",
}

FFMPEG = {
    # It enables what it is asked for, but for the component that DROP names.
    "configure": """
        work configure
        mkdir -p ffbuild
        printf '%s\\n' "$@" >flags
        awk -F '[=,]' 'sub(/^--enable-/, "") {
            gsub(/-/, "_"); gsub(/\\*/, "")
            for (i = NF > 1 ? 2 : 1; i <= NF; i++) {
                name = NF > 1 ? $i "_" $1 : $1
                print (name == ENVIRON["DROP"] ? "!" : "") "CONFIG_" toupper(name) "=yes"
            }
        }' flags >ffbuild/config.mak""",
    "compile": """
        work compile
        printf 'CC\\ta.o\\nCC\\tb.o\\n'
        # Half way, until the test has seen the progress.
        for _ in $(seq 600); do [ -e "$HOME/hold" ] || break; sleep 0.1; done
        printf 'CC\\tc.o\\nCC\\td.o\\n'""",
    "install": """
        work install
        mkdir -p ../install/bin ../install/lib/pkgconfig
        : >../install/lib/pkgconfig/libavfilter.pc
        { echo '#!/bin/sh'; echo "echo '$(cat flags)'"; } >../install/bin/ffmpeg
        chmod +x ../install/bin/ffmpeg""",
}
# A dry run of FFmpeg's make shows a printf for each file.
MAKEFILE = ("all:\n" + '\t@printf "CC\\t%s\\n" file.o >/dev/null\n' * 4
            + "\t@./compile\n.PHONY: install\ninstall:\n\t@./install\n")


class Machine(User):
    """It has none of FFmpeg's libraries. The ffmpeg that it builds prints configure's flags."""

    def __init__(self, add_cleanup, **options):
        super().__init__(add_cleanup, **options)
        for name, text in PROGRAMS.items():
            self.script("bin/" + name, text)
        for name, text in FFMPEG.items():
            self.script("ffmpeg/" + name, text)
        self.write("ffmpeg/RELEASE", b"7.1.0\n")
        self.write("ffmpeg/Makefile", MAKEFILE.encode())
        self.run("tar", "-cJf", "ffmpeg-7.1.0.tar.xz", "ffmpeg")
        digest = hashlib.sha256((self.home / "ffmpeg-7.1.0.tar.xz").read_bytes()).hexdigest()
        self.project = self.copy_project("csc")
        self.script("csc/tools/add-to-ffmpeg", "work patch")
        self.write("csc/patches/series.list", f"7.1 7.1.0 none {digest}\n".encode())

    def script(self, name, text):
        self.write(name, f"{PREAMBLE}{text}\n".encode())
        (self.home / name).chmod(0o755)

    def start(self, *command, **variables):
        return super().start(*command, **{"PATH": f"{self.home}/bin:{os.environ['PATH']}",
                                          "CSC_FFMPEG_RELEASES": self.home.as_uri(), **variables})

    def configure(self, *options):
        self.run("cmake", "-S", "csc", "-B", "csc/build", *options)

    def installed(self):
        """The -dev packages that apt-get was asked for."""
        record = self.home / "installed"
        words = record.read_text().split() if record.exists() else []
        return {word for word in words if word.endswith("-dev")}
