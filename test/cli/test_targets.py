"""No way of naming or losing an output costs a byte."""

import os
import subprocess
import unittest

from command_case import ALGA, CommandCase


class Targets(CommandCase):
    def shell(self, command):
        subprocess.run(["bash", "-ec", command], cwd=self.folder, env={"alga": ALGA}, check=True)

    def text(self, name):
        return (self.folder / name).read_text()

    def test_an_open_descriptor_is_written_as_it_is(self):
        self.file("g", "1 2\n")
        os.symlink("/dev/fd/3", self.folder / "link")
        os.symlink("/dev/fd", self.folder / "fds")
        for path in ("/dev/fd/1", "/proc/self/fd/3", "/proc/thread-self/fd/1", "/dev/stderr",
                     "link", "fds/3", "/dev/../dev/stdout", "/proc/$$/fd/3"):
            self.file("log", "old\n")
            self.shell(f"exec >>log 2>&1 3>&1; $alga convert g {path} --to edges; echo new")
            self.assertEqual(self.text("log"), "old\n1 2\nnew\n", path)

    def test_notes_stay_out_of_the_output_when_standard_error_is_closed(self):
        self.file("g", "1 2\n")
        for closing in "2>&-", "<&- >&- 2>&-":
            self.shell(f"$alga convert g out.txt --undirected {closing}")
            self.assertEqual(self.text("out.txt"), "1 2\n")

    def test_two_outputs_must_be_two_files(self):
        self.file("g", "1 2\n")
        os.symlink("same.txt", self.folder / "link.txt")
        for _ in "missing", "present":
            for name in "./same.txt", "link.txt", self.folder / "same.txt":
                self.error("convert", "g", name, "--write-vertices", "same.txt", status=2)
            self.file("same.txt", "old")

    @unittest.skipUnless(os.geteuid() == 0, "only root gives files away")
    def test_a_replaced_file_keeps_its_owner(self):
        os.chown(self.folder / self.file("out.txt", "old"), 1234, 5678)
        self.run_alga("convert", self.file("g", "1 2\n"), "out.txt")
        status = (self.folder / "out.txt").stat()
        self.assertEqual((status.st_uid, status.st_gid), (1234, 5678))

    def test_a_cut_picture_never_replaces_a_good_one(self):
        self.file("g", "1 2\n")
        self.file("g.svg", "good")
        for script, cause in ("echo '<svg>'", "no whole picture"), ("kill -9 $$", "signal 9"):
            (self.folder / self.file("dot", f"#!/bin/sh\n{script}\n")).chmod(0o755)
            self.assertIn(cause, self.error("draw", "g", "g.svg", env={"PATH": str(self.folder)}))
            self.assertEqual(self.text("g.svg"), "good")

    def test_odd_labels(self):
        self.file("g", "++,clique\nclique,++\n")
        self.assertEqual(self.report("path", "g", "++", "clique")["path"], ["++", "clique"])
        for label, is_noted in (2**53, False), (2**53 + 1, True):
            notes = self.run_alga("components", "-", "--json", input=f"1 {label}\n").stderr
            self.assertEqual("2^53" in notes, is_noted)


if __name__ == "__main__":
    unittest.main()
