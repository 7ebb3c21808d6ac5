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

    def test_other_kinds_of_file(self):
        for name, flags, vertices, edges, components in [
            ("marvel-bimodal-edges.csv", ["--groups"], 6439, 171644, 22),
            ("marvel-bimodal-edges.csv", ["--groups", "--columns", "2,1"], 12651, 7022085, 22),
            ("facebook-page-features.csv.gz", ["--groups"], 22470, 78872632, 1),
            ("alibaba-instances.csv", ["--intervals"], 23871, 160083338, None),
            ("4elt.graph", [], 15606, 45878, None),
            ("lesmis.graph", [], 77, 254, None),
            ("out.dolphins", [], 62, 159, None),
            ("out.moreno_crime_crime", [], 829 + 551, 1476, None),
            ("ash331GPIA.col.b", [], 662, 4181, None),
        ]:
            with self.subTest(name):
                words = [Path(DATA, name).resolve(), *flags]
                found = self.report("info", *words)
                self.assertEqual((found["vertices"], found["edges"]), (vertices, edges))
                self.assertFalse(found["directed"])
                if components:
                    self.assertEqual(self.report("components", *words)["count"], components)

    def test_known_cliques_and_colours(self):
        for words, key, value in [
            (["colour", "alibaba-instances.csv", "--intervals"], "count", 8984),
            (["colour", "DSJC500.5.clq", "--method", "dsatur"], "count", 65),
            (["colour", "queen5_5.col"], "count", 5),
            (["clique", "MANN_a27.clq.b", "--effort", "1e7"], "size", 126),
            (["clique", "hamming10-2.clq.b"], "size", 512),
            (["clique", "Email-Enron.txt", "--complement"], "size", 22255),
        ]:
            found = self.report(words[0], Path(DATA, words[1]).resolve(), *words[2:])
            self.assertEqual(found[key], value, words)


if __name__ == "__main__":
    if not DATA:
        sys.exit(SKIPPED)
    unittest.main()
