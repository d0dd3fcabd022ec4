"""Every export format, by name."""

from generator.exports.canvas import CANVAS
from generator.exports.format import Format
from generator.exports.moodle import MBZ, MOODLE
from generator.exports.sheets import HTML, PDF
from generator.exports.word import DOCX

# They are written in this order. The PDFs come last, since the memory that they take is not given back.
FORMATS: dict[str, Format] = {
    each.name: each
    for each in (
        MOODLE,
        MBZ,
        CANVAS,
        HTML,
        DOCX,
        PDF,
    )
}
