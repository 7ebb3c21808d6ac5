"""Reads graphs. Messages name the command's flags: --max-line-bytes is max_line_bytes here."""

from __future__ import annotations

import inspect
import operator
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, SupportsIndex

from . import _core
from ._errors import InvalidArgument
from ._graph import Graph
from ._operations import Operation
from ._streams import File, OnNote, is_text, notes_to, path_of, source_of
from ._weighted import Weighted, combine_name

Columns = int | str | Sequence[int | str] | None


class GraphFile(NamedTuple):
    """A GraphFile holds a graph that was read, whether it is undirected, and the file's format.

    Cost: O(1).

    >>> alga.read_graph_file(io.BytesIO(b"DQc")).format
    'graph6'
    """

    graph: Graph
    undirected: bool
    format: str


def texts(given: Any) -> list[str] | None:
    """Returns one name or number, or several, as a list of strings."""
    if given is None:
        return None
    is_one = isinstance(given, str) or not isinstance(given, Iterable)
    return [str(item) for item in ([given] if is_one else given)]


def vertex_options(vertices: Any) -> dict[str, Any]:
    if isinstance(vertices, SupportsIndex):
        return {"vertex_count": operator.index(vertices)}
    if isinstance(vertices, range) and vertices.step == 1:
        return {"vertex_count": len(vertices), "first_vertex": vertices.start}
    if vertices is not None and path_of(vertices) is None:
        raise TypeError("vertices is a count, a range or the path of a list")
    return {"vertex_file": path_of(vertices)}


def read_arguments(given: dict[str, Any]) -> tuple[bytes, bytes | None, dict[str, Any], Any]:
    """Turns the arguments of `read_graph_file` into those of the core's readers."""
    options = {**given, **vertex_options(given["vertices"])}
    if is_text(given["source"]):
        if given["encoding"] is not None:
            raise InvalidArgument("a text file is decoded already; give the encoding to open()")
        if options.get("vertex_file") is None:
            options["encoding"] = "UTF-8"  # Whatever its XML declares.
    for name in "columns", "value_columns", "within", "missing":
        options[name] = texts(given[name])
    if options["columns"] == []:
        raise InvalidArgument("columns is empty; name two, or three for intervals")
    options["duration"] = None if given["duration"] is None else str(given["duration"])
    return *source_of(given["source"]), options, notes_to(given["on_note"])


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
    columns: Columns = None,
    value_columns: Columns = None,
    missing: str | Sequence[str] | None = None,
    decimal_comma: bool = False,
    group_lines: bool = False,
    split: str | None = None,
    within: Columns = None,
    closed: bool = False,
    duration: int | str | None = None,
    duration_unit: str | None = None,
    day_first: bool | None = None,
    node_ids: bool = False,
    skip_lines: int = 0,
    encoding: str | None = None,
    verbatim: bool = False,
    max_line_bytes: int | None = None,
    max_label_bytes: int | None = None,
    max_vertices: int | None = None,
    max_unpacked_bytes: int | None = None,
    max_unpack_ratio: int | None = None,
    on_note: OnNote = None,
) -> GraphFile:
    """Reads a path or a file object in any format, gzipped or not.

    The options are the flags of the `alga` command, which docs/formats.md describes. A column is a
    name from the header or a number counted from 1. What is skipped or assumed goes to `on_note`,
    or else becomes a `Note` warning. Cost: linear in the file and the vertices.

    >>> alga.read_graph_file(io.StringIO("0 1"), complement=True, vertices=3).graph.edge_count()
    5
    """
    handle, is_undirected, name = _core.read_graph(*read_arguments(dict(locals())))
    return GraphFile(Graph._of(handle, complement and not is_undirected), is_undirected, name)


def read_graph(source: File, **options: Any) -> Graph:
    """Reads a graph from a path or a file object, with the options of `read_graph_file`.

    Cost: linear in the file and the vertices.

    >>> alga.read_graph(io.StringIO("ann,x\\nbo,x"), groups=True).successors("ann")
    ['bo']
    """
    return read_graph_file(source, **options).graph


def read_weighted(
    source: File,
    *,
    weight_column: int | str | None = None,
    weighting: str = "count",
    combine: Operation | None = None,
    **options: Any,
) -> Weighted:
    """Reads a graph with the weights of its edges, and takes the options of `read_graph_file`.

    `weight_column` chooses the column of a table, or the attribute in GML or GraphML. A file of
    groups gives their `projection` by `weighting`, and `weight_column` then holds the memberships'
    values. What is listed twice is an error, unless `combine` is "sum", "min" or "max".
    Cost: linear in the file and the vertices.

    >>> alga.read_weighted(io.StringIO("ann bo 2.5")).weight("ann", "bo")
    2.5
    """
    arguments = inspect.signature(read_graph_file).bind(source, **options)
    arguments.apply_defaults()
    column = "" if weight_column is None else str(weight_column)
    rule = None if combine is None else combine_name(combine)
    return Weighted._of(
        _core.read_weighted(*read_arguments(arguments.arguments), column, weighting, rule))


def load(source: File) -> Graph:
    """Reads a .alga file, with labels of any type. Cost: linear in the file.

    >>> alga.mesh(["a", "b"], [1]).save("grid.alga")
    >>> list(alga.load("grid.alga"))
    [('a', 1), ('b', 1)]
    """
    return Graph._of(_core.load(*source_of(source)))


def load_weighted(source: File) -> Weighted:
    """Reads a file that `Weighted.save` wrote. Cost: linear in the file.

    >>> alga.projection([("a", 1), ("b", 1)]).save("w.alga")
    >>> alga.load_weighted("w.alga").weight("a", "b")
    1.0
    """
    return Weighted._of(_core.load_weighted(*source_of(source)))
