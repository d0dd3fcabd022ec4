"""The zip file: the quiz's items, its settings, its pictures, and the manifest that lists them."""

import hashlib
import math
from collections.abc import Iterable

from lxml import etree

from generator.base.archive import zip_bytes
from generator.exports.canvas.differences import Differences
from generator.exports.canvas.groups import groups_of, is_uneven, questions_of
from generator.exports.canvas.items import ItemWriter
from generator.exports.canvas.qti import Element, add, add_group, add_item, add_metadata, plain
from generator.exports.format import Export
from generator.exports.pools import Place, places
from generator.record import Issued

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_MANIFEST = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
_LONGEST_TITLE = 254


def canvas_zip(export: Export) -> bytes:
    issued = export.issued
    quiz, own_places = _identifier(issued), places(issued)
    writer = ItemWriter(issued, export.theme)
    writer.media.draw_figures(
        [each for variant in issued.variants for each in variant.questions], export.workers
    )
    differences = Differences(issued.plan().shuffle)
    assessment, section = _assessment(quiz, issued)
    for number, place in enumerate(own_places, 1):
        _add_place(section, f"{quiz}_{number}", number, place, writer, differences)
    export.warnings.extend(differences.warnings())
    points = round(sum(place.points for place in own_places), 6)
    # Canvas looks for the settings under exactly this name.
    items_path, settings_path = f"{quiz}/{quiz}.xml", f"{quiz}/assessment_meta.xml"
    documents = {
        "imsmanifest.xml": _manifest(quiz, items_path, settings_path, writer.media.files),
        items_path: assessment,
        settings_path: _settings(quiz, issued, writer.render("description"), points),
    }
    files = {
        path: etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
        for path, root in documents.items()
    }
    return zip_bytes((files | writer.media.files).items())


def _identifier(issued: Issued) -> str:
    """Canvas takes an import with a known identifier for an update, so another draw must have another one."""
    digest = hashlib.sha256(repr((issued.name, issued.title, issued.language)).encode())
    for variant in issued.variants:
        for question in variant.questions:
            digest.update(repr((question.problem, question.given, question.points)).encode())
    return f"q{digest.hexdigest()[:20]}"


def _add_place(
    section: Element, identifier: str, number: int, place: Place, writer: ItemWriter, differences: Differences
) -> None:
    questions = questions_of(place)
    differences.note_place(number, place, is_uneven(questions))
    groups = groups_of(questions, place.points)
    for position, group in enumerate(groups, 1):
        label = f"{number}.{position}" if len(groups) > 1 else str(number)
        titles = dict.fromkeys(asked.question.title or asked.question.problem for asked in group.items)
        title = f"{label} {' | '.join(titles)}"[:_LONGEST_TITLE]
        made = add_group(section, f"{identifier}_{position}", title, group.points)
        for index, asked in enumerate(group.items, 1):
            item = writer.item(asked)
            differences.note_item(asked, item)
            add_item(made, f"{identifier}_{position}_{index}", item, group.points)


def _limits(issued: Issued) -> tuple[str, str]:
    """Whole minutes, or nothing; and the number of attempts."""
    return str(math.ceil(issued.time_limit)) if issued.time_limit else "", str(issued.attempts or 1)


def _title(issued: Issued) -> str:
    return (issued.title or issued.name)[:_LONGEST_TITLE]


def _assessment(quiz: str, issued: Issued) -> tuple[Element, Element]:
    """The root, and the section that takes the groups."""
    minutes, attempts = _limits(issued)
    root = etree.Element("questestinterop", xmlns=_QTI)
    assessment = add(root, "assessment", ident=quiz, title=_title(issued))
    limits = {"qmd_timelimit": minutes} if minutes else {}
    add_metadata(assessment, **limits, cc_maxattempts=attempts)
    return root, add(assessment, "section", ident="root_section")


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
    root = etree.Element("quiz", identifier=quiz, xmlns=_CANVAS)
    for name, value in settings.items():
        if value:
            add(root, name, value)
    return root


def _manifest(quiz: str, items_path: str, settings_path: str, pictures: Iterable[str]) -> Element:
    root = etree.Element("manifest", identifier=f"{quiz}_manifest", xmlns=_MANIFEST)
    about = add(root, "metadata")
    add(about, "schema", "IMS Content")
    add(about, "schemaversion", "1.1.3")
    add(root, "organizations")
    resources = add(root, "resources")
    items = add(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    add(items, "file", href=items_path)
    add(items, "dependency", identifierref=f"{quiz}_settings")
    files = [("settings", _SETTINGS_TYPE, settings_path)]
    files += [(f"figure{number}", "webcontent", path) for number, path in enumerate(pictures, 1)]
    for name, kind, path in files:
        resource = add(resources, "resource", identifier=f"{quiz}_{name}", type=kind, href=path)
        add(resource, "file", href=path)
    return root
