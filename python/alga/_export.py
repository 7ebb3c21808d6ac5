"""Graph's ways out: to files, and to other libraries, which are imported at need."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._errors import InvalidArgument
from ._handle import HasHandle
from ._input import Array, Vertex
from ._operator import DenseOperator
from ._results import EdgeList
from ._streams import File, OnNote, deliver, notes_to, path_of

Style = Callable[..., Mapping[str, object] | None] | None


def by_rank(style: Style, vertices: Callable[[], list[Vertex]]) -> Style:
    if style is None:
        return None
    given, labels = style, vertices()

    def attributes(*ranks: int) -> dict[str, str]:
        found = given(*(labels[rank] for rank in ranks))
        return {name: str(value) for name, value in (found or {}).items()}

    return attributes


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
        """Writes to a path, in the format of its name, or to a file object.

        A file is replaced only once the new one is whole. In a drawing, `vertex_style(v)` and
        `edge_style(u, v)` give Graphviz's attributes. Cost: linear in the output.

        >>> alga.edge(1, 2).write_graph(sys.stdout, format="csv")
        source,target
        1,2
        """
        options = dict(locals())
        styles = [by_rank(style, lambda: _core.vertex_list(self._handle))
                  for style in (vertex_style, edge_style)]
        path, notes = path_of(target), notes_to(on_note)
        deliver(target, _core.write_graph(self._handle, path, options, notes, *styles))

    def write_vertices(self, target: File, *, on_note: OnNote = None) -> None:
        """One a line, which keeps those that an edge list loses. Cost: O(s).

        >>> alga.vertex("ann").write_vertices(sys.stdout)
        ann
        """
        deliver(target, _core.write_vertices(self._handle, path_of(target), notes_to(on_note)))

    def save(self, target: File) -> None:
        """Stores the expression as a .alga file, which C++ and the command read too. Cost: O(s).

        >>> alga.edge(1, 2).save("g.alga")
        >>> alga.load("g.alga").identical(alga.edge(1, 2))
        True
        """
        self.write_graph(target, format="alga")

    def _ranked_edges(self, directed: bool, bytes_each: int, what: str) -> Array:
        count = _core.edge_count(self._handle)
        _core.require_memory(count, bytes_each, what, "edges")
        if not directed and not _core.equal(self._handle, _core.transpose(self._handle)):
            raise InvalidArgument("some edges go one way only; take symmetric_closure() first")
        pairs = np.asarray(EdgeList(self._ranked(), None, False))
        return pairs if directed else pairs[pairs[:, 0] <= pairs[:, 1]]

    def to_networkx(self, *, directed: bool = True) -> Any:
        """A DiGraph, or a Graph. Raises TooLarge if it would not fit. Cost: O(n + m).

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

    def to_igraph(self, *, directed: bool = True) -> Any:
        """Vertices other than 0 to n - 1 become names. Raises TooLarge. Cost: O(n + m).

        >>> alga.edge("a", "b").to_igraph().vs["name"]
        ['a', 'b']
        """
        import igraph

        pairs = self._ranked_edges(directed, 160, "an igraph graph of")
        labels = _core.vertex_list(self._handle)
        graph = igraph.Graph(len(labels), zip(*pairs.T.tolist()), directed=directed)
        if labels != list(range(len(labels))):
            graph.vs["name"] = labels
        return graph

    def to_scipy(self, *, dtype: Any = np.float64) -> Any:
        """A CSR array, in the order of `vertex_list()`. Raises TooLarge. Cost: O(n + m).

        >>> alga.edge("a", "b").to_scipy(dtype=int).toarray().tolist()
        [[0, 1], [0, 0]]
        """
        from scipy.sparse import csr_array

        pairs = self._ranked_edges(True, 48, "a sparse matrix of")
        n = _core.vertex_count(self._handle)
        starts = pairs[:, 0].searchsorted(np.arange(n + 1))
        return csr_array((np.ones(len(pairs), dtype), pairs[:, 1].copy(), starts), shape=(n, n))

    def to_linear_operator(self) -> Any:
        """The adjacency matrix for SciPy's `eigsh` and the like, with no edge written out.

        Cost: that of `adjacency_operator`, and O(s) a product from most builders.

        >>> from scipy.sparse.linalg import eigsh
        >>> round(eigsh(alga.from_complement(10**4).to_linear_operator(), k=1)[0].item())
        9999
        """
        circuit = _core.adjacency_operator(self._handle, False)
        return DenseOperator._of(circuit, ("graph", self._handle)).to_linear_operator()
