"""The commands that search, match, schedule and rank, against Cliquer and NetworkX."""

import json
import os
import re
import signal
import subprocess
import time
import unittest
from pathlib import Path

import networkx as nx

from command_case import ALGA, CommandCase


class Solvers(CommandCase):
    def dimacs(self, g):
        edges = "".join(f"e {u + 1} {v + 1}\n" for u, v in g.edges)
        return self.file("g.clq", f"p edge {len(g)} {len(g.edges)}\n{edges}")

    def test_cliques_are_those_of_cliquer(self):
        for n, density in (30, 0.9), (60, 0.7), (90, 0.5), (120, 0.1), (70, 0.85):
            g = nx.gnp_random_graph(n, density, seed=n)
            name = self.dimacs(g)
            said = subprocess.check_output(["cliquer", "-q", "-q", "-u", name], cwd=self.folder)
            size = int(re.search(rb"size=(\d+)", said)[1])
            found = self.report("clique", name)
            self.assertEqual((found["size"], found["upper_bound"]), (size, size))
            among = g.subgraph(v - 1 for v in found["vertices"])
            self.assertEqual(len(among.edges), size * (size - 1) // 2)
            self.assertEqual(self.report("independent-set", name, "--complement")["size"], size)

    def test_colourings_are_those_of_networkx(self):
        g = nx.gnp_random_graph(60, 0.4, seed=1)
        name = self.dimacs(g)
        order = sorted(g, key=lambda v: v * 7 % 60)
        self.file("order", "".join(f"{v + 1}\n" for v in order))
        for flags, strategy in [
            (["--method", "largest-first"], "largest_first"),
            (["--method", "dsatur"], "DSATUR"),
            (["--order", "order"], lambda *_: order),
        ]:
            classes = self.report("color", name, *flags)["classes"]
            ours = {v - 1: c for c, part in enumerate(classes) for v in part}
            self.assertEqual(ours, nx.greedy_color(g, strategy))
        self.assertEqual(self.report("colour", name, "--effort", "1e6")["classes"],
                         self.report("clique-cover", name, "--complement", "--effort", "1e6")
                         ["classes"])

    def test_groups_and_intervals(self):
        self.file("jobs", "job,start,end\na,1,3\nb,2,4\nc,3,5\n")
        text = self.run_alga("colour", "jobs", "--intervals").stdout
        self.assertEqual(text, "# 2 colours, the best possible\na\tc\nb\n")
        self.file("clubs", "x,1,ann\nx,1,bob\ny,1,cy\n")
        found = self.report("components", "clubs", "--groups", "--columns", "3,1")
        self.assertEqual(found["components"], [["ann", "bob"], ["cy"]])
        self.error("info", "jobs", "--groups", "--intervals", status=2)
        self.error("info", "jobs", "--columns", "1,2,3", status=2)

    def test_matching_and_tasks(self):
        self.file("g", "a x\na y\nb x\nx z\n")
        self.assertEqual(self.report("matching", "g")["size"], 2)
        self.assertEqual(self.report("levels", "g")["levels"], [["a", "b"], ["x", "y"], ["z"]])
        found = self.report("critical-path", "g", self.file("d", "a 1\nb 2\nx 1\ny 2\nz 1\n"))
        self.assertEqual((found["length"], found["path"]), (4, ["b", "x", "z"]))
        self.file("loop", "1 2\n2 3\n3 1\n")
        self.assertIn("odd cycle", self.error("matching", "loop"))
        self.assertIn("1 -> 2 -> 3 -> 1", self.error("levels", "loop"))

    def test_pagerank(self):
        g = nx.gnp_random_graph(40, 0.06, seed=2, directed=True)
        self.file("g", "".join(f"{u} {v}\n" for u, v in g.edges))
        expected = nx.pagerank(g, alpha=0.9, tol=1e-14, max_iter=1000)
        values = self.report("pagerank", "g", "--vertices", 40, "--damping", 0.9)["values"]
        self.assertEqual(len(values), 40)
        for entry in values:
            self.assertAlmostEqual(entry["value"], expected[entry["vertex"]], delta=1e-9)

    def test_a_drawing_shows_what_was_found(self):
        self.file("g", "1 2\n2 3\n3 1\n3 4\n")
        dot = self.run_alga("draw", "g", "-", "--to", "dot", "--show", "clique").stdout
        self.assertEqual(re.findall(r"(\d) \[fillcolor", dot), ["1", "2", "3"])
        svg = self.run_alga("draw", "g", "-", "--show", "colour").stdout
        self.assertEqual(len(set(re.findall(r'<ellipse fill="(#\w+)"', svg))), 3)

    def test_ctrl_c_and_a_time_limit_give_the_best_so_far(self):
        name = self.dimacs(nx.gnp_random_graph(300, 0.9, seed=3))
        endless = ["clique", name, "--effort", "1e18"]
        self.assertGreater(self.report(*endless, "--time-limit", 0.1)["size"], 30)
        with subprocess.Popen([ALGA, *endless, "--json"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            self.addCleanup(process.kill)
            status = Path(f"/proc/{process.pid}/status")
            while not int(re.search(r"SigCgt:\s*(\w+)", status.read_text())[1], 16) & 2:
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            out, notes = process.communicate()
        self.assertGreater(json.loads(out)["size"], 20)
        self.assertIn(b"best so far", notes)


class Constraints(CommandCase):
    def test_presets_and_forbidden_colours(self):
        self.file("g", "a b\nb c\nc d\n")
        preset = ["--preset", self.file("p.csv", "exam,period\na,0\nd,0\n")]
        found = self.report("colour", "g", *preset)
        self.assertEqual((found["count"], found["classes"][0]), (3, ["a", "d"]))
        found = self.report("colour", "g", *preset, "--forbid", self.file("f", "b 1\nb 2\n"))
        self.assertEqual(found["classes"][3], ["b"])
        message = self.error("colour", "g", "--preset", self.file("p", "a 1\nb 1\n"))
        self.assertRegex(message, '"a".*"b"')
        self.assertIn("p:1: ", self.error("colour", "g", "--preset", self.file("p", "a -1\n")))

    def test_a_target_gets_a_verdict(self):
        self.file("g", "a b\nb c\nc a\nc d\n")
        for command, target, is_met in [
            ("colour", 3, True), ("colour", 2, False), ("clique", 3, True), ("clique", 4, False)
        ]:
            self.assertIs(self.report(command, "g", "--target", target)["target_met"], is_met)
        self.assertIn("of 2 cannot be met", self.run_alga("colour", "g", "--target", 2).stdout)

    def test_what_has_no_effect_gets_a_note(self):
        self.file("g", "1 2\n")
        done = self.run_alga("colour", "g", "--method", "dsatur", "--effort", 5)
        self.assertIn("--effort is ignored", done.stderr)
        self.assertEqual(self.run_alga("colour", "g", "--effort", 5).stderr, "")
        done = self.run_alga("colour", "g", env={**os.environ, "ALGA_THREADS": "two"})
        self.assertEqual(done.stderr.count("ALGA_THREADS"), 1)


if __name__ == "__main__":
    unittest.main()
