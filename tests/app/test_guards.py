"""Who gets in, which files can be reached, how much can be sent, and that users' text stays text."""

import io
import re
import tracemalloc

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import stream_encode_multipart

from generator.web.app import answers, home
from generator.workflow.assignment.folders import sender_of
from generator.workflow.course import answers as taking
from generator.workflow.course.names import unused_path
from tests.app.lecturer import EXAM
from tests.grading.exams import FIXED_OHM, METAL
from tests.support import snapshot, write


def every_request(app):
    for rule in app.url_map.iter_rules():
        path = re.sub("<int:.*?>", "1", rule.rule)
        for method in rule.methods & {"GET", "POST"}:
            yield method, re.sub("<.*?>", "test", path)


def test_no_address_answers_without_the_token_or_to_another_site(lecturer, root):
    before, stranger = snapshot(lecturer.with_class().root), lecturer.app.test_client()
    stranger.get("/?token=wrong")
    requests = list(every_request(lecturer.app))
    assert len(requests) > 40
    for method, path in requests:
        replies = [
            stranger.open(path, method=method),
            lecturer.client.open(path, method=method, headers={"Origin": "http://other.invalid"}),
            lecturer.client.open(path, method=method, headers={"Host": "other.invalid"}),
        ]
        assert [reply.status_code for reply in replies] == [403] * 3, path
        assert all(reply.mimetype == "text/plain" and "Test" not in reply.text for reply in replies)
    assert snapshot(root) == before


def test_no_address_or_link_leads_out_of_the_folder(lecturer, root):
    outside = write(root.parent / "outside" / "secret.yaml", EXAM)
    write(root.parent / "outside" / "bank.yaml", [METAL])
    lecturer.with_variants()
    sheets = lecturer.output / "students" / "worksheets.html"
    sheets.unlink()
    try:
        sheets.symlink_to(outside)
        (root / "linked").symlink_to(outside.parent)
        (root / "secret.yaml").symlink_to(outside)
    except OSError:
        pytest.skip("this user cannot make links")
    for address in (
        "give/files/worksheets.html",
        "give/files/issued.json",
        "give/files/..%2F..%2Ftest.yaml",
        "marks/files/..%5C..%5Ctest.yaml",
        "/exams/secret/problems",
        "/exams/..%2Foutside%2Fsecret/problems",
        "/banks/problems?bank=../outside/bank.yaml",
        "/banks/problems?bank=./linked/bank.yaml",
        "/static/..%2Fbase.html.j2",
    ):
        assert lecturer.go(address).status == 404, address
    reply = lecturer.client.post(
        "/language", data={"language": "uk", "back": "http://other.invalid//x/y?a=1"}
    )
    assert reply.headers["Location"] == "/x/y?a=1"


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("../../up.csv", "up.csv"),
        ("C:\\Users\\me\\скан 1.pdf", "скан 1.pdf"),
        ("NUL.txt", "_NUL.txt"),
        ("..", "file"),
        (".hidden.png", "hidden.png"),
        ("a:b?.jpg", "a_b_.jpg"),
        ("TAKEN.PDF", "TAKEN-2.PDF"),
    ],
)
def test_an_upload_gets_a_safe_and_unused_name(tmp_path, sent, kept):
    (tmp_path / "taken.pdf").touch()
    assert unused_path(tmp_path, sent) == tmp_path / kept


def test_an_upload_past_its_limit_or_cut_short_leaves_nothing(lecturer, monkeypatch):
    monkeypatch.setattr(answers, "MAX_ANSWERS_BYTES", 2_000_000)
    before = snapshot(lecturer.with_variants().root)
    lecturer.go("answers").upload("answers/upload", {"big.pdf": bytes(2_000_001)})
    assert "more than 2 MB" in lecturer.error_beside("file")
    body, _, boundary = stream_encode_multipart({"file": FileStorage(io.BytesIO(bytes(9000)), "a.pdf")})
    kind = f"multipart/form-data; boundary={boundary}"
    lecturer.client.post("/exams/test/answers/upload", data=body.read()[:5000], content_type=kind)
    assert "Too much was sent" in lecturer.go("students").post("students/paste", names="a" * 1_100_000).text
    assert snapshot(lecturer.root) == before


def test_an_upload_is_streamed(lecturer, monkeypatch):
    monkeypatch.setattr(taking, "take_in", lambda *_: None)
    content = bytes(range(256)) * 100_000
    body, length, boundary = stream_encode_multipart({"file": FileStorage(io.BytesIO(content), "scan.pdf")})
    request = {"content_type": f"multipart/form-data; boundary={boundary}", "content_length": length}
    lecturer.with_variants()
    tracemalloc.start()
    lecturer.client.post("/exams/test/answers/upload", input_stream=body, **request)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < len(content) / 8
    assert (lecturer.output / "answers" / "waiting" / "scan.pdf").read_bytes() == content
    assert "Not read yet: scan.pdf" in lecturer.go("answers").text


def test_users_text_stays_text_on_every_page(lecturer, root):
    mark = "<b x='1'>&\""
    write(root / "mine.yaml", {"title": mark, "problems": [FIXED_OHM | {"title": mark}, METAL]})
    lecturer.with_class().go("problems/header").post("problems/header", title=mark, course=mark)
    lecturer.go("students").post("students/correct", index=0, name=f"Ann Lee {mark}", id="1011", group=mark)
    lecturer.post("give/make", formats="html").upload(
        "answers/upload", {"a&lt.csv": "variant,1a,1b,2\n1,<b x,,\n"}
    )
    tabs = "problems problems/header students students?edit=0 give answers review/ review/marks marks marks?questions=1"
    for address in ("/", "/banks", "/banks/problems?bank=./mine.yaml", *tabs.split()):
        assert "&lt;b x" in lecturer.go(address).page and "<b x" not in lecturer.page, address
        assert lecturer.status == 200, address


def test_an_unexpected_error_is_a_sentence(lecturer, monkeypatch):
    monkeypatch.setattr(home, "ready_exams", lambda: 1 / 0)
    assert "Your saved work is safe" in lecturer.go("/").text and "Traceback" not in lecturer.page


@pytest.mark.parametrize("name", ["Ann Lee", "Костянтин Володимирович Нечуй-Левицький-Квітка"])
def test_a_long_name_from_moodle_keeps_its_sender(tmp_path, name):
    sent = f"{name}_1234567_assignsubmission_file_{'photo ' * 30}.jpg"
    first = unused_path(tmp_path, sent)
    first.touch()
    for path in (first, unused_path(tmp_path, sent)):
        assert sender_of(path.name) == (name, 1234567)
        assert path.suffix == ".jpg" and len(path.name) < 80
