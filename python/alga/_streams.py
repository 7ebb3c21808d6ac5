"""Turns paths, file objects and handlers of notes into what the core takes."""

from __future__ import annotations

import codecs
import contextlib
import io
import os
from collections.abc import Callable, Iterator
from typing import IO, Any, TypeAlias

from ._errors import InvalidArgument, note

File: TypeAlias = str | bytes | os.PathLike[str] | IO[bytes] | IO[str]
OnNote: TypeAlias = Callable[[str], object] | None


def notes_to(on_note: OnNote) -> Callable[[str], object]:
    return on_note or note


def path_of(file: File) -> bytes | None:
    if not isinstance(file, (str, bytes, os.PathLike)):
        return None
    if b"\0" in (path := os.fsencode(file)):
        raise InvalidArgument("a path cannot hold a null byte")
    return path


def is_text(file: object) -> bool:
    """Tells whether a file takes text. Those of tempfile and codecs are no io.TextIOBase."""
    return hasattr(file, "encoding")


def source_of(file: Any) -> tuple[bytes, bytes | None]:
    """Returns a name, and the content unless the name is a path to read."""
    if (path := path_of(file)) is not None:
        return path, None
    name, content = getattr(file, "name", None), file.read()
    return (os.fsencode(name if isinstance(name, str) else "<stream>"),
            content.encode() if isinstance(content, str) else content)


@contextlib.contextmanager
def sink_for(file: Any) -> Iterator[bytes | Callable[[bytes], None]]:
    """Yields the bytes of a path, or a function that writes each piece to a file object."""
    decoder = codecs.getincrementaldecoder("utf-8")()  # A piece may end within a character.

    def write_text(piece: bytes, is_last: bool = False) -> None:
        try:
            text = decoder.decode(piece, is_last)
        except UnicodeDecodeError:
            raise InvalidArgument("this output is not text; open the file in binary mode") from None
        if text:
            file.write(text)

    def write_bytes(piece: bytes) -> None:
        while piece:
            written = file.write(piece)
            if not isinstance(file, io.RawIOBase):  # Only an unbuffered file may take a part.
                return
            if written is None:
                raise BlockingIOError("the file is not ready for more; open it in blocking mode")
            piece = piece[written:]

    if (path := path_of(file)) is not None:
        yield path
    elif is_text(file):
        yield write_text
        write_text(b"", is_last=True)
    else:
        yield write_bytes
