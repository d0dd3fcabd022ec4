"""A small exam whose answers are the same in every variant, and shortcuts to fill and scan its sheets."""

import generator
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from generator.base.progress import Progress
from generator.record import read_issued
from generator.scanning.stored_pages import read_stored_pages
from generator.workflow.scan import job as scan

_OPTIONS = {name: name for name in ("w", "x", "y", "z")}
PROBLEMS = [
    {
        "id": "numbers",
        "given": {"a": 73.1, "n": {"from": 1, "to": 900}},
        "text": "Given {{ a }} and {{ n }}.",
        "ask": [
            {"id": "b", "prompt": "Find it.", "answer": "a"},
            {"id": "c", "prompt": "Double it.", "answer": "2 * b"},
            {"id": "d", "prompt": "A small one.", "answer": "-a * 8e-7"},
            {"id": "z", "prompt": "A complex one.", "answer": "a - 42j", "type": "complex"},
        ],
    },
    {
        "id": "choices",
        "text": "Choose.",
        "ask": [
            {"id": f"p{number}", "prompt": "Which?", "options": _OPTIONS, "answer": "x"}
            for number in range(8)
        ],
    },
]


class Exam:
    def __init__(self, root):
        self.root, self.folder = root, root / "exam"
        self.pdf, self.instructor = self.folder / "students/worksheets.pdf", self.folder / "instructor"

    @property
    def issued(self):
        return read_issued(self.instructor / "issued.json")

    @property
    def pile(self):
        return read_stored_pages(self.instructor, self.issued)

    def build(self, **options):
        return generator.build(self.root / "bank.yaml", **{"formats": ["pdf"], "out": self.folder, **options})

    def paper(self, variant=1, seed=0):
        return Paper(self.pdf, self.issued.answer_sheets[variant - 1], writer(seed), seed)

    def right_letter(self, label, variant=1):
        part = next(part for part in self.issued.variants[variant - 1].parts if part.label == label)
        return next(option.letter for option in part.options if "x" in option.text)

    def save(self, name, picture):
        path = self.root / "pile" / name
        path.parent.mkdir(exist_ok=True)
        picture.save(path, compress_level=1)
        return path

    def scan(self, *paths, workers=1):
        return scan.run(self.folder, paths, Progress(), workers)

    def read(self, picture):
        """The readings of one picture, by label."""
        self.scan(self.save("page.tif", picture))
        return {reading.label: reading for reading in self.pile.pages[-1].readings}
