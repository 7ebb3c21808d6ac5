"""Holds the functions that pickles call, whose arguments docs/python.md specifies.

Stored pickles name this module and these functions, so both must keep their names. Each function is
written beside its class, which refers to it, and this module only gives it a permanent name.
"""

from ._graph import load_graph
from ._operator import load_operator
from ._weighted import load_weighted

__all__ = ["load_graph", "load_operator", "load_weighted"]

for _name in __all__:
    globals()[_name].__module__ = __name__
