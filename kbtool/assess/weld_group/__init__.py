"""The static check of fillet-weld groups."""
