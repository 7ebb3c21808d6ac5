"""Reads graphs. Messages name the command's flags: --max-line-bytes is max_line_bytes here."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import Any, NamedTuple, SupportsIndex

from . import _core
from ._errors import InvalidArgument
from ._graph import Graph
from ._streams import File, OnNote, is_text, notes_to, path_of, source_of


class GraphFile(NamedTuple):
    """A GraphFile holds a graph, and what its file said of it. Cost: O(1).

    >>> alga.read_graph_file(io.BytesIO(b"DQc")).format
    'graph6'
    """

    graph: Graph
    undirected: bool
    format: str


def vertex_options(vertices: Any) -> dict[str, Any]:
    if isinstance(vertices, SupportsIndex):
        return {"vertex_count": operator.index(vertices)}
    if isinstance(vertices, range) and vertices.step == 1:
        return {"vertex_count": len(vertices), "first_vertex": vertices.start}
    if vertices is not None and path_of(vertices) is None:
        raise TypeError("vertices is a count, a range or the path of a list")
    return {"vertex_file": path_of(vertices)}


def read_graph_file(
    source: File,
    *,
    format: str | None = None,
    complement: bool = False,
    undirected: bool = False,
    groups: bool = False,
    intervals: bool = False,
    counts: bool = False,
    vertices: int | range | File | None = None,
    labels: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    columns: Sequence[int] | None = None,
    skip_lines: int = 0,
    encoding: str | None = None,
    verbatim: bool = False,
    max_line_bytes: int | None = None,
    max_label_bytes: int | None = None,
    max_vertices: int | None = None,
    max_unpacked_bytes: int | None = None,
    on_note: OnNote = None,
) -> GraphFile:
    """Reads a path or a file object in any format, gzipped or not.

    The options are the command's flags, so `columns` count from 1. What is skipped or assumed goes
    to `on_note`, or else becomes a `Note` warning. Cost: linear in the file and the vertices.

    >>> alga.read_graph_file(io.StringIO("0 1"), complement=True, vertices=3).graph.edge_count()
    5
    """
    options = {**locals(), **vertex_options(vertices)}
    if is_text(source):
        if encoding is not None:
            raise InvalidArgument("a text file is decoded already; give the encoding to open()")
        if options.get("vertex_file") is None:
            options["encoding"] = "UTF-8"  # Whatever its XML declares.
    if columns is not None:
        if len(columns) not in (2, 3) or min(columns) < 1:
            raise InvalidArgument("columns are two numbers from 1, or three for intervals")
        options.update(zip(["target_column", "source_column", "label_column"], columns[::-1]))
    handle, is_undirected, name = _core.read_graph(*source_of(source), options, notes_to(on_note))
    return GraphFile(Graph._of(handle, complement and not is_undirected), is_undirected, name)


def read_graph(source: File, **options: Any) -> Graph:
    """Reads a graph from a path or a file object, with the options of `read_graph_file`.

    Cost: linear in the file and the vertices.

    >>> alga.read_graph(io.StringIO("ann,x\\nbo,x"), groups=True).successors("ann")
    ['bo']
    """
    return read_graph_file(source, **options).graph


def load(source: File) -> Graph:
    """Reads a .alga file, with labels of any type. Cost: linear in the file.

    >>> alga.mesh(["a", "b"], [1]).save("grid.alga")
    >>> list(alga.load("grid.alga"))
    [('a', 1), ('b', 1)]
    """
    return Graph._of(_core.load(*source_of(source)))
