"""The symmetric dipole antenna. `generator.physics` computes it; numpy and scipy load only when it is used."""

from pathlib import Path
from typing import Any

from generator.base.language import Language
from generator.subjects.dipole.figures import FIGURES
from generator.subjects.dipole.functions import FUNCTIONS
from generator.subjects.subject import Subject


def _explorer(language: Language) -> Any:
    from generator.subjects.dipole.explorer import explorer_frames

    return explorer_frames(language)


SUBJECT = Subject(
    "dipole", FUNCTIONS, FIGURES, folder=Path(__file__).parent, covers=("light",), explorer=_explorer
)
