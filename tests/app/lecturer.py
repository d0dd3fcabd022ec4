"""Uses the app through Flask's test client."""

import io
import re

import jinja2

from generator.web.app.application import make_app
from tests.grading.exams import text_of
from tests.support import write

EXAM = """\
# For the first-years.
title: Test   # as in the timetable
language: en
banks: [mine.yaml]
questions:
  # Easy start
  - ohm   # from last year
  - metal
"""
ROSTER = "id,name,email\n1011,Ann Lee,ann@uni.edu\n1012,Bob Ray,bob@uni.edu\n1013,Cy Fox,cy@uni.edu\n"


class _CompiledTemplates(jinja2.BytecodeCache):
    """Spares each test's app the compiling of the templates."""

    codes = {}

    def load_bytecode(self, bucket):
        bucket.code = self.codes.get(bucket.key)

    def dump_bytecode(self, bucket):
        self.codes[bucket.key] = bucket.code


def quick_app(root, language):
    app = make_app(root, language)
    app.jinja_env.bytecode_cache = _CompiledTemplates()
    return app


class Lecturer:
    """Addresses with no leading slash belong to the exam `test`."""

    def __init__(self, root):
        self.root, self.output, self.app = root, root / "output" / "test", quick_app(root, "en")
        self.site, self.client, self.address = self.app.extensions["site"], self.app.test_client(), "/"
        self.page = ""
        self.client.get(f"/?token={self.app.config['TOKEN']}")

    def with_exam(self, text=EXAM):
        self.file = write(self.root / "test.yaml", text)
        return self

    def with_class(self):
        return self.with_exam().go("students").upload("students/upload", {"group.csv": ROSTER})

    def with_variants(self, formats="html"):
        return self.with_class().post("give/make", formats=formats)

    def with_answers(self, rows="Ann Lee,200,8.8,B\nBob Ray,207,9.108,A\n"):
        return self.with_variants().go("answers").upload("answers/upload", {"t.csv": f"name,1a,1b,2\n{rows}"})

    def go(self, address):
        self.address = _absolute(address)
        reply = self.client.get(self.address)
        if "Refresh" in reply.headers:
            reply = self.client.get(self.address + ("&" if "?" in address else "?") + "wait=1")
        return self._show(reply)

    def post(self, address, **fields):
        """Sends the `version` that the page has, as its forms do."""
        if version := re.search(r'name="version" value="(\w+)"', self.page):
            fields.setdefault("version", version[1])
        return self._sent(address, fields)

    def upload(self, address, files):
        contents = {name: each.encode() if isinstance(each, str) else each for name, each in files.items()}
        return self._sent(address, {"file": [(io.BytesIO(each), name) for name, each in contents.items()]})

    def error_beside(self, field):
        return text_of(re.search(f'id="error-{re.escape(field)}"[^>]*>(.*?)</p>', self.page)[1])

    def _sent(self, address, data):
        reply = self.client.post(_absolute(address), data=data, headers={"Referer": self.address})
        if job := self.site.running():
            job.process.wait()
        return self._show(reply)

    def _show(self, reply):
        if reply.status_code == 303:
            address = reply.headers["Location"].partition("#")[0]
            return self.go(address if address[0] == "/" else self.address.rpartition("/")[0] + "/" + address)
        self.status, self.page = reply.status_code, reply.text
        self.text = text_of(self.page)
        return self


def _absolute(address):
    return address if address.startswith("/") else f"/exams/test/{address}"
