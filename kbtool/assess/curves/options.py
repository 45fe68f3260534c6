"""A curve's options as users type them, on the command line or in an address."""

import re

from kbtool.errors import KbError, quoted


def read_cycles(name: str, text: str) -> float:
    """A number of cycles. They are whole, so 500,000 and 500.000 can only have a thousands mark."""
    grouped = re.fullmatch(r"[1-9][0-9]{0,2}([.,][0-9]{3})+", text)
    try:
        return float(re.sub("[.,]", "", text) if grouped else text.replace(",", "."))
    except ValueError:
        raise KbError(f"{name} {quoted(text)} is not a number; write it as 2e6 or 2000000.") from None


def side_by_side(prefix: str, **options: list[str] | None) -> list[tuple[str | None, ...]]:
    """One tuple for each curve. An option that is given once holds for all. `prefix` spells it in errors."""
    given = {name: values for name, values in options.items() if values}
    count = max(map(len, given.values()), default=1)
    for name, values in given.items():
        if len(values) not in (1, count):
            raise KbError(
                f"{prefix}{name} is given {len(values)} times for {count} curves; "
                "give it once, or once for each."
            )
    return [
        tuple(values[index % len(values)] if values else None for values in options.values())
        for index in range(count)
    ]
