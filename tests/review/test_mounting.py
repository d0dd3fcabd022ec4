"""The review inside another app, and with templates that a user copied from the release 6182211."""

import re
import tarfile
from pathlib import Path
from urllib.parse import urljoin

from markupsafe import Markup

from generator.web.review.routes import review_blueprint
from generator.web.review.site import Review
from generator.web.server import guarded_app
from tests.review.office import WRITING, Instructor


def review_everything(office, start):
    """Checks on the way that every link, picture and style sheet is there. Returns their addresses."""
    office.scan("spare.jpg", 1, {"1a": ("800", "scribble"), "2": "A", "3": WRITING}, named=False)
    instructor, addresses = start(), set()
    steps = [{"action": "owner", "name": "Eve"}, {"name": "Bob Ray", "action": "owner"}, {"text": "2 or 3"}]
    for typed in [*steps, {"text": "200"}, {}, {"points": "9"}, {"points": "2"}, None]:
        for link in re.findall(r'(?:href|src|data-page)="(?!data:)([^"]*)"', instructor.page):
            addresses.add(urljoin(instructor.path, link))
        if typed is not None:
            assert instructor.post(**typed).status in (200, 422)
    assert office.gradebook() == {"Bob Ray": 1 + 2 + 0 + 2}
    for address in addresses:
        assert instructor.client.get(address, follow_redirects=True).status_code == 200, address
    return instructor, addresses


def test_several_exams_are_reviewed_under_a_prefix_in_the_frame_of_an_app(office):
    reviews = {}
    frame = {"head": Markup(""), "top": Markup("<p>All my exams</p>")}
    app = guarded_app("en")
    app.register_blueprint(review_blueprint(lambda exam: reviews[exam]), url_prefix="/exams/<exam>/review")

    def start():
        reviews["one"] = Review(office.folder, outer=lambda: frame)
        reviews["two"] = Review(office.folder, lang="uk", outer=lambda: frame)
        return Instructor(app, "/exams/one/review/")

    instructor, addresses = review_everything(office, start)
    assert len(addresses) > 10 and all(each.startswith("/exams/one/review/") for each in addresses)
    assert "All my exams" in instructor.text and "dipolequiz grade" not in instructor.text
    assert instructor.undo().path == "/exams/one/review/open"
    assert "Оцініть відповідь" in instructor.go("/exams/two/review/").text


def test_templates_that_were_copied_from_the_release_still_work(office):
    with tarfile.open(Path(__file__).with_name("templates-of-6182211.tar.xz")) as archive:
        archive.extractall(office.root / "own", filter="data")
    instructor, _ = review_everything(office, lambda: office.review(templates=office.root / "own"))
    assert 'href="/marks"' in instructor.page and instructor.undo().path == "/open"
