"""Every export format, by name."""

from generator.exports.format import Format
from generator.exports.moodle import MOODLE
from generator.exports.sheets import HTML, PDF

# They are written in this order. The PDFs come last, since the memory that they take is not given back.
FORMATS: dict[str, Format] = {
    each.name: each
    for each in (
        MOODLE,
        HTML,
        PDF,
    )
}
