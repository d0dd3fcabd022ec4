"""Subjects. These names are public: an installed package builds its own subject from them.

See "Adding a subject" in docs/development.md.
"""

from generator.base.numbers import Grid
from generator.figures.drawing import Drawing, Label, Line
from generator.subjects.subject import FigureKind, Function, Subject

__all__ = ["Drawing", "FigureKind", "Function", "Grid", "Label", "Line", "Subject"]
