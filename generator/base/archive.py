"""Zip files whose bytes depend on their content alone."""

import io
import re
import zipfile
from collections.abc import Iterable


def zip_bytes(members: Iterable[tuple[str, bytes]]) -> bytes:
    """Of names and contents, with no dates."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in members:
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # Unix. On Windows it would be another number.
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def without_dates(document: io.BytesIO) -> bytes:
    """A workbook or a Word file, without the time at which it was made."""
    members = []
    with zipfile.ZipFile(document) as archive:
        for name in archive.namelist():
            content = archive.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", content)
            members.append((name, content))
    return zip_bytes(members)
