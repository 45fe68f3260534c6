"""The compiled catalogue, conditions and formulas: immutable, no I/O, no heavy import."""
