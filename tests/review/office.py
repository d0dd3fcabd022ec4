"""An exam's folder with pages put into it as `scan` stores them, and an instructor who fills in the review's forms."""

import contextlib
import hashlib
import html
import re
import threading
from functools import cached_property
from urllib.parse import urljoin, urlsplit

from PIL import Image

from generator import grade
from generator.record import read_issued
from generator.scanning import store
from generator.web.review.routes import review_app
from generator.web.review.site import Review
from generator.web.server import LocalServer
from tests.grading.exams import table, text_of, verdicts
from tests.support import write

RIGHT = {"1a": "200", "1b": "8.8", "2": "B", "3": ""}
WRITING = ("", "writing")
_KINDS = {"1a": "number", "1b": "number", "2": "options", "3": "free"}


class Office:
    def __init__(self, root):
        self.root, self.folder, self.instructor = root, root / "exam", root / "exam" / "instructor"

    @cached_property
    def issued(self):
        return read_issued(self.instructor / "issued.json")

    def scan(self, source, variant, answers=(), **fields):
        """What is not in `answers` is read as `RIGHT`. A reading is a text, a text with its doubts, or None."""
        readings = []
        for label, read in (RIGHT | dict(answers)).items():
            if read is not None:
                text, *doubts = [read] if isinstance(read, str) else read
                reading = store.Reading(
                    label=label,
                    kind=_KINDS[label],
                    text=text,
                    doubts=doubts,
                    crop="crop.jpg",
                    box=(0.1, 0.2, 0.8, 0.1),
                )
                readings.append(reading.model_copy(update={"alternatives": ("77", "78") if doubts else ()}))
        usual = {"status": "read", "named": True, "batch": 1, "leaf": 1, "readings": readings}
        page = store.Page(
            id=hashlib.sha256(source.encode()).hexdigest()[:16],
            source=source,
            position=1 + len(store.stored_pages(self.instructor)),
            variant=variant,
            edition=self.issued.answer_sheets[variant - 1].edition,
            **usual | fields,
        )
        folder = store.page_folder(self.instructor, page.id)
        write(folder / store.PAGE, page.to_json().decode())
        for name in ("crop.jpg", store.HEADING, store.UPRIGHT, store.PICTURE):
            Image.new("L", (800, 120), 230).save(folder / name)
        return page

    def table(self, rows, name="typed.csv"):
        return write(self.root / name, "name,1a,1b,2,3\n" + rows)

    def regrade(self, content):
        write(self.instructor / "regrade.yaml", content)

    def grade(self, *tables):
        return grade(self.folder, tables, feedback=False)

    def verdicts(self):
        return [verdicts(row) for row in self.grade().results]

    def gradebook(self):
        self.grade()
        return {row[2]: float(row[4]) for row in table(self.instructor / "grades.csv")[1:]}

    def review(self, *tables, **options):
        return Instructor(self.app(*tables, **options))

    def app(self, *tables, **options):
        self.site = Review(self.folder, tables, **options)
        return review_app(self.site)


class Instructor:
    """Follows redirects and posts the forms that the page shows, as a browser without scripts would."""

    def __init__(self, app, start="/"):
        self.client, self.path = app.test_client(), start
        self.go(start)

    def go(self, address):
        address = urljoin(self.path, address).partition("#")[0]
        self.path = urlsplit(address).path
        return self._show(self.client.get(address))

    def follow(self, start, index=0):
        return self.go(html.unescape(re.findall(f'href="(/?{re.escape(start)}[^"]*)"', self.page)[index]))

    def post(self, form='id="decision"', index=0, **typed):
        """Posts the form that holds the text `form`, with its fields as they stand but for `typed`."""
        found = [each for each in re.findall(r"(?s)<form.*?</form>", self.page) if form in each][index]
        fields = {}
        for name, value in re.findall(r'<input (?:type="hidden" )?name="(\w+)"[^>]*? value="([^"]*)"', found):
            fields.setdefault(name, []).append(html.unescape(value))
        fields |= {name: [value] if isinstance(value, str) else value for name, value in typed.items()}
        return self._show(
            self.client.post(urljoin(self.path, re.search('action="([^"]*)"', found)[1]), data=fields)
        )

    def undo(self):
        return self.post('class="undo"')

    def _show(self, reply):
        if "Location" in reply.headers:
            return self.go(reply.headers["Location"])
        self.status, self.page = reply.status_code, reply.text
        self.text = text_of(self.page)
        return self


@contextlib.contextmanager
def serving(app, **options):
    server = LocalServer(app, 0, **options)
    thread = threading.Thread(target=server.run, args=[False], daemon=True)
    thread.start()
    try:
        yield server
    finally:
        server.stop()
        thread.join()


def press(tab, key):
    """For a key that leads to another screen."""
    with tab.expect_navigation():
        tab.keyboard.press(key)
