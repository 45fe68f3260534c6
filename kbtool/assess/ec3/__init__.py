"""The proof of EN 1993-1-9."""
