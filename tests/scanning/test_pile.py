"""A pile as it really comes: in batches, with strays, repeats and broken files."""

import json
import os
import struct
import zlib

import pikepdf
import pytest
from PIL import Image, ImageDraw
from typer.testing import CliRunner

from benchmarks.scanning.paper import PX_PER_MM, printed_page
from generator import QuizError
from generator.base.progress import Cancelled, Progress
from generator.cli.app import app
from generator.scanning import pictures, store
from generator.scanning.batch import Batch, read_all
from generator.workflow.scan.job import reread, run
from tests.support import snapshot, write


def small(picture):
    return picture.reduce(2)


@pytest.mark.slow
def test_every_page_is_accounted_for(exam):
    first, second = (small(exam.paper(variant).fill({"1a": "73.1"}).picture) for variant in (1, 2))
    questions, back = (small(printed_page(exam.pdf, number)) for number in (1, 4))
    pile = exam.root / "pile"
    pile.mkdir()
    without_codes = questions.crop((0, 0, questions.width, 1500))
    second.rotate(90, expand=True).save(
        pile / "copier.pdf", save_all=True, append_images=[back, without_codes]
    )
    exam.save("first.png", first)
    exam.save("first again.png", first)
    write(pile / "notes.txt", "no picture")
    write(pile / ".DS_Store", "hidden")
    before = snapshot(pile)

    report = exam.scan(pile)

    assert [str(warning).removeprefix(f"{pile}/").split(": ")[:2] for warning in report.warnings] == [
        ["notes.txt", "unreadable"],
        ["copier.pdf, page 3", "unreadable"],
        ["first.png", "repeated"],
        ["missing", "1 sheet is not scanned yet"],
    ]
    assert "variant 3 (Cy Fox)" in str(report.warnings[-1])
    assert str(report.summary).startswith("2 pages read, 1 blank, 1 unreadable.")
    assert "copier.pdf, сторінка 3: не прочитано" in report.warnings[1].worded("uk")
    assert exam.pile.pages[2].source == f"{pile / 'copier.pdf'}, page 3"
    assert snapshot(pile) == before

    rescan = exam.save("later.jpg", first.rotate(180))
    result = CliRunner().invoke(app, ["scan", str(exam.folder), str(rescan), "--json"])
    assert f"variant 1 (Ann Lee) is on {pile / 'first again.png'} and {rescan}" in result.stderr
    assert {"variant": 2, "label": "1a", "text": "73.1", "route": "accept"} in json.loads(result.stdout)
    last = exam.pile.pages[-1]
    stored = {path.name for path in store.page_folder(exam.instructor, last.id).iterdir()}
    assert last.batch == 2 and stored > {store.PICTURE, store.UPRIGHT, *(each.crop for each in last.readings)}


def test_sheets_of_a_replaced_exam_are_foreign(exam):
    old = [exam.save(f"{variant}.png", small(exam.paper(variant).picture)) for variant in (1, 2)]
    exam.scan(old[0])
    exam.build(seed="2", force=True)
    report = exam.scan(old[1])
    assert str(report.warnings[0]).startswith(f"{old[1]}: foreign") and not report.answers
    assert [page.status for page in exam.pile.pages] == ["foreign", "foreign"]


def test_a_page_without_codes_is_read_once_its_variant_and_corners_are_given(exam):
    paper = exam.paper(2).fill({"1a": "73.1"})
    for cell in paper.sheet.codes.values():
        edges = (cell.left - 1, cell.top - 1, cell.right + 1, cell.bottom + 1)
        ImageDraw.Draw(paper.picture).rectangle([edge * PX_PER_MM for edge in edges], fill=255)
    # Upside down, in the left two thirds of the picture.
    picture = Image.new("L", (1860, 1754), 255)
    picture.paste(small(paper.picture).rotate(180))
    path = exam.save("torn.png", picture)
    exam.scan(path)
    (page,) = exam.pile.pages
    assert page.status == "unreadable"
    left, right, top, bottom = 20 / 315, 190 / 315, 20 / 297, 277 / 297
    corners = [(right, bottom), (left, bottom), (left, top), (right, top)]

    for wrong in (corners[::-1], corners[2:] + corners[:2]):
        with pytest.raises(QuizError, match=r"corners|clockwise"):
            reread(exam.instructor, exam.issued, page, 2, corners=wrong)
    assert exam.pile.pages == (page,)

    reread(exam.instructor, exam.issued, page, 2, corners=corners)
    assert exam.scan(path).answers[0] == {"variant": 2, "label": "1a", "text": "73.1", "route": "accept"}


def test_one_code_is_enough_on_a_flat_page(exam):
    picture = small(exam.paper(3).fill({"1a": "73.1"}).picture)
    ImageDraw.Draw(picture).rectangle((0, 1560, 1240, 1754), fill=255)
    ImageDraw.Draw(picture).rectangle((0, 0, 180, 180), fill=255)
    assert exam.read(picture.rotate(1.5, Image.Resampling.BILINEAR, fillcolor=255))["1a"].text == "73.1"


def test_a_picture_of_two_sheets_is_refused_and_odd_pictures_stop_nothing(exam):
    first, second = (small(exam.paper(variant).picture) for variant in (1, 2))
    both = Image.new("L", (2 * first.width, first.height))
    both.paste(first)
    both.paste(second, (first.width, 0))
    odd = [Image.new("L", size, level) for size, level in (((1, 1), 0), ((9000, 1), 255), ((300, 400), 0))]

    report = exam.scan(*(exam.save(f"{number}.png", each) for number, each in enumerate([both, *odd])))

    assert "0.png: unreadable: it shows several sheets" in str(report.warnings[0])
    assert [page.status for page in exam.pile.pages] == ["unreadable", "blank", "unreadable"]


def png_that_claims(width, height):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(b"\0" * 99)[:-6])


def test_broken_and_huge_files_are_refused_by_name(exam):
    files = {
        "huge.png": (png_that_claims(10_000, 10_000), "too large"),
        "vast.png": (png_that_claims(90_000, 90_000), "too large"),
        "cut.png": (png_that_claims(500, 500), "cut short"),
        "cut.pdf": (exam.pdf.read_bytes()[:900], "cut short"),
        "empty.jpg": (b"", "no picture"),
    }
    for name, (content, _) in files.items():
        (exam.root / name).write_bytes(content)
    with pikepdf.open(exam.pdf) as pdf:
        pdf.save(exam.root / "locked.pdf", encryption=pikepdf.Encryption(user="secret", owner="secret"))
    causes = {name: cause for name, (_, cause) in files.items()} | {
        "locked.pdf": "password",
        "absent": "no such",
    }

    with pytest.raises(QuizError) as refusal:
        exam.scan(*(exam.root / name for name in causes))

    lines = str(refusal.value).splitlines()
    for name, cause in causes.items():
        assert any(line.startswith(str(exam.root / name)) and cause in line for line in lines), name
    assert not exam.pile.pages


@pytest.mark.parametrize(
    ("name", "mode", "paper", "ink"),
    [
        ("a.png", "RGBA", (0, 0, 0, 0), (0, 0, 0, 255)),
        ("a.png", "I;16", 65535, 200),
        ("a.tif", "CMYK", 0, (0, 0, 0, 255)),
    ],
)
def test_any_kind_of_picture_is_dark_ink_on_light_paper(tmp_path, name, mode, paper, ink):
    picture = Image.new(mode, (4, 4), paper)
    picture.putpixel((0, 0), ink)
    picture.save(tmp_path / name)
    grey = pictures.load(*pictures.pages_in(tmp_path / name))
    assert (grey.getpixel((0, 0)), grey.getpixel((3, 3))) == (0, 255)


def test_workers_give_their_results_in_order(exam):
    pages = [Image.new("L", (60 + number, 80), 255) for number in range(6)]
    pages[0].save(exam.root / "pile.tif", save_all=True, append_images=pages[1:])
    exam.scan(exam.root / "pile.tif", workers=2)
    widths = [
        Image.open(store.page_folder(exam.instructor, page.id) / store.PICTURE).width
        for page in exam.pile.pages
    ]
    assert widths == [60, 61, 62, 63, 64, 65]


class Crash:
    """A source that ends the worker which receives it, as a decoder's crash does."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_page_that_crashes_its_worker_stops_no_other(tmp_path):
    Image.new("L", (60, 80), 255).save(tmp_path / "blank.png")
    (blank,) = pictures.pages_in(tmp_path / "blank.png")
    first, crashed, *rest = read_all(
        Batch(1, {}, {}, ".", frozenset()), [blank, Crash(), *[blank] * 4], 2, Progress()
    )
    assert "damaged" in str(crashed)
    assert [each.page.position for each in (first, *rest)] == [1, 3, 4, 5, 6]


def test_a_cancelled_scan_keeps_the_pages_that_it_has_read(exam):
    progress = Progress()
    progress.show_task = lambda label, steps: progress.cancel
    paths = [exam.save(f"{width}.png", Image.new("L", (width, 80), 255)) for width in (60, 61)]
    with pytest.raises(Cancelled):
        run(exam.folder, paths, progress)
    assert [page.source for page in exam.pile.pages] == [str(paths[0])]


def test_a_damaged_store_is_named(exam):
    write(store.page_folder(exam.instructor, "0" * 16) / store.PAGE, "{")
    with pytest.raises(QuizError, match=r"page\.json: the file is damaged"):
        store.stored_pages(exam.instructor)
