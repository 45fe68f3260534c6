"""The loaded data as light, immutable types, with its conditions and formulas. No I/O."""
