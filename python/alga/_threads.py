"""How many threads a call uses."""

from . import _core
from ._errors import InvalidArgument


def thread_count() -> int:
    """By default, ALGA_THREADS or else the cores that the process may use. Cost: O(1).

    >>> alga.thread_count() >= 1
    True
    """
    return _core.thread_count()


def set_thread_count(count: int) -> None:
    """For the whole process; 0 restores the default. No result depends on it. Cost: O(1).

    >>> alga.set_thread_count(0)
    """
    if not 0 <= count < 2**32:
        raise InvalidArgument(f"the number of threads cannot be {count}")
    _core.set_thread_count(count)
