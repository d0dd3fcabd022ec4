"""Trains the two networks that read answer sheets, and writes their weights. See README.md."""

import argparse
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from generator.scanning import digits, hidden_signs
from generator.scanning.digits import LETTER, SIGNS, Glyph
from generator.scanning.network import Layer, Network
from training import cells, neighbours, sets, ways
from training.sets import Sample

SEED = 1
BATCH = 256
_PAIRS = 18_000
_HIDDEN = 160
_PLACE_GAIN = 6.0
_PRINTED_LETTERS = "ABEFHKMNPRVWacdehkmnrux%ВГДКПФвгдкмнптцΩμπ"


class Twin(nn.Module):
    """A `Network` in PyTorch. Its batch norms are folded into the convolutions on saving."""

    def __init__(self, layers: Sequence[Layer], places: int, outputs: int) -> None:
        super().__init__()
        self.layers = layers
        inputs = (1, *(layer.channels for layer in layers))
        # Each kernel is kept as a matrix, which the optimiser Muon needs.
        self.kernels = nn.ParameterList(
            nn.Linear(before * layer.side**2, layer.channels).weight
            for before, layer in zip(inputs, layers, strict=False)
        )
        self.norms = nn.ModuleList(nn.BatchNorm2d(layer.channels) for layer in layers)
        self.place = nn.Linear(places, 32)
        self.hidden = nn.Linear(inputs[-1] * 3 * 3 + 32, _HIDDEN)
        self.output = nn.Linear(_HIDDEN, outputs)

    def kernel(self, index: int) -> Tensor:
        layer = self.layers[index]
        return self.kernels[index].view(layer.channels, layer.side, layer.side, -1).permute(0, 3, 1, 2)

    def forward(self, maps: Tensor, places: Tensor) -> Tensor:
        for index, (layer, norm) in enumerate(zip(self.layers, self.norms, strict=True)):
            maps = functional.conv2d(maps, self.kernel(index), stride=layer.step, padding=layer.side // 2)
            maps = norm(maps.contiguous(memory_format=torch.channels_last))
            maps = (functional.max_pool2d(maps, 2) if layer.is_halved else maps).relu()
        shape = functional.dropout(maps.permute(0, 2, 3, 1).flatten(1), 0.1, self.training)
        features = torch.cat([shape, self.place(_centred(places)).relu()], dim=1)
        return self.output(self.hidden(features).relu())

    def arrays(self) -> dict[str, Tensor]:
        arrays = {}
        for index, norm in enumerate(self.norms):
            gain = norm.weight / (norm.running_var + norm.eps).sqrt()
            arrays[f"conv{index + 1}"] = self.kernel(index) * gain.view(-1, 1, 1, 1)
            arrays[f"conv{index + 1}_bias"] = norm.bias - norm.running_mean * gain
        arrays["place"] = self.place.weight * _PLACE_GAIN
        arrays["place_bias"] = self.place(_centred(torch.zeros(self.place.in_features)))
        for name, layer in (("hidden", self.hidden), ("output", self.output)):
            arrays[name], arrays[f"{name}_bias"] = layer.weight, layer.bias
        return arrays


def _centred(places: Tensor) -> Tensor:
    return (places - 0.5) * _PLACE_GAIN


def _digit_samples(folder: Path, mnist: Path, rng: np.random.Generator) -> list[Sample]:
    pen = sets.pendigits(folder, held_out=False)
    scanned = sets.optdigits(folder)
    american = sets.mnist(mnist, held_out=False)
    continental = [ways.written(*each, rng) for each in ways.DIGITS.items() for _ in range(5500)]
    return pen * 6 + scanned * 4 + american + american[::2] + continental + sets.printed("0123456789") * 40


def _cells(
    samples: Sequence[Sample], folder: Path, rng: np.random.Generator
) -> tuple[list[Glyph], list[str]]:
    marks = sets.signs(folder, held_out=False)
    glyphs, labels = [cells.digit(each, rng) for each in samples], [each.sign for each in samples]

    def only(sign: str) -> list[Sample]:
        return [each for each in marks if each.sign == sign]

    minuses, pluses, dots, crosses = map(only, "-+,?")
    letters = [ways.written(*each, rng) for each in ways.LETTERS.items() for _ in range(200)]
    # В, the volt, is the commonest unit, and the hardest to tell from an 8 or a 3.
    letters += [ways.written("В", ways.LETTERS["В"], rng) for _ in range(1800)]
    letters += sets.printed(_PRINTED_LETTERS) * 18 + sets.printed("B") * 100
    units = [ways.written("j", ways.J, rng) for _ in range(2000)] + sets.printed("j") * 120

    def any_of(choices: Sequence[Sample]) -> Sample:
        return choices[rng.integers(len(choices))]

    others: Sequence[tuple[str, int, Callable[[], Glyph]]] = (
        ("-", 4000, lambda: cells.minus(minuses, rng)),
        ("+", 1500, lambda: cells.plus(pluses, rng)),
        (",", 9000, lambda: cells.separator(dots, rng)),
        ("j", 3000, lambda: cells.imaginary_unit(any_of(units), rng)),
        (LETTER, 11000, lambda: cells.letter(any_of(letters), rng)),
        ("?", 14000, lambda: cells.scribble(samples, crosses, rng)),
    )
    for sign, count, make in others:
        glyphs += [make() for _ in range(count)]
        labels += [sign] * count
    return glyphs, labels


def _warped(pictures: Tensor) -> Tensor:
    """Each picture bent a little, anew in every epoch."""
    count = len(pictures)
    affine = torch.eye(2, 3) + torch.randn(count, 2, 3) * torch.tensor(
        [[0.05, 0.07, 0.03], [0.04, 0.03, 0.03]]
    )
    bends = functional.interpolate(
        torch.randn(count, 2, 4, 4) * 0.065, digits.SIDE, mode="bilinear", align_corners=True
    )
    grid = functional.affine_grid(affine, list(pictures.shape), align_corners=False) + bends.permute(
        0, 2, 3, 1
    )
    return functional.grid_sample(pictures, grid, align_corners=False)


def _shifted(pictures: Tensor) -> Tensor:
    """All the pictures moved by up to a pixel."""
    return pictures.roll(torch.randint(-1, 2, (2,)).tolist(), dims=(2, 3))


def _schedules(network: Twin, steps: int) -> list[torch.optim.lr_scheduler.LambdaLR]:
    """Muon for the inner kernels and AdamW for the rest. Their rates rise briefly, then fall to zero."""
    inner = list(network.kernels)[1:]
    rest = [each for each in network.parameters() if all(each is not kernel for kernel in inner)]
    optimisers = (
        torch.optim.Muon(inner, 4e-3, weight_decay=0.08, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(rest, 3e-3, weight_decay=0.05),
    )
    return [
        torch.optim.lr_scheduler.LambdaLR(each, lambda step: min((step + 1) / 100, 1 - step / steps))
        for each in optimisers
    ]


def _train(
    network: Network,
    examples: tuple[Tensor, Tensor, Tensor],
    outputs: int,
    epochs: int,
    varied: Callable[[Tensor], Tensor],
    loss_of: Callable[[Tensor, Tensor], Tensor],
) -> None:
    """`examples` are the pictures, their places and the right outputs. The weights are saved after every epoch."""
    pictures, places, targets = examples
    twin = Twin(network.layers, places.shape[1], outputs)
    batches = len(targets) // BATCH
    schedules = _schedules(twin, epochs * batches)
    for epoch in range(epochs):
        total = 0.0
        for batch in torch.randperm(len(targets))[: batches * BATCH].view(batches, BATCH):
            maps = varied(pictures[batch].unsqueeze(1).float()).contiguous(memory_format=torch.channels_last)
            with torch.autocast("cpu", torch.bfloat16):
                loss = loss_of(twin(maps, places[batch]), targets[batch])
            twin.zero_grad()
            loss.backward()
            for schedule in schedules:
                schedule.optimizer.step()
                schedule.step()
            total += loss.item()
        print(f"epoch {epoch + 1}: loss {total / batches:.4f}, {time.process_time():.0f} CPU s", flush=True)
        arrays = {name: each.detach().half().contiguous().numpy() for name, each in twin.arrays().items()}
        np.savez_compressed(network.path, **arrays)


def train_digits(folder: Path, mnist: Path, rng: np.random.Generator) -> None:
    glyphs, labels = _cells(_digit_samples(folder, mnist, rng), folder, rng)
    pictures, places = (torch.from_numpy(np.stack(each)) for each in zip(*glyphs, strict=True))
    targets = torch.tensor([SIGNS.index(label) for label in labels])
    _train(digits.NETWORK, (pictures, places, targets), len(SIGNS), 6, _warped, functional.cross_entropy)
    _report("Pendigits", sets.pendigits(folder, held_out=True), rng)
    _report("MNIST", sets.mnist(mnist, held_out=True), rng)


def train_hidden_signs(folder: Path, mnist: Path, rng: np.random.Generator) -> None:
    samples = _digit_samples(folder, mnist, rng)
    views = [view for _ in range(_PAIRS) for view in neighbours.views(samples, rng)]
    pictures, places, targets = (torch.from_numpy(np.stack(each)) for each in zip(*views, strict=True))
    loss_of = functional.binary_cross_entropy_with_logits
    _train(hidden_signs.NETWORK, (pictures, places, targets), targets.shape[1], 6, _shifted, loss_of)


def _report(name: str, samples: Sequence[Sample], rng: np.random.Generator) -> None:
    """Measured with the saved weights and the product's own arithmetic."""
    misread = 0
    for start in range(0, len(samples), 500):
        batch = samples[start : start + 500]
        best = digits.probabilities([cells.digit(each, rng) for each in batch]).argmax(axis=1)
        misread += sum(SIGNS[index] != each.sign for index, each in zip(best, batch, strict=True))
    print(f"{name}: {misread} of {len(samples)} held-out digits misread ({misread / len(samples):.1%})")


def main() -> None:
    trainings = {"hidden_signs": train_hidden_signs, "digits": train_digits}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, help="the folder of pendigits.npz, optdigits.npz and signs.npz")
    parser.add_argument("mnist", type=Path, help="mnist.pkl.gz")
    parser.add_argument("--only", choices=trainings, help="train one of the networks")
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    for name in [arguments.only] if arguments.only else trainings:
        torch.manual_seed(SEED)
        trainings[name](arguments.sets, arguments.mnist, np.random.default_rng(SEED))


if __name__ == "__main__":
    main()
