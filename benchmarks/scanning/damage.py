"""What copiers, phones and messengers do to a page. Each takes a clean page at 300 dpi, and a seed."""

import io
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from benchmarks.scanning.paper import PX_PER_MM

Damage = Callable[[Image.Image, int], Image.Image]

FAX_DPI = (204, 98)


def skewed(page: Image.Image, seed: int = 0) -> Image.Image:
    """A grey scan at 300 dpi, fed in up to 3° askew."""
    rng = np.random.default_rng(seed)
    turned = page.rotate(rng.uniform(1, 3) * rng.choice([-1, 1]), Image.Resampling.BILINEAR, fillcolor=255)
    return _compressed(turned.point(lambda level: 20 + level * 0.88), 75)


def upside_down(page: Image.Image, seed: int = 0) -> Image.Image:
    return skewed(page, seed).transpose(Image.Transpose.ROTATE_180)


def black_and_white(page: Image.Image, seed: int = 0) -> Image.Image:
    """150 dpi, one bit a pixel, with speckles."""
    rng = np.random.default_rng(seed)
    small = page.rotate(rng.uniform(-1.5, 1.5), Image.Resampling.BILINEAR, fillcolor=255).reduce(2)
    levels = np.asarray(small) + 12 * rng.standard_normal((small.height, small.width), np.float32)
    return Image.fromarray((levels > rng.uniform(140, 175)) & (rng.random(levels.shape, np.float32) > 0.0004))


def photo(page: Image.Image, seed: int = 0, long_side: int = 1280) -> Image.Image:
    """On a dark desk: tilted, curled by 2 mm, shaded, blurred, noisy and compressed. It may lie on its side."""
    rng = np.random.default_rng(seed)
    size = (long_side * 3 // 4, long_side)
    page = _curled(page.reduce(max(1, page.height // (long_side * 5 // 4))), rng)
    frame = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    corners = (0.5 + (frame - 0.5) * (0.83, 0.88) + rng.uniform(-0.045, 0.045, (4, 2))) * size
    equations = []
    for (x, y), (u, v) in zip(corners, frame * page.size, strict=True):
        equations += [(x, y, 1, 0, 0, 0, -u * x, -u * y), (0, 0, 0, x, y, 1, -v * x, -v * y)]
    view = np.linalg.solve(np.array(equations), (frame * page.size).ravel()).tolist()
    seen = page.transform(size, Image.Transform.PERSPECTIVE, view, Image.Resampling.BILINEAR, fillcolor=70)
    seen = seen.filter(ImageFilter.GaussianBlur(0.45 * long_side / 1280))

    y, x = np.ogrid[0 : 1 : size[1] * 1j, 0 : 1 : size[0] * 1j]
    edge = (x - rng.uniform(0.3, 0.7)) + rng.uniform(-1, 1) * (y - 0.5)
    light = (0.92 - 0.15 * y) * (0.8 + 0.2 * np.tanh(edge * rng.choice([-25, 25])))
    levels = (np.asarray(seen) * 0.9 + 22) * light + rng.normal(0, 2.5, light.shape)
    shaded = Image.fromarray(levels.clip(0, 255).astype(np.uint8))
    return _compressed(shaded.rotate(90 * int(rng.integers(4)), expand=True), 70)


def large_photo(page: Image.Image, seed: int = 0) -> Image.Image:
    """8 megapixels."""
    return photo(page, seed, 3264)


CONDITIONS: dict[str, Damage] = {
    "300 dpi, askew": skewed,
    "upside down": upside_down,
    "150 dpi, black and white": black_and_white,
    "8 MP photo": large_photo,
    "1280 px photo": photo,
}


def _curled(page: Image.Image, rng: np.random.Generator) -> Image.Image:
    """The corners stay, and the middle moves."""
    xs, ys = (np.linspace(0, side, 13).round().astype(int).tolist() for side in page.size)
    angle, reach = rng.uniform(0, 2 * np.pi), 2 * page.width / 210

    def source(x: int, y: int) -> tuple[float, float]:
        across, down = np.sin(np.pi * x / page.width), np.sin(np.pi * y / page.height)
        return x + reach * np.cos(angle) * down, y + reach * np.sin(angle) * across

    mesh = [
        (
            (left, top, right, low),
            (*source(left, top), *source(left, low), *source(right, low), *source(right, top)),
        )
        for left, right in pairwise(xs)
        for top, low in pairwise(ys)
    ]
    return page.transform(page.size, Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=255)


def _compressed(picture: Image.Image, quality: int) -> Image.Image:
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=quality)
    return Image.open(file).copy()


def fax(page: Image.Image, seed: int = 0) -> Image.Image:
    """204 × 98 dpi, one bit a pixel. Save it with `dpi=FAX_DPI`."""
    rng = np.random.default_rng(seed)
    turned = page.rotate(rng.uniform(-1, 1), Image.Resampling.BILINEAR, fillcolor=255)
    size = [round(side * dpi / 300) for side, dpi in zip(page.size, FAX_DPI, strict=True)]
    return Image.fromarray(np.asarray(turned.resize(size, Image.Resampling.BOX)) > rng.uniform(160, 185))


def copied_pencil(page: Image.Image, printed: Image.Image, seed: int = 0) -> Image.Image:
    """The writing as grainy pencil, of which a black and white copier keeps only the darkest grains."""
    rng = np.random.default_rng(seed)
    is_writing = np.asarray(page) < np.asarray(printed)
    grain = Image.fromarray(rng.normal(rng.uniform(150, 175), 30, (page.height // 3, page.width // 3)))
    levels = np.where(
        is_writing, np.asarray(grain.resize(page.size, Image.Resampling.BILINEAR)), np.asarray(printed)
    )
    return Image.fromarray(levels > 140).convert("L")


def showing_through(page: Image.Image, back: Image.Image, strength: float) -> Image.Image:
    """`strength` is the darkness, from 0 to 1, with which black on the back shows."""
    seen = ImageOps.mirror(back).filter(ImageFilter.GaussianBlur(1.5))
    return ImageChops.multiply(page, seen.point(lambda level: 255 - (255 - level) * strength))


def streaked(page: Image.Image, left: float, grey: int = 60) -> Image.Image:
    """Dirt on a scanner's glass: a line of 0.3 mm down the page, `left` millimetres from its edge."""
    marked = page.copy()
    ImageDraw.Draw(marked).rectangle((left * PX_PER_MM, 0, (left + 0.3) * PX_PER_MM, page.height), fill=grey)
    return marked


def dusty(page: Image.Image, seed: int = 0) -> Image.Image:
    """80 specks of up to 0.7 mm, most of them small."""
    rng, marked = np.random.default_rng(seed), page.copy()
    for _ in range(80):
        radius = rng.triangular(0.05, 0.1, 0.35) * PX_PER_MM
        ImageDraw.Draw(marked).circle((rng.random(2) * page.size).tolist(), radius, int(rng.uniform(20, 140)))
    return marked


def folded(page: Image.Image, seed: int = 0) -> Image.Image:
    """Folded in four: two creases of uneven darkness, each with a soft shadow on one side."""
    rng = np.random.default_rng(seed)
    y, x = (axis.astype(np.float32) / PX_PER_MM for axis in np.ogrid[: page.height, : page.width])
    levels = np.asarray(page, np.float32)
    for across, along in ((y, x), (x, y)):
        away = across - (float(across.max()) * rng.uniform(0.47, 0.53) + along * rng.normal(0, 0.005))
        depth = rng.uniform(0.15, 0.45) * (1 + 0.3 * np.sin(along / rng.uniform(8, 30)))
        levels = levels * (
            1 - depth * np.exp(-((away / 0.25) ** 2)) - 0.08 * np.exp(-abs(away) / 3) * (away > 0)
        )
    return Image.fromarray(levels.astype(np.uint8))


def stapled(page: Image.Image, seed: int = 0) -> Image.Image:
    """A staple in the top left corner, and two punched holes."""
    rng, marked = np.random.default_rng(seed), page.copy()
    pen, middle, angle = ImageDraw.Draw(marked), rng.uniform(6.5, 9, 2), rng.uniform(0, np.pi)
    half = 6 * np.array([np.cos(angle), np.sin(angle)])
    pen.line((np.concatenate([middle - half, middle + half]) * PX_PER_MM).tolist(), 50, 7)
    for top in (108, 188):
        pen.circle((8 * PX_PER_MM, top * PX_PER_MM), 2.8 * PX_PER_MM, 30)
    return marked


def shadowed(page: Image.Image, seed: int = 0) -> Image.Image:
    """The shadow of a hand and a phone, and a dark band where the lid did not meet the paper's edge."""
    rng, light = np.random.default_rng(seed), Image.new("L", page.size, 255)
    pen = ImageDraw.Draw(light)
    pen.circle(
        (rng.random(2) * page.size).tolist(), rng.uniform(30, 70) * PX_PER_MM, int(rng.uniform(110, 180))
    )
    light = light.filter(ImageFilter.BoxBlur(rng.uniform(0.5, 3) * PX_PER_MM))
    ImageDraw.Draw(light).rectangle((0, 0, rng.uniform(1, 3) * PX_PER_MM, page.height), 70)
    return ImageChops.multiply(page, light)


def _scanned_after(handle: Damage) -> Damage:
    return lambda page, seed: skewed(handle(page, seed), seed)


HANDLING: dict[str, Damage] = {
    "tidy": skewed,
    "dust": _scanned_after(dusty),
    "folds": _scanned_after(folded),
    "staple and holes": _scanned_after(stapled),
    "shadows": _scanned_after(shadowed),
    "folds, photographed": lambda page, seed: photo(folded(page, seed), seed),
    "dust, black and white": lambda page, seed: black_and_white(dusty(page, seed), seed),
}
"""What happens to paper, and should cost the instructor nothing."""
