"""Short names for contents. Some are stored or printed, so the way in which they are made must never change."""

import base64
import hashlib


def short_digest(content: str | bytes, length: int = 16) -> str:
    """The first hexadecimal digits of the content's SHA-256."""
    return _sha256(content).hex()[:length]


def printed_digest(content: str | bytes) -> str:
    """The first 40 bits of the content's SHA-256, as eight capitals and digits that are easy to tell apart."""
    return base64.b32encode(_sha256(content)[:5]).decode()


def _sha256(content: str | bytes) -> bytes:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).digest()
