"""The command among pipes, terminals, signals and limits."""

import itertools
import os
import pty
import random
import resource
import signal
import subprocess
import unittest
from pathlib import Path

from command_case import ALGA, CommandCase

DENSE = ["--complement", "--vertices", "20000"]


def limit(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Process(CommandCase):
    def start(self, *words, **options):
        process = subprocess.Popen([ALGA, *words], cwd=self.folder, **options)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def test_a_closed_pipe_ends_it_quietly(self):
        # Python ignores SIGPIPE, and without restore_signals so does the child at first.
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "restore_signals": False}
        process = self.start("convert", self.file("g", "5 6\n"), "-", *DENSE, **pipes)
        with process.stdout, process.stderr:
            self.assertEqual(process.stdout.readline(), b"0 1\n")
            process.stdout.close()
            self.assertEqual(process.stderr.read(), b"")
        self.assertEqual(process.wait(), -signal.SIGPIPE)

    def test_a_full_disk_leaves_the_old_file(self):
        self.file("g", "")
        self.file("out.txt", "old")
        full = limit(resource.RLIMIT_FSIZE, 1 << 20)
        message = self.error("convert", "g", "out.txt", *DENSE, preexec_fn=full)
        self.assertIn("cannot write", message)
        self.assertEqual((self.folder / "out.txt").read_text(), "old")
        self.assertEqual(len(list(self.folder.iterdir())), 2)

    @unittest.skipUnless(Path("/dev/full").exists(), "needs /dev/full")
    def test_a_result_that_cannot_be_printed_is_a_failure(self):
        with open("/dev/full", "wb") as full:
            process = self.start("info", self.file("g", "1 2"), stdout=full, stderr=subprocess.PIPE)
        self.assertIn(b"No space left", process.communicate()[1])
        self.assertEqual(process.returncode, 1)

    @unittest.skipUnless(Path("/proc/self/fdinfo").exists(), "needs /proc")
    def test_an_interrupt_leaves_the_old_file(self):
        self.file("out.txt.gz", "old")
        process = self.start("convert", self.file("g", ""), "out.txt.gz", *DENSE)

        def is_writing(handle):
            try:
                is_here = os.readlink(handle).startswith(str(self.folder.resolve()))
                return is_here and handle.stat().st_size > 9
            except OSError:
                return False

        while not any(map(is_writing, Path(f"/proc/{process.pid}/fd").iterdir())):
            self.assertIsNone(process.poll())
        process.terminate()
        self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertEqual((self.folder / "out.txt.gz").read_text(), "old")

    def test_a_terminal_shows_progress(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": terminal}
        process = self.start("triangles", "-", **pipes)
        os.close(terminal)
        self.assertIn(b"alga: reading, ", os.read(screen, 100))
        self.assertEqual(process.communicate(b"1 2\n")[0], b"triangles: 0\n")

    def test_a_terminal_shows_the_best_count_so_far(self):
        rng = random.Random(1)
        pairs = [pair for pair in itertools.combinations(range(300), 2) if rng.random() < 0.5]
        self.file("g", "".join(f"{u} {v}\n" for u, v in pairs))
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        pipes = {"stdout": subprocess.PIPE, "stderr": terminal}
        process = self.start("colour", "g", "--time-limit", "100", **pipes)
        os.close(terminal)
        shown = b""
        while b" colours; it takes at least " not in shown:
            shown += os.read(screen, 100)
        process.send_signal(signal.SIGINT)
        self.assertRegex(process.communicate()[0], rb"^# \d+ colours")

    @unittest.skipIf(os.environ.get("ALGA_SANITIZER", "none") != "none", "sanitizers map more")
    def test_running_out_of_memory(self):
        self.file("g", "".join(f"{v} {v * v % 999983}\n" for v in range(600000)))
        for mebibytes in 24, 40, 64, 96:
            small = limit(resource.RLIMIT_AS, mebibytes << 20)
            self.assertIn("memory", self.error("info", "g", "--complement", preexec_fn=small))


if __name__ == "__main__":
    unittest.main()
