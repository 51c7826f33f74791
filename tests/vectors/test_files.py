# SPDX-License-Identifier: LGPL-2.1-or-later

"""Files appear whole or not at all, and progress shows only on a terminal."""

import os
import resource
import signal
import subprocess

from vectors_case import COMMAND, FORWARD, VectorsCase, posix_only, read_words

WRITE = "write", "--dir", FORWARD
RED = bytes([255, 0, 0])


class Failures(VectorsCase):
    """Each test fails to write, which must leave the folder as it was."""

    def setUp(self):
        super().setUp()
        self.stimulus.write_text("old")

    def tearDown(self):
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()},
                         {self.stimulus.name: "old"})

    def test_bad_input(self):
        self.assert_refused(self.try_write(FORWARD, "--input", "-", stdin=bytes(30001)),
                            "30001 bytes are not a whole number of triples")
        self.assert_refused(self.try_write(FORWARD, "--input", "-"), "the input is empty")
        self.assert_refused(self.try_write(FORWARD, "--input", "absent"), "absent: No such file")
        self.assert_refused(self.try_write(FORWARD, "--input", "."), "csc-vectors: .: ")

    def test_unreadable_dump(self):
        self.assert_refused(self.check(FORWARD), "dump.hex: No such file")
        self.assert_refused(self.vectors("check", "--dir", FORWARD, ".", "-"), "csc-vectors: .:")

    def test_second_output_cannot_be_made(self):
        for path in "absent/expected.hex", ".":
            self.assert_refused(self.vectors(*WRITE, self.stimulus.name, path), path + ": ")

    def test_one_file_named_twice(self):
        for name in self.stimulus.name, "new.hex":
            self.assert_refused(self.vectors(*WRITE, name, "./" + name), "named twice")
        self.assert_refused(self.try_write(FORWARD, "--input", "./stimulus.hex"), "overwritten")

    @posix_only
    def test_no_room(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        # The smaller set fits a buffer, so that only closing the second file fails.
        for count in 80, 100000:
            result = self.try_write(FORWARD, "--set", "random", "--count", count,
                                    preexec_fn=limit_file_size)
            self.assert_refused(result, "expected.hex: File too large")

    @posix_only
    def test_interruption(self):
        command = [*COMMAND, *WRITE, "--input", "-", self.stimulus, self.expected]
        with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
            process.stdin.write(RED * 500000)  # more than a pipe holds, so it has begun
            process.stdin.flush()
            self.assertEqual(len(list(self.folder.iterdir())), 3)
            process.terminate()
            self.assertEqual(process.wait(), -signal.SIGTERM)


class Destinations(VectorsCase):
    def test_standard_output(self):
        result = self.vectors(*WRITE, "--input", "-", self.stimulus.name, "-", stdin=RED)
        self.assertEqual((result.status, result.output.splitlines()[3:]), (0, ["51be 2d13 77c8"]))

    @posix_only
    def test_links_and_pipes_are_not_replaced(self):
        target = self.folder / "target"
        target.touch()
        self.stimulus.symlink_to(target)
        os.mkfifo(self.expected)
        with open(os.open(self.expected, os.O_RDONLY | os.O_NONBLOCK)) as pipe:
            self.write(FORWARD, "--input", "-", stdin=RED)
            self.assertIn("51be 2d13 77c8", pipe.read())
        self.assertEqual(read_words(target), [tuple(RED)])


class Progress(VectorsCase):
    def on_terminal(self, *arguments):
        ours, theirs = os.openpty()
        with open(ours, "rb", 0) as screen, open(theirs, "wb", 0) as terminal:
            subprocess.run([*COMMAND, *arguments, self.stimulus, self.expected], check=True,
                           stdout=subprocess.DEVNULL, stderr=terminal)
            terminal.write(b"\n")
            return screen.readline().decode()

    @posix_only
    def test_long_runs_on_a_terminal(self):
        long_run = "--set", "random", "--count", str(1 << 20)
        self.assertRegex(self.on_terminal(*WRITE, *long_run), r"524288 pixels \(50%\).*\r +\r")
        self.assertIn("524288 pixels", self.on_terminal("check", "--dir", FORWARD))
        self.assertEqual(self.on_terminal(*WRITE, "--set", "random").strip(), "")
        self.write(FORWARD, *long_run)
