"""DOT and pictures, as real Graphviz reads them."""

import csv
import json
import shutil
import subprocess
import sys
import unittest
from xml.etree import ElementTree

from command_case import SKIPPED, CommandCase

SVG = "{http://www.w3.org/2000/svg}"


def groups(svg, kind):
    return [g for g in ElementTree.fromstring(svg).iter(SVG + "g") if g.get("class") == kind]


def node_texts(svg):
    return sorted("\n".join(t.text for t in g.iter(SVG + "text")) for g in groups(svg, "node"))


def parsed_by_graphviz(text):
    done = subprocess.run(
        ["dot", "-Tdot_json"], input=text, capture_output=True, encoding="utf-8", check=True
    )
    return json.loads(done.stdout)


class Drawing(CommandCase):
    def star(self, labels):
        with open(self.folder / "g.csv", "w", encoding="utf-8", newline="") as out:
            csv.writer(out, quoting=csv.QUOTE_ALL).writerows([["hub", v] for v in labels])
        return "g.csv"

    def test_labels_are_shown_as_they_are(self):
        labels = ['a"b', "end\\", "\\N", "\\n", "two\nlines", "<b>x</b>", "&amp;", "%1", "#1"]
        labels += ["node", "a -> b", "{a|b}", '"];x[label="', "Zoë"]
        svg = self.run_alga("draw", self.star(labels), "-").stdout
        self.assertEqual(node_texts(svg), sorted(labels + ["hub"]))
        self.assertEqual(len(groups(svg, "edge")), len(labels))
        dag = self.run_alga("draw", "g.csv", "-", "--dag").stdout
        self.assertEqual(set(node_texts(dag)), {*labels, "hub", "+", "*"})

    def test_long_labels_and_control_characters(self):
        text = self.run_alga("convert", self.star(["é" * 30000]), "-", "--to", "dot").stdout
        self.assertIn("é" * 30000, [node["label"] for node in parsed_by_graphviz(text)["objects"]])
        svg = self.run_alga("draw", self.star(["a\x01b"]), "-").stdout
        self.assertEqual(node_texts(svg), ["a\ufffdb", "hub"])

    def test_the_dag_evaluates_to_the_graph(self):
        graph = [self.file("g", "0 1\n2 3\n4 0\n"), "--complement"]
        dag = parsed_by_graphviz(self.run_alga("convert", *graph, "-", "--dag").stdout)
        self.assertEqual(len(dag["objects"]), self.report("info", *graph)["nodes"])
        below, edges = [], set()
        for i, node in enumerate(dag["objects"]):
            arrows = [e for e in dag["edges"] if e["tail"] == i]
            arrows.sort(key=lambda e: e.get("style") != "dashed")
            operands = [below[e["head"]] for e in arrows]
            below.append(set().union(*operands) or {node["label"]})
            if node["label"] == "*":
                edges |= {u + v for u in operands[0] for v in operands[1]}
        complete = {u + v for u in "01234" for v in "01234" if u != v}
        self.assertEqual(edges, complete - {"01", "23", "40"})

    def test_png(self):
        self.run_alga("draw", self.file("g", "-1 2\n"), "g.png", "--undirected")
        self.assertEqual((self.folder / "g.png").read_bytes()[:4], b"\x89PNG")

    def test_what_to_do_instead(self):
        self.file("g", "1 2\n")
        too_large = self.error("draw", "g", "g.svg", "--complement", "--vertices", 99)
        self.assertIn("--induce", too_large)
        self.assertIn("install", self.error("draw", "g", "g.svg", env={"PATH": str(self.folder)}))
        self.file("dot", "#!/bin/sh\necho broken >&2\nexit 3\n")
        (self.folder / "dot").chmod(0o755)
        self.assertIn("broken", self.error("draw", "g", "g.svg", env={"PATH": str(self.folder)}))
        self.assertFalse((self.folder / "g.svg").exists())


if __name__ == "__main__":
    if shutil.which("dot") is None:
        sys.exit(SKIPPED)
    unittest.main()
