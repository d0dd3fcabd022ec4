"""Users' text in an XML file."""

import re

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def storable(text: str) -> str:
    """With a space for each character that no XML file can hold. YAML's escapes and Markdown let some through."""
    return _NOT_IN_XML.sub(" ", text)
