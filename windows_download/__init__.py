"""Makes the offline download for Windows. See docs/windows.md."""

Files = dict[str, bytes]
"""The content of each file, by its path in a ZIP."""


class BuildError(Exception):
    """A reason why no download can be made, in words for the maintainer."""
