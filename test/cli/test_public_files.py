"""Each published file gives its row of expected.tsv."""

import csv
import os
import sys
import unittest
from pathlib import Path

from command_case import SKIPPED, CommandCase

DATA = os.environ.get("ALGA_DATA_DIR", "")


class PublicFiles(CommandCase):
    def test_expected_rows(self):
        with open(Path(DATA, "expected.tsv"), encoding="utf-8") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(row["file"]):
                self.check_row(Path(DATA, row["file"]).resolve(), row)

    def check_row(self, path, row):
        listed = self.report("info", path)
        for key in "directed", "vertices", "edges", "self_loops":
            self.assertEqual(str(listed[key]).lower(), row[key], key)
        for command, key, column in [
            ("info", "vertices", "vertices"),
            ("info", "edges", "complement_edges"),
            ("components", "count", "complement_components"),
            ("triangles", "triangles", "complement_triangles"),
        ]:
            if row[column] != "-":
                found = self.report(command, path, "--complement")[key]
                self.assertEqual(found, int(row[column]), column)


if __name__ == "__main__":
    if not DATA:
        sys.exit(SKIPPED)
    unittest.main()
