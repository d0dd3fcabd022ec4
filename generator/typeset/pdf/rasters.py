"""An author's picture in a PDF. An SVG file is drawn by resvg, since WeasyPrint's own renderer loses text."""

import io
import zlib
from collections.abc import Mapping
from dataclasses import dataclass

from pikepdf import Name, Object, Pdf

from generator.record import Figure, Image

_DPI = 300


@dataclass(frozen=True, eq=False)
class Raster:
    name: str
    """In a page's operators."""
    size: tuple[int, int]
    is_grey: bool
    is_jpeg: bool
    data: bytes
    """A JPEG file, or deflated rows of pixels."""
    words: tuple[str, ...]

    def stream(self, pdf: Pdf) -> Object:
        return pdf.make_stream(
            self.data,
            Type=Name.XObject,
            Subtype=Name.Image,
            Width=self.size[0],
            Height=self.size[1],
            BitsPerComponent=8,
            ColorSpace=Name.DeviceGray if self.is_grey else Name.DeviceRGB,
            Filter=Name.DCTDecode if self.is_jpeg else Name.FlateDecode,
            Interpolate=True,
        )


def raster_of(figure: Figure, images: Mapping[str, Image], name: str) -> Raster:
    from PIL import Image as Pillow
    from PIL import ImageChops

    from generator.typeset.pictures import picture_bitmap, picture_of, words_in

    image = picture_of(figure, images)
    bitmap = picture_bitmap(image, _DPI)
    pixels: Pillow.Image = Pillow.open(io.BytesIO(bitmap.data))
    if bitmap.suffix == "jpg":
        return Raster(name, pixels.size, pixels.mode == "L", True, bitmap.data, ())
    pixels = pixels.convert("RGB")
    red, green, blue = pixels.split()
    is_grey = not (ImageChops.difference(red, green).getbbox() or ImageChops.difference(red, blue).getbbox())
    data = zlib.compress((red if is_grey else pixels).tobytes())
    return Raster(name, pixels.size, is_grey, False, data, tuple(words_in(image)))
