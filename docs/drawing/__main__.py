"""python -m docs.drawing [MODULE or SKETCH ...]: write the sketches, by default all of them."""

import sys
from pathlib import Path

from .kit import draw

FOLDER = Path(__file__).parents[2] / "catalogue" / "sketches"

try:
    drawn = draw(sys.argv[1:])
except LookupError as error:
    if type(error) is not LookupError:
        raise
    sys.exit(str(error))
FOLDER.mkdir(exist_ok=True)
for name, svg in drawn.items():
    (FOLDER / f"{name}.svg").write_bytes(svg.encode())
print(f"Wrote {len(drawn)} to {FOLDER}")
