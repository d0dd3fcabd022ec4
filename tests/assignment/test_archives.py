import io
import zipfile

import pytest
from PIL import Image

from generator.base.archive import zip_bytes
from generator.base.progress import Progress
from generator.scanning import archives, pictures
from generator.workflow.assignment.folders import sender_of
from tests.assignment.course import jpeg

PICTURE = jpeg(Image.new("L", (8, 6)))


@pytest.fixture
def unpack(tmp_path):
    """Gives each page's name, or the name and the code of its refusal, without the ZIP's own path."""
    (tmp_path / "unpacked").mkdir()

    def run(content):
        path = tmp_path / "pile.zip"
        path.write_bytes(content if isinstance(content, bytes) else zip_bytes(content.items()))
        results = []
        for each in archives.pages_in_zip(path, tmp_path / "unpacked", Progress()):
            name = each.name.removeprefix(str(path)).removeprefix("/")
            if isinstance(each, archives.Skipped):
                results.append((name, each.cause.code))
            else:
                assert pictures.load(each).size
                results.append(name)
        return results

    return run


def test_pages_come_in_natural_order_and_a_bad_file_loses_no_other(unpack):
    pdf = io.BytesIO()
    Image.new("L", (8, 6)).save(pdf, "PDF", save_all=True, append_images=[Image.new("L", (8, 6))])
    inner = zip_bytes([("p.jpg", PICTURE), ("deep.zip", zip_bytes([("q.jpg", PICTURE)]))])
    files = {"10.jpg": PICTURE, "9.pdf": pdf.getvalue(), "a/": b"", "a/own.zip": inner, "b.txt": b"hello"}
    files |= {"c.docx": zip_bytes([("[Content_Types].xml", b"")]), "__MACOSX/10.jpg": b"", "a/.DS_Store": b""}
    assert unpack(files) == [
        "9.pdf, page 1",
        "9.pdf, page 2",
        "10.jpg",
        ("a/own.zip/deep.zip", "zip.too-deep"),
        "a/own.zip/p.jpg",
        ("b.txt", "scan.no-picture"),
        ("c.docx", "scan.no-picture"),
    ]


def test_a_name_never_decides_where_a_file_is_unpacked(unpack, tmp_path):
    names = ["../../up.jpg", (tmp_path / "absolute.jpg").as_posix(), "..\\..\\back.jpg", "con.jpg", "x" * 300]
    assert len(unpack(dict.fromkeys(names, PICTURE))) == 5
    written = {path.name for path in tmp_path.rglob("*") if path.is_file()}
    assert written == {"pile.zip", "0", "1", "2", "3", "4"}


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Їжак Олена/фото.jpg", "utf-8"),
        ("Їжак Олена/фото.jpg", "cp866"),
        ("Коваль Ігор/фото.jpg", "cp1251"),
        ("шевченко/скан.jpg", "cp1251"),
        ("шевченко/скан.jpg", "cp866"),
        ("Müller/Lösung.jpg", "cp437"),
    ],
)
def test_names_are_read_in_the_encoding_that_a_program_left_unstated(unpack, name, encoding):
    stand_in = "x" * len(name.encode(encoding))
    assert unpack(zip_bytes([(stand_in, PICTURE)]).replace(stand_in.encode(), name.encode(encoding))) == [
        name
    ]


@pytest.mark.parametrize(
    ("limit", "value", "expected"),
    [
        ("MAX_FILES", 1, [("", "zip.too-many-files")]),
        ("MAX_FILES", 3, ["a.jpg", ("b.zip", "zip.too-many-files")]),
        ("MAX_BYTES", 9000, ["a.jpg", ("b.zip", "zip.too-large")]),
        ("MAX_FILE_BYTES", 9000, ["a.jpg", "b.zip/c.jpg", ("b.zip/d.jpg", "zip.large-file")]),
    ],
)
def test_the_limits_count_inner_zips_too(unpack, monkeypatch, limit, value, expected):
    monkeypatch.setattr(archives, limit, value)
    inner = zip_bytes([("c.jpg", PICTURE), ("d.jpg", bytes(10_000))])
    assert unpack({"a.jpg": PICTURE, "b.zip": inner}) == expected


def test_a_zip_that_cannot_be_read_says_why(unpack):
    whole = zip_bytes([("a.jpg", PICTURE)])
    assert unpack(whole[:-30]) == [("", "zip.damaged")]
    assert unpack(whole[:50] + bytes(9) + whole[59:]) == [("a.jpg", "zip.damaged")]
    assert unpack({}) == [("", "zip.empty")]
    flags = whole.rindex(b"PK\x01\x02") + 8
    assert unpack(whole[:flags] + b"\x01" + whole[flags + 1 :]) == [("a.jpg", "zip.password")]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("a.jpg", PICTURE)
    assert unpack(packed.getvalue()) == [("a.jpg", "zip.unknown-method")]


@pytest.mark.parametrize(
    ("source", "sender"),
    [
        ("my_course_7/all.zip/Ann Lee_12_assignsubmission_file/1.jpg", ("Ann Lee", 12)),
        ("all.zip/Ann Lee_12_assignsubmission_file_scan_1.pdf, page 2", ("Ann Lee", 12)),
        ("C:\\all\\Ann Lee_12_assignsubmission_file_\\1.jpg", ("Ann Lee", 12)),
        ("all.zip/Ann Lee_12_assignsubmission_file/Bob_13_assignsubmission_file.jpg", ("Ann Lee", 12)),
        ("all.zip/Ann Lee_12_assignsubmission_file_Bob_13_assignsubmission_file.jpg", ("Ann Lee", 12)),
        ("all.zip/IMG_12_2.jpg", None),
    ],
)
def test_the_sender_is_the_one_whom_moodle_names(source, sender):
    assert sender_of(source) == sender
