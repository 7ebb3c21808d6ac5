"""The commands that use weights, against NetworkX."""

import itertools
import random
import unittest

import networkx as nx
import scipy.io

from command_case import CommandCase


def ties(graph):
    return {(u, v): x["weight"] for u in graph for v, x in graph[u].items()}


class Weights(CommandCase):
    def setUp(self):
        super().setUp()
        rng = random.Random(3)
        self.viewers = {film: set(rng.sample(range(12), rng.randint(1, 5))) for film in range(15)}
        rows = [f"{user},{film},3.5\n" for film, users in self.viewers.items() for user in users]
        self.file("r.csv", "userId,movieId,rating\n" + "".join(rows))
        self.ratings = ["r.csv", "--groups", "--columns", "movieId,userId"]
        self.films = nx.Graph()
        self.films.add_nodes_from(self.viewers)
        for (u, a), (v, b) in itertools.combinations(self.viewers.items(), 2):
            if a & b:
                self.films.add_edge(u, v, weight=len(a & b), jaccard=len(a & b) / len(a | b))

    def similar(self, *flags):
        pairs = self.report("similar", "r.csv", "--columns", "movieId,userId", *flags)["pairs"]
        return [(pair["vertex"], pair["other"], pair["weight"]) for pair in pairs]

    def test_similar(self):
        best = [
            (u, v, -x)
            for u in self.films
            for x, v in sorted((-data["jaccard"], v) for v, data in self.films[u].items())[:3]
        ]
        self.assertEqual(self.similar("--weighting", "jaccard", "--top", 3), best)
        one = self.similar("--weighting", "jaccard", "--top", 3, 4)
        self.assertEqual(one, [tie for tie in best if tie[0] == 4])
        strong = [(u, v, x) for (u, v), x in ties(self.films).items() if u < v and x >= 2]
        self.assertTrue(strong)
        self.assertCountEqual(self.similar("--at-least", 2), strong)

    def test_pagerank_and_communities(self):
        for flags, options in [
            (["--weights"], {}),
            (["--weighting", "jaccard"], {"weight": "jaccard"}),
            ([], {"weight": None}),
        ]:
            for start in [], [2, 5]:
                jumps = dict.fromkeys(start, 1) or None
                ranks = nx.pagerank(self.films, 0.85, jumps, max_iter=999, tol=1e-12, **options)
                for entry in self.report("pagerank", *self.ratings, *start, *flags)["values"]:
                    self.assertAlmostEqual(entry["value"], ranks[entry["vertex"]])
            found = self.report("communities", *self.ratings, *flags)
            score = nx.community.modularity(self.films, found["classes"], **options)
            self.assertAlmostEqual(found["modularity"], score)
            self.assertGreater(score, 0.05)

    def test_path(self):
        self.file("g.csv", "from,to,km,minutes\na,b,1,9\nb,c,1.5,9\na,c,3,9\n")
        found = self.report("path", "g.csv", "a", "c", "--weights")
        self.assertEqual(found, {"found": True, "length": 2.5, "path": ["a", "b", "c"]})
        found = self.report("path", "g.csv", "a", "c", "--weight-column", "minutes")
        self.assertEqual(found["path"], ["a", "c"])
        self.assertFalse(self.report("path", "g.csv", "c", "a", "--weights")["found"])
        self.assertIn("-1", self.error("path", "-", 1, 2, "--weights", input="1 2 -1\n"))

    def test_other_programs_read_the_weights(self):
        self.run_alga("convert", *self.ratings, "w.alga", "--weights")
        for name in "w.txt", "w.graphml", "w.mtx":
            self.run_alga("convert", "w.alga", name, "--weights")
        for graph in (
            nx.read_weighted_edgelist(self.folder / "w.txt", nodetype=int),
            nx.read_graphml(self.folder / "w.graphml", node_type=int),
            nx.Graph(scipy.io.mmread(self.folder / "w.mtx")),
        ):
            self.assertEqual(ties(graph), ties(self.films))
        self.assertEqual(self.report("info", "w.alga")["edges"], len(self.films.edges))

    def test_what_networkx_writes(self):
        for write in nx.write_edgelist, nx.write_gml, nx.write_graphml:
            write(self.films, self.folder / "g")
            flags = ["--undirected", "--weight-column", "jaccard"]
            lines = self.run_alga("convert", "g", "-", *flags).stdout.splitlines()
            found = {(int(u), int(v), float(x)) for u, v, x in map(str.split, lines)}
            self.assertEqual(found, set(self.films.edges(data="jaccard")))

    def test_merged_vertices_combine_their_weights(self):
        words = ["convert", self.file("g", "1 3 2\n2 3 5\n"), "-", "--relabel"]
        words += [self.file("names", "2 1\n"), "--transpose"]
        self.assertEqual(self.run_alga(*words, "--weights").stdout, "3 1 7\n")
        self.assertEqual(self.run_alga(*words, "--combine", "min").stdout, "3 1 2\n")


if __name__ == "__main__":
    unittest.main()
