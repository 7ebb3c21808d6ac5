"""alga holds dense graphs as algebraic expressions, which it never expands into edges.

Functions such as `from_complement` and `from_groups` build a `Graph`, and its methods do the rest.
In costs, n is the number of vertices, and `node_count()` is the size of the graph's expression,
which can be far below its number of edges.

>>> alga.from_complement(10**5, [(0, 1)]).distances(0)[1]
2
"""

from . import _core, _pickling  # noqa: F401
from ._aggregate import aggregate_groups, aggregate_memberships
from ._algorithms import ReadyQueue
from ._builders import (
    biclique_except, from_adjacency, from_complement, from_edges, from_groups, from_intervals,
    from_memberships,
)
from ._edge_list import EdgeList
from ._errors import (
    Error, FileError, InvalidArgument, NotAcyclic, NotBipartite, Note, ParseError, TooLarge,
    UnknownVertex,
)
from ._families import (
    biclique, circuit, clique, complete_graph, complete_multipartite, connect, connects, de_bruijn,
    edge, edges, empty, forest, mesh, overlay, overlays, path, star, stars, torus, tree, vertex,
    vertices,
)
from ._files import GraphFile, load, load_weighted, read_graph, read_graph_file, read_weighted
from ._graph import Condensation, Graph
from ._interop import from_igraph, from_networkx, from_scipy
from ._operator import DenseOperator, RangeQuery, membership_operator, range_operator
from ._results import (
    Biclique, BlockCover, Colouring, Communities, CriticalPath, Matching, SearchProgress,
    SparseGraph, TopologicalOrder, TwoColouring, VertexSet, Visit, WeightedPath,
)
from ._threads import set_thread_count, thread_count
from ._vertex_map import VertexMap
from ._weighted import Weighted
from ._weighted_builders import from_weighted_edges, projection, weighted
from ._weighted_export import WeightedEdgeList
from ._weighted_operator import WeightedOperator

__version__ = _core.version

__all__ = [
    "Biclique", "BlockCover", "Colouring", "Communities", "Condensation", "CriticalPath",
    "DenseOperator", "EdgeList", "Error", "FileError", "Graph", "GraphFile", "InvalidArgument",
    "Matching", "NotAcyclic", "NotBipartite", "Note", "ParseError", "RangeQuery", "ReadyQueue",
    "SearchProgress", "SparseGraph", "TooLarge", "TopologicalOrder", "TwoColouring",
    "UnknownVertex", "VertexMap", "VertexSet", "Visit", "Weighted", "WeightedEdgeList",
    "WeightedOperator", "WeightedPath", "aggregate_groups", "aggregate_memberships", "biclique",
    "biclique_except", "circuit", "clique", "complete_graph", "complete_multipartite", "connect",
    "connects", "de_bruijn", "edge", "edges", "empty", "forest", "from_adjacency",
    "from_complement", "from_edges", "from_groups", "from_igraph", "from_intervals",
    "from_memberships", "from_networkx", "from_scipy", "from_weighted_edges", "load",
    "load_weighted", "membership_operator", "mesh", "overlay", "overlays", "path", "projection",
    "range_operator", "read_graph", "read_graph_file", "read_weighted", "set_thread_count", "star",
    "stars", "thread_count", "torus", "tree", "vertex", "vertices", "weighted",
]

# So that tracebacks and pickles name these by their public place.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
