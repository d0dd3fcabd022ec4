"""Finds the pages in files and folders, and opens each as a grey picture of a workable size."""

import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError
from PIL.TiffImagePlugin import PHOTOMETRIC_INTERPRETATION

from generator.base.file_names import readable
from generator.base.messages import Message, MessageError
from generator.base.patching import patched

MAX_PIXELS = 75_000_000
"""A4 at 600 dpi has 35 million. A JPEG may have more, since it is shrunk while it is decoded."""
MAX_PAGES = 5000

_LONG_SIDE = 2800
_PDF_LONG_SIDE = 2400
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF", "PPM", "AVIF")
_SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")
_TOO_LARGE = Message("scan.too-large")


class Refused(MessageError):
    """A file or page cannot be opened. The message gives the cause and the cure, with no full stop."""


@dataclass(frozen=True)
class Source:
    path: Path
    index: int
    count: int
    """Of the pages in the file."""
    file_name: str = ""
    """Of a file that was unpacked: the ZIP's path, and the file's path in it."""

    @property
    def name(self) -> str:
        """The page's name as it is stored, in English. `stored_pages.source_name` words it for the user."""
        path = self.file_name or readable(str(self.path))
        return path if self.count == 1 else f"{path}, page {self.index + 1}"


def files_in(paths: Iterable[Path], skip: Path) -> Iterator[Path]:
    """The paths, with each folder replaced by its files in natural order. The folder `skip` is not entered."""
    for path in paths:
        if not path.is_dir():
            yield path
        elif path.resolve() != skip.resolve():
            entries = [entry for entry in path.iterdir() if _is_wanted(entry)]
            yield from files_in(sorted(entries, key=lambda entry: natural_order(entry.name)), skip)


def _is_wanted(entry: Path) -> bool:
    return not is_hidden(entry.name) and not (entry.is_symlink() and entry.is_dir())


def is_hidden(name: str) -> bool:
    return name.startswith(".") or name.lower() in _SYSTEM_FILES


def natural_order(name: str) -> str:
    """A key that sorts `2.jpg` before `10.jpg`."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), name.casefold())


def pages_in(path: Path) -> list[Source]:
    with _refusing():
        if not path.is_file():
            raise Refused(Message("scan.no-file"))
        if _is_pdf(path):
            with closing(pypdfium2.PdfDocument(path)) as document:
                count = len(document)
        else:
            with _open_picture(path) as picture:
                # The further frames of other formats are previews and depth maps.
                count = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
    if count > MAX_PAGES:
        raise Refused(Message("scan.too-many-pages", count=count, limit=MAX_PAGES))
    return [Source(path, index, count) for index in range(count)]


def load(source: Source) -> Image.Image:
    with _refusing():
        return _render(source) if _is_pdf(source.path) else _decode(source)


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Refused:
        raise
    except (Image.DecompressionBombError, MemoryError) as error:
        raise Refused(_TOO_LARGE) from error
    except PermissionError as error:
        raise Refused(Message("scan.held-open")) from error
    except UnidentifiedImageError as error:
        raise Refused(Message("scan.no-picture")) from error
    except Exception as error:  # Decoders fail on damaged files with errors of every kind.
        if isinstance(error, pypdfium2.PdfiumError) and "password" in str(error):
            raise Refused(Message("scan.password")) from error
        raise Refused(Message("scan.damaged")) from error


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(1024)


def _is_pdf(path: Path) -> bool:
    return b"%PDF-" in _start(path)


def _open_picture(path: Path) -> Image.Image:
    Image.init()
    if _start(path)[4:12] not in (b"ftypheic", b"ftypheix", b"ftypmif1"):
        return Image.open(path, formats=[name for name in _FORMATS if name in Image.OPEN])
    try:
        import_module("pillow_heif").register_heif_opener()
    except ImportError as error:
        raise Refused(Message("scan.heic")) from error
    return Image.open(path, formats=["HEIF"])


def _render(source: Source) -> Image.Image:
    with closing(pypdfium2.PdfDocument(source.path)) as document:
        page = document[source.index]
        for image in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
            width, height = image.get_px_size()
            if width * height > MAX_PIXELS:
                raise Refused(_TOO_LARGE)
        bitmap = page.render(scale=_PDF_LONG_SIDE / max(page.get_size()), grayscale=True)
        picture: Image.Image = bitmap.to_pil().convert("L")
        return picture


def _decode(source: Source) -> Image.Image:
    with _open_picture(source.path) as picture:
        if source.index:
            picture.seek(source.index)
        shrink = max(1, max(picture.size) / _PDF_LONG_SIDE)
        picture.draft("L", (max(1, int(picture.width / shrink)), max(1, int(picture.height / shrink))))
        if picture.width * picture.height > MAX_PIXELS:
            raise Refused(_TOO_LARGE)
        with patched((ImageFile, "LOAD_TRUNCATED_IMAGES", False)):  # WeasyPrint turns it on for everyone.
            picture.load()
        dots = _dots_per_inch(picture)
        with suppress(Exception):  # Damaged camera data must not cost the page: any rotation can be read.
            ImageOps.exif_transpose(picture, in_place=True)
        grey = _with_square_pixels(_grey(picture), *dots)
    grey.thumbnail((_LONG_SIDE, _LONG_SIDE), Image.Resampling.BILINEAR, reducing_gap=1.0)
    return grey


def _dots_per_inch(picture: Image.Image) -> tuple[float, float]:
    """Across and down. They count as equal unless the file says otherwise, and what it says is believable."""
    across, down = (float(each) for each in picture.info.get("dpi", (1, 1)))
    return (across, down) if 0 < across < 4 * down < 16 * across else (1, 1)


def _with_square_pixels(grey: Image.Image, across: float, down: float) -> Image.Image:
    """A fax has twice as many dots across as down."""
    finest = max(across, down)
    if finest < 1.1 * min(across, down):
        return grey
    size = round(grey.width * finest / across), round(grey.height * finest / down)
    return grey.resize(size, Image.Resampling.BILINEAR)


def _eight_bits(picture: Image.Image) -> Image.Image:
    """Pillow leaves deep pictures as they are stored: with any number of bits in use, and with 0 as white or black."""
    levels = np.asarray(picture)
    if levels.dtype.kind == "f" and levels.max() <= 1:
        levels = levels * 255
    unused_bits = max(0, int(levels.max()).bit_length() - 8)
    grey = Image.fromarray((levels.clip(0) // 2**unused_bits).astype(np.uint8))
    is_zero_white = getattr(picture, "tag_v2", {}).get(PHOTOMETRIC_INTERPRETATION) == 0
    return ImageOps.invert(grey) if is_zero_white else grey


def _grey(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith(("I", "F")):
        return _eight_bits(picture)
    if not picture.has_transparency_data:
        return picture.convert("L")
    grey, alpha = picture.convert("LA").split()
    return Image.composite(grey, Image.new("L", picture.size, 255), alpha)
