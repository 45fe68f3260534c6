"""Classify, diff, search and lint: pure functions of the compiled catalogue."""
