"""Puts mappings that query a Graph in the place of the dicts of a NetworkX graph."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NoReturn

from ._input import Vertex


class Attributes(dict[str, Any]):
    """These attributes refuse a change, which would be lost. A copy of them is a plain dict."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise TypeError("a view from as_networkx() is read-only; to_networkx() gives a graph that "
                        "can be changed")

    __setitem__ = __delitem__ = clear = popitem = _refuse
    __ior__ = pop = setdefault = update = _refuse  # type: ignore[assignment]

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


NO_ATTRIBUTES = Attributes()


class Nodes(Mapping[Vertex, Any]):
    """A Nodes object maps each vertex to its attributes, of which it has none."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph

    def __len__(self) -> int:
        return len(self.graph)

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self.graph)

    def __contains__(self, v: object) -> bool:
        hash(v)  # NetworkX tells a list of nodes from one node by this TypeError.
        return v in self.graph

    def __getitem__(self, v: Vertex) -> Any:
        if v not in self:
            raise KeyError(v)
        return self.value_of(v)

    def value_of(self, v: Vertex) -> Any:
        return NO_ATTRIBUTES

    def copy(self) -> dict[Vertex, Any]:
        return dict(self)


class Rows(Nodes):
    """A Rows object maps each vertex to its successors, or to its predecessors."""

    def __init__(self, graph: Any, weighted: Any, is_forward: bool) -> None:
        super().__init__(graph)
        self.weighted, self.is_forward = weighted, is_forward

    def value_of(self, v: Vertex) -> Row:
        return Row(self, v)


class Row(Mapping[Vertex, Attributes]):
    """A Row object maps each neighbour of one vertex to the attributes of their edge."""

    __slots__ = ("rows", "vertex")

    def __init__(self, rows: Rows, vertex: Vertex) -> None:
        self.rows, self.vertex = rows, vertex

    def __len__(self) -> int:
        graph = self.rows.graph
        return int((graph.out_degree if self.rows.is_forward else graph.in_degree)(self.vertex))

    def __iter__(self) -> Iterator[Vertex]:
        graph = self.rows.graph
        return iter((graph.successors if self.rows.is_forward else graph.predecessors)(self.vertex))

    def ends(self, other: Vertex) -> tuple[Vertex, Vertex]:
        return (self.vertex, other) if self.rows.is_forward else (other, self.vertex)

    def __contains__(self, other: object) -> bool:
        try:
            return bool(self.rows.graph.has_edge(*self.ends(other)))
        except TypeError:
            return False

    def __getitem__(self, other: Vertex) -> Attributes:
        if other not in self:
            raise KeyError(other)
        weighted = self.rows.weighted
        if weighted is None:
            return NO_ATTRIBUTES
        return Attributes(weight=weighted.weight(*self.ends(other)))

    def copy(self) -> dict[Vertex, Attributes]:
        return dict(self)


def view_of(graph: Any, directed: bool, weighted: Any = None) -> Any:
    """Makes the view as NetworkX makes its own, so that a copy of it is an ordinary graph."""
    import networkx

    view = networkx.freeze(networkx.DiGraph() if directed else networkx.Graph())
    view._node = Nodes(graph)
    view._adj = Rows(graph, weighted, is_forward=True)
    if directed:
        view._succ, view._pred = view._adj, Rows(graph, weighted, is_forward=False)
    return view
