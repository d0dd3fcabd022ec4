"""The symmetric dipole antenna. `generator.physics` computes it."""

from pathlib import Path

from generator.subjects.dipole.explorer import explorer_frames
from generator.subjects.dipole.figures import FIGURES
from generator.subjects.dipole.functions import FUNCTIONS
from generator.subjects.subject import Subject

SUBJECT = Subject(
    "dipole", FUNCTIONS, FIGURES, folder=Path(__file__).parent, covers=("light",), explorer=explorer_frames
)
