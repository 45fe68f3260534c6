"""The FKM guideline's proof for welds."""
