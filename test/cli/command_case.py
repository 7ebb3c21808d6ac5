"""Runs the command that the variable ALGA names, in a scratch folder."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ALGA = os.path.abspath(os.environ["ALGA"])
SKIPPED = 77


class CommandCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, text):
        (self.folder / name).write_bytes(text.encode())
        return name

    def run_alga(self, *words, status=0, **options):
        options.setdefault("input", "")
        done = subprocess.run(
            [ALGA, *map(str, words)],
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            check=False,
            **options,
        )
        self.assertEqual(done.returncode, status, f"{words}: {done.stderr}")
        return done

    def report(self, *words, **options):
        return json.loads(self.run_alga(*words, "--json", **options).stdout)

    def error(self, *words, status=1, **options):
        done = self.run_alga(*words, status=status, **options)
        self.assertEqual(done.stdout, "")
        return done.stderr
