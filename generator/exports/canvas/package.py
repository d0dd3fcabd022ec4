"""The zip file: the quiz's items, its settings, its pictures, and the manifest that lists them."""

import math
from collections.abc import Iterable, Iterator

from generator.base.archive import zip_bytes
from generator.base.digests import short_digest
from generator.base.messages import Message
from generator.base.xmltext import Element, document, element, leaves
from generator.exports.canvas.differences import CanvasDifferences
from generator.exports.canvas.groups import groups_of, is_uneven, questions_of
from generator.exports.canvas.items import ItemWriter
from generator.exports.canvas.qti import group_element, metadata, plain
from generator.exports.format import Export
from generator.exports.pools import Pool, pools_of
from generator.record import Issued

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_MANIFEST = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
_LONGEST_TITLE = 254


def canvas_zip(export: Export) -> bytes:
    issued = export.issued
    quiz, pools = _identifier(issued), pools_of(issued)
    writer = ItemWriter(issued, export.theme)
    differences = CanvasDifferences()
    if issued.plan().shuffle:
        export.warnings.append(Message("canvas.one-order"))
    groups: list[Element] = []
    advance = export.progress.task(Message("exports.writing-canvas"), len(pools))
    for number, pool in enumerate(pools, 1):
        groups += _groups(f"{quiz}_{number}", number, pool, writer, differences)
        advance()
    export.warnings.extend(differences.warnings())
    points = round(sum(pool.points for pool in pools), 6)
    # Canvas looks for the settings under exactly this name.
    items_path, settings_path = f"{quiz}/{quiz}.xml", f"{quiz}/assessment_meta.xml"
    documents = {
        "imsmanifest.xml": _manifest(quiz, items_path, settings_path, writer.media.files),
        items_path: _assessment(quiz, issued, groups),
        settings_path: _settings(quiz, issued, writer.render("description"), points),
    }
    files = {path: document(root) for path, root in documents.items()}
    return zip_bytes((files | writer.media.files).items())


def _identifier(issued: Issued) -> str:
    """An id for this draw. Canvas takes an import with a known identifier for an update."""
    facts = [repr((issued.name, issued.title, issued.language))]
    for variant in issued.variants:
        facts += [repr((each.problem, each.given, each.points)) for each in variant.questions]
    return "q" + short_digest("".join(facts), 20)


def _groups(
    identifier: str, number: int, pool: Pool, writer: ItemWriter, differences: CanvasDifferences
) -> Iterator[Element]:
    questions = questions_of(pool)
    differences.note_pool(number, pool, is_uneven(questions))
    groups = groups_of(questions, pool.points)
    for position, group in enumerate(groups, 1):
        label = f"{number}.{position}" if len(groups) > 1 else str(number)
        titles = dict.fromkeys(asked.question.title or asked.question.problem for asked in group.items)
        title = f"{label} {' | '.join(titles)}"[:_LONGEST_TITLE]
        items = [writer.item(asked) for asked in group.items]
        for asked, item in zip(group.items, items, strict=True):
            differences.note_item(asked, item)
        yield group_element(f"{identifier}_{position}", title, items, group.points)


def _limits(issued: Issued) -> tuple[str, str]:
    """Whole minutes, or nothing; and the number of attempts."""
    return str(math.ceil(issued.time_limit)) if issued.time_limit else "", str(issued.attempts or 1)


def _title(issued: Issued) -> str:
    return (issued.title or issued.name)[:_LONGEST_TITLE]


def _assessment(quiz: str, issued: Issued, groups: list[Element]) -> Element:
    minutes, attempts = _limits(issued)
    time_limit = {"qmd_timelimit": minutes} if minutes else {}
    limits = metadata(**time_limit, cc_maxattempts=attempts)
    section = element("section", *groups, ident="root_section")
    assessment = element("assessment", limits, section, ident=quiz, title=_title(issued))
    return element("questestinterop", assessment, xmlns=_QTI)


def _settings(quiz: str, issued: Issued, description: str, points: float) -> Element:
    minutes, attempts = _limits(issued)
    settings = {
        "title": _title(issued),
        "description": description,
        "quiz_type": "assignment",
        "points_possible": plain(points),
        "time_limit": minutes,
        "allowed_attempts": attempts,
        "scoring_policy": "keep_highest",
        # The draw has shuffled the options, and a figure or a solution may name their letters.
        "shuffle_answers": "false",
        # The solutions are feedback, which Canvas shows with a student's responses.
        "hide_results": "always",
        "show_correct_answers": "false",
        "one_question_at_a_time": "false",
        "available": "false",
    }
    given = {name: value for name, value in settings.items() if value}
    return element("quiz", leaves(**given), identifier=quiz, xmlns=_CANVAS)


def _manifest(quiz: str, items_path: str, settings_path: str, pictures: Iterable[str]) -> Element:
    items = element("file", href=items_path), element("dependency", identifierref=f"{quiz}_settings")
    resources = [element("resource", *items, identifier=quiz, type="imsqti_xmlv1p2")]
    files = [("settings", _SETTINGS_TYPE, settings_path)]
    files += [(f"figure{number}", "webcontent", path) for number, path in enumerate(pictures, 1)]
    for name, kind, path in files:
        file = element("file", href=path)
        resources.append(element("resource", file, identifier=f"{quiz}_{name}", type=kind, href=path))
    about = element("metadata", leaves(schema="IMS Content", schemaversion="1.1.3"))
    content = about, element("organizations"), element("resources", *resources)
    return element("manifest", *content, identifier=f"{quiz}_manifest", xmlns=_MANIFEST)
