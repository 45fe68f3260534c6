"""Fatigue detail categories as rules: look up, compare and apply them, with their source."""
