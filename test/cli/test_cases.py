"""Small files of many kinds, each with its right counts in cases.tsv."""

import csv
import json
import re
import shlex
import subprocess
import unittest
from pathlib import Path

from command_case import ALGA, CommandCase

CASES = Path(__file__).resolve().parent.parent / "fixtures" / "cases"
SAID = {
    "counts_nm.txt": "--counts",
    "counts_n0.txt": "--counts",
    "counts_two_lines.txt": "--counts",
    "triples.tsv": "--columns 1,3",
    "arrows.txt": "--columns 1,3",
    "net.sif": "--columns 1,3",
    "pandas_01_header.csv": "--header",
    "tag_lists.csv": "--split ','",
    "na_group.csv": "--missing NA",
    "counts_both_ways.txt": "--counts",
}
NAMED = {
    "geng.g6": "several graphs",
    "ig.dot": "DOT",
    "ig_weighted_int.lgl": "LGL",
    "e.tar.gz": "tar",
    "hash_label.csv": "#2020",
    "two_spellings.csv": "normalisation",
}


class Cases(CommandCase):
    def test_each_row(self):
        with open(CASES / "cases.tsv", encoding="utf-8") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertGreater(len(rows), 30)
        for row in rows:
            with self.subTest(row["file"]):
                self.check_row(row)

    def check_row(self, row):
        name = row["file"]
        words = [ALGA, "info", CASES / name, "--json", *row["flags"].split()]
        done = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
        if name in NAMED or name in SAID:
            self.assertNotEqual(row["must"], "read")
            self.assertIn({**SAID, **NAMED}[name], done.stderr)
            if row["must"] != "say":
                self.assertEqual(done.returncode, 1)
        if name in NAMED:
            return
        if name in SAID:
            found = self.report(*words[1:3], *words[4:], *shlex.split(SAID[name]))
        else:
            found = json.loads(done.stdout)
        self.assertEqual([str(found[key]) for key in ("vertices", "edges")],
                         [row["vertices"], row["edges"]])

    def test_names(self):
        for name, vertices in [
            ("entity.gml", ["Bern", "München"]),
            ("names.graphml", ["Ann", "Bob"]),
            ("yed.graphml", ["Ann", "Bob"]),
            ("cp1252.graphml", ["Zürich"]),
        ]:
            self.assertEqual(self.report("components", CASES / name)["components"], [vertices])
        ids = self.report("components", CASES / "names.graphml", "--node-ids")
        self.assertEqual(ids["components"], [[1, 2]])

    def test_a_vertex_named_start_needs_no_header(self):
        done = self.run_alga("convert", CASES / "start_end.csv", "-")
        self.assertEqual((done.stdout, done.stderr), ("build end\nstart build\n", ""))
        done = self.run_alga("convert", "-", "-", input="source,target\nMary Lou,Bob\n")
        self.assertIn("NetworkX", done.stderr)

    def test_no_cell_starts_a_formula(self):
        graph = CASES / "formula.csv"
        outputs = [self.run_alga(command, graph).stdout
                   for command in ("pagerank", "colour", "components", "toposort", "blocks")]
        for to in "csv", "tsv":
            outputs.append(self.run_alga("convert", graph, "-", "--to", to).stdout)
        for text in outputs:
            self.assertIn("=1+1", text)
            for separator in ",;\t":
                for row in csv.reader(text.splitlines(), delimiter=separator):
                    self.assertFalse([cell for cell in row if cell.startswith(tuple("=+-@"))], text)
        labels = ["=1+1", "Bob", "a;=1+1;"]
        self.assertEqual(self.report("toposort", "-", input=outputs[-1])["order"], labels)
        exact = self.run_alga("toposort", graph, "--verbatim").stdout
        self.assertEqual([row[0] for row in csv.reader(exact.splitlines())], labels)

    def test_the_column_of_durations(self):
        words = ["critical-path", CASES / "tasks.txt", CASES / "task_times.csv"]
        self.assertEqual(self.report(*words)["length"], 8)
        self.assertIn('ignored "start"', self.run_alga(*words).stderr)
        for columns in "start", "task,2":
            self.assertEqual(self.report(*words, "--value-columns", columns)["length"], 12)
        self.assertIn('"duration"', self.error(*words, "--value-columns", "time"))

    def test_the_content_is_enough(self):
        for name in "metis.graph", "plain.g6", "ig.gml", "nx.adjlist", "full.adjlist":
            text = (CASES / name).read_text()
            self.assertEqual(self.report("info", "-", "--undirected", input=text)["edges"], 8)

    def test_each_way_round_works(self):
        """The command in the message is run as it stands. Each graph is a path of three."""
        for what, name, text in [
            ("DOT", "g", "// c\ndigraph G\n{\n a -> b -> c\n}\n"),
            ("Pajek", "g", '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2\n2 3\n'),
            ("LGL", "g", "# a\nb 2\n# b\nc\n"),
            ("LAD", "g", "3\n1 1\n2 0 2\n1 1\n"),
            ("SIF", "g.sif", "b\tpp\ta\tc\n"),
            ("UCINET", "g", "DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3\n"),
            ("LEDA", "g", "LEDA.GRAPH\nstring\nint\n-1\n3\n|{a}|\n|{b}|\n|{c}|\n2\n"
                          "1 2 0 |{1}|\n2 3 0 |{1}|\n"),
            ("decomposition", "g", "c x\ns td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"),
            ("multiline", "g", "a 1\nb {}\nb 1\nc {}\nc 0\n"),
        ]:
            with self.subTest(what):
                message = self.error("info", self.file(name, text))
                self.assertIn(what, message)
                command = re.search(r" with (.*?)[;,] or if", message)[1]
                command = command.replace("FILE", name).replace("python3", "/usr/bin/python3")
                subprocess.run(command, shell=True, cwd=self.folder, check=True)
                (out,) = self.folder.glob("out.*")
                found = self.report("info", out, "--undirected")
                out.unlink()
                self.assertEqual((found["vertices"], found["edges"]), (3, 2))


if __name__ == "__main__":
    unittest.main()
