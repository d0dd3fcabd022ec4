"""A file's name as text."""

import os


def readable(name: str) -> str:
    """Unpacking a Windows archive on Linux leaves names in Windows-1251 bytes, which no page or record can hold."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return "/".join(map(_decoded, os.fsencode(name).split(b"/")))
    return name


def _decoded(name: bytes) -> str:
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("cp1251", "replace")
