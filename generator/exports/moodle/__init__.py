"""Moodle XML. `docs/moodle.md` lists the behaviour of Moodle that shapes it."""

from generator.exports.format import Export, Format


def _write(export: Export) -> dict[str, bytes]:
    from generator.exports.moodle.export import moodle_files

    files = moodle_files(export.issued, export.theme)
    return {f"instructor/{name}": content for name, content in files.items()}


MOODLE = Format(
    "moodle", _write, ("instructor/moodle.xml", "instructor/moodle-part-[0-9]*.xml"), by_default=True
)
