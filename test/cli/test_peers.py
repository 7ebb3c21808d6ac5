"""Files that nauty, METIS, NetworkX, igraph, NumPy and pandas write, and that they read."""

import subprocess
import unittest

import igraph
import networkx as nx
import numpy as np

from command_case import CommandCase

SIZES = [(2, 1), (4, 0.5), (8, 0.4), (16, 0.2), (33, 0.9), (70, 0.5)]


def edge_set(g, name=str):
    return {(name(u), name(v)) for u, v in g.to_directed().edges()}


class Peers(CommandCase):
    def edges_in(self, name, *flags):
        lines = self.run_alga("convert", name, "-", "--to", "mtx", *flags).stdout.splitlines()
        pairs = [tuple(int(w) - 1 for w in line.split()) for line in lines if line[0] != "%"]
        mirrored = [p[::-1] for p in pairs[1:]] if "symmetric" in lines[0] else []
        return pairs[0][0] + 1, {(str(u), str(v)) for u, v in pairs[1:] + mirrored}

    def tool(self, *words):
        done = subprocess.run(words, cwd=self.folder, capture_output=True, check=True, text=True)
        return done.stdout

    def test_what_they_write(self):
        def by_igraph(method):
            return lambda g, path: getattr(igraph.Graph(len(g), list(g.edges)), method)(path)

        writers = [
            nx.write_graph6, nx.write_sparse6, nx.write_gml, nx.write_graphml,
            by_igraph("write_gml"),
        ]
        square = [
            by_igraph("write_adjacency"),
            lambda g, path: np.savetxt(path, nx.to_numpy_array(g) * 0.37),
            lambda g, path: nx.to_pandas_adjacency(g).to_csv(path),
            lambda g, path: nx.to_pandas_adjacency(g, dtype=int).to_csv(path, index=False),
        ]
        for n, density in SIZES:
            g = nx.gnp_random_graph(n, density, seed=n)
            for i, write in enumerate(writers + (square if n > 2 else [])):
                with self.subTest(n=n, writer=i):
                    write(g, str(self.folder / "g"))
                    self.assertEqual(self.edges_in("g"), (n, edge_set(g)))
            nx.write_adjlist(g, self.folder / "g.adjlist")
            self.assertEqual(self.edges_in("g.adjlist", "--undirected"), (n, edge_set(g)))

    def test_what_they_read(self):
        for n, density in SIZES:
            g = nx.gnp_random_graph(n, density, seed=n)
            nx.write_graph6(g, self.folder / "in.g6", header=False)
            for name in "g.g6", "g.graphml", "g.graph":
                self.run_alga("convert", "in.g6", name)
            written, read = (self.folder / "g.g6").read_text(), (self.folder / "in.g6").read_text()
            self.assertEqual(written, read)
            self.assertEqual(edge_set(nx.read_graphml(self.folder / "g.graphml")), edge_set(g))
            by_igraph = igraph.Graph.Read_GraphML(str(self.folder / "g.graphml"))
            self.assertEqual(edge_set(nx.Graph(by_igraph.get_edgelist())), edge_set(g))
            self.assertIn("format of the graph is correct", self.tool("graphchk", "g.graph"))

    def test_nauty(self):
        for n in 2, 4, 8, 16, 17, 64, 100:
            for kind, flags in ("s6", ["-s"]), ("g6", ["-g"]), ("d6", ["-z", "-l1"]):
                self.tool("nauty-genrang", "-q", f"-S{n}", "-P1/3", *flags, str(n), "1", "g")
                numbers = self.tool("nauty-listg", "-eq", "g").split()[2:]
                pairs = set(zip(numbers[::2], numbers[1::2]))
                if kind != "d6":
                    pairs |= {p[::-1] for p in pairs}
                self.assertEqual(self.edges_in("g"), (n, pairs))
            ours = self.run_alga("convert", "g", "-", "--to", "digraph6").stdout
            self.assertEqual(ours, (self.folder / "g").read_text())

    def test_a_graph_from_metis_itself(self):
        self.file("mesh", "2\n1 2 3\n2 3 4\n")
        self.tool("m2gmetis", "-gtype=nodal", "mesh", "g")
        self.assertEqual(self.report("info", "g")["edges"], 5)

    def test_names_from_igraph(self):
        g = igraph.Graph([(0, 1)], directed=True, vertex_attrs={"name": ["Zoë & co", "b"]})
        for write in g.write_graphml, g.write_gml:
            write(str(self.folder / "g"))
            self.assertEqual(self.report("neighbours", "g", "Zoë & co")["neighbours"], ["b"])


if __name__ == "__main__":
    unittest.main()
