import json
import os
import sys

import kbtool
from tests.released import surface, values

os.environ.pop("KBTOOL_CATALOGUE", None)
kb = kbtool.load()
lines, digests = surface.current(kb), values.current(kb.export())
faults = [f"This was released, and is gone: {line}" for line in sorted(surface.recorded() - lines)]
faults += values.faults(values.recorded(), digests, values.CHANGELOG.read_text("utf-8"))
if faults:
    sys.exit("\n".join(faults))
surface.FILE.write_text("\n".join(sorted(lines)) + "\n", "utf-8")
values.FILE.write_text(json.dumps(digests, indent=1) + "\n", "utf-8")
