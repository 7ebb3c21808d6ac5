"""Each command against a plain model of the graph, and the command line itself."""

import csv
import gzip
import itertools
import random
import unittest

from command_case import CommandCase

COMMANDS = """info convert components path neighbours toposort triangles apply sparsify draw colour
    clique-cover clique independent-set matching levels critical-path pagerank ancestors
    descendants transitive-reduction blocks similar communities""".split()


def distances(edges, start):
    found = {start: 0}
    queue = [start]
    for u in queue:
        for v in [v for w, v in edges if w == u and v not in found]:
            found[v] = found[u] + 1
            queue.append(v)
    return found


def partition(vertices, edges):
    reach = {v: distances(edges, v) for v in vertices}
    parts = {tuple(w for w in vertices if w in reach[v] and v in reach[w]) for v in vertices}
    return sorted(map(list, parts))


def pairs_of(text, kind):
    return {(kind(u), kind(v)) for u, v in map(str.split, text.splitlines())}


class AgainstModel(CommandCase):
    def test_random_graphs(self):
        for seed in range(16):
            with self.subTest(seed=seed):
                self.check_graph(random.Random(seed), seed & 1, seed & 2, seed & 4)

    def check_graph(self, rng, complement, undirected, text):
        kind = str if text else int
        vertices = sorted(f"w{v}" if text else v for v in rng.sample(range(-5, 30), 8))
        density = rng.choice([0.08, 0.25, 0.8])
        listed = [p for p in itertools.product(vertices, repeat=2) if rng.random() < density]
        edges = set(listed) | {(v, u) for u, v in listed if undirected}
        if complement:
            edges = set(itertools.permutations(vertices, 2)) - edges
        graph = [self.file("g", "".join(f"{u} {v}\n" for u, v in listed)), "--vertices"]
        graph += [self.file("v", "".join(f"{v}\n" for v in vertices))]
        graph += ["--complement"] * bool(complement) + ["--undirected"] * bool(undirected)
        both = edges | {(v, u) for u, v in edges}

        info = self.report("info", *graph)
        self.assertEqual(info["directed"], not undirected)
        self.assertEqual(info["vertices"], len(vertices))
        self.assertEqual(info["edges"], sum(u <= v or not undirected for u, v in edges))
        self.assertEqual(info["self_loops"], sum(u == v for u, v in edges))

        for flags, model in ([], both), (["--strong"], edges):
            parts = partition(vertices, model)
            found = self.report("components", *graph, *flags)
            self.assertEqual(found, {"count": len(parts), "components": parts})

        triples = itertools.combinations(vertices, 3)
        triangles = sum({(a, b), (b, c), (a, c)} <= both for a, b, c in triples)
        self.assertEqual(self.report("triangles", *graph), {"triangles": triangles})

        start, end = vertices[0], vertices[-1]
        path = self.report("path", *graph, start, end)
        self.assertEqual(path["length"], distances(edges, start).get(end))
        if path["found"]:
            self.assertEqual((path["path"][0], path["path"][-1]), (start, end))
            self.assertLessEqual(set(zip(path["path"], path["path"][1:])), edges)

        self.check_order(graph, vertices, edges)
        for flags, model in ([], edges), (["--predecessors"], {(v, u) for u, v in edges}):
            rows = {v: [w for w in vertices if (v, w) in model] for v in vertices}
            found = self.report("neighbours", *graph, start, *flags)
            self.assertEqual(found["neighbours"], rows[start])
            self.check_apply(rng, graph + flags, rows)

        for command, model in ("descendants", edges), ("ancestors", {(v, u) for u, v in edges}):
            below = {w for u, v in model if u in (start, end) for w in distances(model, v)}
            found = self.report(command, *graph, "--of", self.file("of", f"{start}\n{end}"))
            self.assertEqual(found[command], sorted(below))
        self.assertEqual(self.report("ancestors", *graph, start, end)["ancestors"], sorted(below))

        blocks = self.report("blocks", *graph)
        covered = {p for clique in blocks["cliques"] for p in itertools.permutations(clique, 2)}
        for block in blocks["bicliques"]:
            covered |= set(itertools.product(block["left"], block["right"]))
            covered |= set(itertools.product(block["right"], block["left"] * block["both_ways"]))
        self.assertEqual(covered, edges)

        sparse = pairs_of(self.run_alga("sparsify", *graph, "-").stdout, kind)
        for v in vertices:
            self.assertEqual(set(distances(sparse, v)) & set(vertices), set(distances(edges, v)))

    def check_order(self, graph, vertices, edges):
        if any(u in distances(edges, v) for u, v in edges):
            cycle = self.report("toposort", *graph, status=1)["cycle"]
            self.assertTrue(cycle)
            self.assertLessEqual(set(zip(cycle, cycle[1:] + cycle[:1])), edges)
        else:
            order = self.report("toposort", *graph)["order"]
            self.assertEqual(sorted(order), vertices)
            self.assertTrue(all(order.index(u) < order.index(v) for u, v in edges))

    def check_apply(self, rng, graph, rows):
        # Integers whose sums need more than 64 bits, or reals whose sums are exact.
        unit = rng.choice([2**56, 0.25])
        values = {v: rng.randrange(-20, 127) * unit for v in rows}
        self.file("x", "".join(f"{v},{x}\n" for v, x in values.items()))
        op = rng.choice([min, max, sum, sum])
        expected = [
            {"vertex": v, "value": op(values[w] for w in row) if row or op is sum else None}
            for v, row in rows.items()
        ]
        self.assertEqual(self.report("apply", *graph, "x", "--op", op.__name__)["values"], expected)


class Converting(CommandCase):
    def test_induce_then_relabel_then_transpose(self):
        self.file("g.txt", "1 2\n2 3\n3 4\n")
        self.file("keep", "1\n2\n3\n")
        self.file("names", "1,Ann\n2,Bob\n3,Ann\n4,Di\n")
        flags = "--induce keep --relabel names --transpose".split()
        done = self.run_alga("convert", "g.txt", "-", *flags)
        self.assertEqual(done.stdout, "Ann Bob\nBob Ann\n")
        self.assertEqual(self.run_alga("convert", "g.txt", "-", "--transpose").stdout[:4], "2 1\n")

    def test_transitive_reduction(self):
        done = self.run_alga("transitive-reduction", "-", "-", input="1 2\n2 3\n1 3\n3 4\n1 4\n")
        self.assertEqual(done.stdout, "1 2\n2 3\n3 4\n")
        self.assertIn("cycle", self.error("transitive-reduction", "-", "-", input="1 2\n2 1\n"))

    def test_compress_keeps_the_edges(self):
        text = "".join(f"{u} {v}\n" for u in range(40) for v in range(40) if u % 3 != v % 3)
        self.run_alga("convert", self.file("g", text), "g.alga", "--compress", "--effort", 2)
        self.assertEqual(self.run_alga("convert", "g.alga", "-").stdout, text)
        nodes = [self.report("info", name)["nodes"] for name in ("g.alga", "g")]
        self.assertLessEqual(*nodes)
        self.assertIn("is ignored", self.run_alga("convert", "g", "g.csv", "--compress").stderr)

    def test_a_chain_of_formats_keeps_the_graph(self):
        names = ["g.txt", "a.mtx", "b.alga", "c.clq.gz", "d.clq.b", "e.alga.gz"]
        self.file(names[0], "1 2\n2 3\n4 4\n")
        self.run_alga("convert", names[0], names[1], "--undirected")
        for source, target in zip(names[1:], names[2:]):
            self.assertEqual(self.run_alga("convert", source, target).stderr, "")
        self.assertTrue(gzip.decompress((self.folder / "c.clq.gz").read_bytes()).startswith(b"p "))
        (self.folder / names[-1]).rename(self.folder / "misnamed.csv")
        self.assertEqual(self.run_alga("convert", "misnamed.csv", "-").stdout, "1 2\n2 3\n4 4\n")
        missing = self.run_alga("convert", "misnamed.csv", "-", "--complement").stdout
        self.assertEqual(missing, "1 3\n1 4\n2 4\n3 4\n")

    def test_labels_stay_text_in_json_and_csv(self):
        labels = ['say "hi"', "back\\slash", "two\nlines", "<b>&", "=SUM(A1)", "t\tb", "Zoë"]
        with open(self.folder / "g.csv", "w", encoding="utf-8", newline="") as out:
            csv.writer(out).writerows([["source", "target"]] + [["hub", v] for v in labels])
        self.assertEqual(self.report("neighbours", "g.csv", "hub")["neighbours"], sorted(labels))
        self.run_alga("convert", "g.csv", "out.csv")
        with open(self.folder / "out.csv", encoding="utf-8", newline="") as written:
            cells = [row[1] for row in csv.reader(written)][1:]
        self.assertEqual(cells, ["'" * v.startswith("=") + v for v in sorted(labels)])

    def test_ten_billion_edges(self):
        dense = ["-", "--complement", "--vertices", "1..100000"]
        self.assertIn("--anti-edges", self.error("convert", *dense, "g.txt", input="1 2\n"))
        self.run_alga("convert", *dense, "g.alga", input="1 2\n")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["g.alga"])
        self.assertEqual(self.report("info", "g.alga")["edges"], 100000 * 99999 - 1)
        self.assertEqual(self.report("path", "g.alga", 1, 2)["length"], 2)
        done = self.run_alga("convert", "g.alga", "-", "--anti-edges", "--write-vertices", "v")
        self.assertEqual(done.stdout, "1 2\n")
        again = self.report("info", "-", "--complement", "--vertices", "v", input=done.stdout)
        self.assertEqual(again["edges"], 100000 * 99999 - 1)

    def test_helpers_take_no_vertex_label(self):
        for first, second in ("helper_1", "helper_2"), (2**63 - 1, 2**63 - 2):
            others = [f"w{v}" if isinstance(first, str) else v for v in range(20)]
            self.file("v", "".join(f"{v}\n" for v in [*others, first, second]))
            done = self.run_alga("sparsify", "-", "-", "--complement", "--vertices", "v")
            expected = "helper__1" if first == "helper_1" else "helper_1"
            self.assertIn(f"from {expected} ", done.stderr)


class CommandLine(CommandCase):
    def test_text_results(self):
        self.file("g", "source,target,weight\nAnn,Bob Ray,2\nCy,Di,3\n")
        done = self.run_alga("components", "g")
        self.assertEqual(done.stdout, "# 2 components\nAnn\tBob Ray\nCy\tDi\n")
        self.assertEqual(done.stderr.count("alga: note: g:2: took"), 1)
        self.assertIn('ignored "weight"', done.stderr)
        self.assertEqual(self.run_alga("path", "g", "Ann", "Cy").stdout, "# no path\n")
        self.assertIn("vertices: 4\nedges: 2\n", self.run_alga("info", "g").stdout)

    def test_help_and_version(self):
        self.assertRegex(self.run_alga("--version").stdout, r"^alga \d+\.\d+\.\d+\n$")
        overview = self.run_alga("--help").stdout
        for command in COMMANDS:
            self.assertIn(f"\n  {command}", overview)
            self.assertIn(f"Examples:\n  alga {command} ", self.run_alga(command, "--help").stdout)

    def test_bad_usage(self):
        for line in [
            "",
            "nonsense",
            "info",
            "info g --nonsense",
            "info g --format dot",
            "info g --vertices -3",
            "info g --vertices 5..1",
            "info g --max-vertices -1",
            "info g --columns 1,1",
            "info g --separator ab",
            'info g --separator "',
            "info g --encoding nonsense",
            "info g --header --no-header",
            "info - --vertices -",
            "info g --columns 0,1",
            "info g --columns a,b --no-header",
            "info g --split ,",
            "info g --groups --group-lines",
            "info g --intervals --day-first --month-first",
            "info g --intervals --duration-unit years",
            "ancestors g",
            "colour g --method dsatur --preset p",
            "convert g out.alga --effort 2",
            "convert g out.alga --compress --effort 0",
            "path g 1",
            "apply g x --op mean",
            "convert g out.unknown",
            "convert g out.csv --dag",
            "convert g out.alga --anti-edges",
            "draw g out.csv",
            "draw g out.svg --dag --show clique",
        ]:
            self.assertIn("--help", self.error(*line.split(), status=2))
        self.assertIn("from 0 to 1", self.error("pagerank", "g", "--damping", 2, status=2))

    def test_bad_input(self):
        self.assertIn("absent: cannot open", self.error("info", "absent"))
        self.assertIn("<stdin>:2: ", self.error("info", "-", input="1 2\n3\n"))
        self.assertIn('vertex "9" is not in', self.error("neighbours", "-", 9, input="1 2\n"))
        self.assertIn("--max-vertices", self.error("info", "-", input="p edge 1000000000000 0\n"))
        self.file("x", "1 1e308\n2 1e308\n")
        self.assertIn("range", self.error("apply", "-", "x", "--op", "sum", input="1 1\n1 2\n"))


if __name__ == "__main__":
    unittest.main()
