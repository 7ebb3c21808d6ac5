"""Sets how many threads a call uses."""

import warnings

from . import _core
from ._errors import InvalidArgument

if (_malformed := _core.thread_count_warning()) is not None:
    warnings.warn(_malformed, RuntimeWarning)


def thread_count() -> int:
    """Returns the most threads that a call uses.

    By default that is the environment variable ALGA_THREADS, or else the number of cores that the
    process may use. Cost: O(1).

    >>> alga.thread_count() >= 1
    True
    """
    return _core.thread_count()


def set_thread_count(count: int) -> None:
    """Sets the most threads that a call uses, for the whole process.

    0 restores the default. No result depends on the number. Cost: O(1).

    >>> alga.set_thread_count(0)
    """
    if not 0 <= count < 2**32:
        raise InvalidArgument(f"the number of threads cannot be {count}")
    _core.set_thread_count(count)
