"""`python -m kbtool` is the same as `kbtool`."""

import sys

from kbtool.cli import main

sys.exit(main())
