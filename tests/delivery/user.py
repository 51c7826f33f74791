# SPDX-License-Identifier: LGPL-2.1-or-later

"""A new user: not root, outside the checkout, and in a folder with spaces in its name."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from project import ROOT

PROJECT = ("CMakeLists.txt LICENSE README.md docs examples filter lib patches ref simd tests "
           "tools").split()
NOBODY = 65534

RED_PPM = b"P6 2 2 255\n" + b"\xff\0\0" * 4
RED_YUV420P = bytes([82, 82, 82, 82, 90, 240])
RED_THROUGH_CSC = ("-v", "error", "-f", "lavfi", "-i", "color=red:2x2,format=rgb24", "-frames:v",
                   "1", "-vf", "csc=format=yuv420p", "-f", "rawvideo", "-")
# BT.709: 64 + 876 * 0.2126, 512 - 448 * 0.2126 / (1 - 0.0722), and 512 + 448.
RED_YUV420P10 = 250, 250, 250, 250, 409, 960
VERSION = ".".join(re.findall(r"#define CSC_VERSION_\w+ (\d+)", (ROOT / "lib/csc.h").read_text()))


class User:
    def __init__(self, add_cleanup, prefix="csc user "):
        self.home = Path(tempfile.mkdtemp(prefix=prefix))
        add_cleanup(shutil.rmtree, self.home)
        self.identity = {}
        if os.getuid() == 0:
            self.identity = {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        self.hand_over()

    def hand_over(self):
        if self.identity:
            subprocess.run(["chown", "-R", f"{NOBODY}:{NOBODY}", self.home], check=True)

    def start(self, *command, new_session=False, **variables):
        environment = {"HOME": self.home, "PATH": os.environ["PATH"], **variables}
        return subprocess.Popen(command, cwd=self.home, env=environment, stdin=subprocess.DEVNULL,
                                stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                start_new_session=new_session, **self.identity)

    def attempt(self, *command, **variables):
        with self.start(*command, **variables) as process:
            output, errors = process.communicate()
        return process.returncode, output, errors.decode()

    def run(self, *command, **variables):
        status, output, errors = self.attempt(*command, **variables)
        if status:
            raise AssertionError(f"{command} exited with {status}:\n{output.decode()}{errors}")
        return output

    def write(self, name, data):
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_bytes(data)
        self.hand_over()

    def copy_project(self, name):
        """The checkout as it stands, uncommitted changes included."""
        (self.home / name).mkdir()
        subprocess.run(["cp", "-R", *PROJECT, self.home / name], cwd=ROOT, check=True)
        self.hand_over()
        return self.home / name

    def publish_project(self):
        """Returns a git URL."""
        origin = self.copy_project("origin")
        self.run("git", "init", "--initial-branch=main", origin)
        self.run("git", "-C", origin, "add", ".")
        self.run("git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@localhost",
                 "commit", "--message=test")
        return origin.as_uri()

    def red_through(self, program, **variables):
        """What a build of examples/convert.c makes of a red picture."""
        self.write("red.ppm", RED_PPM)
        self.run(program, "red.ppm", "red.y4m", **variables)
        return (self.home / "red.y4m").read_bytes().partition(b"FRAME\n")[2]

    def run_on_library(self, prefix, source, *arguments):
        """Builds one of the tests' programs against an installed libcsc.so, and runs it."""
        for file in (ROOT / source).parent.glob("*.[ch]"):
            self.write("program/" + file.name, file.read_bytes())
        [library] = prefix.rglob("libcsc.so")
        self.run("cc", "program/" + Path(source).name, "-I", prefix / "include", library)
        return self.run("./a.out", *arguments, LD_LIBRARY_PATH=library.parent).decode()

    def check_library(self, case, prefix):
        """It converts 10 bits, and programs that know only an old header get its results."""
        case.assertEqual(self.run_on_library(prefix, "tests/delivery/ten_bits.c").split(),
                         [VERSION, *map(str, RED_YUV420P10)])
        for version in "1_0", "1_1":
            self.write("bits.txt", (ROOT / f"tests/release/bits_{version}.txt").read_bytes())
            self.run_on_library(prefix, f"tests/release/bits_{version}.c", "c", "bits.txt", "13")
            self.run_on_library(prefix, f"tests/release/calls_{version}.c")
