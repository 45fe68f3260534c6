import os

import kbtool
from docs.generate import generated, left_over
from kbtool.files import write_atomically

os.environ.pop("KBTOOL_CATALOGUE", None)
files = generated(kbtool.load())
for path in left_over(files):
    path.unlink()
for path, text in files.items():
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, text)
print(f"Wrote {len(files)} files.")
