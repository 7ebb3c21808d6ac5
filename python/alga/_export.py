"""Gives Graph its exports to files and to other libraries, which are imported on first use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array
from ._edge_list import EdgeList
from ._errors import InvalidArgument
from ._handle import HasHandle
from ._input import Vertex
from ._networkx_view import view_of
from ._operator import DenseOperator
from ._streams import File, OnNote, notes_to, sink_for

Style = Callable[..., Mapping[str, object] | None] | None


def as_text(style: Style) -> Style:
    if style is None:
        return None
    given = style
    return lambda *ends: {name: str(value) for name, value in (given(*ends) or {}).items()}


def igraph_of(labels: list[Vertex], pairs: Array, directed: bool) -> Any:
    import igraph

    graph = igraph.Graph(len(labels), zip(*pairs.T.tolist()), directed=directed)
    if labels != list(range(len(labels))):
        graph.vs["name"] = labels
        if isinstance(labels[0], int):  # igraph would take such a name for a vertex's index.
            graph.vs["name"], graph.vs["vertex"] = [*map(str, labels)], labels
    return graph


def csr_of(n: int, pairs: Array, values: Array) -> Any:
    """Returns a CSR array, with 32-bit indices if they fit, since much of SciPy takes no others."""
    from scipy.sparse import csr_array

    index = np.int32 if max(n, len(pairs)) < 2**31 else np.int64
    starts = pairs[:, 0].searchsorted(np.arange(n + 1))
    return csr_array((values, pairs[:, 1].astype(index), starts.astype(index)), shape=(n, n))


class Exports(HasHandle):
    __slots__ = ()

    def write_graph(
        self,
        target: File,
        *,
        format: str | None = None,
        anti_edges: bool = False,
        undirected: bool = False,
        dag: bool = False,
        gzip: bool = False,
        verbatim: bool = False,
        max_output_bytes: int | None = None,
        max_drawn: int | None = None,
        vertex_style: Style = None,
        edge_style: Style = None,
        on_note: OnNote = None,
    ) -> None:
        """Writes the graph to a path, in the format that its name gives, or to a file object.

        A path is replaced only once the new file is whole, and a file object gets the output piece
        by piece. The options are the flags of the `alga` command, which docs/formats.md describes.
        In a drawing, `vertex_style(v)` and `edge_style(u, v)` give Graphviz's attributes.
        Cost: linear in the output.

        >>> alga.edge(1, 2).write_graph(sys.stdout, format="csv")
        source,target
        1,2
        """
        options = dict(locals())
        styles = as_text(vertex_style), as_text(edge_style)
        with sink_for(target) as sink:
            _core.write_graph(self._handle, sink, options, notes_to(on_note), *styles)

    def write_vertices(self, target: File, *, on_note: OnNote = None) -> None:
        """Writes every vertex on a line of its own, for the option `vertices` of `read_graph`.

        This keeps the vertices without edges, which an edge list would lose.
        Cost: linear in `node_count()`.

        >>> alga.vertex("ann").write_vertices(sys.stdout)
        ann
        """
        with sink_for(target) as sink:
            _core.write_vertices(self._handle, sink, notes_to(on_note))

    def save(self, target: File) -> None:
        """Stores the expression as a .alga file, which `load`, C++ and the `alga` command read.

        Cost: linear in `node_count()`.

        >>> alga.edge(1, 2).save("g.alga")
        >>> alga.load("g.alga").identical(alga.edge(1, 2))
        True
        """
        self.write_graph(target, format="alga")

    def _check_direction(self, directed: bool) -> None:
        if not directed and not _core.is_symmetric(self._handle):
            raise InvalidArgument("some edges go one way only; take symmetric_closure() first")

    def _ranked_edges(self, directed: bool, bytes_each: int, what: str) -> Array:
        count = _core.edge_count(self._handle)
        _core.require_memory(count, bytes_each, what, "edges")
        self._check_direction(directed)
        pairs = np.asarray(EdgeList(self._of(self._ranked()), missing=False))
        return pairs if directed else pairs[pairs[:, 0] <= pairs[:, 1]]

    def to_networkx(self, *, directed: bool = True) -> Any:
        """Returns a NetworkX DiGraph, or a Graph, with every edge written out.

        It raises TooLarge if that would not fit in memory. Cost: linear in the vertices and edges.

        >>> list(alga.edge("a", "b").to_networkx().edges)
        [('a', 'b')]
        """
        import networkx

        pairs = self._ranked_edges(directed, 400, "a NetworkX graph of")
        labels = _core.vertex_list(self._handle)
        graph = networkx.DiGraph() if directed else networkx.Graph()
        graph.add_nodes_from(labels)
        graph.add_edges_from((labels[u], labels[v]) for u, v in zip(*pairs.T.tolist()))
        return graph

    def as_networkx(self, *, directed: bool = True) -> Any:
        """Returns a read-only NetworkX view of the graph, which stores no edge.

        The view is a DiGraph, or a Graph if `directed` is false. NetworkX's algorithms can then run
        on a graph that it could not hold, but each of them pays for every edge that it visits, and
        one that copies the graph writes them all out.
        Cost: O(1) to make if it is directed, and otherwise that of `is_symmetric`.

        >>> import networkx
        >>> networkx.shortest_path_length(alga.from_complement(10**5, [(0, 1)]).as_networkx(), 0, 1)
        2
        """
        self._check_direction(directed)
        return view_of(self, directed)

    def to_igraph(self, *, directed: bool = True) -> Any:
        """Returns an igraph graph, with every edge written out.

        Vertices other than 0 to n - 1 become the attribute "name". Integers are spelled as text
        there, since igraph takes an integer for an index, and are kept in the attribute "vertex".
        It raises TooLarge if that would not fit in memory. Cost: linear in the vertices and edges.

        >>> alga.edge("a", "b").to_igraph().vs["name"]
        ['a', 'b']
        """
        pairs = self._ranked_edges(directed, 160, "an igraph graph of")
        return igraph_of(_core.vertex_list(self._handle), pairs, directed)

    def to_scipy(self, *, dtype: Any = np.float64) -> Any:
        """Returns the adjacency matrix as a CSR array of SciPy, in the order of `vertex_list()`.

        It raises TooLarge if that would not fit in memory. Cost: linear in the vertices and edges.

        >>> alga.edge("a", "b").to_scipy(dtype=int).toarray().tolist()
        [[0, 1], [0, 0]]
        """
        pairs = self._ranked_edges(True, 48, "a sparse matrix of")
        return csr_of(_core.vertex_count(self._handle), pairs, np.ones(len(pairs), dtype))

    def to_linear_operator(self) -> Any:
        """Returns the adjacency matrix as a LinearOperator of SciPy, with no edge written out.

        Cost: that of `adjacency_operator`, and for most graphs linear in `node_count()` for each
        product.

        >>> from scipy.sparse.linalg import eigsh
        >>> round(eigsh(alga.from_complement(10**4).to_linear_operator(), k=1)[0].item())
        9999
        """
        circuit = _core.adjacency_operator(self._handle, False)
        return DenseOperator._of(circuit, ("graph", self._handle)).to_linear_operator()
