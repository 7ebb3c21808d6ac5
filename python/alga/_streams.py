"""Paths, file objects and notes, as the core takes them."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable
from typing import IO, Any, TypeAlias

from ._errors import InvalidArgument, Note

File: TypeAlias = str | bytes | os.PathLike[str] | IO[bytes] | IO[str]
OnNote: TypeAlias = Callable[[str], object] | None


def notes_to(on_note: OnNote) -> Callable[[str], object]:
    return on_note or (lambda text: warnings.warn(text, Note, stacklevel=3))


def path_of(file: File) -> bytes | None:
    if not isinstance(file, (str, bytes, os.PathLike)):
        return None
    if b"\0" in (path := os.fsencode(file)):
        raise InvalidArgument("a path cannot hold a null byte")
    return path


def is_text(file: object) -> bool:
    """Not every text file is an io.TextIOBase: those of tempfile and codecs are wrappers."""
    return hasattr(file, "encoding")


def source_of(file: Any) -> tuple[bytes, bytes | None]:
    """A name, and the content unless the name is a path to read."""
    if (path := path_of(file)) is not None:
        return path, None
    name, content = getattr(file, "name", None), file.read()
    return (os.fsencode(name if isinstance(name, str) else "<stream>"),
            content.encode() if isinstance(content, str) else content)


def deliver(file: Any, content: bytes) -> None:
    """For a path, the core has written it already."""
    if path_of(file) is not None:
        return
    try:
        output = content.decode() if is_text(file) else content
    except UnicodeDecodeError:
        raise InvalidArgument("this output is not text; open the file in binary mode") from None
    file.write(output)
