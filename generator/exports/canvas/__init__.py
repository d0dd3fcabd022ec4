"""A Canvas quiz, as a QTI 1.2 package. `docs/canvas.md` lists the behaviour of Canvas that shapes it."""

from generator.exports.format import Export, Format

_FILE = "instructor/canvas.zip"


def _write(export: Export) -> dict[str, bytes]:
    from generator.exports.canvas.package import canvas_zip

    return {_FILE: canvas_zip(export)}


CANVAS = Format("canvas", _write, (_FILE,))
