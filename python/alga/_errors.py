"""Defines the exceptions, each of which is also the built-in one that fits, and the warning."""

import functools
import inspect
import os
import warnings
from typing import Any


class Error(Exception):
    """Error is the base class of all of alga's exceptions. Cost: none.

    >>> issubclass(alga.TooLarge, alga.Error)
    True
    """


class InvalidArgument(Error, ValueError):
    """InvalidArgument is raised for a wrong index, shape or option. Cost: none.

    >>> alga.from_complement(-1, [])
    Traceback (most recent call last):
    alga.InvalidArgument: the number of vertices is negative: -1
    """


class UnknownVertex(InvalidArgument, KeyError):
    """UnknownVertex is raised for a vertex that is not in the graph. Cost: none.

    >>> alga.vertex(1).successors(2)
    Traceback (most recent call last):
    alga.UnknownVertex: vertex 2 is not in the graph
    """

    __str__ = Exception.__str__


class NotAcyclic(InvalidArgument):
    """NotAcyclic is raised when a graph that must be acyclic has a cycle.

    The message shows the cycle. Cost: none.

    >>> alga.circuit([1, 2]).levels()
    Traceback (most recent call last):
    alga.NotAcyclic: the vertices have no order, because of the cycle 1 -> 2 -> 1
    """


class NotBipartite(InvalidArgument):
    """NotBipartite is raised when a graph to be matched has an odd cycle.

    The message shows the cycle. Cost: none.

    >>> alga.circuit([1, 2, 3]).maximum_matching()
    Traceback (most recent call last):
    alga.NotBipartite: ... the odd cycle 2 - 1 - 3 - 2
    """


class TooLarge(Error, MemoryError):
    """TooLarge is raised when a result would not fit in memory or within a limit. Cost: none.

    >>> alga.complete_graph(range(10**6)).to_adjacency_map()
    Traceback (most recent call last):
    alga.TooLarge: ... 999999000000 edges needs ...
    """


class FileError(Error, OSError):
    """FileError is raised when the system cannot read or write a file.

    It is also a FileNotFoundError, a PermissionError or the like, as from `open`. Cost: none.

    >>> try:
    ...     alga.read_graph("absent.csv")
    ... except FileNotFoundError as error:
    ...     print(error)
    absent.csv: cannot open: No such file or directory
    """

    def __str__(self) -> str:
        return Exception.__str__(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return file_error, (str(self), self.errno or 0, self.filename)


def file_error(message: str, code: int, path: str) -> FileError:
    """Returns a FileError that is also the subclass of OSError which Python has for the code."""
    if code == 0:
        return FileError(message)
    built_in: Any = type(OSError(code, ""))
    error = file_error_type(built_in)(message)
    error.errno, error.strerror, error.filename = code, os.strerror(code), path
    return error


@functools.cache
def file_error_type(built_in: type[OSError]) -> type[FileError]:
    if built_in is OSError:
        return FileError
    return type("FileError", (FileError, built_in), {"__module__": "alga"})


class ParseError(Error, ValueError):
    """ParseError is raised for a malformed file.

    The message gives the line, the cause and the cure. Cost: none.

    >>> alga.read_graph(io.BytesIO(b"p edge 2 1"))
    Traceback (most recent call last):
    alga.ParseError: <stream>:1: the file ends after 0 edges...
    """


class Note(UserWarning):
    """A Note is a warning that tells what a call skipped, assumed or could not keep. Cost: none.

    >>> warnings.simplefilter("ignore", alga.Note)
    """


def note(text: str, through: str = "alga") -> None:
    """Issues a Note that points at the user's line, which called alga or the package `through`."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("alga", through):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, Note, stacklevel=level)
