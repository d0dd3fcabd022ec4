"""What copiers, phones and messengers do to a page. Each takes a clean page at 300 dpi, and a seed."""

import io
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from PIL import Image, ImageFilter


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


CONDITIONS: dict[str, Callable[[Image.Image, int], Image.Image]] = {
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
