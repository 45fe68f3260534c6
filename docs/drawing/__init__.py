"""Draws the sketches in catalogue/sketches/. See docs/sketches.md."""
