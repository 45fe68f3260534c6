"""Users' text in columns on a terminal."""

from collections.abc import Container, Sequence


def printable(text: str) -> str:
    """The text on one line, without characters that would steer the terminal."""
    return "".join(char if char.isprintable() else " " for char in text)


def grid(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Rows as lines with aligned columns; those in `right` are flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]
