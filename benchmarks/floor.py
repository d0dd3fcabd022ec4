"""The floor: WeasyPrint on an exam's pages with the maths and figures left out, in one process."""

import gc
import sys
from pathlib import Path

from generator.typeset.pdf.weasy import lay_out

if __name__ == "__main__":
    gc.disable()  # As in the workers.
    for page in sorted(Path(sys.argv[1]).glob("*.html")):
        lay_out(page)
