"""Moodle XML and the quiz backup. `docs/moodle.md` lists the behaviour of Moodle that shapes them."""

from generator.base.messages import Message
from generator.exports.format import Export, Format

_XML = "instructor/moodle.xml"
_XML_PARTS = "instructor/moodle-part-[0-9]*.xml"
_BACKUP = "instructor/moodle-quiz.mbz"


def _write_xml(export: Export) -> dict[str, bytes]:
    from generator.exports.moodle.quiz import quiz_of
    from generator.exports.moodle.xml import xml_files

    files = xml_files(quiz_of(export))
    if len(files) > 1:
        size = len(files["moodle.xml"]) / 1e6
        export.warnings.append(Message("moodle.large-xml", megabytes=size, count=len(files) - 1))
    return {f"instructor/{name}": content for name, content in files.items()}


def _write_backup(export: Export) -> dict[str, bytes]:
    from generator.exports.moodle.backup.archive import backup_bytes
    from generator.exports.moodle.model import UPLOAD_LIMIT
    from generator.exports.moodle.quiz import quiz_of

    backup = backup_bytes(quiz_of(export))
    if len(backup) > UPLOAD_LIMIT:
        # A tenth is kept in hand, as not all of the file shrinks with the variants.
        fitting = int(0.9 * len(export.issued.variants) * UPLOAD_LIMIT / len(backup))
        advice = Message("moodle.fewer-variants", count=fitting) if fitting else None
        export.warnings.append(Message("moodle.large-backup", megabytes=len(backup) / 1e6, advice=advice))
    return {_BACKUP: backup}


MOODLE = Format("moodle", _write_xml, (_XML, _XML_PARTS), by_default=True)
MBZ = Format("mbz", _write_backup, (_BACKUP,), by_default=True)
