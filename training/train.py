"""Trains the digit reader and writes its weights: python -m training.train SETS MNIST"""

import argparse
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from generator.scanning import digits
from generator.scanning.digits import SIDE, SIGNS, Glyph
from training import cells, sets
from training.sets import Sample

SEED = 1
EPOCHS = 7
BATCH = 128
CHANNELS = (24, 48, 96)


class Network(nn.Module):
    """The twin of `digits.probabilities`. Its batch norms are folded into the convolutions on saving."""

    def __init__(self) -> None:
        super().__init__()
        inputs, kernels = (1, *CHANNELS[:-1]), (5, 3, 3)
        self.convs = nn.ModuleList(
            nn.Conv2d(before, after, side, padding=side // 2, bias=False)
            for before, after, side in zip(inputs, CHANNELS, kernels, strict=True)
        )
        self.norms = nn.ModuleList(nn.BatchNorm2d(each) for each in CHANNELS)
        self.place = nn.Linear(4, 32)
        self.hidden = nn.Linear(CHANNELS[-1] * 3 * 3 + 32, 160)
        self.output = nn.Linear(160, len(SIGNS))

    def forward(self, maps: Tensor, places: Tensor) -> Tensor:
        for conv, norm in zip(self.convs, self.norms, strict=True):
            maps = functional.max_pool2d(norm(conv(maps)), 2).relu()
        shape = functional.dropout(maps.permute(0, 2, 3, 1).flatten(1), 0.2, self.training)
        features = torch.cat([shape, self.place(_centred(places)).relu()], dim=1)
        return self.output(self.hidden(features).relu())

    def arrays(self) -> dict[str, Tensor]:
        arrays = {}
        for number, (conv, norm) in enumerate(zip(self.convs, self.norms, strict=True), 1):
            gain = norm.weight / (norm.running_var + norm.eps).sqrt()
            arrays[f"conv{number}"] = conv.weight * gain.view(-1, 1, 1, 1)
            arrays[f"conv{number}_bias"] = norm.bias - norm.running_mean * gain
        arrays["place"] = self.place.weight * _PLACE_GAIN
        arrays["place_bias"] = self.place(_centred(torch.zeros(4)))
        for name, layer in (("hidden", self.hidden), ("output", self.output)):
            arrays[name], arrays[f"{name}_bias"] = layer.weight, layer.bias
        return arrays


_PLACE_GAIN = 6.0


def _centred(places: Tensor) -> Tensor:
    return (places - 0.5) * _PLACE_GAIN


def make_cells(folder: Path, mnist: Path, rng: np.random.Generator) -> tuple[list[Glyph], list[str]]:
    pen = sets.pendigits(folder, held_out=False)
    scanned = sets.optdigits(folder, held_out=False)
    american = sets.mnist(mnist, held_out=False)
    marks = sets.signs(folder, held_out=False)
    samples = pen * 7 + scanned * 5 + american + american[::2]
    glyphs, labels = [cells.digit(each, rng) for each in samples], [each.sign for each in samples]

    def only(sign: str) -> list[Sample]:
        return [each for each in marks if each.sign == sign]

    minuses, pluses, dots, crosses = map(only, "-+,?")
    others: Sequence[tuple[str, int, Callable[[], Glyph]]] = (
        ("-", 5000, lambda: cells.minus(minuses, rng)),
        ("+", 2000, lambda: cells.plus(pluses, rng)),
        (",", 12000, lambda: cells.separator(dots, rng)),
        ("?", 13000, lambda: cells.scribble(samples, crosses, rng)),
    )
    for sign, count, make in others:
        glyphs += [make() for _ in range(count)]
        labels += [sign] * count
    return glyphs, labels


def warped(pictures: Tensor) -> Tensor:
    """Each picture bent a little, anew in every epoch."""
    count = len(pictures)
    affine = torch.eye(2, 3) + torch.randn(count, 2, 3) * torch.tensor(
        [[0.05, 0.07, 0.03], [0.04, 0.03, 0.03]]
    )
    bends = functional.interpolate(
        torch.randn(count, 2, 4, 4) * 0.055, SIDE, mode="bilinear", align_corners=True
    )
    grid = functional.affine_grid(affine, list(pictures.shape), align_corners=False) + bends.permute(
        0, 2, 3, 1
    )
    return functional.grid_sample(pictures, grid, align_corners=False)


def train(glyphs: Sequence[Glyph], labels: Sequence[str]) -> None:
    """The weights are saved after every epoch."""
    pictures = torch.from_numpy(np.stack([each.picture for each in glyphs])).unsqueeze(1)
    places = torch.from_numpy(np.stack([each.place for each in glyphs]))
    targets = torch.tensor([SIGNS.index(label) for label in labels])
    network = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03)
    batches = len(targets) // BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, total_steps=EPOCHS * batches, pct_start=0.15
    )
    for epoch in range(EPOCHS):
        total = 0.0
        for batch in torch.randperm(len(targets))[: batches * BATCH].view(batches, BATCH):
            maps = warped(pictures[batch]).contiguous(memory_format=torch.channels_last)
            with torch.autocast("cpu", torch.bfloat16):
                loss = functional.cross_entropy(network(maps, places[batch]), targets[batch])
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(f"epoch {epoch + 1}: loss {total / batches:.4f}, {time.process_time():.0f} CPU s", flush=True)
        arrays = {name: each.detach().numpy().astype(np.float16) for name, each in network.arrays().items()}
        np.savez_compressed(digits.WEIGHTS, **arrays)


def report(name: str, samples: Sequence[Sample], rng: np.random.Generator) -> None:
    """Measured with the saved weights and the product's own arithmetic."""
    misread = 0
    for start in range(0, len(samples), 500):
        batch = samples[start : start + 500]
        best = digits.probabilities([cells.digit(each, rng) for each in batch]).argmax(axis=1)
        misread += sum(SIGNS[index] != each.sign for index, each in zip(best, batch, strict=True))
    print(f"{name}: {misread} of {len(samples)} held-out digits misread ({misread / len(samples):.1%})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, help="the folder of pendigits.npz, optdigits.npz and signs.npz")
    parser.add_argument("mnist", type=Path, help="mnist.pkl.gz")
    arguments = parser.parse_args()
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    rng = np.random.default_rng(SEED)
    train(*make_cells(arguments.sets, arguments.mnist, rng))
    report("Pendigits", sets.pendigits(arguments.sets, held_out=True), rng)
    report("MNIST", sets.mnist(arguments.mnist, held_out=True), rng)


if __name__ == "__main__":
    main()
